@import io.ifcegress.workbench.internal.WorkbenchPage
@param WorkbenchPage page
!{var words = page.words();}
<!DOCTYPE html>
<html lang="${words.language().getLanguage()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${WorkbenchPage.POLICY}">
<title>${words.get("workbench.title")}</title>
<link rel="icon" href="data:,">
<style>$unsafe{WorkbenchPage.STYLE}</style>
</head>
<body class="scripted workbench" data-offline="${words.get("workbench.offline")}" data-working="${words.get("workbench.working")}">
<main id="view">
  <div class="welcome">
    <h1>${words.get("workbench.title")}</h1>
    <p>${words.get("workbench.welcome")}</p>
  </div>
</main>
<div id="bench">
  <div id="status" role="status">
    <div id="gist" hidden></div>
    <progress hidden></progress>
    <span></span>
    <button type="button" name="cancel" hidden>${words.get("workbench.cancel")}</button>
    <button type="button" name="risk" hidden>${words.get("workbench.risk")}</button>
  </div>
  <label class="control">${words.get("workbench.model")}
    <input type="file" name="model" accept=".ifc,.ifczip" data-most="${page.mostUploadBytes()}" data-too-large="${words.get("workbench.too-large", "" + page.mostUploadBytes() / 1_000_000)}">
  </label>
  <div id="tools" hidden>
    <p id="hint" class="lead">${words.get("workbench.hint")}</p>
    <fieldset id="door" hidden>
      <legend></legend>
      <label class="control">${words.get("workbench.clearWidth")} <input name="clearWidth" inputmode="decimal"></label>
      <label class="control tick"><input type="checkbox" name="closed"> ${words.get("workbench.closed")}</label>
      <label class="control tick"><input type="checkbox" name="exit"> ${words.get("workbench.exit")}</label>
    </fieldset>
    <fieldset id="space" hidden>
      <legend></legend>
      @template.choice("use", page)
      <label class="control">${words.get("workbench.occupants")} <input name="occupants" inputmode="numeric"></label>
      <div class="control"><button type="button" name="fire">${words.get("workbench.fire")}</button></div>
    </fieldset>
    <fieldset id="building">
      <legend>${words.get("workbench.building")}</legend>
      @for(String key : WorkbenchPage.BUILDING_KEYS)
        @template.choice(key, page)
      @endfor
    </fieldset>
    <fieldset>
      <legend>${words.get("workbench.changes")}</legend>
      <ol id="edits"></ol>
      <div class="control"><button type="button" name="undo">${words.get("workbench.undo")}</button></div>
    </fieldset>
    <fieldset>
      <legend>${words.get("workbench.advice")}</legend>
      <div class="control"><button type="button" name="advise">${words.get("workbench.advise")}</button></div>
      <div id="advice" data-apply="${words.get("workbench.apply")}"></div>
    </fieldset>
    <fieldset>
      <legend>${words.get("workbench.download")}</legend>
      <p><a href="settings.yaml" download="settings.yaml">${words.get("workbench.settings")}</a></p>
      <p><a href="outputs.zip" download="outputs.zip">${words.get("workbench.outputs")}</a></p>
    </fieldset>
  </div>
</div>
<script type="module">$unsafe{WorkbenchPage.SCRIPT}</script>
</body>
</html>
