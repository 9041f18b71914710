@import io.ifcegress.report.internal.html.Page
@import io.ifcegress.report.internal.words.Headline
@param Page page
@param boolean inFull
!{Headline headline = page.headline;}
<section class="verdict ${headline.verdictKey()}">
  <h2>${headline.verdict()}</h2>
  @if(!headline.parts().isEmpty())
    <p class="parts">${headline.parts()}</p>
  @endif
  <p>@template.symbols(headline.explanation())</p>
  @if(headline.results().risk() != null)
    <p class="lead">@template.symbols(headline.words().get("symbol.individual"))</p>
  @endif
</section>
<dl class="figures">
  @for(Headline.Figure figure : headline.allFigures())
    <div class="${figure.alarming() ? "alarming" : null}">
      <dt>@template.symbols(figure.label())</dt>
      <dd class="value">${figure.value()}</dd>
      <dd>@template.symbols(figure.note())</dd>
    </div>
  @endfor
</dl>
@if(inFull)
  @template.first(page)
@endif
@if(inFull && !headline.measures().isEmpty())
  <p class="lead">@template.symbols(String.join(" ", headline.measures()))</p>
@endif
@if(inFull && !headline.questions().isEmpty())
  <section class="first" id="rests-on">
    <h2>${headline.words().get("section.rests-on")}</h2>
    <p class="lead">${headline.words().get("section.rests-on.lead")}</p>
    <ol>
      @for(String question : headline.questions())
        <li>@template.symbols(question)</li>
      @endfor
    </ol>
  </section>
@endif
