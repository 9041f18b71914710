import { Bench } from "../../../../../../../../report/src/main/resources/io/ifcegress/report/internal/html/bench.js";
import { all, one } from "../../../../../../../../report/src/main/resources/io/ifcegress/report/internal/html/dom.js";

/**
 * @typedef {{guid: string, name: string, longName?: string} & Record<string, string | number | boolean | null>} Part
 * @typedef {{html: string, verdict: string, headline: string, figures: string, doors: Part[],
 *   spaces: Part[], given: Record<string, string>, assumed: Record<string, string>}} View
 * @typedef {{options: {title: string, changes: string[], outcome: string}[], remarks: string[]}} Advice
 * @typedef {{version: number, view: View | null, progress: string, needsRisk: boolean, notice: string, edits: string[],
 *   advice: Advice | null}} State
 */

const POLL_MS = 250;
const panel = one(document, "#bench", HTMLElement);
const bench = new Bench(one(document, "#view", HTMLElement));
const chooser = one(panel, "[name=model]", HTMLInputElement);
const status = one(panel, "#status span", HTMLElement);

/** @type {View | undefined} */
let view;
let version = -1;
let picked = "";
let poll = 0;
let shownAdvice = "";

/** Requests go one after another, so that an old answer never overwrites a new one. */
let queue = Promise.resolve();

/**
 * @param {string} method
 * @param {string} path
 * @param {Element} [control] the one beside which a refusal is shown
 * @param {Record<string, string>} [query]
 * @param {File} [body]
 */
function ask(method, path, control, query = {}, body) {
  queue = queue.then(async () => {
    clearTimeout(poll);
    if (control) {
      all(panel, ".complaint", HTMLElement).forEach((each) => each.remove());
      showProgress(document.body.dataset.working ?? "");
    }
    try {
      const answer = await fetch(`${path}?${new URLSearchParams({ ...query, version: String(version) })}`, { method, body });
      if (answer.ok) {
        show(await answer.json(), path !== "model");
      } else if (control) {
        complain(control, await answer.text());
        ask("GET", "state");
      } else {
        showProgress("", await answer.text());
      }
    } catch {
      showProgress("", document.body.dataset.offline);
    }
  });
}

/** @param {Element} control @param {string} message */
function complain(control, message) {
  const note = add(control.closest(".control") ?? panel, "div", message);
  note.className = "complaint";
  note.setAttribute("role", "alert");
}

/** @param {Element} parent @param {string} tag @param {string} [text] */
function add(parent, tag, text = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = text;
  return child;
}

/** @param {string} name */
function button(name) {
  return one(panel, `[name=${name}]`, HTMLButtonElement);
}

/** @param {string} progress @param {string} [notice] */
function showProgress(progress, notice = "") {
  status.textContent = `${notice} ${progress}`.trim();
  one(panel, "progress", HTMLProgressElement).hidden = !progress;
}

/** @param {State} state @param {boolean} sameModel */
function show(state, sameModel) {
  version = state.version;
  if (state.view) {
    view = state.view;
    picked = sameModel ? picked : "";
    bench.show(view.html, picked, sameModel);
    showGist(view);
    showBuilding(view);
    showPicked(false);
    one(panel, "#tools", HTMLElement).hidden = false;
  }
  showProgress(state.progress, state.notice);
  document.body.classList.toggle("pending", state.needsRisk);
  button("cancel").hidden = !state.progress;
  button("risk").hidden = !!state.progress || !state.needsRisk;
  button("undo").disabled = !state.edits.length;
  const edits = one(panel, "#edits", HTMLElement);
  edits.replaceChildren();
  state.edits.forEach((edit) => add(edits, "li", edit));
  showAdvice(state.advice);
  if (state.progress) {
    poll = window.setTimeout(() => ask("GET", "state"), POLL_MS);
  }
}

/** The verdict stays in sight while the page is scrolled to a door. @param {View} shown */
function showGist({ verdict, headline, figures }) {
  const gist = one(panel, "#gist", HTMLElement);
  gist.hidden = false;
  gist.className = `verdict ${verdict}`;
  gist.replaceChildren();
  add(gist, "strong", headline);
  gist.append(figures);
}

