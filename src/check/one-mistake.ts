import type { Result } from "./engine.js";
import { type Finding, SEVERITIES } from "./finding.js";

const MOST_NAMED = 4;

const linesOf = ({ finding }: Result): number[] => finding.dates?.map(({ line }) => line) ?? [];
/** Of equally grave findings, one within a single life is the easiest to check. */
const rankOf = ({ finding: { severity, dates = [] } }: Result): number =>
  2 * SEVERITIES.indexOf(severity) + (dates.every(({ subject }) => subject === dates[0]?.subject) ? 0 : 1);

/** The gravest of the findings that one date takes part in, moved to that date, and naming all that it does not fit. */
function blame(line: number, results: Result[]): Finding {
  const [worst] = results.toSorted((a, b) => rankOf(a) - rankOf(b)) as [Result];
  const all = new Map(results.flatMap(({ finding }) => finding.dates ?? []).map((date) => [date.line, date]));
  const own = all.get(line);
  all.delete(line);
  const place = all.size > 1 && worst.placeOf?.(linesOf(worst).indexOf(line));
  if (!own || !place) return worst.finding;
  const others = [...all.values()];
  const named = others.slice(0, MOST_NAMED).map(({ subject, event, text }) => `the ${event} of ${subject} (${text})`);
  const rest = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : "";
  const { column, endColumn, path, xref: record, subject } = place;
  const message = `${worst.finding.message}; this ${own.event} date does not fit ${others.length} others`;
  const help = `check ${own.text} first, since it does not fit ${named.join(", ")}${rest}`;
  return { ...worst.finding, line, column, endColumn, path, record, subject, message, help, dates: [own, ...others] };
}

/** One wrong date breaks many rules. This gives one finding for each, and takes first the dates that explain the most. */
export function oneForEachMistake(results: Result[]): Finding[] {
  const byLine = new Map<number, Result[]>();
  for (const result of results)
    for (const line of linesOf(result)) if (!byLine.get(line)?.push(result)) byLine.set(line, [result]);
  const left = new Set(results);
  const findings: Finding[] = [];
  for (const [line, involved] of [...byLine].sort(([a, some], [b, others]) => others.length - some.length || a - b)) {
    const open = involved.filter((result) => left.has(result));
    if (open.length < 2) continue;
    for (const result of open) left.delete(result);
    findings.push(blame(line, open));
  }
  return [...findings, ...[...left].map(({ finding }) => finding)];
}
