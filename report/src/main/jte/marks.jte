@import io.ifcegress.report.internal.drawing.Drawing
@import io.ifcegress.report.internal.drawing.Label
@import io.ifcegress.report.internal.drawing.Mark
@import io.ifcegress.report.internal.drawing.Pixel
@import io.ifcegress.report.internal.words.Symbols
@param Drawing drawing
@for(Mark mark : drawing.marks())
<path class="${mark.pen().key()}" d="${mark.path()}" data-of="${mark.element().isEmpty() ? null : mark.element()}" style="${mark.width() > 0 ? "stroke-width:" + Pixel.number(mark.width()) : null}"></path>
@endfor
@for(Label label : drawing.labels())
<text class="${label.style().key() + (label.needsZoom() ? " small" : "")}" transform="${label.transform()}" font-size="${label.size()}">@for(int i = 0; i < label.lines().size(); i++)<tspan x="0" y="${Pixel.number(label.baseline(i))}">@for(Symbols.Run run : Symbols.in(label.lines().get(i)))@if(run.subscript())<tspan class="sub">${run.text()}</tspan>@else${run.text()}@endif@endfor</tspan>@endfor</text>
@endfor
