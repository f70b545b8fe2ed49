import { CALENDARS, GREGORIAN, hasAdarRishon } from "../calendars.js";
import { completeYear } from "../date.js";
import { type CalendarDate, calendarOf, hasDay } from "../date-value.js";
import { romanValue } from "./numerals.js";
import { type DateHints, type DateReading, type Fidelity, lowest } from "./reading.js";
import type { Token } from "./tokens.js";

/** A day, a month or a year. `until` is set where the text names a quarter. */
export interface OneDate extends Omit<DateReading, "value"> {
  date: CalendarDate;
  until?: CalendarDate;
}

/** The parts of a date as they are written. */
interface Fields {
  day?: string;
  month?: string;
  year: string;
  lastMonth?: string;
  fidelity: Fidelity;
  order?: DateReading["order"];
}

/** No Hebrew year in a family tree is earlier, and no Gregorian one later. */
const HEBREW_FROM = 3000;

/** One letter for each token: d is one or two digits, Y more, M a month, R a Roman numeral, Q "quarter" and ? a blank. */
export function shapeOf(tokens: Token[]): string {
  const LETTERS: Partial<Record<Token["kind"], string>> = {
    month: "M",
    extension: "M",
    roman: "R",
    quarter: "Q",
    blank: "?",
  };
  const letter = ({ kind, value }: Token): string =>
    kind === "number" ? (value.length > 2 ? "Y" : "d") : kind === "sign" ? value : (LETTERS[kind] ?? "x");
  return tokens.map(letter).join("");
}

const monthNumbered = (number: number): string | undefined => GREGORIAN.months[number - 1];

function numbered(year: string, month: number, day: number): Fields {
  const name = monthNumbered(month);
  return name
    ? { year, month: name, day: day > 0 ? String(day) : undefined, fidelity: "whole" }
    : { year, fidelity: month + day > 0 ? "part" : "whole" };
}

function yearLast(a: number, b: number, year: string, { order }: DateHints): Fields {
  if (a === b) return numbered(year, a, a);
  // A zero stands for a day that is not known, or else for a month.
  if (a === 0 || b === 0) return a === 0 && order !== "mdy" ? numbered(year, b, 0) : { year, fidelity: "part" };
  if (a > 12 && b > 12) return { year, fidelity: "part" };
  const shown = a > 12 ? "dmy" : b > 12 ? "mdy" : undefined;
  const meant = shown ?? order;
  if (!meant) return { year, fidelity: "part", order: "open" };
  return { ...(meant === "dmy" ? numbered(year, b, a) : numbered(year, a, b)), order: shown };
}

function quarter(year: string, number: number): Fields | undefined {
  const [month, lastMonth] = [monthNumbered(3 * number - 2), monthNumbered(3 * number)];
  return lastMonth ? { year, month, lastMonth, fidelity: "whole" } : undefined;
}

const monthNumber = (month: string): number => GREGORIAN.months.indexOf(month) + 1;

/** By shape, without the signs between the parts. */
const SHAPES: Record<string, (parts: [string, string, string, string], hints: DateHints) => Fields | undefined> = {
  Y: ([year]) => ({ year, fidelity: "spelling" }),
  MY: ([month, year]) => ({ month, year, fidelity: "spelling" }),
  YM: ([year, month]) => ({ month, year, fidelity: "whole" }),
  dMY: ([day, month, year]) => ({ day, month, year, fidelity: "spelling" }),
  MdY: ([month, day, year]) => ({ day, month, year, fidelity: "spelling" }),
  YMd: ([year, month, day]) => ({ day, month, year, fidelity: "whole" }),
  ddY: ([a, b, year], hints) => yearLast(Number(a), Number(b), year, hints),
  Ydd: ([year, month, day]) => numbered(year, Number(month), Number(day)),
  dRY: ([day, month, year]) => (romanValue(month) <= 12 ? numbered(year, romanValue(month), Number(day)) : undefined),
  YRd: ([year, month, day]) => (romanValue(month) <= 12 ? numbered(year, romanValue(month), Number(day)) : undefined),
  // Alone, I, V and X are as often words or signs.
  RY: ([month, year]) =>
    month.length > 1 && romanValue(month) <= 12 ? numbered(year, romanValue(month), 0) : undefined,
  QdY: ([, number, year]) => quarter(year, Number(number)),
  dQY: ([number, , year]) => quarter(year, Number(number)),
  YQd: ([year, , number]) => quarter(year, Number(number)),
  // British indexes name a quarter by its last month.
  MQY: ([month, , year]) => quarter(year, monthNumber(month) / 3) ?? { year, fidelity: "part" },
  MMMY: ([a, b, c, year]) =>
    monthNumber(a) > 0 && monthNumber(b) === monthNumber(a) + 1 && monthNumber(c) === monthNumber(a) + 2
      ? { year, month: a, lastMonth: c, fidelity: "whole" }
      : undefined,
};

