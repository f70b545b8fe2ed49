import { TARGETS } from "../../grammar/versions.js";
import { isAboutFormat } from "../../rules/index.js";
import { shellWord } from "../shell-word.js";
import { grouped, plural, tally, visible, visiblePath } from "../text.js";
import { cutWords } from "./cut-short.js";
import type { FileOutcome, ReportSettings } from "./reporter.js";
import { describeCounts, type RuleCount } from "./rule-counts.js";

export type Checked = Extract<FileOutcome, { counts: unknown }>;

/** What the reporter has seen of a file's findings. */
export interface Seen {
  fixable: number;
  /** Whether some were only counted. */
  hasMore: boolean;
  /** In the order of the report, without those that follow from a cut. */
  rules: RuleCount[];
  followingCut: number;
}

function factsOf({ version, checkedAs, encoding, exporter, people, families }: Checked): string[] {
  const name =
    version === "GEDC" ? version : `GEDCOM ${version}${version === checkedAs ? "" : ` (checked as ${checkedAs})`}`;
  return [
    name,
    encoding,
    exporter ? `written by ${exporter}` : "",
    `${plural(people, "person", "people")}, ${plural(families, "family", "families")}`,
  ].filter(Boolean);
}

function nextSteps(
  { path, counts, checkedAs, cutAtLine }: Checked,
  { fixable, hasMore, rules }: Seen,
  { command, platform }: ReportSettings,
): string[] {
  // A mended or converted copy would hide the loss.
  if (cutAtLine) return ["export or copy the file again, and check the new copy"];
  const family = rules.filter(({ rule }) => !isAboutFormat(rule));
  const isLong = command === "lint" && (hasMore || rules.length > 1);
  const only = isLong && rules.length > 1 && family.toSorted((a, b) => b.count - a.count)[0]?.rule;
  if (path === "-")
    return [
      hasMore && "add --all to see every finding",
      only && `add --only ${only} to run one rule alone`,
      isLong && "add --format html -o report.html for a page to sort and search",
    ].filter((step) => typeof step === "string");
  const file = shellWord(path, platform);
  const target = TARGETS.find((version) => version === checkedAs) ?? "5.5.1";
  const isPacked = /\.(gdz|zip|gz)$/i.test(path);
  // Only 7.0 can be written packed, as a GEDZIP.
  const plain = path.replace(
    target === "7.0" ? /(\.ged(com)?)?\.(zip|gz)$/i : /(\.ged(com)?)?\.(gdz|zip|gz)$/i,
    ".ged",
  );
  const copy = shellWord(plain.replace(/(\.[^./\\]*)?$/, "-mended$1"), platform);
  const isChecking = command === "validate" && checkedAs !== "GEDC";
  return [
    hasMore && `gedcom ${command} --all ${file}  shows every finding`,
    only && `gedcom lint --all --only ${only} ${file}  runs one rule alone`,
    isLong && `gedcom lint --format html -o report.html ${file}  writes a page to sort and search`,
    fixable > 0 && !isPacked && `gedcom lint --fix ${file}  mends ${grouped(fixable)} of them in place`,
    isChecking && counts.error > 0 && `gedcom convert --to ${target} ${file} -o ${copy}  writes a valid copy`,
    isChecking && counts.error === 0 && `gedcom lint ${file}  checks that the tree can be true`,
  ].filter((step) => typeof step === "string");
}

/** What a person reads last about a file: whether it passed, what it is, and what to run next. */
export function verdict(outcome: Checked, seen: Seen, settings: ReportSettings): string {
  const { command, paint } = settings;
  const { path, counts, baseline, fixed, cutAtLine } = outcome;
  const passed = counts.error === 0;
  const result = command === "validate" ? (passed ? "is valid" : "is not valid") : passed ? "passes" : "fails";
  const cut = cutAtLine ? `${cutWords(seen.followingCut)}, ${passed ? "but" : "and"} ` : "";
  const lines = [
    paint(passed ? "green" : "red", `${passed ? "✔" : "✖"} ${visiblePath(path)} ${cut}${result}: ${tally(counts)}`),
    `  ${visible(factsOf(outcome).join(" · "))}`,
    seen.followingCut > 0 ? `  from the cut: ${plural(seen.followingCut, "finding")}` : "",
    ...(command === "lint" ? describeCounts(seen.rules) : []),
    fixed ? `  fixed: ${plural(fixed, "finding")}` : "",
    baseline
      ? `  baseline: ${grouped(baseline.hidden)} hidden, ${grouped(baseline.mended)} since mended${baseline.mended ? " (drop them with --update-baseline)" : ""}`
      : "",
    ...nextSteps(outcome, seen, settings).map((step, at) => `  ${at === 0 ? "next:" : "     "} ${step}`),
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}
