@import io.ifcegress.assessment.FindingResult
@import io.ifcegress.report.internal.html.Page
@import io.ifcegress.report.internal.words.Words
@import java.util.List
@param List<Page.FindingGroup> groups
@param Words words
<section id="findings">
  <h2>${words.get("section.findings")}</h2>
  <p class="lead">${words.get(groups.isEmpty() ? "section.empty" : "section.findings.lead")}</p>
  @for(Page.FindingGroup group : groups)
    <details class="${group.severity()}" open="${group.findings().size() <= 5}">
      <summary>
        <span class="badge">${words.count(group.severity(), group.findings().size())}</span>
        <span class="code">${group.code()}</span>
      </summary>
      <ul>
        @for(FindingResult finding : group.findings())
          <li>
            ${finding.message()}
            @if(finding.clause() != null)
              <span class="clause">${finding.clause()}</span>
            @endif
            <div class="remedy">${finding.remedy()}</div>
            <div class="code guids">${String.join(" ", finding.guids())}</div>
          </li>
        @endfor
      </ul>
    </details>
  @endfor
</section>