/** @param {View} shown */
function showBuilding({ given, assumed }) {
  for (const list of all(panel, "#building select", HTMLSelectElement)) {
    list.options[0].textContent = assumed[list.name] ?? list.options[0].textContent;
    list.value = given[list.name];
  }
}

function pickedPart() {
  const [kind, index] = picked.split("-");
  return (kind === "door" ? view?.doors : kind === "space" ? view?.spaces : undefined)?.[Number(index)];
}

/** @param {boolean} anew if not, a value that is being typed, or was refused, is left alone */
function showPicked(anew) {
  const part = pickedPart();
  one(panel, "#hint", HTMLElement).hidden = !!part;
  for (const form of all(panel, "#door, #space", HTMLFieldSetElement)) {
    form.hidden = !part || !picked.startsWith(form.id);
    if (part && !form.hidden) {
      one(form, "legend", HTMLElement).textContent = [...new Set([part.name, part.longName])].join(" ").trim() || part.guid;
      for (const field of all(form, "input, select", HTMLElement)) {
        const value = part[field.getAttribute("name") ?? ""];
        const inUse = !anew && (field.dataset.typing || field.parentElement?.querySelector(".complaint"));
        if (field instanceof HTMLInputElement && field.type === "checkbox") {
          field.checked = !!value;
        } else if (!inUse && (field instanceof HTMLInputElement || field instanceof HTMLSelectElement)) {
          field.value = String(value ?? "");
        }
      }
    }
  }
}

/** @param {Advice | null} advice */
function showAdvice(advice) {
  const root = one(panel, "#advice", HTMLElement);
  if (shownAdvice === JSON.stringify(advice)) {
    return;
  }
  shownAdvice = JSON.stringify(advice);
  root.replaceChildren();
  advice?.options.forEach((option, index) => {
    add(add(root, "p"), "strong", option.title);
    const list = add(root, "ul");
    option.changes.forEach((change) => add(list, "li", change));
    add(root, "p", option.outcome);
    const control = add(root, "div");
    control.className = "control";
    const apply = add(control, "button", root.dataset.apply);
    apply.addEventListener("click", () => ask("POST", "apply", apply, { option: String(index) }));
  });
  if (advice) {
    add(root, "p", advice.remarks.join("\n")).className = "lead";
    root.scrollIntoView({ block: "nearest" });
  }
}

/** @param {File | undefined} file */
function upload(file) {
  if (file && file.size > Number(chooser.dataset.most)) {
    complain(chooser, chooser.dataset.tooLarge ?? "");
  } else if (file) {
    ask("POST", "model", chooser, { name: file.name }, file);
  }
  chooser.value = "";
}

document.addEventListener("pick", (event) => {
  const element = event instanceof CustomEvent ? (event.detail[0] ?? "") : "";
  if (element !== picked) {
    picked = element;
    all(panel, "#door .complaint, #space .complaint", HTMLElement).forEach((each) => each.remove());
    showPicked(true);
    panel.scrollTo(0, 0);
  }
});
panel.addEventListener("input", ({ target }) => target instanceof HTMLElement && (target.dataset.typing = "yes"));
panel.addEventListener("change", ({ target }) => {
  if (target === chooser) {
    upload(chooser.files?.[0]);
  } else if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) {
    delete target.dataset.typing;
    const value = target instanceof HTMLInputElement && target.type === "checkbox" ? String(target.checked) : target.value;
    const guid = target.closest("#building") ? "" : (pickedPart()?.guid ?? "");
    ask("POST", "edit", target, { key: target.name, guid, value });
  }
});
button("fire").addEventListener("click", () => ask("POST", "edit", button("fire"), { key: "fire", guid: pickedPart()?.guid ?? "" }));
for (const name of ["undo", "cancel", "risk", "advise"]) {
  button(name).addEventListener("click", () => ask("POST", name, button(name)));
}
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop" && event instanceof DragEvent) {
      upload(event.dataTransfer?.files[0]);
    }
  });
}
ask("GET", "state");
