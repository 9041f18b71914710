@import io.ifcegress.workbench.internal.WorkbenchPage
@import io.ifcegress.workbench.internal.Controls
@import java.util.List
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
<body class="scripted workbench" data-offline="${words.get("workbench.offline")}" data-working="${words.get("workbench.working")}" data-downloading="${words.get("workbench.downloading")}">
<main id="view">
  <div class="welcome">
    <h1>${words.get("workbench.title")}</h1>
    <p>${words.get("workbench.welcome")}</p>
  </div>
</main>
<div id="bench" role="region" aria-label="${words.get("workbench.panel")}">
  <div id="status" role="status">
    <div id="gist" hidden></div>
    <progress aria-label="${words.get("workbench.working")}" hidden></progress>
    <span></span>
    <button type="button" name="cancel" hidden>${words.get("workbench.cancel")}</button>
    <button type="button" name="risk" hidden>${words.get("workbench.risk")}</button>
  </div>
  <div id="notice" role="alert" hidden>
    <strong hidden>${words.get("workbench.revision")}</strong>
    <p></p>
    <button type="button" name="dismiss">${words.get("workbench.dismiss")}</button>
  </div>
  <label class="control">${words.get("workbench.model")}
    <input type="file" name="model" accept=".ifc,.ifczip" data-most="${page.mostUploadBytes()}" data-too-large="${words.get("workbench.too-large", "" + page.mostUploadBytes() / 1_000_000)}">
  </label>
  <div id="tools" hidden>
    <fieldset id="door" hidden>
      <legend></legend>
      @template.controls(Controls.OF_DOORS, words)
    </fieldset>
    <fieldset id="space" hidden>
      <legend></legend>
      @template.controls(Controls.OF_SPACES, words)
      <div class="control"><button type="button" name="closers">${words.get("workbench.closers")}</button></div>
      <div class="control"><button type="button" name="fire">${words.get("workbench.fire")}</button></div>
      @template.controls(Controls.ADDITIONS, words)
    </fieldset>
    <fieldset id="stair" hidden>
      <legend></legend>
      @template.controls(Controls.OF_STAIRS, words)
    </fieldset>
    <fieldset id="questions" hidden>
      <legend>${words.get("workbench.questions")}</legend>
      <div></div>
    </fieldset>
    <p id="hint" class="lead" data-picked="${words.get("workbench.picked", "#")}">${words.get("workbench.hint")}</p>
    <label class="control tick"><input type="checkbox" id="several" autocomplete="off"> ${words.get("workbench.several")}</label>
    <fieldset>
      <legend>${words.get("workbench.advice")}</legend>
      <div class="control"><button type="button" name="advise">${words.get("workbench.advise")}</button></div>
      <div id="advice" data-apply="${words.get("workbench.apply")}" data-plan="${words.get("plan.show")}" data-bcf="${words.get("workbench.bcf")}"></div>
    </fieldset>
    <fieldset id="building">
      <legend>${words.get("workbench.building")}</legend>
      @template.controls(Controls.OF_BUILDING, words)
      <details>
        <summary>${words.get("workbench.further")}</summary>
        @template.controls(Controls.FURTHER, words)
        @template.controls(List.of("setting"), words)
      </details>
    </fieldset>
    <fieldset>
      <legend>${words.get("workbench.changes")}</legend>
      <ol id="edits" data-remove="${words.get("workbench.remove")}" data-unfit="${words.get("workbench.unfit")}"></ol>
      <div class="control"><button type="button" name="undo">${words.get("workbench.undo")}</button></div>
      <label class="control">${words.get("workbench.load")} <input type="file" name="load" accept=".yaml,.yml,.json,.csv,.tsv,.txt,.xlsx"></label>
    </fieldset>
    <fieldset>
      <legend>${words.get("workbench.download")}</legend>
      <p class="control"><a href="settings.yaml" download="settings.yaml">${words.get("workbench.settings")}</a></p>
      <p class="control"><a href="life-safety.pdf" download="life-safety.pdf">${words.get("workbench.sheets")}</a></p>
      <p class="control"><a href="outputs.zip" download="outputs.zip">${words.get("workbench.outputs")}</a></p>
    </fieldset>
  </div>
</div>
<script type="module">$unsafe{WorkbenchPage.SCRIPT}</script>
</body>
</html>
