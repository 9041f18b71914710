import { all, one } from "./dom.js";
import { Plans } from "./plans.js";
import { Player } from "./playback.js";
import { makeSearchable } from "./search.js";
import { makeSortable } from "./tables.js";

/** The results in the workbench. New ones are shown from where the user was looking. */
export class Bench {
  /** @type {Plans | undefined} */
  plans;

  colour = "use";

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    document.addEventListener("click", (event) => {
      const link = event.target instanceof Element ? event.target.closest("[data-show]") : null;
      if (link) {
        event.preventDefault();
        this.plans?.jumpTo((link.getAttribute("data-show") ?? "").split(" "));
      }
    });
  }

  /**
   * @param {string} html from the server's templates, which escape the model's names
   * @param {string[]} picked the elements to outline again
   * @param {boolean} sameModel
   */
  show(html, picked, sameModel) {
    const before = sameModel ? this.plans : undefined;
    const colour = before?.colour.value ?? "";
    this.root.innerHTML = html;
    all(this.root, "table", HTMLTableElement).forEach(makeSortable);
    const section = one(this.root, "#plans", HTMLElement);
    this.plans = undefined;
    if (!section.querySelector(".stage figure[data-storey]")) {
      return;
    }
    const data = JSON.parse(one(section, "#viewer-data", HTMLScriptElement).text);
    this.plans = new Plans(section, data);
    new Player(section, data, this.plans);
    makeSearchable(section);
    if (before) {
      this.plans.viewport.view = before.viewport.view;
      this.plans.showStorey(before.storey.value);
      // A colouring by risk is not on offer until the risk is there, and is taken up again then.
      this.colour = colour === "use" && !before.data.bands[this.colour] ? this.colour : colour;
      if (data.bands[this.colour]) {
        this.plans.colour.value = this.colour;
        this.plans.colourBy(this.colour);
      }
    }
    this.plans.outline(picked);
  }
}
