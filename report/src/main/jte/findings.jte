@import io.ifcegress.assessment.FindingResult
@import io.ifcegress.report.internal.html.Page
@import java.util.List
@param Page page
!{var words = page.headline.words();}
!{List<Page.FindingGroup> groups = page.findingGroups();}
<section id="findings">
  <h2>${words.get("section.findings")}</h2>
  <p class="lead">${words.get(groups.isEmpty() ? "section.empty" : "section.findings.lead")}</p>
  @for(Page.FindingGroup group : groups)
    <details class="${group.severity()}" open="${group.findings().size() <= 5 && !group.severity().equals("note")}">
      <summary>
        <span class="badge">${words.count(group.severity(), group.findings().size())}</span>
        <span class="code">${group.code()}</span>
        <span class="gist">@template.symbols(group.findings().get(0).message())</span>
      </summary>
      <ul>
        @for(FindingResult finding : group.findings())
          <li>
            @template.finding(finding, page)
            <div class="code guids">${String.join(" ", finding.guids())}</div>
          </li>
        @endfor
      </ul>
    </details>
  @endfor
</section>
