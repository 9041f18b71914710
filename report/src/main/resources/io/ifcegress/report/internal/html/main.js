import { all, one } from "./dom.js";
import { Plans } from "./plans.js";
import { Player } from "./playback.js";
import { makeSortable } from "./tables.js";

// Without this script the page still shows every plan and table, as it does on paper.
all(document, "table", HTMLTableElement).forEach(makeSortable);
const section = one(document, "#plans", HTMLElement);
if (section.querySelector(".stage figure")) {
  document.body.classList.add("scripted");
  const data = JSON.parse(one(section, "#viewer-data", HTMLScriptElement).text);
  const plans = new Plans(section, data);
  new Player(section, data, plans);
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("[data-show]") : null;
    if (link) {
      event.preventDefault();
      plans.jumpTo((link.getAttribute("data-show") ?? "").split(" "));
    }
  });
}