/** The year, and the month if the blanks leave it plain. A day is of no use without its month. */
function besideBlanks(parts: Token[], written: string, { order }: DateHints): Fields | undefined {
  const shape = shapeOf(parts);
  // "?-1850" and "1850-____" are ranges with an unknown end, and "?1850" is a doubt.
  const isMonthAndYear = /^\?\/?Y$/.test(written) && parts[0]?.value !== "?";
  if (!isMonthAndYear && !/^[?dMR]{2}Y$|^Y[?dMR]{2}$/.test(shape)) return undefined;
  // "?-May 1850" is such a range too, but "??-May-1850" is not.
  if (written.split("-").length === 2) return undefined;
  const year = parts[shape.indexOf("Y")]?.value ?? "";
  const known = shape.search(/[dMR]/);
  const { kind, value } = parts[known] ?? { value: "" };
  if (kind === "month") return { year, month: value, fidelity: "part" };
  if (year.length !== 4) return undefined;
  const month = monthNumbered(kind === "roman" ? romanValue(value) : Number(value));
  const isInEitherOrder = month !== undefined && kind === "number" && shape.endsWith("Y");
  if (isInEitherOrder && !order) return { year, fidelity: "part", order: "open" };
  const isMonth = known === (isInEitherOrder && order === "mdy" ? 0 : 1);
  return { year, month: isMonth ? month : undefined, fidelity: "part" };
}

function fieldsOf(tokens: Token[], hints: DateHints): Fields | undefined {
  const written = shapeOf(tokens);
  const parts = tokens.filter(({ kind }) => kind !== "sign");
  const values = parts.map(({ value }) => value) as [string, string, string, string];
  // A sign at either end makes an open range.
  if (/^[-/]|[-/]$|[-/]{2}/.test(written)) return undefined;
  if (written.includes("?")) return besideBlanks(parts, written, hints);
  if (written === "Y" && values[0].length === 8) return compact(values[0]);
  if (/^d[-/]Y$/.test(written)) return Number(values[0]) <= 12 ? numbered(values[1], Number(values[0]), 0) : undefined;
  if (written === "dY") return values[1].length === 4 ? { year: values[1], fidelity: "part" } : undefined;
  const fields = SHAPES[shapeOf(parts)]?.(values, hints);
  // In numbers alone, three digits are more often a slip than a year.
  return /^[-/dR]+Y$|^Y[-/dR]+$/.test(written) && fields?.year.length !== 4 ? undefined : fields;
}

function compact(digits: string): Fields | undefined {
  const [year, month, day] = [digits.slice(0, 4), Number(digits.slice(4, 6)), Number(digits.slice(6))];
  // 19011905 may also be two years, and 10111905 have its year last.
  const isClear = Number(year) > 1300 && month <= 12 && day <= 31 && (month > 0 || day === 0);
  return isClear ? numbered(year, month, day) : undefined;
}

