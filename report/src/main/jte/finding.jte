@import io.ifcegress.assessment.FindingResult
@import io.ifcegress.report.internal.html.Page
@param FindingResult finding
@param Page page
@template.symbols(finding.message())
@if(finding.clause() != null)
  <span class="clause">${finding.clause()}</span>
@endif
@if(!page.places(finding).isEmpty())
  <a class="live" href="#plans" data-show="${page.places(finding)}">${page.headline.words().get("plan.show")}</a>
@endif
<div class="remedy">@template.symbols(finding.remedy())</div>
