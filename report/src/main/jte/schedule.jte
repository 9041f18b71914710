@import io.ifcegress.report.internal.content.Schedule
@import io.ifcegress.report.internal.words.Words
@param Schedule schedule
@param Words words
<section id="${schedule.key()}" class="schedule">
  <h2>${words.get("section." + schedule.key())}</h2>
  @if(schedule.rows().isEmpty())
    <p class="lead">${words.get("section.empty")}</p>
  @else
    <p class="lead">@template.symbols(words.get("section." + schedule.key() + ".lead"))</p>
    <div class="scroll" tabindex="0" role="group" aria-label="${words.get("section." + schedule.key())}">
      <table>
        <thead>
          <tr>
            @for(Schedule.Heading heading : schedule.headings())
              <th scope="col" class="${heading.style()}"><button type="button">@template.symbols(heading.title())</button></th>
            @endfor
          </tr>
        </thead>
        <tbody>
@for(Schedule.Row row : schedule.rows())
<tr class="${row.alarming() ? "alarming" : null}" id="${row.element().isEmpty() ? null : row.element()}">@for(int i = 0; i < row.cells().size(); i++)<td class="${schedule.headings().get(i).style()}">@if(i == 0 && !row.element().isEmpty())<a href="#plans" data-show="${row.element()}">${row.cells().get(i).isBlank() ? Words.NONE : row.cells().get(i)}</a>@else@template.symbols(row.cells().get(i))@endif</td>@endfor</tr>
@endfor
        </tbody>
      </table>
    </div>
  @endif
</section>
