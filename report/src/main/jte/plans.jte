@import io.ifcegress.report.internal.drawing.Colouring
@import io.ifcegress.report.internal.drawing.Frame
@import io.ifcegress.report.internal.drawing.Legend
@import io.ifcegress.report.internal.drawing.StoreyDrawing
@import io.ifcegress.report.internal.html.Page
@import io.ifcegress.report.internal.html.ViewerData
@param Page page
!{var words = page.headline.words();}
!{int first = page.firstStorey();}
<section id="plans">
  <h2>${words.get("section.plans")}</h2>
  <p class="lead">${words.get("section.plans.lead")} <span class="live">${words.get("section.plans.help")}</span></p>
  <div class="toolbar live">
    <input type="search" name="find" autocomplete="off" placeholder="${words.get("plan.find")}" aria-label="${words.get("plan.find")}">
    <span class="found" role="status" data-none="${words.get("plan.find.none")}"></span>
  </div>
  <div class="toolbar live">
    <label>${words.get("column.storey")}
      <select name="storey" autocomplete="off">
        @for(StoreyDrawing storey : page.storeys)
          <option value="${storey.storey()}" selected="${storey.storey() == first}">${storey.title()}</option>
        @endfor
        <option value="all">${words.get("plan.stack")}</option>
      </select>
    </label>
    <label>${words.get("colour.by")}
      <select name="colour" autocomplete="off">
        <option value="use">${words.get("column.use")}</option>
        @for(Colouring colouring : page.colourings)
          <option value="${colouring.key()}">${words.get("colour." + colouring.key())}</option>
        @endfor
      </select>
    </label>
    <label><input type="checkbox" name="routes" autocomplete="off" checked> ${words.get("plan.routes")}</label>
    <label hidden>${words.get("plan.turn")} <input type="range" name="turn" autocomplete="off" min="0" max="359" value="20"></label>
    <span class="zoom">
      <button type="button" name="in" aria-label="${words.get("plan.zoom-in")}">+</button>
      <button type="button" name="out" aria-label="${words.get("plan.zoom-out")}">−</button>
      <button type="button" name="fit">${words.get("plan.fit")}</button>
    </span>
  </div>
  <ul class="legend" data-colour="use">@template.legend(Legend.ofUses(words))</ul>
  @for(Colouring colouring : page.colourings)
    <ul class="legend" data-colour="${colouring.key()}" hidden>
      <li><strong>@template.symbols(words.get("colour." + colouring.key()))</strong></li>
      @template.legend(colouring.legend(words))
    </ul>
  @endfor
  <ul class="legend">@template.legend(Legend.ofWays(words))</ul>
  <div class="stage" tabindex="0" role="group" aria-label="${words.get("section.plans")}">
    @for(StoreyDrawing storey : page.storeys)
      <figure data-storey="${storey.storey()}" class="${storey.storey() == first ? "shown" : null}">
        <figcaption><strong>${storey.title()}</strong> ${storey.caption()}</figcaption>
        <svg class="drawing plan" viewBox="0 0 ${Frame.WIDTH} ${page.frame.height()}" role="img" aria-label="${storey.title()}">
          <g class="scene" data-storey="${storey.storey()}">@template.marks(storey.scene())</g>
          <g class="paper">@template.marks(storey.bearings())</g>
        </svg>
      </figure>
    @endfor
    <figure class="stack" hidden><svg class="drawing plan" role="img" aria-label="${words.get("plan.stack")}"></svg></figure>
    <div class="ruler live" data-unit="${words.get(words.areImperial() ? "plan.ruler.feet" : "plan.ruler.metres")}" data-metres="${words.areImperial() ? "0.3048" : "1"}"></div>
    <aside class="live" aria-live="polite" aria-label="${words.get("plan.picked")}" hidden>
      <button type="button" name="close" aria-label="${words.get("plan.close")}">×</button>
      <dl></dl>
    </aside>
  </div>
  <div class="toolbar player live">
    <select name="run" autocomplete="off" aria-label="${words.get("playback.run")}">
      @for(int run : page.runsInOrder())
        <option value="${run}">${page.charts.name(page.headline.results().playback().runs().get(run))}</option>
      @endfor
    </select>
    <button type="button" name="play" data-play="${words.get("playback.play")}" data-pause="${words.get("playback.pause")}">${words.get("playback.play")}</button>
    <input type="range" name="time" autocomplete="off" min="0" step="0.5" value="0" aria-label="${words.get("axis.time")}">
    <output data-text="${words.get("playback.state", "#time", "#people")}" data-caught="${words.get("playback.caught", "#")}"></output>
  </div>
  <p class="lead live" id="playback-note" data-text="${words.get("playback.note", "#")}" data-smoke="${words.get("playback.smoke")}"></p>
  <script type="application/json" id="viewer-data">$unsafe{ViewerData.json(page)}</script>
</section>
