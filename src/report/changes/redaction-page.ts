import type { RedactionResult } from "../../api/redact.js";
import { COMMAND_CONTROLS, type Controls } from "../../io/controls.js";
import type { HiddenEntry, MaskedText } from "../../redact/review.js";
import { MASK } from "../../redact/text/masks.js";
import { batchSummary, failedRow } from "../overview.js";
import { listMarkup, wholePage } from "../pages/page.js";
import type { PageAssets, Row, RowList } from "../pages/page-data.js";
import { escapeMarkup, plural, visible } from "../text.js";
import { describeCopies, redactionRow } from "./file-row.js";
import { warningsMarkup, warningsNaming } from "./html.js";
import { describeRedaction, NO_PROMISE, REASONS } from "./redaction.js";
import { cutLineOf, warningsOf } from "./warnings.js";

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

function headOfOne({ result }: { result: RedactionResult }, title: string, controls: Controls): string {
  const [headline = "", ...lines] = describeRedaction(result);
  const texts = result.maskedTexts > 0 ? `, and ${plural(result.maskedTexts, "text")} to read` : "";
  const items = lines.map((line) => `<li>${escapeMarkup(line)}</li>`).join("");
  return `<header class="${cutLineOf(result) ? "failed" : "warning"}"><p class="kicker">${escapeMarkup(title)}</p>
<h1>${headline}${texts}.</h1><p><strong>${PRIVATE}</strong></p>${items && `<ul>${items}</ul>`}<p>${NO_PROMISE}</p></header>
${warningsMarkup(warningsOf(result, controls))}`;
}

function headOfBatch(files: ReviewedFile[], title: string): string {
  const rows = files.map((file) =>
    "result" in file ? redactionRow(file.path, file.result) : failedRow(file.path, file.error),
  );
  const { verdict, explanation, lead, passed } = batchSummary(title, describeCopies(rows, "copied"), rows);
  const warnings = files.flatMap((file) => ("result" in file ? warningsNaming(file.path, file.result) : []));
  return `<header class="${passed ? "warning" : "failed"}"><p class="kicker">${escapeMarkup(title)}</p><h1>${verdict}</h1>
<p><strong>${PRIVATE}</strong></p>${explanation.map((text) => `<p>${escapeMarkup(text)}</p>`).join("")}<p>${NO_PROMISE}</p></header>
${lead}${warningsMarkup(warnings)}`;
}

/** What the report and the offline page both show: who was hidden and why, and the texts to read. */
export function redactionView(
  files: ReviewedFile[],
  title: string,
  controls = COMMAND_CONTROLS,
): { body: string; list: RowList } {
  const list = listOf(files);
  const [first] = files;
  const head =
    files.length === 1 && first && "result" in first ? headOfOne(first, title, controls) : headOfBatch(files, title);
  const levels = LEVELS.filter(([level]) => list.rows.some((row) => row.level === level));
  return { body: head + (levels.length > 0 ? `<h2>What to read</h2>${listMarkup(levels)}` : ""), list };
}

export function redactionAsPage(files: ReviewedFile[], assets: PageAssets): string {
  const title = `A copy without the living: ${files.length === 1 ? files[0]?.path : plural(files.length, "file")}`;
  const { body, list } = redactionView(files, title);
  return wholePage(title, body, list, assets);
}
