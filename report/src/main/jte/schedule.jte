@import io.ifcegress.report.internal.html.Schedule
@import io.ifcegress.report.internal.words.Words
@param String section
@param Schedule schedule
@param Words words
<section id="${section}">
  <h2>${words.get("section." + section)}</h2>
  @if(schedule.rows().isEmpty())
    <p class="lead">${words.get("section.empty")}</p>
  @else
    <p class="lead">${words.get("section." + section + ".lead")}</p>
    <div class="scroll">
      <table>
        <thead>
          <tr>
            @for(Schedule.Heading heading : schedule.headings())
              <th scope="col" class="${heading.style()}">${heading.title()}</th>
            @endfor
          </tr>
        </thead>
        <tbody>
          @for(Schedule.Row row : schedule.rows())
            <tr class="${row.alarming() ? "alarming" : null}">
              @for(int i = 0; i < row.cells().size(); i++)
                <td class="${schedule.headings().get(i).style()}">${row.cells().get(i)}</td>
              @endfor
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
</section>
