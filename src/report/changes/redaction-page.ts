import type { RedactionResult } from "../../api/redact.js";
import type { HiddenEntry, MaskedText } from "../../redact/review.js";
import { MASK } from "../../redact/text/masks.js";
import { capitalise } from "../../values/text.js";
import { listMarkup, wholePage } from "../pages/page.js";
import type { PageAssets, Row, RowList } from "../pages/page-data.js";
import { escapeMarkup, grouped, plural, visible } from "../text.js";
import { describeRedaction, NO_PROMISE, REASONS } from "./redaction.js";

/** A file that was redacted with the option `review`, or one that could not be. */
export type ReviewedFile = { path: string } & ({ result: RedactionResult } | { error: string });

const PRIVATE = "This report names the people who were hidden, and is itself private. Do not publish it.";
/** The kind and the level of the rows of texts. A hidden person's kind is the reason. */
const MASKED = "masked";
const LEVELS: [level: string, label: string][] = [
  [MASKED, "Texts to read"],
  ["hidden", "Hidden people"],
];

const about = ({ subject = "", record = "" }: HiddenEntry | MaskedText): Pick<Row, "subject" | "record" | "help"> => ({
  subject: visible(subject),
  record: visible(record),
  help: "",
});

function personRow(person: HiddenEntry, file: number): Row {
  const { why, line, reason } = person;
  return { ...about(person), kind: why, level: "hidden", file, line, message: visible(reason), quote: [] };
}

function textRow(masked: MaskedText, file: number): Row {
  const text = masked.text.split("\n").map(visible).join("\n");
  const { 0: mask = "", index = 0 } = MASK.exec(text) ?? {};
  const quote = [text.slice(0, index), mask, text.slice(index + mask.length)];
  return { ...about(masked), kind: MASKED, level: MASKED, file, line: 0, message: visible(masked.path), quote };
}

function listOf(files: ReviewedFile[]): RowList {
  const rows = files.flatMap((file, at) => {
    const { texts = [], hidden = [] } = ("result" in file && file.result.review) || {};
    return [...texts.map((text) => textRow(text, at)), ...hidden.map((person) => personRow(person, at))];
  });
  const reasons = Object.entries(REASONS).map(([why, words]) => [why, `Hidden: ${words}`]);
  const kinds = { [MASKED]: "Texts that stay with a mask in them", ...Object.fromEntries(reasons) };
  const paths = files.map(({ path }) => visible(path));
  return { rows, data: { files: paths, kinds, noun: "row", hidesCodes: true, openKind: MASKED } };
}

function summaryOf(file: ReviewedFile, isAlone: boolean): string {
  const [headline = "", ...lines] = "result" in file ? describeRedaction(file.result) : [`no copy: ${file.error}`];
  const items = lines.map((line) => `<li>${escapeMarkup(line)}</li>`).join("");
  const heading = isAlone ? "" : `<p><strong>${escapeMarkup(file.path)}:</strong> ${escapeMarkup(headline)}</p>`;
  return heading + (items && `<ul>${items}</ul>`);
}

function headlineOf(files: ReviewedFile[]): string {
  const results = files.flatMap((file) => ("result" in file ? file.result : []));
  if (results.length < files.length) return `${plural(files.length - results.length, "file")} could not be copied.`;
  const sum = (count: (result: RedactionResult) => number): number =>
    results.reduce((all, each) => all + count(each), 0);
  const hidden = sum(({ review }) => review?.hidden.length ?? 0);
  const people = plural(
    sum((result) => result.people),
    "person",
    "people",
  );
  const texts = sum(({ maskedTexts }) => maskedTexts);
  return capitalise(
    `${grouped(hidden)} of ${people} hidden${texts > 0 ? `, and ${plural(texts, "text")} to read` : ""}.`,
  );
}

/** What the report and the offline page both show: who was hidden and why, and the texts to read. */
export function redactionView(files: ReviewedFile[], title: string): { body: string; list: RowList } {
  const list = listOf(files);
  const hasFailed = files.some((file) => "error" in file);
  const summaries = files.map((file) => summaryOf(file, files.length === 1 && !hasFailed));
  const header = `<header class="${hasFailed ? "failed" : "warning"}"><p class="kicker">${escapeMarkup(title)}</p>
<h1>${headlineOf(files)}</h1><p><strong>${PRIVATE}</strong></p>${summaries.join("")}<p>${NO_PROMISE}</p></header>`;
  const levels = LEVELS.filter(([level]) => list.rows.some((row) => row.level === level));
  return { body: header + (levels.length > 0 ? `<h2>What to read</h2>${listMarkup(levels)}` : ""), list };
}

export function redactionAsPage(files: ReviewedFile[], assets: PageAssets): string {
  const title = `A copy without the living: ${files.length === 1 ? files[0]?.path : plural(files.length, "file")}`;
  const { body, list } = redactionView(files, title);
  return wholePage(title, body, list, assets);
}
