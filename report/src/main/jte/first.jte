@import io.ifcegress.assessment.FindingResult
@import io.ifcegress.report.internal.html.Page
@param Page page
@if(!page.firstThings().isEmpty())
<section class="first" id="first">
<h2>${page.headline.words().get("section.first." + page.gravest())}</h2>
<ol>
@for(FindingResult finding : page.firstThings())
<li>@template.finding(finding, page)</li>
@endfor
</ol>
</section>
@endif
