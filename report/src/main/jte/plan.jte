@import io.ifcegress.report.internal.html.Frame
@import io.ifcegress.report.internal.html.Label
@import io.ifcegress.report.internal.html.StoreyDrawing
@import io.ifcegress.report.internal.html.Svg
@import io.ifcegress.report.internal.words.Words
@param StoreyDrawing drawing
@param Words words
!{Frame frame = drawing.frame();}
<figure>
  <figcaption><strong>${drawing.title()}</strong> ${drawing.caption()}</figcaption>
  <svg class="plan" viewBox="0 0 ${Frame.WIDTH} ${frame.height() + 16}" role="img" aria-label="${drawing.title()}">
    @for(StoreyDrawing.Mark mark : drawing.marks())
      <path class="${mark.style()}" d="${mark.path()}" stroke-width="${mark.strokeWidth() > 0 ? Svg.number(mark.strokeWidth()) : null}">@if(!mark.tip().isEmpty())<title>${mark.tip()}</title>@endif</path>
    @endfor
    @for(Label label : drawing.labels())
      <text class="${label.style()}" transform="${label.transform()}" font-size="${label.size()}">@for(int i = 0; i < label.lines().size(); i++)<tspan x="0" y="${label.baseline(i)}">${label.lines().get(i)}</tspan>@endfor</text>
    @endfor
    <g transform="translate(20 ${frame.height() + 4})">
      <path class="scale" d="M0 -5V0H${frame.scaleBarPixels()}V-5"></path>
      <text x="${frame.scaleBarPixels()}" dx="20" font-size="11">${words.get("unit.metres", String.valueOf(frame.scaleBarM()))}</text>
    </g>
    <g transform="translate(${Frame.WIDTH - 24} ${frame.height() - 6}) rotate(${frame.northDegrees()})">
      <path class="scale" d="M0 12V-8M-4 -2L0 -8L4 -2"></path>
      <text y="-12" font-size="11">y</text>
    </g>
  </svg>
</figure>
