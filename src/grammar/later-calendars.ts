import { CALENDARS } from "../values/dates/calendars.js";
import { readTypedDate } from "../values/dates/typed/index.js";

/** What parts the dates of a payload. */
const KEYWORD = /((?:^| )(?:FROM|TO|BET|AND|BEF|AFT|ABT|CAL|EST) )/;
const STANDARD_WORD = /^[A-Z][A-Z0-9_]*$/;

function asExtension(date: string): string {
  const words = date.split(" ");
  const [first = ""] = words;
  // "JAN 1900" and "ABOUT 1900" have the form of a calendar and a year, but are none.
  if (!STANDARD_WORD.test(first) || CALENDARS.has(first) || readTypedDate(date, {})) return date;
  return words.map((word) => (STANDARD_WORD.test(word) ? `_${word}` : word)).join(" ");
}

/** A date of a later minor version, with each calendar that is unknown here made an extension, and its months too. */
export function withExtensionCalendars(text: string): string {
  return text
    .split(KEYWORD)
    .map((part) => (KEYWORD.test(part) ? part : asExtension(part)))
    .join("");
}
