/** @typedef {{x: number, y: number, width: number, height: number}} Box */

const GREATEST_ZOOM = 24;
const ZOOM_STEP = 1.5;
const CLICK_PIXELS = 4;

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Pans and zooms drawings that share their coordinates, by pointer, wheel and keyboard. */
export class Viewport {
  /** Whether the last press of the pointer was a drag, and so no click. */
  dragged = false;
  enabled = true;

  /**
   * @param {HTMLElement} stage
   * @param {Box} whole
   * @param {(view: Box) => void} show
   */
  constructor(stage, whole, show) {
    this.whole = whole;
    this.view = whole;
    this.show = show;
    stage.addEventListener("pointerdown", (event) => this.#drag(event));
    stage.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    stage.addEventListener("keydown", (event) => this.#key(event));
  }

  get zoom() {
    return this.whole.width / this.view.width;
  }

  fit() {
    this.#look(0, 0, 1);
  }

  /** @param {number} steps negative to zoom out */
  step(steps) {
    const { x, y, width, height } = this.view;
    this.#look(x + width / 2, y + height / 2, this.zoom * ZOOM_STEP ** steps);
  }

  /** Shows a box with its surroundings. @param {Box} box */
  focus({ x, y, width, height }) {
    const zoom = Math.min(3, this.whole.width / (2 * width + 1), this.whole.height / (2 * height + 1));
    this.#look(x + width / 2, y + height / 2, zoom);
  }

  /** @param {number} x @param {number} y @param {number} wanted */
  #look(x, y, wanted) {
    if (!this.enabled) {
      return;
    }
    const zoom = Math.max(1, Math.min(GREATEST_ZOOM, wanted));
    const width = this.whole.width / zoom;
    const height = this.whole.height / zoom;
    this.view = {
      x: Math.max(0, Math.min(this.whole.width - width, x - width / 2)),
      y: Math.max(0, Math.min(this.whole.height - height, y - height / 2)),
      width,
      height,
    };
    this.show(this.view);
  }

  /** @param {PointerEvent} down */
  #drag(down) {
    this.dragged = false;
    const toScreen = screenMatrix(down);
    if (!toScreen || down.button !== 0) {
      return;
    }
    const { x, y, width, height } = this.view;
    const gesture = new AbortController();
    const options = { signal: gesture.signal };
    const move = (/** @type {PointerEvent} */ event) => {
      const [right, lower] = [event.clientX - down.clientX, event.clientY - down.clientY];
      this.dragged ||= Math.hypot(right, lower) > CLICK_PIXELS;
      this.#look(x + width / 2 - right / toScreen.a, y + height / 2 - lower / toScreen.d, this.zoom);
    };
    window.addEventListener("pointermove", move, options);
    window.addEventListener("pointerup", () => gesture.abort(), options);
    window.addEventListener("pointercancel", () => gesture.abort(), options);
  }

  /** The wheel alone still scrolls the page. A pinch on a touchpad comes as the wheel with Ctrl. @param {WheelEvent} event */
  #wheel(event) {
    const toScreen = screenMatrix(event);
    if (toScreen && this.enabled && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(toScreen.inverse());
      const factor = Math.min(GREATEST_ZOOM / this.zoom, Math.exp(-Math.max(-60, Math.min(60, event.deltaY)) / 200));
      const { x, y, width, height } = this.view;
      this.#look(at.x + (x + width / 2 - at.x) / factor, at.y + (y + height / 2 - at.y) / factor, this.zoom * factor);
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const arrow = ARROWS[event.key];
    const { x, y, width, height } = this.view;
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    } else if (arrow && this.zoom > 1) {
      this.#look(x + width * (0.5 + arrow[0] / 8), y + height * (0.5 + arrow[1] / 8), this.zoom);
    } else if (["+", "=", "-"].includes(event.key)) {
      this.step(event.key === "-" ? -1 : 1);
    } else if (event.key === "0") {
      this.fit();
    } else {
      return;
    }
    event.preventDefault();
  }
}

/** @param {Event} event */
function screenMatrix({ target }) {
  return target instanceof Element ? target.closest("svg")?.getScreenCTM() : null;
}
