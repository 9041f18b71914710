import { all } from "./dom.js";

/** Lets a press on a column's title sort a table. @param {HTMLTableElement} table */
export function makeSortable(table) {
  const headings = all(table, "th", HTMLTableCellElement);
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  for (const heading of headings) {
    heading.addEventListener("click", () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headings.forEach((each) => each.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const keyed = [...table.tBodies[0].rows].map((row) => {
        const text = row.cells[heading.cellIndex].textContent ?? "";
        return { row, text, value: parseFloat(text.replace(",", ".")) };
      });
      // A figure that is missing comes last in either order.
      keyed.sort((a, b) =>
        heading.classList.contains("number")
          ? Number(isNaN(a.value)) - Number(isNaN(b.value)) || sign * (a.value - b.value) || 0
          : sign * collator.compare(a.text, b.text),
      );
      keyed.forEach(({ row }) => table.tBodies[0].append(row));
    });
  }
}
