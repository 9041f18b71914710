import { all, one } from "./dom.js";

const MOST_FOUND = 10;

/** Lists the rooms, doors and stairs whose rows hold every word that is typed. @param {HTMLElement} section the plans' */
export function makeSearchable(section) {
  const field = one(section, "[name=find]", HTMLInputElement);
  const list = one(section, ".found", HTMLElement);
  field.addEventListener("input", () => {
    const words = field.value.toLocaleLowerCase().split(/\s+/).filter(Boolean);
    const found = all(document, "tr[id]", HTMLTableRowElement)
      .map((row) => ({ row, names: all(row, "td.text, td.tight, td.code", HTMLElement).map((cell) => cell.textContent ?? "") }))
      .filter(({ names }) => words.length && words.every((word) => names.join(" ").toLocaleLowerCase().includes(word)))
      .map((each) => ({ ...each, exact: each.names[0].toLocaleLowerCase().startsWith(words[0]) }))
      .sort((a, b) => Number(b.exact) - Number(a.exact));
    list.replaceChildren();
    for (const { row, names } of found.slice(0, MOST_FOUND)) {
      const link = list.appendChild(document.createElement("a"));
      link.href = "#plans";
      link.dataset.show = row.id;
      link.textContent = `${row.closest("section")?.querySelector("h2")?.textContent}: ${names.slice(0, 2).join(", ")}`;
    }
    list.append(words.length && !found.length ? (list.dataset.none ?? "") : "");
  });
  field.addEventListener("keydown", (event) => event.key === "Enter" && list.querySelector("a")?.click());
}
