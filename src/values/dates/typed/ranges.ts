import { GREGORIAN } from "../calendars.js";
import { completeYear } from "../date.js";
import type { CalendarDate, DateValue } from "../date-value.js";
import { isReversed } from "../interval.js";
import { type OneDate, readOneDate, shapeOf } from "./one-date.js";
import { type DateHints, type DateReading, type Fidelity, lowest } from "./reading.js";
import type { Token } from "./tokens.js";

/** By the keyword before two dates and the word between them, what they make. */
const RANGES: Record<string, [keyword: "BET" | "FROM", fidelity: Fidelity]> = {
  "BET AND": ["BET", "spelling"],
  "BET TO": ["BET", "whole"],
  "BET -": ["BET", "whole"],
  "BET /": ["BET", "whole"],
  "BET OR": ["BET", "part"],
  "FROM TO": ["FROM", "spelling"],
  "FROM -": ["FROM", "whole"],
  " TO": ["FROM", "whole"],
  " -": ["BET", "whole"],
  " /": ["BET", "whole"],
  " OR": ["BET", "part"],
};

const number = (value: number): Token => ({ kind: "number", value: String(value).padStart(3, "0"), languages: [""] });
const isMonth = ({ kind }: Token): boolean => kind === "month";
const isYear = (token: Token): boolean => shapeOf([token]) === "Y";

/** The most years that a second year in short may lie ahead: the less a joint says, the fewer. */
const reachOf = (joint: string): number => (joint === "OR" || joint === "/" ? 10 : joint === "-" ? 50 : 99);

/** Gives each side what only the other names: "6 to 9 May 1923", "May 6-9, 1923", "1850-55", "30-20 BC". */
function complete(left: Token[], right: Token[], joint: string): [Token[], Token[]] {
  const [from, to] = [shapeOf(left), shapeOf(right)];
  const era =
    right.at(-1)?.kind === "bce" && left.at(-1)?.kind === "number" && /^[dY]$/.test(from) && /^[dY]x$/.test(to)
      ? right.slice(-1)
      : [];
  const [month, year] = [right.filter(isMonth), right.filter(isYear)];
  if (from === "d" && /^(dM|Md)Y$/.test(to)) return [[...left, ...month, ...year], right];
  if (from === "d" && /^d[-/]?d[-/]?Y$/.test(to)) return [[...left, ...right.slice(1)], right];
  if (from === "Md" && to === "dY")
    return [
      [...left, ...year],
      [...left.filter(isMonth), ...right],
    ];
  if (/^(d?M|Md)$/.test(from) && /^(d?M|Md)Y$/.test(to)) {
    const place = (tokens: Token[]): number => GREGORIAN.months.indexOf(tokens.find(isMonth)?.value ?? "");
    const isYearBefore = place(left) > place(right);
    // Of "Nov or Feb 1900", either may be in 1900.
    return isYearBefore && joint === "OR"
      ? [left, right]
      : [[...left, number(Number(year[0]?.value) - (isYearBefore ? 1 : 0))], right];
  }
  const first = Number(left.findLast(isYear)?.value);
  const digits = right[0]?.value ?? "";
  if (to === "d" && /Y$/.test(from) && (digits.length === 2 || first > 999)) {
    const second = completeYear(first, digits);
    const turnsCentury = Math.floor(second / 100) > Math.floor(first / 100);
    if (second > first && second - first <= (turnsCentury ? Math.min(reachOf(joint), 30) : reachOf(joint)))
      return [left, [number(second)]];
  }
  return [[...left, ...era], right];
}

/** Beside a sign, "12 Jun 1850/51" is one day in either year. */
function inEitherYear(first: OneDate, second: OneDate, joint: string): CalendarDate {
  const isYearAlone = second.date.month === "" && !second.date.epoch && second.date.calendar === "";
  const isAlternative = joint === "/" && isYearAlone && first.date.month !== "FEB";
  return isAlternative ? { ...first.date, year: second.date.year } : (second.until ?? second.date);
}

