import { Bench } from "../../../../../../../../report/src/main/resources/io/ifcegress/report/internal/html/bench.js";
import { all, one } from "../../../../../../../../report/src/main/resources/io/ifcegress/report/internal/html/dom.js";
import { Forms } from "./forms.js";

/**
 * @typedef {import("./forms.js").View} View
 * @typedef {{options: {title: string, changes: string[], outcome: string, elements: string[]}[], remarks: string[]}} Advice
 * @typedef {{text: string, fits: boolean}} Listed
 * @typedef {{version: number, model: string, view: View | null, progress: string, needsRisk: boolean, notice: string,
 *   edits: Listed[], advice: Advice | null, revision: string[]}} State
 */

const BUSY_POLL_MS = 250;

/** An idle page still asks, since another tab or a new export may change the design. */
const IDLE_POLL_MS = 1000;

const panel = one(document, "#bench", HTMLElement);
const bench = new Bench(one(document, "#view", HTMLElement));
const forms = new Forms(panel);
const chooser = one(panel, "[name=model]", HTMLInputElement);
const loader = one(panel, "[name=load]", HTMLInputElement);
const several = one(panel, "#several", HTMLInputElement);

let version = -1;
let model = "";
let poll = 0;
let downloads = 0;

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
    let waitMs = IDLE_POLL_MS;
    if (control) {
      all(panel, ".complaint", HTMLElement).forEach((each) => each.remove());
      showProgress(document.body.dataset.working ?? "");
    }
    try {
      const answer = await fetch(`${path}?${new URLSearchParams({ ...query, version: String(version) })}`, { method, body });
      if (answer.ok) {
        const state = await answer.json();
        show(state);
        waitMs = state.progress ? BUSY_POLL_MS : waitMs;
      } else if (control) {
        complain(control, await answer.text());
        // What was refused can be corrected until the field is left, and then gives way to the design's value.
        if (control instanceof HTMLInputElement && control === document.activeElement) {
          control.dataset.typing = "yes";
        }
        forms.show();
        waitMs = 0;
      } else {
        showProgress("", await answer.text());
      }
    } catch {
      showProgress("", document.body.dataset.offline);
    }
    poll = window.setTimeout(() => ask("GET", "state"), waitMs);
  });
}

/** @param {Element} control @param {string} message */
function complain(control, message) {
  const note = add(control.closest(".control") ?? panel, "span", message, "complaint");
  note.setAttribute("role", "alert");
}

/** @param {Element} parent @param {string} tag */
function add(parent, tag, text = "", style = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = text;
  child.className = style;
  return child;
}

/** @param {Element} parent @param {string | undefined} text @param {string} path @param {Record<string, string>} query */
function addButton(parent, text, path, query) {
  const pressed = add(parent, "button", text);
  pressed.addEventListener("click", () => ask("POST", path, pressed, query));
}

/** @param {string} name */
function button(name) {
  return one(panel, `[name=${name}]`, HTMLButtonElement);
}

/**
 * Draws a part of the panel anew, but only if what it shows has changed, or each poll would take the focus from it.
 * @param {string} selector
 * @param {unknown} content
 * @param {(root: HTMLElement) => void} draw
 */
function redraw(selector, content, draw) {
  const root = one(panel, selector, HTMLElement);
  if (root.dataset.drawn !== JSON.stringify(content)) {
    root.dataset.drawn = JSON.stringify(content);
    root.replaceChildren();
    draw(root);
  }
}

/** @param {string} progress @param {string} [fault] */
function showProgress(progress, fault = "") {
  const text = downloads ? (document.body.dataset.downloading ?? "") : progress;
  redraw("#status > span", fault || text, (root) => root.append(fault || text));
  one(panel, "progress", HTMLProgressElement).hidden = !text;
}

