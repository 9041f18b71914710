@import io.ifcegress.report.internal.drawing.Legend
@import java.util.List
@param List<Legend.Entry> entries
@for(Legend.Entry entry : entries)
  <li><svg viewBox="0 0 30 20" aria-hidden="true">@template.marks(entry.sample())</svg>${entry.meaning()}</li>
@endfor
