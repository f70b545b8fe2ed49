import { Ascii } from "../../encoding/ascii.js";
import { GREGORIAN } from "./calendars.js";
import type { DateValue } from "./date-value.js";

const KEYWORDS = ["ABT", "BEF", "AFT", "EST", "CAL"] as const;

const wordAt = (text: string, at: number): number =>
  (text.charCodeAt(at) * 128 + text.charCodeAt(at + 1)) * 128 + text.charCodeAt(at + 2);
const KEYWORD_CODES = KEYWORDS.map((word) => wordAt(word, 0));
const MONTH_CODES = GREGORIAN.months.map((word) => wordAt(word, 0));

/** The position in a list of the three letters and a space at `at`, or -1. */
function find(codes: number[], text: string, at: number): number {
  if (at + 4 >= text.length || text.charCodeAt(at + 3) !== Ascii.space) return -1;
  if ((text.charCodeAt(at + 1) | text.charCodeAt(at + 2)) > 127) return -1;
  const code = wordAt(text, at);
  for (let index = 0; index < codes.length; index++) if (codes[index] === code) return index;
  return -1;
}

/** The number between two offsets, or 0. */
function digits(text: string, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return 0;
    value = 10 * value + digit;
  }
  return value;
}

/** A short cut for most dates, such as "ABT 1900" and "3 FEB 1900", which every version reads alike. */
export function parseUsualDate(text: string): DateValue | undefined {
  const keyword = find(KEYWORD_CODES, text, 0);
  let at = keyword < 0 ? 0 : 4;
  let day = 0;
  if (text.length - at > 8) {
    const end = text.charCodeAt(at + 1) === Ascii.space ? at + 1 : at + 2;
    day = text.charCodeAt(end) === Ascii.space ? digits(text, at, end) : 0;
    if (day === 0) return undefined;
    at = end + 1;
  }
  const month = find(MONTH_CODES, text, at) + 1;
  if (month > 0) at += 4;
  const year = text.length - at <= 4 ? digits(text, at, text.length) : 0;
  if (year === 0 || (day > 0 && (month === 0 || day > GREGORIAN.monthLength(year, month)))) return undefined;
  const first = {
    calendar: "",
    day,
    month: month > 0 ? (GREGORIAN.months[month - 1] as string) : "",
    year,
    dualYear: 0,
    epoch: "",
  };
  return { keyword: keyword < 0 ? "" : (KEYWORDS[keyword] as DateValue["keyword"]), first };
}