/** @param {State} state */
function show(state) {
  version = state.version;
  if (state.view) {
    const guids = forms.parts.map((part) => part.guid).join();
    forms.view = state.view;
    forms.picked = forms.parts.map((part) => part.guid).join() === guids ? forms.picked : [];
    bench.show(state.view.html, forms.picked, state.model === model);
    model = state.model;
    showGist(state.view);
    showQuestions(state.view);
    forms.show();
    one(panel, "#tools", HTMLElement).hidden = false;
  }
  showProgress(state.progress);
  const notice = [state.notice, ...state.revision].join("\n").trim();
  redraw("#notice p", notice, (root) => root.append(notice));
  one(panel, "#notice", HTMLElement).hidden = !notice;
  one(panel, "#notice strong", HTMLElement).hidden = !state.revision.length;
  document.body.classList.toggle("pending", state.needsRisk);
  button("cancel").hidden = !state.progress;
  button("risk").hidden = !!state.progress || !state.needsRisk;
  button("undo").disabled = !state.edits.length;
  showEdits(state.edits);
  showAdvice(state.advice);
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
function showQuestions({ questions }) {
  one(panel, "#questions", HTMLElement).hidden = !questions.length;
  redraw("#questions div", questions, (root) =>
    questions.forEach(({ title, text, answers }, index) => {
      const asked = add(root, "p");
      add(asked, "strong", `${title}? `);
      asked.append(text);
      const control = add(root, "p", "", "control");
      answers.forEach((answer) => addButton(control, answer.text, "answer", { question: String(index), value: answer.value }));
    }),
  );
}

/** @param {Listed[]} edits */
function showEdits(edits) {
  redraw("#edits", edits, (root) =>
    edits.forEach(({ text, fits }, index) => {
      const item = add(root, "li", fits ? `${text} ` : `${text} ${root.dataset.unfit} `, fits ? "" : "unfit");
      addButton(item, root.dataset.remove, "remove", { edit: String(index) });
    }),
  );
}

/** @param {Advice | null} advice */
function showAdvice(advice) {
  redraw("#advice", advice, (root) => {
    advice?.options.forEach((option, index) => {
      add(add(root, "p"), "strong", option.title);
      const list = add(root, "ul");
      option.changes.forEach((change) => add(list, "li", change));
      add(root, "p", option.outcome);
      const control = add(root, "div", "", "control");
      addButton(control, root.dataset.apply, "apply", { option: String(index) });
      if (option.elements.length) {
        const link = Object.assign(add(control, "a", root.dataset.plan), { href: "#plans" });
        link.dataset.show = option.elements.join(" ");
      }
      Object.assign(add(control, "a", root.dataset.bcf), { href: `option.bcf?option=${index}`, download: `option-${index + 1}.bcf` });
    });
    if (advice) {
      add(root, "p", advice.remarks.join("\n"), "lead");
      root.scrollIntoView({ block: "nearest" });
    }
  });
}

/** @param {HTMLInputElement} field @param {File | undefined} file */
function upload(field, file) {
  if (file && file.size > Number(chooser.dataset.most)) {
    complain(field, chooser.dataset.tooLarge ?? "");
  } else if (file) {
    ask("POST", field.name, field, { name: file.name }, file);
  }
  field.value = "";
}

/** The browser shows nothing until a download's first byte, which may be many seconds off. @param {HTMLAnchorElement} link */
async function download(link) {
  downloads++;
  showProgress("");
  try {
    const answer = await fetch(link.href);
    if (answer.ok) {
      Object.assign(document.createElement("a"), { href: URL.createObjectURL(await answer.blob()), download: link.download }).click();
    } else {
      complain(link, await answer.text());
    }
  } catch {
    complain(link, document.body.dataset.offline ?? "");
  }
  downloads--;
}

/** @param {Element} control @param {string} key @param {string} value */
function edit(control, key, value) {
  ask("POST", "edit", control, { key, guid: forms.parts.map((part) => part.guid).join("\n"), value });
}

document.addEventListener("pick", (event) => {
  if (event instanceof CustomEvent) {
    const { elements, more } = event.detail;
    forms.pick(elements[0], more || several.checked);
    if (elements.length <= 1) {
      bench.plans?.outline(forms.picked);
      panel.querySelector("#tools > fieldset:not([hidden])")?.scrollIntoView({ block: "nearest" });
    }
  }
});
panel.addEventListener("change", ({ target }) => {
  if (target === chooser || target === loader) {
    const field = target === chooser ? chooser : loader;
    upload(field, field.files?.[0]);
  } else if ((target instanceof HTMLInputElement || target instanceof HTMLSelectElement) && target !== several) {
    delete target.dataset.typing;
    edit(target, target.name, target instanceof HTMLInputElement && target.type === "checkbox" ? String(target.checked) : target.value);
  }
});
panel.addEventListener("click", (event) => {
  if (event.target instanceof HTMLAnchorElement && event.target.download) {
    event.preventDefault();
    download(event.target);
  }
});
for (const name of ["fire", "closers"]) {
  button(name).addEventListener("click", () => edit(button(name), name, ""));
}
for (const name of ["undo", "cancel", "risk", "advise", "dismiss"]) {
  button(name).addEventListener("click", () => ask("POST", name, button(name)));
}
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    const file = type === "drop" && event instanceof DragEvent ? event.dataTransfer?.files[0] : undefined;
    upload(file && /\.(ya?ml|json|csv|tsv|xlsx)$/i.test(file.name) ? loader : chooser, file);
  });
}
ask("GET", "state");
