import { all, one } from "./dom.js";
import { Plans } from "./plans.js";
import { Player } from "./playback.js";
import { makeSearchable } from "./search.js";
import { makeSortable } from "./tables.js";

// Without this script the page still shows every plan and table, as it does on paper.
all(document, "table", HTMLTableElement).forEach(makeSortable);
const section = one(document, "#plans", HTMLElement);
if (section.querySelector(".stage figure[data-storey]")) {
  document.body.classList.add("scripted");
  const data = JSON.parse(one(section, "#viewer-data", HTMLScriptElement).text);
  const plans = new Plans(section, data);
  const player = new Player(section, data, plans);
  makeSearchable(section);
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("[data-show]") : null;
    if (link) {
      event.preventDefault();
      plans.jumpTo((link.getAttribute("data-show") ?? "").split(" "));
    }
  });
  // Paper gets the same pages whatever the reader was looking at.
  window.addEventListener("beforeprint", () => {
    window.addEventListener("afterprint", plans.clear(), { once: true });
    window.addEventListener("afterprint", player.clear(), { once: true });
  });
}
window.addEventListener("beforeprint", () => {
  const closed = all(document, "details:not([open])", HTMLDetailsElement);
  closed.forEach((each) => (each.open = true));
  window.addEventListener("afterprint", () => closed.forEach((each) => (each.open = false)), { once: true });
  // The file itself holds no date, so that the same input gives the same bytes.
  const date = one(document, "#printed", HTMLElement);
  date.textContent = `${date.dataset.text} ${new Date().toLocaleDateString(document.documentElement.lang, { dateStyle: "long" })}`;
});
