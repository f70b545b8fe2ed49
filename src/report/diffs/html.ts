import { capitalise } from "../../values/text.js";
import { listMarkup, wholePage } from "../pages/page.js";
import type { PageAssets, Row, RowList } from "../pages/page-data.js";
import { escapeMarkup, visible } from "../text.js";
import type { Entry } from "./entries.js";
import type { Outline } from "./outline.js";
import type { Change } from "./words.js";

/** The kind of the rows that are in no fold. */
const SINGLE = "single";
const CHANGES: Change[] = ["removed", "changed", "added"];

function rowOf({ change, title, identifiers, lines }: Entry, kind: string): Row {
  const texts = { subject: visible(title), record: visible(identifiers), message: lines.map(visible).join("\n") };
  return { kind, level: change, file: 0, line: 0, ...texts, help: "", quote: [] };
}

function listOf({ entries, folds }: Outline): RowList {
  const kinds: Record<string, string> = { [SINGLE]: "Record by record" };
  const single = entries.map((entry) => rowOf(entry.inFull?.() ?? entry, SINGLE));
  const folded = folds.flatMap(({ count, text, entries }, at) => {
    const kind = `fold-${at}`;
    kinds[kind] = visible(`${count}: ${text}`);
    return entries().map((entry) => rowOf(entry, kind));
  });
  return { rows: [...single, ...folded], data: { files: [], kinds, noun: "row", hidesCodes: true, openKind: SINGLE } };
}

function headerOf({ cuts, tally, totals }: Outline, title: string): string {
  const tone = cuts.length > 0 ? "failed" : totals.length > 0 ? "warning" : "passed";
  const headline = cuts.map(({ warning }) => warning).join(" ") || tally;
  const texts = cuts.length > 0 ? [...cuts.map(({ explanation }) => explanation), tally] : [];
  const paragraphs = [
    ...texts.map(escapeMarkup),
    ...totals.map(([label, kinds]) => `<strong>${label}:</strong> ${kinds}.`),
  ];
  return `<header class="${tone}"><p class="kicker">${escapeMarkup(title)}</p><h1>${escapeMarkup(headline)}</h1>
${paragraphs.map((text) => `<p>${text}</p>`).join("")}</header>`;
}

/** For a viewer that runs no script, such as a mail program's: what the terminal would show. */
function plainList({ entries, folds }: Outline): string {
  const item = (tone: Change, badge: string, head: string, lines: string[]): string =>
    `<li><p class="head"><span class="badge ${tone}">${escapeMarkup(badge)}</span><strong>${escapeMarkup(head)}</strong></p>${lines.map((line) => `<p>${escapeMarkup(line)}</p>`).join("")}</li>`;
  const items = [
    ...entries.map(({ change, title, identifiers, lines }) => item(change, change, `${title} ${identifiers}`, lines)),
    ...folds.map(({ change, count, text }) => item(change, count, "", [text])),
  ];
  return `<noscript><ul class="first">${items.join("\n")}</ul></noscript>`;
}

/** What the report and the offline page both show. */
export function diffView(outline: Outline, title: string): { body: string; list: RowList } {
  const list = listOf(outline);
  const levels = CHANGES.filter((change) => list.rows.some(({ level }) => level === change));
  const controls = listMarkup(levels.map((level) => [level, capitalise(level)]));
  const changes = `<section class="comparison"><h2>What changed</h2>${plainList(outline)}${controls}</section>`;
  return { body: headerOf(outline, title) + (levels.length > 0 ? changes : ""), list };
}

export function diffAsPage(outline: Outline, title: string, assets: PageAssets): string {
  const { body, list } = diffView(outline, title);
  return wholePage(title, body, list, assets);
}
