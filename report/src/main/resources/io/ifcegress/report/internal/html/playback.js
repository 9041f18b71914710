import { addShape, one } from "./dom.js";

/**
 * @typedef {{paths: number[], times: number[], caughtAt: number | null}} Track
 * @typedef {import("./stack.js").Spot} Spot
 * @typedef {{space: number, blockingTime: number | null, obscuration: number[]}} Smoke
 * @typedef {{interval: number, remaining: number[], peoplePerTrack: number, tracks: Track[], smoke: Smoke[],
 *   caught: number[]}} Run
 * @typedef {{pixelsPerM: number, paths: number[][], runs: Run[], fires: {fire: Spot | null, blockedExit: Spot | null}[]}} PlaybackData
 * @typedef {{scene(storey: number): Element | null, stage: HTMLElement, turnTo(storey: number | undefined): void}} Scenes
 */

/** However long an evacuation takes, it is shown in about this many seconds. */
const SHOW_SECONDS = 30;
const BODY_M = 0.22;
const FLAME = "m0 -15c3 7 10 10 10 18a10 10 0 0 1 -20 0c0 -4 2 -7 5 -9c0 3 1 5 3 5c1 -5 -1 -9 2 -14z";
const BARRED = "m-11 0a11 11 0 1 0 22 0a11 11 0 1 0 -22 0m4 0h14";

/** Plays an evacuation on the plans. */
export class Player {
  /** @type {Map<number, {walking: SVGPathElement, waiting: SVGPathElement, caught: SVGPathElement}>} */
  #crowds = new Map();
  /** @type {{smoke: Smoke, shape: SVGPathElement}[]} */
  #clouds = [];
  /** @type {SVGPathElement[]} */
  #signs = [];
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
      this.#turnToFire();
    });
    this.button.addEventListener("click", () => (this.#request ? this.#pause() : this.#play()));
    this.slider.addEventListener("input", () => {
      this.#pause();
      this.show(this.slider.valueAsNumber);
    });
    this.#choose();
  }

  get run() {
    return this.data.runs[Number(this.choice.value)];
  }

  /** Stops, and takes the people off the plans. @returns {() => void} what brings them back */
  clear() {
    const time = this.slider.valueAsNumber;
    this.#pause();
    this.show(0);
    return () => this.show(time);
  }

  #turnToFire() {
    this.plans.turnTo(this.data.fires[Number(this.choice.value)].fire?.storey);
  }

  /** At 0 the plans are left clear. @param {number} time seconds from ignition */
  show(time) {
    const { remaining, caught, interval, tracks } = this.run;
    this.slider.value = String(time);
    this.readout.value = (this.readout.dataset.text ?? "")
      .replace("#time", time.toFixed(0))
      .replace("#people", String(Math.ceil(valueAt(remaining, time / interval))));
    if (caught.length) {
      const count = caught[Math.min(caught.length - 1, Math.floor(time / interval))];
      this.readout.value += (this.readout.dataset.caught ?? "").replace("#", String(count));
    }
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
    const cross = `m${-radius} ${-radius}l${2 * radius} ${2 * radius}m0 ${-2 * radius}l${-2 * radius} ${2 * radius}`;
    tracks.forEach(({ paths, times, caughtAt }, person) => {
      // Somebody who is caught stays where that happened.
      const at = Math.min(time, caughtAt ?? Infinity);
      const step = times.findIndex((end, index) => index > 0 && (end > at || (at < time && end === at))) - 1;
      if (time > 0 && step >= 0) {
        const path = this.data.paths[paths[step]];
        const [x, y] = along(path, Math.max(0, (at - times[step]) / (times[step + 1] - times[step])) || 0);
        // People who share a line would hide each other, so each keeps a little to one side.
        const aside = 1.3 * BODY_M * this.data.pixelsPerM * Math.sqrt((person * 0.618) % 1);
        const crowd = this.#crowd(path[0]);
        const shape = at < time ? crowd?.caught : time < times[0] ? crowd?.waiting : crowd?.walking;
        if (shape) {
          const place = `M${(x + aside * Math.cos(person)).toFixed(1)} ${(y + aside * Math.sin(person)).toFixed(1)}`;
          dots.set(shape, (dots.get(shape) ?? "") + place + (at < time ? cross : circle));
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
      const walking = addShape("path", "crowd person", scene);
      this.#crowds.set(storey, { waiting, walking, caught: addShape("path", "crowd caught", scene) });
    }
    return this.#crowds.get(storey);
  }

  #choose() {
    this.#pause();
    this.slider.max = String(this.run.interval * (this.run.remaining.length - 1));
    this.note.textContent = (this.note.dataset.text ?? "").replace("#", String(this.run.peoplePerTrack));
    this.note.append(this.run.caught.length ? ` ${this.note.dataset.smoke}` : "");
    const { fire, blockedExit } = this.data.fires[Number(this.choice.value)];
    this.#signs.forEach((sign) => sign.remove());
    this.#signs = [...this.#sign(fire, "flame", FLAME), ...this.#sign(blockedExit, "barred", BARRED)];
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

  /** @param {Spot | null} spot @param {string} style @param {string} outline */
  #sign(spot, style, outline) {
    const scene = spot && this.plans.scene(spot.storey);
    if (!spot || !scene) {
      return [];
    }
    const sign = addShape("path", `sign ${style}`, scene);
    sign.setAttribute("d", `M${spot.x} ${spot.y}${outline}`);
    return [sign];
  }

  #play() {
    const end = Number(this.slider.max);
    const from = this.slider.valueAsNumber < end ? this.slider.valueAsNumber : 0;
    const began = performance.now();
    if (from === 0) {
      this.#turnToFire();
    }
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
