import type { PageData, Row } from "../report/pages/page-data.js";
import { fill, make } from "./elements.js";
import { isTicked, setTicked } from "./ticks.js";

function renderQuote(quote: string[]): HTMLElement[] {
  const [before = "", fault = "", after] = quote;
  if (after !== undefined) return [make("pre", "", before, make("mark", "", fault || " "), after)];
  const sides = quote.flatMap((text, at) =>
    text ? [make("div", "", make("span", "side", at === 0 ? "Before" : "After"), make("pre", "", text))] : [],
  );
  return sides.length > 0 ? [make("div", "sides", ...sides)] : [];
}

function renderClause([section, url]: NonNullable<Row["clause"]>): HTMLElement {
  const link = url
    ? Object.assign(make("a", "", section), { href: url, target: "_blank", rel: "noreferrer" })
    : section;
  return make("p", "place", "In the specification: ", link);
}

function renderTick(key: string, item: HTMLElement): HTMLElement {
  const box = Object.assign(make("input", ""), { type: "checkbox", checked: isTicked(key) });
  item.classList.toggle("done", box.checked);
  box.oninput = () => {
    setTicked(key, box.checked);
    item.classList.toggle("done", box.checked);
  };
  return make("label", "tick", box, " Done");
}

function renderRow(
  { kind, level, file, line, subject, record, message, help, quote, remark, clause, key }: Row,
  byPerson: boolean,
  { files, hidesCodes, codes }: PageData,
): HTMLElement {
  const place = [
    record,
    files.length > 1 && files[file],
    line > 0 && `line ${line.toLocaleString("en")}`,
    remark,
    byPerson && !hidesCodes && (codes?.[kind] ?? kind),
  ]
    .filter(Boolean)
    .join(" · ");
  const badge = make("span", `badge ${level}`, level);
  const head = make("p", "head", badge, make("strong", "", byPerson ? "" : subject), make("span", "place", place));
  const item = make("article", "item", head);
  if (byPerson || quote.length !== 2)
    item.append(make("p", "message", message.charAt(0).toUpperCase() + message.slice(1)));
  item.append(...renderQuote(quote));
  if (help) item.append(make("p", "help", make("b", "", "What to do: "), help));
  if (clause) item.append(renderClause(clause));
  if (key) head.append(renderTick(key, item));
  item.tabIndex = -1;
  return item;
}

export function openGroup(group: HTMLDetailsElement): void {
  group.open = true;
  group.dispatchEvent(new Event("toggle"));
}

/** The rows of one kind or person. They are drawn when it is first opened. */
export function renderGroup(members: Row[], byPerson: boolean, isOpen: boolean, data: PageData): HTMLElement {
  const { kind, subject, record } = members[0] as Row;
  const title = byPerson ? subject || record || "The file as a whole" : (data.kinds[kind] ?? kind);
  const code = make(
    "span",
    "code",
    byPerson ? (subject && record) || "" : data.hidesCodes ? "" : (data.codes?.[kind] ?? kind),
  );
  const cut = byPerson ? undefined : data.cutKinds?.[kind];
  const count = members.length.toLocaleString("en") + (cut ? ` of ${cut.total.toLocaleString("en")}` : "");
  const group = make(
    "details",
    "group",
    make("summary", "", make("span", "title", title), code, make("span", "count", count)),
  );
  group.ontoggle = () => {
    if (group.children.length === 1) fill(group, members, (row) => renderRow(row, byPerson, data));
  };
  if (isOpen || (!byPerson && kind === data.openKind)) openGroup(group);
  return group;
}
