import { all, one } from "../../../../../../../../report/src/main/resources/io/ifcegress/report/internal/html/dom.js";

/**
 * @typedef {{guid: string, name: string, longName?: string, mark: string | null} & Record<string, string | number | boolean | null>} Part
 * @typedef {{title: string, text: string, answers: {value: string, text: string}[]}} Question
 * @typedef {{html: string, verdict: string, headline: string, figures: string, doors: Part[], spaces: Part[], stairs: Part[],
 *   given: Record<string, string>, assumed: Record<string, string>, questions: Question[]}} View
 */

/** The forms for the building and for what is picked. They always show the design's own values, unless one is being typed. */
export class Forms {
  /** @type {View | undefined} */
  view;
  /** Elements of one kind, as the plans name them. @type {string[]} */
  picked = [];

  /** @param {HTMLElement} panel */
  constructor(panel) {
    this.panel = panel;
    panel.addEventListener("input", ({ target }) => target instanceof HTMLElement && (target.dataset.typing = "yes"));
    panel.addEventListener("focusout", ({ target }) => {
      if (target instanceof HTMLElement && target.dataset.typing) {
        delete target.dataset.typing;
        this.show();
      }
    });
  }

  /** The plural of what is picked, as the results and the settings name it. */
  get #list() {
    return /** @type {"doors" | "spaces" | "stairs"} */ (`${this.picked[0]?.split("-")[0]}s`);
  }

  get parts() {
    return this.picked.flatMap((element) => this.view?.[this.#list][Number(element.split("-")[1])] ?? []);
  }

  /** @param {string | undefined} element @param {boolean} more whether it joins, or leaves, those that are picked */
  pick(element, more) {
    const kept = more ? this.picked.filter((each) => !element || each.split("-")[0] === element.split("-")[0]) : [];
    this.picked = !element ? kept : kept.includes(element) ? kept.filter((each) => each !== element) : [...kept, element];
    all(this.panel, "#door .complaint, #space .complaint, #stair .complaint", HTMLElement).forEach((each) => each.remove());
    all(this.panel, "[data-typing]", HTMLElement).forEach((field) => delete field.dataset.typing);
    this.show();
  }

  show() {
    const given = this.view?.given ?? {};
    const assumed = this.view?.assumed ?? {};
    for (const field of this.#fields("#building")) {
      if (field instanceof HTMLSelectElement) {
        field.dataset.unset ??= field.options[0].text;
        field.options[0].text = assumed[field.name] ?? field.dataset.unset;
      } else {
        field.placeholder = assumed[field.name] ?? "";
      }
      fill(field, [given[field.name]]);
    }
    const parts = this.parts;
    const hint = one(this.panel, "#hint", HTMLElement);
    for (const form of all(this.panel, "#door, #space, #stair", HTMLFieldSetElement)) {
      form.hidden = !parts.length || `${form.id}s` !== this.#list;
      if (!form.hidden) {
        const [{ mark, name, longName, guid }] = parts;
        const label = [...new Set([mark ?? name, longName])].join(" ").trim() || guid;
        one(form, "legend", HTMLElement).textContent = parts.length > 1 ? (hint.dataset.picked ?? "").replace("#", String(parts.length)) : label;
        for (const field of this.#fields(`#${form.id}`)) {
          // A room's blocking time in the results is calculated, and no value that the user gave.
          const known = field.name === "blockingTime" ? "" : field.name;
          fill(field, parts.map((part) => part[known] ?? given[`${this.#list}.${part.guid}.${field.name}`]));
        }
      }
    }
  }

  /** @param {string} form */
  #fields(form) {
    return [...all(this.panel, `${form} input`, HTMLInputElement), ...all(this.panel, `${form} select`, HTMLSelectElement)];
  }
}

/**
 * Values that differ leave the field blank.
 * @param {HTMLInputElement | HTMLSelectElement} field
 * @param {(string | number | boolean | null | undefined)[]} values
 */
function fill(field, values) {
  const texts = [...new Set(values.map((value) => String(value ?? "")))];
  if (field instanceof HTMLInputElement && field.type === "checkbox") {
    field.checked = texts.every((text) => text === "true");
    field.indeterminate = !field.checked && texts.includes("true");
  } else if (!field.dataset.typing) {
    field.value = texts.length === 1 ? texts[0] : "";
  }
}
