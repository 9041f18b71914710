@import io.ifcegress.report.internal.content.Calculation
@import io.ifcegress.report.internal.html.Assets
@import io.ifcegress.report.internal.html.Page
@import io.ifcegress.report.internal.words.Release
@param Page page
!{var headline = page.headline;}
!{var words = headline.words();}
!{var results = headline.results();}
<!DOCTYPE html>
<html lang="${words.language().getLanguage()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${Assets.POLICY}">
<title>${words.get("page.title")}: ${headline.title()}</title>
<link rel="icon" href="data:,">
<style>$unsafe{Assets.STYLE}</style>
</head>
<body>
<header>
  <p class="kicker">${words.get("page.title")}</p>
  <h1>${headline.title()}</h1>
  <p class="source">${results.model().file()} · ${results.model().schema()} · ${page.headline.method()} · ${Release.name()}</p>
  <p class="source" id="printed" data-text="${words.get("page.printed")}"></p>
</header>
<main>
  @template.verdict(page, true)
  <nav>
    @for(String section : java.util.List.of("plans", "findings", "doors", "evacuation", "risk", "spaces", "assumptions", "limits"))
      <a href="#${section}">${words.get("section." + section)}</a>
    @endfor
  </nav>
  @template.plans(page)
  @template.findings(page)
  @if(!results.deviations().isEmpty())
    @template.schedule(page.audit.deviations(), words)
  @endif
  @if(!results.storeys().isEmpty())
    @template.schedule(page.schedules.storeys(), words)
  @endif
  @template.schedule(page.schedules.doors(), words)
  @template.schedule(page.schedules.stairs(), words)
  <section id="evacuation">
    <h2>${words.get("section.evacuation")}</h2>
    <p class="lead">${words.get("section.evacuation.lead", words.get("model." + results.evacuation().model()))}</p>
    @template.charts(page.charts.ofEvacuation())
  </section>
  @template.schedule(page.schedules.segments(), words)
  <section id="risk">
    <h2>${words.get("section.risk")}</h2>
    !{String lead = words.get(results.risk() == null ? "section.risk.skipped" : "section.risk.lead");}
    <p class="lead">@template.symbols(lead)</p>
    @if(results.risk() != null)
      <ul class="symbols">
        @for(String symbol : words.get("symbols").split(" / "))
          <li>@template.symbols(symbol)</li>
        @endfor
      </ul>
    @endif
    <ol class="steps">
      @for(Calculation.Step step : Calculation.of(results, words))
        <li>
          @template.symbols(step.text())
          @for(String formula : step.formulas())
            <p class="formula">@template.symbols(formula)</p>
          @endfor
        </li>
      @endfor
    </ol>
    @template.charts(page.charts.ofHazards())
  </section>
  @if(results.risk() != null)
    @template.schedule(page.fires.scenarios(), words)
    @template.schedule(page.fires.criticalTimes(), words)
    @template.schedule(page.audit.normative(results.risk()), words)
    @if(!page.fires.beside().rows().isEmpty())
      @template.schedule(page.fires.beside(), words)
      @template.charts(page.charts.ofRisk())
    @endif
  @endif
  @if(results.safeEgress() != null)
    @template.schedule(page.safeEgress.spaces(), words)
    @template.charts(page.safeEgress.charts())
    @template.schedule(page.safeEgress.scenarios(), words)
  @endif
  @template.schedule(page.schedules.spaces(), words)
  @if(!results.rulesCoverage().isEmpty())
    @template.schedule(page.schedules.coverage(), words)
  @endif
  @template.schedule(page.audit.stated(), words)
  @if(!results.settings().isEmpty())
    <section id="settings">
      <h2>${words.get("section.given-settings")}</h2>
      <pre class="code">${results.settings()}</pre>
    </section>
  @endif
  @template.schedule(page.schedules.assumptions(), words)
  @template.schedule(page.schedules.unconfirmed(), words)
  <section id="limits">
    <h2>${words.get("section.limits")}</h2>
    <ul>
      @for(String limit : words.get("limits").lines().toList())
        <li>@template.symbols(limit)</li>
      @endfor
    </ul>
  </section>
</main>
<footer>
  <p>${words.get("page.checksum")} <span class="code">${results.model().sha256()}</span></p>
</footer>
<script type="module">$unsafe{Assets.SCRIPT}</script>
</body>
</html>
