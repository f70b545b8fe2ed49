import type { DiffResult } from "../diff/compare.js";
import { capitalise } from "../values/text.js";
import type { Entry, Outline } from "./diff-outline.js";
import type { PageAssets } from "./page-data.js";
import type { Paint } from "./reporter.js";
import { escapeMarkup, plural, toJson, visible } from "./text.js";

const FOLDS = "Changes that many records share";

export function diffAsText({ entries, folds, tally, totals }: Outline, paint: Paint): string {
  const colours = { added: "green", removed: "red", changed: "yellow" } as const;
  const blocks = entries.map(({ change, title, identifiers, lines }) => [
    `${paint(colours[change], change)} ${paint("bold", visible(title))} ${paint("dim", visible(identifiers))}`,
    ...lines.map((line) => `  - ${visible(line)}`),
  ]);
  if (folds.length > 0)
    blocks.push([
      `${paint("bold", FOLDS)} ${paint("dim", "(--all lists each one)")}`,
      ...folds.map(({ change, count, text }) => `  - ${paint(colours[change], visible(count))}: ${visible(text)}`),
    ]);
  blocks.push([tally, ...totals.map(([label, kinds]) => `${paint("bold", label)}: ${kinds}.`)]);
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

export function diffAsJson({ records, ...totals }: DiffResult): string {
  return `{"records":[${records.map((record) => `\n  ${toJson(record)}`).join(",")}\n],${toJson(totals).slice(1)}\n`;
}

/** In a code span nothing is markup, a link or a mention. */
function inCode(text: string): string {
  const fence = "`".repeat(1 + (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0));
  return `${fence} ${visible(text)} ${fence}`;
}

export function diffAsMarkdown({ entries, folds, tally, totals }: Outline): string {
  const blocks = [
    [`**${tally}**`],
    entries.flatMap(({ change, title, lines }) => [
      `- **${capitalise(change)}** ${inCode(title)}`,
      ...lines.map((line) => `  - ${inCode(line)}`),
    ]),
    folds.length > 0 ? [`**${FOLDS}** (\`gedcom diff --all\` lists each one)`] : [],
    folds.map(({ count, text }) => `- ${inCode(`${count}: ${text}`)}`),
    ...totals.map(([label, kinds]) => [`**${label}:** ${kinds}.`]),
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}

/** `unfolded` is for a page whose reader has no --all: the entries to offer behind a click. */
export function diffBody({ entries, folds, tally, totals }: Outline, title: string, unfolded: Entry[] = []): string {
  const tones = { added: "passed", removed: "error", changed: "warning" };
  const list = (items: string[]): string =>
    `<ul class="first">${items.map((item) => `<li>${item}</li>`).join("\n")}</ul>`;
  const section = (heading: string, items: string[]): string =>
    items.length > 0 ? `<h2>${heading}</h2>${list(items)}` : "";
  const itemOf = ({ change, title, identifiers, lines }: Entry): string => {
    const head = `<span class="badge ${tones[change]}">${change}</span><strong>${escapeMarkup(title)}</strong><span class="place">${escapeMarkup(identifiers)}</span>`;
    return `<p class="head">${head}</p>${lines.map((line) => `<p>${escapeMarkup(line)}</p>`).join("")}`;
  };
  const shared = folds.map(
    ({ change, count, text }) =>
      `<p><span class="badge ${tones[change]}">${escapeMarkup(count)}</span> ${escapeMarkup(text)}</p>`,
  );
  return [
    `<header class="${totals.length > 0 ? "warning" : "passed"}"><p class="kicker">${escapeMarkup(title)}</p><h1>${tally}</h1></header>`,
    section("What changed", entries.map(itemOf)),
    section(FOLDS, shared),
    folds.length > 0 && unfolded.length > 0
      ? `<details class="group"><summary>Show ${plural(unfolded.length, "record")} one by one</summary>${list(unfolded.map(itemOf))}</details>`
      : "",
    section(
      "Lost and gained",
      totals.map(([label, kinds]) => `<p><strong>${label}:</strong> ${kinds}.</p>`),
    ),
  ].join("");
}

export function diffAsPage(outline: Outline, title: string, { style }: PageAssets): string {
  return `<!doctype html>\n<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${escapeMarkup(title)}</title><style>${style}</style></head>
<body><main>${diffBody(outline, title)}</main></body></html>\n`;
}
