import type { Result } from "./engine.js";
import { type Finding, type FindingDate, SEVERITIES } from "./finding.js";

const MOST_NAMED = 4;

const linesOf = ({ dates }: Result): number[] => dates?.map(({ line }) => line) ?? [];
/** Of equally grave findings, one within a single life is the easiest to check. */
const rankOf = ({ finding: { severity }, dates = [] }: Result): number =>
  2 * SEVERITIES.indexOf(severity) + (dates.every(({ subject }) => subject === dates[0]?.subject) ? 0 : 1);

const eventOf = ({ subject, event }: FindingDate): string => `the ${event} of ${subject}`;

function listOf(dates: FindingDate[]): string {
  const named = dates.slice(0, MOST_NAMED).map((date) => `${eventOf(date)} (${date.text})`);
  return named.join(", ") + (dates.length > MOST_NAMED ? ` and ${dates.length - MOST_NAMED} more` : "");
}

const alone = ({ finding, dates }: Result): Finding => (dates ? { ...finding, dates } : finding);

/** The gravest of the findings that one date takes part in, moved to that date, and naming all that it does not fit. */
function blame(line: number, results: Result[], isShortYear: boolean): Finding {
  const [worst] = results.toSorted((a, b) => rankOf(a) - rankOf(b)) as [Result];
  const all = new Map(results.flatMap(({ dates }) => dates ?? []).map((date) => [date.line, date]));
  const own = all.get(line);
  all.delete(line);
  const place = (all.size > 1 || isShortYear) && worst.placeOf?.(linesOf(worst).indexOf(line));
  if (!own || !place) return alone(worst);
  const others = [...all.values()];
  const { column, endColumn, path, xref: record, subject } = place;
  const words = isShortYear
    ? {
        message: `${eventOf(own)} is dated ${own.text}, which reads as a year of the first century, and does not fit ${listOf(others)}`,
        help: `write the year of ${eventOf(own)} in full; if it is as old as that, check that the right people are linked`,
      }
    : {
        message: `${worst.finding.message}; ${eventOf(own)} does not fit ${others.length} other dates`,
        help: `check ${eventOf(own)} (${own.text}) first, since it does not fit ${listOf(others)}`,
      };
  return { ...worst.finding, line, column, endColumn, path, record, subject, ...words, dates: [own, ...others] };
}

/** One wrong date breaks many rules. This gives one finding for each, and takes first the dates that explain the most. */
export function oneForEachMistake(results: Result[]): Finding[] {
  const byLine = new Map<number, Result[]>();
  for (const result of results)
    for (const line of linesOf(result)) if (!byLine.get(line)?.push(result)) byLine.set(line, [result]);
  const shortYears = new Set(results.map(({ shortYear }) => shortYear));
  const explained = new Set(results.flatMap(({ onYear, finding }) => (onYear === "explains" ? finding.line : [])));
  const left = new Set(results);
  const findings: Finding[] = [];
  const byWeight = [...byLine].sort(
    ([a, some], [b, others]) =>
      Number(shortYears.has(b)) - Number(shortYears.has(a)) || others.length - some.length || a - b,
  );
  for (const [line, involved] of byWeight) {
    const open = involved.filter((result) => left.has(result));
    const isShortYear = shortYears.has(line);
    if (open.length < (isShortYear ? 1 : 2)) continue;
    for (const result of open) left.delete(result);
    if (isShortYear) explained.add(line);
    findings.push(blame(line, open, isShortYear));
  }
  const rest = [...left].filter(({ onYear, finding }) => onYear !== "doubts" || !explained.has(finding.line));
  return [...findings, ...rest.map(alone)];
}
