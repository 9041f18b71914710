@import io.ifcegress.report.internal.drawing.Drawing
@import java.util.List
@param List<Drawing> charts
<div class="charts">
  @for(Drawing chart : charts)
    <figure class="${chart.width() > 600 ? "wide" : null}">
      <figcaption><strong>@template.symbols(chart.title())</strong></figcaption>
      <svg class="drawing" viewBox="0 0 ${chart.width()} ${chart.height()}" role="img" aria-label="${chart.title()}">@template.marks(chart)</svg>
    </figure>
  @endfor
</div>
