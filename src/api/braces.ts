import { errorOf, type GedcomError } from "../io/failure.js";
import { quote } from "../values/text.js";

const MOST_CHOICES = 10_000;

/** Braces and commas; and where they are not ours: escaped, in brackets, or in an extglob, as in `!({a,b})`. */
const MARKS = /\\.|\[[^\]]+\]|[!*+]\([^()]*\)|[{,}]/g;

const tooMany = (glob: string): GedcomError =>
  errorOf(
    "invalid-config",
    `the braces in ${quote(glob)} give more than ${MOST_CHOICES} patterns; use * or [0-9] instead`,
  );

/** The values of 1..3, 08..10 or a..c. */
function rangeOf(text: string): string[] | undefined {
  const [, first, last] = /^(\d+)\.\.(\d+)$/.exec(text) ?? /^([a-z])\.\.([a-z])$/i.exec(text) ?? [];
  if (first === undefined || last === undefined) return undefined;
  const isNumbers = /\d/.test(first);
  const ends = [first, last].map((end) => (isNumbers ? Number(end) : end.charCodeAt(0)));
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  if (to - from >= MOST_CHOICES) throw tooMany(`{${text}}`);
  const width = /^0\d/.test(first) ? first.length : 0;
  return Array.from({ length: to - from + 1 }, (_, at) =>
    isNumbers ? String(from + at).padStart(width, "0") : String.fromCharCode(from + at),
  );
}

/** The first braces to close that hold a list or a range. Any others are part of a name. */
function firstChoice(glob: string): { start: number; end: number; choices: string[] } | undefined {
  /** For each brace that is open, where it and its commas are. */
  const open: number[][] = [];
  for (const { 0: found, index } of glob.matchAll(MARKS)) {
    if (found === "{") open.push([index]);
    else if (found === ",") open.at(-1)?.push(index);
    const marks = found === "}" ? open.pop() : undefined;
    if (!marks) continue;
    const parts = marks.map((mark, at) => glob.slice(mark + 1, marks[at + 1] ?? index));
    const choices = parts.length > 1 ? parts : rangeOf(parts.join());
    if (choices) return { start: marks[0] ?? 0, end: index + 1, choices };
  }
  return undefined;
}

/** The patterns that a glob with braces stands for: a.ged and a.gdz for a.{ged,gdz}. */
export function expandBraces(glob: string): string[] {
  const [patterns, whole] = [new Set([glob]), [] as string[]];
  // The loop also meets the patterns that it adds.
  for (const pattern of patterns) {
    const braces = firstChoice(pattern);
    if (!braces) whole.push(pattern);
    else
      for (const choice of braces.choices)
        patterns.add(pattern.slice(0, braces.start) + choice + pattern.slice(braces.end));
    if (patterns.size > MOST_CHOICES) throw tooMany(glob);
  }
  return whole;
}
