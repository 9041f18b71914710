@import io.ifcegress.report.internal.words.Symbols
@param String text
@for(Symbols.Run run : Symbols.in(text))@if(run.subscript())<sub>${run.text()}</sub>@else${run.text()}@endif@endfor