/** Gives the date its month's calendar. A year that cannot be that calendar's is the civil year, and all that is sure. */
function inCalendar(date: CalendarDate): { date: CalendarDate; fidelity: Fidelity } | undefined {
  const month = date.month === "ADAR" ? "ADR" : date.month;
  const named = calendarOf(date);
  if (!named) return month === "" || month.startsWith("_") ? { date, fidelity: "spelling" } : undefined;
  const calendar =
    month === "" || named.months.includes(month)
      ? named
      : [...CALENDARS.values()].find(({ months }) => months.includes(month));
  if (!calendar || (calendar !== named && date.calendar) || (date.epoch && !calendar.hasEpoch)) return undefined;
  const { year } = date;
  const fits =
    calendar.name === "HEBREW"
      ? year >= HEBREW_FROM
      : calendar.hasEpoch
        ? year < HEBREW_FROM || date.epoch !== ""
        : year < 300;
  if (!fits && !date.calendar) {
    return !calendar.hasEpoch && year >= 1000 && year < HEBREW_FROM
      ? { date: { ...date, day: 0, month: "" }, fidelity: "part" }
      : undefined;
  }
  const own = { ...date, month, calendar: calendar === named ? date.calendar : calendar.name };
  if (date.month === "ADAR" && hasAdarRishon(year)) return { date: { ...own, day: 0, month: "" }, fidelity: "part" };
  if (!hasDay(own, calendar)) return { date: { ...own, day: 0 }, fidelity: "part" };
  return { date: own, fidelity: calendar === named ? "spelling" : "whole" };
}

/** Takes a year with its second year, such as 1648/49, off the end of a date. */
function takeDualYear(tokens: Token[]): number {
  const [year, sign, next] = tokens.slice(-3);
  if (!/(^|M[-/]?|Md)Y[-/][dY]$/.test(shapeOf(tokens)) || !year || !next) return 0;
  const dualYear = completeYear(Number(year.value), next.value);
  const hasMonth = tokens.length > 3;
  const isEarly = tokens.some(({ value }) => /^(JAN|FEB|MAR)$/.test(value));
  if (dualYear !== Number(year.value) + 1 || (sign?.value === "-" && !(hasMonth && isEarly))) return 0;
  tokens.length -= 2;
  return dualYear;
}

/** A number that is a year whatever its length, as digits that say so. */
function asYear({ kind, value }: Token): Token {
  const year = kind === "roman" ? romanValue(value) : Number(value);
  return { kind: "number", value: String(year).padStart(3, "0"), languages: [""] };
}

/** Reads tokens that are all one date. Gives undefined if any is left over. */
export function readOneDate(all: Token[], hints: DateHints): OneDate | undefined {
  const tokens = [...all];
  const calendar =
    tokens[0]?.kind === "calendar" || tokens[0]?.kind === "extension" ? (tokens.shift()?.value ?? "") : "";
  const isEra = (token: Token | undefined): boolean => token?.kind === "bce" || token?.kind === "ce";
  const era = isEra(tokens.at(-1)) ? tokens.pop() : tokens[0]?.kind === "ce" ? tokens.shift() : undefined;
  const dualYear = takeDualYear(tokens);
  const last = tokens.at(-1);
  const isFrench =
    calendar === "FRENCH_R" || tokens.some(({ value }) => CALENDARS.get("FRENCH_R")?.months.includes(value));
  const shape = shapeOf(tokens);
  const isShortYear = /^(d?M)?d$/.test(shape) && (isFrench || ((era || calendar) && !last?.value.startsWith("0")));
  const isRomanYear = last?.kind === "roman" && (isFrench || (last.value.length > 3 && romanValue(last.value) > 1000));
  if (last && (isShortYear || isRomanYear)) tokens[tokens.length - 1] = asYear(last);
  const fields = fieldsOf(tokens, hints);
  const year = Number(fields?.year);
  if (!fields || year === 0 || fields.year.length > 6) return undefined;
  const day = Number(fields.day ?? 0);
  const epoch = era?.kind === "bce" ? "BCE" : "";
  const settled = inCalendar({ calendar, day, month: fields.month ?? "", year, dualYear, epoch });
  if (!settled) return undefined;
  const isReworded =
    isRomanYear || (dualYear > 0 && !/\/d$/.test(shapeOf(all))) || (dualYear > 0 && all.at(-1)?.value.length !== 2);
  const fidelity = lowest(
    fields.fidelity,
    settled.fidelity,
    fields.day && day === 0 ? "part" : isReworded ? "whole" : "spelling",
  );
  const until = fields.lastMonth ? { ...settled.date, month: fields.lastMonth } : undefined;
  return { date: settled.date, until, fidelity, order: fields.order };
}
