@import io.ifcegress.assessment.FindingResult
@import io.ifcegress.report.internal.html.Page
@import io.ifcegress.report.internal.html.Schedules
@import io.ifcegress.report.internal.html.StoreyDrawing
@import io.ifcegress.report.internal.words.Headline
@param Page page
!{var headline = page.headline();}
!{var words = headline.words();}
!{var results = headline.results();}
!{Schedules schedules = page.schedules();}
<!DOCTYPE html>
<html lang="${words.language().getLanguage()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${words.get("page.title")}: ${headline.title()}</title>
<style>$unsafe{page.style()}</style>
</head>
<body>
<header>
  <p class="kicker">${words.get("page.title")}</p>
  <h1>${headline.title()}</h1>
  <p class="source">${results.model().file()} · ${results.model().schema()} · ${words.get("page.method")}</p>
</header>
<main>
  <section class="verdict ${headline.verdictKey()}">
    <h2>${headline.verdict()}</h2>
    <p>${headline.explanation()}</p>
  </section>
  <dl class="figures">
    @for(Headline.Figure figure : headline.figures())
      <div class="${figure.alarming() ? "alarming" : null}">
        <dt>${figure.label()}</dt>
        <dd class="value">${figure.value()}</dd>
        <dd>${figure.note()}</dd>
      </div>
    @endfor
  </dl>
  @if(!page.firstThings().isEmpty())
    <section class="first">
      <h2>${words.get("section.first." + page.gravest())}</h2>
      <ol>
        @for(FindingResult finding : page.firstThings())
          <li>${finding.message()} <span class="remedy">${finding.remedy()}</span></li>
        @endfor
      </ol>
    </section>
  @endif
  <nav>
    @for(String section : java.util.List.of("plans", "findings", "assumptions", "scenarios", "doors", "stairs", "spaces"))
      <a href="#${section}">${words.get("section." + section)}</a>
    @endfor
  </nav>
  <section id="plans">
    <h2>${words.get("section.plans")}</h2>
    <p class="lead">${words.get("section.plans.lead")}</p>
    @template.legend(words)
    @for(StoreyDrawing drawing : page.drawings())
      @template.plan(drawing, words)
    @endfor
  </section>
  @template.findings(page.findingGroups(), words)
  @template.schedule("assumptions", schedules.assumptions(), words)
  @template.schedule("scenarios", schedules.scenarios(), words)
  @template.schedule("doors", schedules.doors(), words)
  @template.schedule("stairs", schedules.stairs(), words)
  @template.schedule("spaces", schedules.spaces(), words)
</main>
<footer>
  <p>${words.get("page.limits")}</p>
  <p>${words.get("page.checksum")} <span class="code">${results.model().sha256()}</span></p>
</footer>
</body>
</html>
