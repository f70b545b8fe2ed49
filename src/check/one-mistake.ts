import { listWithAnd } from "../values/text.js";
import type { Result } from "./engine.js";
import { byPosition, type Finding, type FindingDate, SEVERITIES } from "./finding.js";
import { closeKinship } from "./kinship.js";

const MOST_NAMED = 4;

const linesOf = ({ dates }: Result): number[] => dates?.map(({ line }) => line) ?? [];
/** Of equally grave findings, one within a single life is the easiest to check. */
const rankOf = ({ finding: { severity }, dates = [] }: Result): number =>
  2 * SEVERITIES.indexOf(severity) + (dates.every(({ subject }) => subject === dates[0]?.subject) ? 0 : 1);

const eventOf = ({ subject, event }: FindingDate): string => `the ${event} of ${subject}`;

/** A date of a finding, with its place and its record. */
type Placed = NonNullable<Result["places"]>[number] & { date: FindingDate };

function firstFew(items: string[], count: number): string {
  return items.join(", ") + (count > items.length ? ` and ${count - items.length} more` : "");
}

/** "the birth of their son Bo Fenn (1870), the death of…", as seen from the record that has the blamed date. */
function listOf(others: Placed[], from: Placed): string {
  const named = others.slice(0, MOST_NAMED).map(({ date, owner }) => {
    const kinship = closeKinship(owner, from.owner);
    return `the ${date.event} of ${kinship ? `their ${kinship} ` : ""}${date.subject} (${date.text})`;
  });
  return firstFew(named, others.length);
}

const retold = (result: Result, changes: Partial<Finding>): Result => ({
  ...result,
  finding: { ...result.finding, ...changes },
});
const alone = (result: Result): Result => (result.dates ? retold(result, { dates: result.dates }) : result);

function datesByLine(results: Result[]): Map<number, Placed> {
  const all = new Map<number, Placed>();
  for (const { dates = [], places = [] } of results)
    for (const [index, { at, owner }] of places.entries())
      all.set(at.line, { at, owner, date: dates[index] as FindingDate });
  return all;
}

/** The gravest of the findings that one date takes part in, moved to that date, and naming all that it does not fit. */
function blame(line: number, results: Result[], isShortYear: boolean): Result {
  const [worst] = results.toSorted((a, b) => rankOf(a) - rankOf(b)) as [Result];
  const all = datesByLine(results);
  const own = all.get(line);
  all.delete(line);
  if (!own || (all.size < 2 && !isShortYear)) return alone(worst);
  const others = [...all.values()];
  const [event, misfits] = [eventOf(own.date), listOf(others, own)];
  const words = isShortYear
    ? {
        message: `${event} is dated ${own.date.text}, which reads as a year of the first century, and does not fit ${misfits}`,
        help: `write the year of ${event} in full; if it is as old as that, check that the right people are linked`,
      }
    : {
        message: `${worst.finding.message}; ${event} does not fit ${others.length} other dates`,
        help: `check ${event} (${own.date.text}) first, since it does not fit ${misfits}; if it is right, check the links between them`,
      };
  const { column, endColumn, path } = own.at;
  const { xref: record, subject } = own.owner;
  const dates = [own, ...others].map(({ date }) => date);
  return retold(worst, { line, column, endColumn, path, record, subject, ...words, dates });
}

/** One wrong date breaks many rules. This gives one finding for each, and takes first the dates that explain the most. */
function oneForEachDate(results: Result[]): Result[] {
  const byLine = new Map<number, Result[]>();
  for (const result of results)
    for (const line of linesOf(result)) if (!byLine.get(line)?.push(result)) byLine.set(line, [result]);
  const shortYears = new Set(results.map(({ shortYear }) => shortYear));
  const explained = new Set(results.flatMap(({ onYear, finding }) => (onYear === "explains" ? finding.line : [])));
  const left = new Set(results);
  const findings: Result[] = [];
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

/** The gravest of the findings that share in one mistake, naming everyone at whom it shows. */
function together(results: Result[]): Result {
  const sorted = results.toSorted((a, b) => rankOf(a) - rankOf(b) || byPosition(a.finding, b.finding));
  const [worst] = sorted as [Result];
  const { share } = worst;
  const names = sorted.flatMap((result) => result.share?.name ?? []);
  if (!share || results.length === 1) return worst;
  const list = names.length > MOST_NAMED ? firstFew(names.slice(0, MOST_NAMED), names.length) : listWithAnd(names);
  // Which of them comes first depends on the order of the records, and a fingerprint must not.
  const [fingerprint] = results.map((result) => result.finding.fingerprint).sort();
  return retold(worst, { message: share.retell(list, names.length), ...(fingerprint && { fingerprint }) });
}

/** Makes one finding of those that have one cause: a wrong date, or a mistake that their rules name. */
export function oneForEachMistake(results: Result[]): Result[] {
  const byMistake = new Map<string, Result[]>();
  for (const result of results) {
    const mistake = result.share?.mistake;
    if (mistake && !byMistake.get(mistake)?.push(result)) byMistake.set(mistake, [result]);
  }
  return [...oneForEachDate(results.filter(({ share }) => !share)), ...[...byMistake.values()].map(together)];
}
