import type { PageData, Row } from "../report/pages/page-data.js";
import { fold } from "../values/name.js";
import { byId, fill, make } from "./elements.js";
import { openGroup, renderGroup } from "./row-view.js";
import { isTicked } from "./ticks.js";

function groupsOf(rows: Row[], byPerson: boolean, { kinds }: PageData): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = byPerson ? `${row.file} ${row.record} ${row.subject}` : row.kind;
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  const order = Object.keys(kinds);
  const rank = (members: Row[]): number => (byPerson ? -members.length : order.indexOf(members[0]?.kind ?? ""));
  return [...groups.values()].sort((a, b) => rank(a) - rank(b));
}

/** Brings the controls and the list of a report's body to life. */
export function showRows(rows: Row[], data: PageData): void {
  const form = byId<HTMLFormElement>("controls");
  if (!form) return;
  const unlisted = Object.values(data.cutKinds ?? {}).reduce((sum, { listed, total }) => sum + total - listed, 0);
  const total = rows.length + unlisted;
  if (unlisted > 0) {
    const text = `There are ${total.toLocaleString("en")} ${data.noun}s, more than this page can hold. The list and its search cover ${rows.length.toLocaleString("en")}, with the first of every kind. The other ${unlisted.toLocaleString("en")} are only counted.`;
    form.before(make("ul", "warnings", make("li", "warning", text)));
  }
  let searchable: string[] | undefined;
  const hideDone = Object.assign(make("input", ""), { type: "checkbox", name: "hide-done" });
  if (rows.some(({ key }) => key))
    form
      .querySelector(".search")
      ?.before(make("fieldset", "", make("legend", "", "Ticked off"), make("label", "", hideDone, " Hide")));
  const chosenRows = (): Row[] => {
    const values = new FormData(form);
    const levels = values.getAll("level");
    const words = fold(String(values.get("search")))
      .split(/\s+/)
      .filter(Boolean);
    if (words.length > 0)
      searchable ??= rows.map(({ subject, record, message, file, quote }) =>
        fold(`${subject} ${record} ${message} ${quote.join("")} ${data.files.length > 1 ? data.files[file] : ""}`),
      );
    return rows.filter(
      (row, at) =>
        levels.includes(row.level) &&
        words.every((word) => searchable?.[at]?.includes(word)) &&
        !(hideDone.checked && isTicked(row.key)),
    );
  };
  const count = (shown: Row[]): void => {
    const counted = `${shown.length.toLocaleString("en")} ${data.noun}${shown.length === 1 ? "" : "s"}`;
    const share = shown.length < total ? ` of ${total.toLocaleString("en")}` : "";
    const done = rows.filter(({ key }) => isTicked(key)).length;
    const ticked = done > 0 ? ` ${done.toLocaleString("en")} ticked off.` : "";
    const nothing =
      unlisted > 0
        ? `Nothing matches among the ${rows.length.toLocaleString("en")} that are listed.`
        : "Nothing matches.";
    byId("status").textContent = (shown.length === 0 ? nothing : `Showing ${counted}${share}.`) + ticked;
  };
  const render = (): void => {
    const byPerson = new FormData(form).get("group") === "person";
    const shown = chosenRows();
    const groups = groupsOf(shown, byPerson, data);
    count(shown);
    byId("groups").replaceChildren();
    fill(byId("groups"), groups, (members) =>
      renderGroup(members, byPerson, shown.length <= 30 || groups.length === 1, data),
    );
  };
  // A tick must not close the group that the reader is working through.
  byId("groups").oninput = ({ target }) => {
    const item = (target as HTMLElement).closest<HTMLElement>(".item");
    if (item) item.hidden = hideDone.checked;
    count(chosenRows());
  };
  form.oninput = render;
  form.onsubmit = (event) => event.preventDefault();
  window.onbeforeprint = () => document.querySelectorAll("details").forEach(openGroup);
  render();
}