function readPair(
  keyword: string,
  joint: string,
  sides: [Token[], Token[]],
  hints: DateHints,
): DateReading | undefined {
  const [kind, fidelity] = RANGES[`${keyword} ${joint}`] ?? [];
  const [left, right] = complete(...sides, joint);
  const [first, second] = kind ? [readOneDate(left, hints), readOneDate(right, hints)] : [];
  if (!kind || !fidelity || !first || !second) return undefined;
  const value: DateValue = { keyword: kind, first: first.date, second: inEitherYear(first, second, joint) };
  // Only words say so plainly that two dates are meant, that their order does not matter.
  if (isReversed(value) && fidelity !== "spelling" && joint !== "OR") return undefined;
  const isAsWritten = left.length === sides[0].length && right[0] === sides[1][0];
  const order = [first.order, second.order].find((shown) => shown === "open") ?? first.order ?? second.order;
  return {
    value,
    fidelity: lowest(fidelity, first.fidelity, second.fidelity, isAsWritten ? "spelling" : "whole"),
    order,
  };
}

export const APPROXIMATE = /^(ABT|EST|CAL)$/;
/** The widest range, in years, of which "about" its middle is still true. */
const WIDEST_ABOUT = 4;

/** BET would say that the ends are sure. So a range with a doubtful end is "about" its middle, or has no reading. */
function aboutMiddle({ value: { first, second } }: DateReading): DateReading | undefined {
  if (!first || !second || first.epoch !== second.epoch || first.calendar !== second.calendar) return undefined;
  if (Math.abs(second.year - first.year) > WIDEST_ABOUT) return undefined;
  const year = Math.floor((first.year + second.year) / 2);
  const month = first.year === second.year && first.month === second.month ? first.month : "";
  return { value: { keyword: "ABT", first: { ...first, year, month, day: 0, dualYear: 0 } }, fidelity: "part" };
}

/** Splits the qualifier off one end of a range. */
function qualifierOf(tokens: Token[]): [string, Token[]] {
  return tokens[0]?.kind === "keyword" ? [tokens[0].value, tokens.slice(1)] : ["", tokens];
}

/** Reads a range whose ends may have qualifiers of their own, as in "BET AFT 1842 AND BEF 1864" or "Abt 1839-1840". */
function readEnds(
  keyword: string,
  joint: string,
  sides: [Token[], Token[]],
  hints: DateHints,
): DateReading | undefined {
  const opensRange = keyword === "" || keyword === "BET" || keyword === "FROM";
  const [start, left] = opensRange ? qualifierOf(sides[0]) : [keyword, sides[0]];
  const [end, right] = qualifierOf(sides[1]);
  if (start === "" && end === "") return readPair(keyword, joint, sides, hints);
  const isAbout = APPROXIMATE.test(start) || APPROXIMATE.test(end);
  // "After" and "before" point into the range, which then holds the event all the same.
  const pointsInward = (start === "AFT" || start === "") && (end === "BEF" || end === "");
  const isPlainRange = isAbout ? [start, end].every((word) => word === "" || APPROXIMATE.test(word)) : pointsInward;
  // "Aft 1842-1850" may also be after those years.
  if (!isPlainRange || joint === "OR" || (!isAbout && !/^(BET|FROM)$/.test(keyword) && (start === "" || end === "")))
    return undefined;
  const reading = readPair("BET", joint === "" ? "AND" : joint, [left, right], hints);
  if (!reading || isReversed(reading.value)) return undefined;
  const range: DateReading = { ...reading, fidelity: "part" };
  // A wide estimate, such as "WFT Est 1850-1880", has its doubt in its width already.
  return isAbout ? (aboutMiddle(reading) ?? (start === "ABT" || end === "ABT" ? undefined : range)) : range;
}

/** Reads tokens that are two dates with a word or a sign between them, or with only the qualifier of the second. */
export function readRange(keyword: string, tokens: Token[], hints: DateHints): DateReading | undefined {
  for (const [at, { kind, value }] of tokens.entries()) {
    const isJoint = kind === "joint" || kind === "sign";
    const isQualifier = at > 0 && kind === "keyword" && value === "BEF";
    if (!isJoint && !isQualifier) continue;
    const sides: [Token[], Token[]] = [tokens.slice(0, at), tokens.slice(isJoint ? at + 1 : at)];
    const reading = readEnds(keyword, isJoint ? value : "", sides, hints);
    if (reading) return reading;
  }
  return undefined;
}
