import { addShape, one } from "./dom.js";

/**
 * @typedef {{paths: number[], times: number[]}} Track
 * @typedef {{space: number, blockingTime: number | null, obscuration: number[]}} Smoke
 * @typedef {{interval: number, remaining: number[], peoplePerTrack: number, tracks: Track[], smoke: Smoke[],
 *   hazards: {space: number}[]}} Run
 * @typedef {{pixelsPerM: number, paths: number[][], runs: Run[]}} PlaybackData
 * @typedef {{scene(storey: number): Element | null | undefined, stage: HTMLElement,
 *   showFire(space: number | undefined): void}} Scenes
 */

/** However long an evacuation takes, it is shown in about this many seconds. */
const SHOW_SECONDS = 30;
const BODY_M = 0.22;

/** Plays an evacuation on the plans. */
export class Player {
  /** @type {Map<number, {walking: SVGPathElement, waiting: SVGPathElement}>} */
  #crowds = new Map();
  /** @type {{smoke: Smoke, shape: SVGPathElement}[]} */
  #clouds = [];
  #request = 0;

  /**
   * @param {HTMLElement} root
   * @param {PlaybackData} data
   * @param {Scenes} plans
   */
  constructor(root, data, plans) {
    this.data = data;
    this.plans = plans;
    this.choice = one(root, "[name=run]", HTMLSelectElement);
    this.button = one(root, "[name=play]", HTMLButtonElement);
    this.slider = one(root, "[name=time]", HTMLInputElement);
    this.readout = one(root, "output", HTMLOutputElement);
    this.note = one(root, "#playback-note", HTMLElement);
    this.choice.addEventListener("change", () => {
      this.#choose();
      plans.showFire(this.run.hazards[0]?.space ?? this.run.smoke[0]?.space);
    });
    this.button.addEventListener("click", () => (this.#request ? this.#pause() : this.#play()));
    this.slider.addEventListener("input", () => {
      this.#pause();
      this.show(this.slider.valueAsNumber);
    });
    this.#choose();
  }

  get run() {
    return this.data.runs[this.choice.selectedIndex];
  }

  /** At 0 the plans are left clear. @param {number} time seconds from ignition */
  show(time) {
    const { remaining, interval, tracks } = this.run;
    this.slider.value = String(time);
    this.readout.value = (this.readout.dataset.text ?? "")
      .replace("#time", time.toFixed(0))
      .replace("#people", String(Math.ceil(valueAt(remaining, time / interval))));
    this.plans.stage.classList.toggle("playing", time > 0);
    for (const { smoke, shape } of this.#clouds) {
      // Thin smoke would not show on a linear scale, and the thickest must not hide the people.
      const share = smoke.obscuration.length ? valueAt(smoke.obscuration, time / interval) / 100 : 0;
      shape.style.fillOpacity = String(0.72 * Math.sqrt(share));
      shape.classList.toggle("blocked", time > 0 && time >= (smoke.blockingTime ?? Infinity));
    }
    /** @type {Map<SVGPathElement, string>} */
    const dots = new Map();
    const radius = Math.max(2.4, BODY_M * this.data.pixelsPerM);
    const circle = `m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
    tracks.forEach(({ paths, times }, person) => {
      const step = times.findIndex((end, index) => index > 0 && end > time) - 1;
      if (time > 0 && step >= 0) {
        const path = this.data.paths[paths[step]];
        const [x, y] = along(path, Math.max(0, (time - times[step]) / (times[step + 1] - times[step])) || 0);
        // People who share a line would hide each other, so each keeps a little to one side.
        const aside = 1.3 * BODY_M * this.data.pixelsPerM * Math.sqrt((person * 0.618) % 1);
        const crowd = this.#crowd(path[0]);
        const shape = time < times[0] ? crowd?.waiting : crowd?.walking;
        if (shape) {
          const place = `M${(x + aside * Math.cos(person)).toFixed(1)} ${(y + aside * Math.sin(person)).toFixed(1)}`;
          dots.set(shape, (dots.get(shape) ?? "") + place + circle);
        }
      }
    });
    for (const crowd of this.#crowds.values()) {
      Object.values(crowd).forEach((shape) => shape.setAttribute("d", dots.get(shape) ?? ""));
    }
  }

  /** @param {number} storey */
  #crowd(storey) {
    const scene = this.#crowds.has(storey) ? null : this.plans.scene(storey);
    if (scene) {
      const waiting = addShape("path", "crowd waiting", scene);
      this.#crowds.set(storey, { waiting, walking: addShape("path", "crowd person", scene) });
    }
    return this.#crowds.get(storey);
  }

  #choose() {
    this.#pause();
    this.slider.max = String(this.run.interval * (this.run.remaining.length - 1));
    this.note.textContent = (this.note.dataset.text ?? "").replace("#", String(this.run.peoplePerTrack));
    this.note.append(this.run.smoke.length ? ` ${this.note.dataset.smoke}` : "");
    this.#clouds.forEach(({ shape }) => shape.remove());
    this.#clouds = this.run.smoke.flatMap((smoke) => {
      const room = this.plans.stage.querySelector(`[data-of=space-${smoke.space}]`);
      if (!room?.parentElement) {
        return [];
      }
      const shape = addShape("path", "smoke", room.parentElement);
      shape.setAttribute("d", room.getAttribute("d") ?? "");
      room.parentElement.insertBefore(shape, room.parentElement.querySelector(".route, .door, .exit, text, .crowd"));
      return [{ smoke, shape }];
    });
    this.show(0);
  }

  #play() {
    const end = Number(this.slider.max);
    const from = this.slider.valueAsNumber < end ? this.slider.valueAsNumber : 0;
    const began = performance.now();
    const frame = () => {
      const time = Math.min(end, from + ((performance.now() - began) / 1000) * Math.max(1, end / SHOW_SECONDS));
      this.show(time);
      this.#request = requestAnimationFrame(time < end ? frame : () => this.#pause());
    };
    this.button.textContent = this.button.dataset.pause ?? "";
    frame();
  }

  #pause() {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.button.textContent = this.button.dataset.play ?? "";
  }
}

/** Between a series' values, and its last beyond them. @param {number[]} series @param {number} index */
function valueAt(series, index) {
  const before = Math.min(series.length - 1, Math.floor(index));
  const after = Math.min(series.length - 1, before + 1);
  return series[before] + (series[after] - series[before]) * (index - before);
}

/**
 * The place that lies a share of the way along a path.
 * @param {number[]} path a storey, and then x and y in turn, in tenths of a pixel
 * @param {number} share
 */
function along(path, share) {
  const lengths = [];
  for (let i = 1; i + 3 < path.length; i += 2) {
    lengths.push(Math.hypot(path[i + 2] - path[i], path[i + 3] - path[i + 1]));
  }
  let left = share * lengths.reduce((sum, length) => sum + length, 0);
  for (const [piece, length] of lengths.entries()) {
    if (left < length) {
      return [1, 2].map((axis) => {
        const from = path[2 * piece + axis];
        return (from + ((path[2 * piece + axis + 2] - from) * left) / length) / 10;
      });
    }
    left -= length;
  }
  return path.slice(-2).map((tenths) => tenths / 10);
}
