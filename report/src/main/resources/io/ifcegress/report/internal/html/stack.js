import { addShape, all, one } from "./dom.js";

/**
 * A climb from a place on one storey to a place on another.
 * @typedef {{storey: number, x: number, y: number}} Spot
 * @typedef {{foot: Spot, head: Spot, people: number}} Climb
 */

/** A floor is seen from about 20° above. */
const TILT = 0.36;

/** From one storey to the next, as a share of the depth that a floor takes up on the screen. */
const STOREY_GAP = 0.8;
const LABEL_PIXELS = 170;
const DEGREES_PER_PIXEL = 0.4;

/** All the storeys one above another, joined by their stairs. It borrows each plan's shapes while it is shown. */
export class Stack {
  /** @type {Map<SVGGElement, {home: Element, label: SVGTextElement}>} */
  #storeys = new Map();
  /** @type {{climb: Climb, shape: SVGPathElement}[]} */
  #climbs;

  /**
   * @param {HTMLElement} root
   * @param {{width: number, height: number}} plan the size of one plan
   * @param {Climb[]} climbs
   */
  constructor(root, plan, climbs) {
    this.plan = plan;
    this.figure = one(root, ".stack", HTMLElement);
    this.drawing = one(this.figure, "svg", SVGSVGElement);
    this.turn = one(root, "[name=turn]", HTMLInputElement);
    for (const figure of all(root, "figure[data-storey]", HTMLElement)) {
      const label = addShape("text", "start storey", this.drawing);
      label.textContent = one(figure, "strong", HTMLElement).textContent;
      this.#storeys.set(one(figure, ".scene", SVGGElement), { home: one(figure, "svg", SVGSVGElement), label });
    }
    this.#climbs = climbs.map((climb) => ({ climb, shape: addShape("path", climb.people ? "flight used" : "flight", this.drawing) }));
    this.turn.addEventListener("input", () => this.#arrange());
    this.drawing.addEventListener("pointermove", (event) => {
      if (event.buttons === 1) {
        this.turn.valueAsNumber = Math.round(this.turn.valueAsNumber - event.movementX * DEGREES_PER_PIXEL + 360) % 360;
        this.#arrange();
      }
    });
  }

  /** @param {boolean} shown */
  show(shown) {
    if (shown === this.figure.hidden) {
      this.figure.hidden = !shown;
      this.turn.closest("label")?.toggleAttribute("hidden", !shown);
      for (const [scene, { home, label }] of this.#storeys) {
        scene.removeAttribute("transform");
        (shown ? this.drawing : home).insertBefore(scene, shown ? label : home.firstChild);
      }
    }
    if (shown) {
      this.#arrange();
    }
  }

  #arrange() {
    const { width, height } = this.plan;
    const across = Math.hypot(width, height);
    const depth = TILT * across;
    const gap = STOREY_GAP * TILT * Math.min(across, 1.6 * height);
    const top = this.#storeys.size - 1;
    this.drawing.setAttribute("viewBox", `0 0 ${LABEL_PIXELS + across} ${depth + top * gap}`);
    /** @type {Map<number, DOMMatrix>} */
    const places = new Map();
    [...this.#storeys].forEach(([scene, { label }], level) => {
      const y = depth / 2 + (top - level) * gap;
      const place = new DOMMatrix()
        .translate(LABEL_PIXELS + across / 2, y)
        .scale(1, TILT)
        .rotate(this.turn.valueAsNumber)
        .translate(-width / 2, -height / 2);
      places.set(Number(scene.dataset.storey), place);
      scene.setAttribute("transform", `matrix(${[place.a, place.b, place.c, place.d, place.e, place.f].join(" ")})`);
      label.setAttribute("transform", `translate(12 ${y})`);
    });
    for (const { climb, shape } of this.#climbs) {
      const ends = [climb.foot, climb.head].flatMap((spot) => places.get(spot.storey)?.transformPoint(spot) ?? []);
      shape.setAttribute("d", ends.length === 2 ? `M${ends.map(({ x, y }) => `${x} ${y}`).join("L")}` : "");
      shape.style.strokeWidth = String(Math.min(9, 2 + Math.sqrt(climb.people) / 3));
    }
  }
}
