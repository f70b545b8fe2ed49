import type { CalendarDate, DateGrammar, DateValue } from "./date-value.js";

function formatCalendarDate(date: CalendarDate, grammar: DateGrammar, named: boolean): string {
  const name = date.calendar || (named ? "GREGORIAN" : "");
  const calendar = name && grammar.calendars === "escape" ? `@#D${name.replace(/^_/, "").replace("_", " ")}@` : name;
  let year = String(date.year).padStart(grammar.padsYears ? 3 : 1, "0");
  if (date.dualYear) year += `/${String(date.dualYear % 100).padStart(2, "0")}`;
  if (date.epoch) year += `${grammar.epochOnYearOnly ? "" : " "}${date.epoch === "BCE" ? grammar.epoch : date.epoch}`;
  return [calendar, date.day, date.month, year].filter(Boolean).join(" ");
}

/** The canonical spelling, with the phrase only where the grammar has phrases. */
export function formatDate(
  { keyword, first, second, phrase }: DateValue,
  grammar: DateGrammar,
  namesBoth = true,
): string {
  // 7.0 recommends naming both calendars if either is not Gregorian.
  const named =
    namesBoth &&
    grammar.calendars === "keyword" &&
    [first, second].some((date) => date?.calendar && date.calendar !== "GREGORIAN");
  const parts = [
    keyword === "INT" && !grammar.phrases ? "" : keyword,
    first && formatCalendarDate(first, grammar, named),
    second && `${keyword === "BET" ? "AND" : "TO"} ${formatCalendarDate(second, grammar, named)}`,
    grammar.phrases && phrase !== undefined && `(${phrase})`,
  ];
  return parts.filter(Boolean).join(" ");
}

/** A valid date in capitals, without leading zeros on its days, and without naming a Gregorian calendar that stands alone. */
export function canonicalDate(text: string): string {
  if (!/[a-z]|\b0\d |GREGORIAN/.test(text)) return text;
  const end = text.includes("(") ? text.indexOf("(") : text.length;
  const date = text
    .slice(0, end)
    .toUpperCase()
    .replace(/(?<![\d/])0(\d) (?=[A-Z]{3,4} )(?!AND )/g, "$1 ");
  const isAllGregorian = !/JULIAN|HEBREW|FRENCH|ROMAN|UNKNOWN|_/.test(date);
  return (isAllGregorian ? date.replace(/@#DGREGORIAN@ ?|GREGORIAN /g, "") : date) + text.slice(end);
}
