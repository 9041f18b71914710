import { all, one } from "./dom.js";
import { Stack } from "./stack.js";
import { Viewport } from "./viewport.js";

/** @typedef {{pixelsPerM: number, bands: Record<string, string[]>, climbs: import("./stack.js").Climb[]}} PlanData */

const RULER_PIXELS = 180;

/** The storey plans: which is shown, how spaces are coloured, and the figures of what is picked. */
export class Plans {
  /**
   * @param {HTMLElement} root the section that holds the toolbar, the legends and the stage
   * @param {PlanData} data
   */
  constructor(root, data) {
    this.root = root;
    this.data = data;
    this.stage = one(root, ".stage", HTMLElement);
    this.panel = one(root, "aside", HTMLElement);
    this.storey = one(root, "[name=storey]", HTMLSelectElement);
    this.colour = one(root, "[name=colour]", HTMLSelectElement);
    this.figures = all(this.stage, "figure[data-storey]", HTMLElement);
    this.drawings = all(this.stage, "figure[data-storey] svg", SVGSVGElement);
    const { width, height } = this.drawings[0].viewBox.baseVal;
    this.viewport = new Viewport(this.stage, { x: 0, y: 0, width, height }, (view) => this.#frame(view));
    this.stack = new Stack(root, { width, height }, data.climbs);
    this.spaces = all(this.stage, ".room, .circulation, .derived", SVGPathElement).map((shape) => ({
      shape,
      index: Number(shape.dataset.of?.split("-")[1]),
      pen: shape.classList[0],
    }));
    this.#listen();
    this.showStorey(this.storey.value);
  }

  /** The group that holds a storey's shapes. @param {number} storey */
  scene(storey) {
    return this.stage.querySelector(`.scene[data-storey="${storey}"]`);
  }

  /** @param {string} value a storey's index, or "all" */
  showStorey(value) {
    const stacked = value === "all";
    this.storey.value = value;
    this.viewport.enabled = !stacked;
    this.stage.classList.toggle("stacked", stacked);
    this.figures.forEach((figure) => figure.classList.toggle("shown", figure.dataset.storey === value));
    this.stack.show(stacked);
    this.#frame(this.viewport.view);
  }

  /** Shows the plans as they are at first. @returns {() => void} what brings the reader's view back */
  clear() {
    const [storey, colour, view, classes] = [this.storey.value, this.colour.value, this.viewport.view, this.stage.className];
    this.showStorey(this.storey.options[0].value);
    this.viewport.fit();
    this.colourBy("use");
    this.stage.classList.remove("no-routes");
    return () => {
      this.viewport.view = view;
      this.stage.className = classes;
      this.showStorey(storey);
      this.colourBy(colour);
    };
  }

  /** Turns to a storey, unless all are shown. @param {number | undefined} storey */
  turnTo(storey) {
    if (storey !== undefined && this.storey.value !== "all") {
      this.showStorey(String(storey));
    }
  }

  /** @param {string} key */
  colourBy(key) {
    for (const { shape, index, pen } of this.spaces) {
      shape.classList.replace(shape.classList[0], this.data.bands[key]?.[index] ?? pen);
    }
    for (const legend of all(this.root, "[data-colour]", HTMLElement)) {
      legend.hidden = legend.dataset.colour !== key;
    }
  }

  /** Goes to elements, on the storey of the first that is drawn. @param {string[]} elements */
  jumpTo(elements) {
    const shapes = this.#shapesOf(elements);
    const scene = shapes[0]?.closest(".scene");
    if (scene instanceof SVGGElement) {
      this.showStorey(scene.dataset.storey ?? "");
      const boxes = shapes.filter((shape) => scene.contains(shape)).map((shape) => shape.getBBox());
      const x = Math.min(...boxes.map((box) => box.x));
      const y = Math.min(...boxes.map((box) => box.y));
      const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
      const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
      this.viewport.focus({ x, y, width, height });
    }
    this.pick(elements, shapes[0]);
    this.stage.scrollIntoView({ block: this.stage.offsetHeight > window.innerHeight ? "start" : "center" });
    this.stage.focus({ preventScroll: true });
  }

  /**
   * Outlines elements, and shows the first one's row of its schedule, on the side away from its shape. The
   * page is told by a "pick" event.
   * @param {string[]} elements
   * @param {Element} [shape]
   * @param {boolean} [more] they are meant to join those that were picked before
   */
  pick(elements, shape, more = false) {
    this.outline(elements);
    const row = elements.length ? document.getElementById(elements[0]) : null;
    const list = one(this.panel, "dl", HTMLElement);
    list.replaceChildren();
    this.panel.hidden = !row;
    if (row instanceof HTMLTableRowElement) {
      const titles = row.closest("table")?.querySelectorAll("th button") ?? [];
      for (const cell of [...row.cells].filter((each) => each.textContent)) {
        const title = [...titles[cell.cellIndex].childNodes].map((node) => node.cloneNode(true));
        list.appendChild(document.createElement("dt")).append(...title);
        list.appendChild(document.createElement("dd")).textContent = cell.textContent;
      }
    }
    const stage = this.stage.getBoundingClientRect();
    const place = shape?.getBoundingClientRect();
    this.panel.classList.toggle("left", !!place && place.left + place.right > stage.left + stage.right + 2);
    this.root.dispatchEvent(new CustomEvent("pick", { bubbles: true, detail: { elements, more } }));
  }

  /** @param {string[]} elements */
  outline(elements) {
    all(this.stage, ".picked", SVGElement).forEach((each) => each.classList.remove("picked"));
    this.#shapesOf(elements).forEach((each) => each.classList.add("picked"));
  }

  /** @param {string[]} elements */
  #shapesOf(elements) {
    const wanted = new Map(elements.map((element, order) => [element, order]));
    const rank = (/** @type {SVGElement} */ shape) => wanted.get(shape.dataset.of ?? "") ?? -1;
    return all(this.stage, "[data-of]", SVGPathElement)
      .filter((shape) => rank(shape) >= 0)
      .sort((a, b) => rank(a) - rank(b));
  }

