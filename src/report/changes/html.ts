import { CHANGES, type Change, type ChangeCode, publicCode } from "../../convert/log/changes.js";
import { COMMAND_CONTROLS, type Controls } from "../../io/controls.js";
import { capitalise } from "../../values/text.js";
import { batchSummary, type FileRow, failedRow } from "../overview.js";
import { Page, type PageSummary } from "../pages/page.js";
import type { PageAssets, Row } from "../pages/page-data.js";
import { counting, escapeMarkup, grouped, sumOf } from "../text.js";
import { conversionRow, describeCopies } from "./file-row.js";
import type { ChangeReporter, ConversionOutcome } from "./reporter.js";
import { type Copy, tallyChanges } from "./summary.js";
import { type CopyFacts, cutLineOf, toReview, type Warning, warningsOf } from "./warnings.js";

const MOST_UNFOLDED = 5;
const SHARING = (Object.keys(CHANGES) as ChangeCode[]).filter((code) => publicCode(code) !== code);

export function changesPage(): Page {
  return new Page({
    noun: "change",
    levels: {
      review: ["Look at these", "rest on a judgement"],
      repaired: ["Repaired", "a fault was mended"],
      moved: ["Moved", "kept in another place"],
      removed: ["Removed", "empty, repeated or about the old file"],
      respelled: ["Respelled", "the same meaning"],
    },
    describeKind: (code) => `${capitalise(CHANGES[code as ChangeCode][1])}.`,
    codeOf: (code) => publicCode(code as ChangeCode),
  });
}

/** The list must count apart what the summary does, though several of its entries may share a code. */
function entryOf({ code, message }: Change): ChangeCode {
  return SHARING.find((own) => publicCode(own) === code && message.startsWith(CHANGES[own][1])) ?? (code as ChangeCode);
}

export function changeRows(page: Page, path: string, changes: Change[]): Row[] {
  return changes.map((change) => {
    const { kind, before = "", after = "" } = change;
    const entry = entryOf(change);
    const level = CHANGES[entry].length > 2 ? "review" : kind;
    return page.add(path, { ...change, kind: entry, level, quote: [before, after] });
  });
}

/** A copy's warnings, for a page. A long list is folded. */
export function warningsMarkup(warnings: Warning[]): string {
  const items = warnings.map(({ topic, text, items = [] }) => {
    const list = `<ul>${items.map((item) => `<li>${escapeMarkup(item)}</li>`).join("")}</ul>`;
    const below =
      items.length > MOST_UNFOLDED
        ? `<details><summary>Show all ${grouped(items.length)}</summary>${list}</details>`
        : list;
    return `<li class="${topic === "cut" ? "failed" : "warning"}">${escapeMarkup(text)}${items.length > 0 ? below : ""}</li>`;
  });
  return items.length > 0 ? `<ul class="warnings">${items.join("\n")}</ul>` : "";
}

/** For the page of a batch, where each warning must say which file it is about. */
export const warningsNaming = (path: string, copy: CopyFacts): Warning[] =>
  warningsOf(copy, COMMAND_CONTROLS).map((warning) => ({ ...warning, text: `${path}: ${warning.text}` }));

/** The head of the page on one conversion. */
export function changesSummary(copy: Copy, controls: Controls): PageSummary {
  const { path, from, to, encoding, output, counts } = copy;
  const isCut = cutLineOf(copy) !== undefined;
  const groups = toReview(copy, controls);
  const count = sumOf(groups);
  const items = groups.map(
    ({ count: own, message, example }) =>
      `<li><b>${grouped(own)} ×</b> ${escapeMarkup(message)}${example ? `<span class="example">, such as ${escapeMarkup(example)}</span>` : ""}</li>`,
  );
  return {
    title: `Family tree conversion: ${path}`,
    passed: !isCut,
    verdict: isCut ? "The file was converted, but the original may have been cut short." : "The file was converted.",
    explanation: [
      count > 0
        ? `Look at these first: ${counting(count, "change{s} that rest{s|} on a judgement")}.`
        : "No change needs a second look.",
    ],
    lead:
      warningsMarkup(warningsOf(copy, controls)) +
      (count > 0 ? `<h2>Look at these</h2><ul class="first">${items.join("\n")}</ul>` : ""),
    facts: [
      ["From", `GEDCOM ${from}, ${encoding}`],
      ["To", `GEDCOM ${to}, UTF-8`],
      ["Written to", output ?? "standard output"],
      ["Changes", tallyChanges(counts)],
    ],
  };
}

export function htmlChanges(assets: PageAssets): ChangeReporter {
  const page = changesPage();
  const rows: FileRow[] = [];
  const warnings: Warning[] = [];
  let last: ConversionOutcome | undefined;
  return {
    start: () => page.start(assets),
    changes: (path, changes) => page.write(changeRows(page, path, changes)),
    endFile(outcome) {
      const { path, error } = outcome;
      rows.push(error === undefined ? conversionRow(path, outcome) : failedRow(path, error));
      if (error === undefined) warnings.push(...warningsNaming(path, outcome));
      last = outcome;
      return "";
    },
    end() {
      if (rows.length === 1 && last && last.error === undefined)
        return page.end(changesSummary(last, COMMAND_CONTROLS), assets);
      const summary = batchSummary("Family tree conversion", describeCopies(rows, "converted"), rows);
      return page.end({ ...summary, lead: summary.lead + warningsMarkup(warnings) }, assets);
    },
  };
}
