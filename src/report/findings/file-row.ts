import type { Effect } from "../../check/finding.js";
import { doubtfulEncoding, type FileRow, unreadableRow } from "../overview.js";
import { counting, grouped, plural, sumOf, tally } from "../text.js";
import type { Checked, FileOutcome, Run, Totals } from "./reporter.js";
import { describeCut, talliesOf } from "./summary.js";

function concernOf(checked: Checked, { isNarrowed }: Run): Pick<FileRow, "concern" | "worst" | "count"> {
  const { cutAtLine, encodingChoices, tallies, counts } = checked;
  if (cutAtLine) return { concern: "cut", worst: `${describeCut(checked)}, at line ${grouped(cutAtLine)}` };
  if (encodingChoices) return doubtfulEncoding(encodingChoices);
  const effects: Exclude<Effect, "harmless">[] = ["blocks", "loses", "mistake"];
  const candidates = [
    ...effects.map((effect) => ({ concern: effect, kinds: talliesOf(tallies, effect) })),
    { concern: "unread", kinds: isNarrowed ? [] : checked.unreadTallies.toSorted((a, b) => b.count - a.count) },
  ] as const;
  for (const { concern, kinds } of candidates) {
    const [first] = kinds;
    if (!first) continue;
    const mistakes = concern === "mistake" ? 0 : sumOf(talliesOf(tallies, "mistake"));
    const more = sumOf(kinds) - first.count;
    const words = [counting(first.count, first.counted), more > 0 && `and ${plural(more, "other thing")}`]
      .filter(Boolean)
      .join(", ");
    return {
      concern,
      worst: words + (mistakes > 0 ? `; ${plural(mistakes, "possible mistake")}` : ""),
      count: sumOf(kinds),
    };
  }
  return { concern: "none", worst: tallies.length > 0 ? `harmless: ${tally(counts)}` : "no findings" };
}

export function fileRowOf(outcome: FileOutcome, run: Run): FileRow {
  if (outcome.error !== undefined) return unreadableRow(outcome.path, outcome.error);
  const { path, version, encoding, people, counts } = outcome;
  return { path, version, encoding, people, passed: counts.error === 0, ...concernOf(outcome, run) };
}

/** "252 files: 40 valid, 210 not valid, 2 not read; 9,000 errors" */
export function describeTotals(rows: FileRow[], totals: Totals, { command }: Run): string {
  const passed = rows.filter((row) => row.passed).length;
  const failed = rows.length - passed - totals.unreadable;
  const parts = [
    command === "lint" ? counting(passed, "pass{es|}") : `${grouped(passed)} valid`,
    command === "lint" ? counting(failed, "fail{s|}") : `${grouped(failed)} not valid`,
    ...(totals.unreadable > 0 ? [`${grouped(totals.unreadable)} could not be read`] : []),
  ];
  return `${plural(rows.length, "file")}: ${parts.join(", ")}; ${tally(totals)}`;
}
