@import io.ifcegress.report.internal.words.Headline
@param Headline headline
<section class="verdict ${headline.verdictKey()}">
  <h2>${headline.verdict()}</h2>
  <p>${headline.explanation()}</p>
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