  /** @param {import("./viewport.js").Box} view */
  #frame({ x, y, width, height }) {
    this.drawings.forEach((drawing) => drawing.setAttribute("viewBox", `${x} ${y} ${width} ${height}`));
    this.stage.classList.toggle("zoomed", this.viewport.zoom > 1.4);
    this.#drawRuler();
  }

  #drawRuler() {
    const shown = this.drawings.find((drawing) => drawing.parentElement?.classList.contains("shown"));
    const ruler = one(this.stage, "div.ruler", HTMLElement);
    const perUnit = (shown?.getScreenCTM()?.a || 1) * this.data.pixelsPerM * Number(ruler.dataset.metres);
    const power = 10 ** Math.floor(Math.log10(RULER_PIXELS / perUnit));
    const units = power * ([5, 2].find((factor) => factor * power * perUnit <= RULER_PIXELS) ?? 1);
    ruler.style.width = `${units * perUnit}px`;
    ruler.textContent = (ruler.dataset.unit ?? "").replace("#", units.toLocaleString(document.documentElement.lang));
  }

  #listen() {
    const routes = one(this.root, "[name=routes]", HTMLInputElement);
    /** @param {string} name @param {() => void} action */
    const onPress = (name, action) => one(this.root, `[name=${name}]`, HTMLElement).addEventListener("click", action);
    this.storey.addEventListener("change", () => this.showStorey(this.storey.value));
    this.colour.addEventListener("change", () => this.colourBy(this.colour.value));
    onPress("routes", () => this.stage.classList.toggle("no-routes", !routes.checked));
    onPress("in", () => this.viewport.step(1));
    onPress("out", () => this.viewport.step(-1));
    onPress("fit", () => this.viewport.fit());
    onPress("close", () => this.pick([]));
    this.stage.addEventListener("keydown", (event) => event.key === "Escape" && this.pick([]));
    this.stage.addEventListener("click", ({ target, shiftKey, ctrlKey, metaKey }) => {
      if (target instanceof SVGElement && !this.viewport.dragged) {
        this.pick(target.dataset.of ? [target.dataset.of] : [], target, shiftKey || ctrlKey || metaKey);
      }
    });
    window.addEventListener("resize", () => this.#drawRuler());
  }
}
