import type { DiffRecord, DiffResult } from "../diff/compare.js";
import type { DiffDetail } from "../diff/details.js";
import { tagName } from "../syntax/tag-names.js";
import { capitalise, clip } from "../values/text.js";
import type { PageAssets } from "./page-data.js";
import type { Paint } from "./reporter.js";
import { escapeMarkup, grouped, toJson, visible } from "./text.js";

/** By a line's tag: what it is called, and what adding and removing it is. */
const LINKS: Record<string, [name: string, added: string, removed: string]> = {
  CHIL: ["child", "linked", "unlinked"],
  HUSB: ["husband", "linked", "unlinked"],
  WIFE: ["wife", "linked", "unlinked"],
  FAMC: ["parents", "linked", "unlinked"],
  FAMS: ["own family", "linked", "unlinked"],
  SOUR: ["source", "cited", "no longer cited"],
  SNOTE: ["note", "added", "removed"],
};
const MOST_LISTED = 6;
const LONGEST = 300;

/** "Death date corrected" */
function describe({ path, before, after }: DiffDetail): string {
  const tags = path.split(".");
  const [name, added = "added", removed = "removed"] = Object.hasOwn(LINKS, tags.at(-1) ?? "")
    ? (LINKS[tags.at(-1) ?? ""] ?? [])
    : [];
  const words = [...tags.slice(1, -1).map(tagName), tags.length === 1 ? "text" : (name ?? tagName(tags.at(-1) ?? ""))]
    .join(" ")
    .replace(/^name name /, "name ");
  return `${capitalise(words)} ${before === undefined ? added : after === undefined ? removed : path.endsWith("DATE") ? "corrected" : "changed"}`;
}

/** Two long texts are shown from where they begin to differ. */
function valuesOf({ before, after }: DiffDetail): string[] {
  let same = 0;
  while (before !== undefined && after !== undefined && same < before.length && before[same] === after[same]) same++;
  const from = same > LONGEST / 2 ? (before?.lastIndexOf(" ", same - 40) ?? 0) : 0;
  return [before, after].flatMap((text) =>
    text === undefined ? [] : clip(from > 0 ? `…${text.slice(from)}` : text, LONGEST),
  );
}

function linesOf({ change, details }: DiffRecord): string[] {
  const shown = change === "changed" ? details : details.slice(0, MOST_LISTED);
  const label = (detail: DiffDetail): string =>
    change === "changed"
      ? describe(detail)
      : describe(detail).replace(/ (added|removed|linked|unlinked|cited|no longer cited)$/, "");
  const rest = details.length > shown.length ? [`and ${grouped(details.length - shown.length)} more`] : [];
  return [...shown.map((detail) => `${label(detail)}: ${valuesOf(detail).join(" → ")}`), ...rest];
}

function titleOf({ tag, subject }: DiffRecord): string {
  return tag === "INDI" || tag === "FAM" ? subject : `${capitalise(tagName(tag))}: ${subject}`;
}

const identifiersOf = (record: DiffRecord): string =>
  [...new Set([record.old, record.new].filter(Boolean))].join(" → ");

function tallyOf({ counts }: DiffResult): string {
  const parts = Object.entries(counts).flatMap(([change, count]) => (count > 0 ? `${grouped(count)} ${change}` : []));
  return parts.length > 0 ? `Records: ${parts.join(", ")}.` : "The trees do not differ.";
}

export function diffAsText(result: DiffResult, paint: Paint): string {
  const colours = { added: "green", removed: "red", changed: "yellow" } as const;
  const records = result.records.map((record) => {
    const head = `${paint(colours[record.change], record.change)} ${paint("bold", visible(titleOf(record)))} ${paint("dim", visible(identifiersOf(record)))}`;
    return `${[head, ...linesOf(record).map((line) => `  - ${visible(line)}`)].join("\n")}\n\n`;
  });
  return `${records.join("")}${tallyOf(result)}\n`;
}

export function diffAsJson({ records, counts }: DiffResult): string {
  return `{"records":[${records.map((record) => `\n  ${toJson(record)}`).join(",")}\n],"counts":${toJson(counts)}}\n`;
}

/** In a code span nothing is markup, a link or a mention. */
function inCode(text: string): string {
  const fence = "`".repeat(1 + (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0));
  return `${fence} ${visible(text)} ${fence}`;
}

export function diffAsMarkdown(result: DiffResult): string {
  const records = result.records.map((record) =>
    [
      `- **${capitalise(record.change)}** ${inCode(titleOf(record))}`,
      ...linesOf(record).map((line) => `  - ${inCode(line)}`),
    ].join("\n"),
  );
  return `${[`**${tallyOf(result)}**\n`, ...records].join("\n")}\n`;
}

export function diffBody(result: DiffResult, title: string, most = result.records.length): string {
  const tones = { added: "passed", removed: "error", changed: "warning" };
  const records = result.records.slice(0, most).map((record) => {
    const head = `<span class="badge ${tones[record.change]}">${record.change}</span><strong>${escapeMarkup(titleOf(record))}</strong><span class="place">${escapeMarkup(identifiersOf(record))}</span>`;
    return `<li><p class="head">${head}</p>${linesOf(record)
      .map((line) => `<p>${escapeMarkup(line)}</p>`)
      .join("")}</li>`;
  });
  const cut = most < result.records.length ? `<p>The first ${grouped(most)} are shown.</p>` : "";
  const list = records.length > 0 ? `<h2>What changed</h2>${cut}<ul class="first">${records.join("\n")}</ul>` : "";
  return `<header class="${records.length > 0 ? "warning" : "passed"}"><p class="kicker">${escapeMarkup(title)}</p><h1>${tallyOf(result)}</h1></header>${list}`;
}

export function diffAsPage(result: DiffResult, title: string, { style }: PageAssets): string {
  return `<!doctype html>\n<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${escapeMarkup(title)}</title><style>${style}</style></head>
<body><main>${diffBody(result, title)}</main></body></html>\n`;
}
