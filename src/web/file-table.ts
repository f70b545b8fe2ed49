/** Lets each heading of a batch's table sort its rows, and sort them the other way when it is pressed again. */
export function makeSortable(table: HTMLTableElement): void {
  const headings = [...table.querySelectorAll("th")];
  const body = table.tBodies[0] as HTMLTableSectionElement;
  for (const [column, heading] of headings.entries()) {
    const keyOf = ({ cells }: HTMLTableRowElement): string =>
      cells[column]?.dataset.key ?? cells[column]?.textContent ?? "";
    heading.onclick = () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of headings) other.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      body.append(...[...body.rows].sort((a, b) => sign * keyOf(a).localeCompare(keyOf(b), "en", { numeric: true })));
    };
  }
}
