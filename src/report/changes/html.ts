import { CHANGES, type Change, type ChangeCode } from "../../convert/log/changes.js";
import { capitalise } from "../../values/text.js";
import { Page, type PageSummary } from "../pages/page.js";
import type { PageAssets, Row } from "../pages/page-data.js";
import { escapeMarkup, grouped, plural } from "../text.js";
import { type ChangeReporter, type ConversionOutcome, describeDoubts, tallyChanges } from "./summary.js";

function factsOf(outcome: ConversionOutcome): [string, string][] {
  if (outcome.error !== undefined)
    return [
      ["File", outcome.path],
      ["Could not be converted", outcome.error],
    ];
  const { path, from, to, encoding, output, counts } = outcome;
  return [
    ["File", path],
    ["From", `GEDCOM ${from}, ${encoding}`],
    ["To", `GEDCOM ${to}, UTF-8`],
    ["Written to", output ?? "standard output"],
    ["Changes", tallyChanges(counts)],
  ];
}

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
  });
}

export function changeRows(page: Page, path: string, changes: Change[]): Row[] {
  return changes.map(({ code, kind, before = "", after = "", ...rest }) =>
    page.add(path, {
      ...rest,
      kind: code,
      level: CHANGES[code as ChangeCode].length > 2 ? "review" : kind,
      quote: [before, after],
    }),
  );
}

export function changesSummary(outcomes: ConversionOutcome[]): PageSummary {
  const converted = outcomes.filter((outcome) => outcome.error === undefined);
  const groups = converted.flatMap((outcome) => outcome.groups);
  const failed = outcomes.length - converted.length;
  const isCut = groups.some(({ code }) => code === "cut-short");
  const toReview = groups.filter(({ review }) => review);
  const count = toReview.reduce((sum, group) => sum + group.count, 0);
  const done = outcomes.length > 1 ? "The files were converted" : "The file was converted";
  const items = toReview
    .slice(0, 30)
    .map((group) => `<li><b>${grouped(group.count)} ×</b> ${escapeMarkup(group.message)}</li>`);
  return {
    title: `Family tree conversion: ${outcomes.length === 1 ? outcomes[0]?.path : plural(outcomes.length, "file")}`,
    passed: failed === 0 && !isCut,
    verdict:
      failed > 0
        ? `${plural(failed, "file")} could not be converted.`
        : isCut
          ? `${done}, but the original may have been cut short.`
          : `${done}.`,
    explanation: [
      count > 0
        ? `Look at these first: ${plural(count, "change")} that rest on a judgement.`
        : "No change needs a second look.",
      ...converted.flatMap(describeDoubts),
    ],
    lead: count > 0 ? `<h2>Look at these</h2><ul class="first">${items.join("\n")}</ul>` : "",
    facts: outcomes.map(factsOf),
  };
}

export function htmlChanges(assets: PageAssets): ChangeReporter {
  const page = changesPage();
  const outcomes: ConversionOutcome[] = [];
  return {
    start: () => page.start(assets),
    changes: (path, changes) => page.write(changeRows(page, path, changes)),
    endFile(outcome) {
      outcomes.push(outcome);
      return "";
    },
    end: () => page.end(changesSummary(outcomes), assets),
  };
}
