import { hasAdarRishon } from "../values/dates/calendars.js";
import { parseDate } from "../values/dates/date.js";
import {
  type CalendarDate,
  type DateGrammar,
  type DateValue,
  isBeforeLadyDay,
  isPeriod,
} from "../values/dates/date-value.js";
import { formatDate } from "../values/dates/format-date.js";
import { isReversed } from "../values/dates/interval.js";
import { isMisleading, readTypedDate } from "../values/dates/typed/index.js";
import type { DateReading } from "../values/dates/typed/reading.js";
import { rememberedBy } from "../values/remembered.js";
import { tidy } from "../values/text.js";
import { type Grammar, payloadFault } from "./payloads.js";
import type { Respelling } from "./respelling.js";
import { type StructureType, takesPhrase } from "./spec.js";

/** Britain and its colonies were the last to begin the year in March. A later "1834/5" means one year or the other. */
const END_OF_OLD_STYLE = 1753;

const inYear = (date: CalendarDate, year: number): CalendarDate => ({ ...date, year, dualYear: 0 });

/** Takes out the dual years that the grammar cannot write. Gives undefined if no one date is certain. */
function withoutDualYears(value: DateValue, grammar: DateGrammar): DateValue | undefined {
  const { keyword, first, second } = value;
  const isNext = (date: CalendarDate): boolean => date.dualYear === date.year + 1;
  const fits = (date: CalendarDate | undefined): boolean =>
    !date?.dualYear ||
    (grammar.dualYears === true &&
      isNext(date) &&
      date.year < END_OF_OLD_STYLE &&
      /^(GREGORIAN)?$/.test(date.calendar));
  if (!first || (fits(first) && fits(second))) return value;
  const settle = (date: CalendarDate, isStart: boolean): CalendarDate | undefined => {
    if (!date.dualYear) return date;
    if (date.epoch || date.dualYear < date.year) return undefined;
    return inYear(date, isStart && !(isBeforeLadyDay(date) && isNext(date)) ? date.year : date.dualYear);
  };
  const [start, end] = [settle(first, true), settle(second ?? first, false)];
  if (!start || !end) return undefined;
  if (second) return { ...value, first: start, second: end };
  if (start.year === end.year || keyword === "AFT" || keyword === "FROM") return { ...value, first: start };
  if (keyword === "" || keyword === "INT") return { ...value, keyword: "BET", first: start, second: end };
  if (keyword === "BEF" || keyword === "TO") return { ...value, first: end };
  // About a day in either of two years is about either year, and not about that day.
  return isNext(first) ? { ...value, first: { ...end, day: 0, month: "" } } : undefined;
}

export function isLoneAdar(date: CalendarDate | undefined): boolean {
  return date?.month === "ADR" && !hasAdarRishon(date.year);
}

function adapt(read: DateValue, type: StructureType, { spec, isVerbatim }: Grammar): DateValue | undefined {
  let value = withoutDualYears(read, spec.dates);
  if (!isVerbatim && value?.keyword === "BET" && isReversed(value))
    value = { ...value, first: value.second, second: value.first };
  // A source that covers 1900, or a time between two dates, covers that period.
  if (value?.first && type.payload === "date-period" && !isPeriod(value)) {
    const isSpan = value.keyword === "" || value.keyword === "BET";
    value = isSpan ? { ...value, keyword: "FROM", second: value.second ?? value.first } : undefined;
  }
  return value;
}

function withAdarSheni(value: DateValue): DateValue {
  const mend = (date: CalendarDate | undefined): CalendarDate | undefined =>
    date && isLoneAdar(date) ? { ...date, month: "ADS" } : date;
  return { ...value, first: mend(value.first), second: mend(value.second) };
}

const SHORT_OR_LONG_YEAR = /(?:^| )(?:\d\d?|\d{8,})(?:$| AND | TO | \()/i;

/** Whether a date is valid as it stands, and yet not what its writer meant. */
export function misleads(text: string, ...grammars: DateGrammar[]): boolean {
  return (
    (SHORT_OR_LONG_YEAR.test(text) || text.includes("_")) &&
    grammars.some((grammar) => {
      const value = parseDate(text, grammar);
      return "keyword" in value && isMisleading(text, value);
    })
  );
}

/** Whether a date that is valid as it stands should still be rewritten on its way into a version. */
export function needsAdapting(text: string, grammar: DateGrammar): boolean {
  if ((grammar.padsYears ? SHORT_OR_LONG_YEAR : /(?:^| )0\d\d(?:$| AND | TO )/).test(text)) return true;
  if (!(grammar.ordered && text.startsWith("BET")) && !(grammar.adarSheni && text.includes("ADR"))) return false;
  const value = parseDate(text, grammar);
  return (
    "keyword" in value &&
    ((value.keyword === "BET" && isReversed(value)) || isLoneAdar(value.first) || isLoneAdar(value.second))
  );
}

const respellers = new WeakMap<Grammar, (text: string, type: StructureType) => Respelling | undefined>();

export function respellDate(text: string, type: StructureType, grammar: Grammar): Readonly<Respelling> | undefined {
  const respell =
    respellers.get(grammar) ?? rememberedBy((each, at: StructureType) => respellAfresh(each, at, grammar));
  respellers.set(grammar, respell);
  return respell(text, type);
}

/** A date's text as a phrase that states no date, if the type takes one. */
export const asPhrase = (text: string, type: StructureType, grammar: Grammar): Respelling | undefined =>
  writeReading(text, undefined, type, grammar);

function respellAfresh(text: string, type: StructureType, grammar: Grammar): Respelling | undefined {
  const reading = readTypedDate(text.includes("(") ? text.trim() : tidy(text), grammar.dateHints);
  const respelling = writeReading(text.trim(), reading, type, grammar);
  return respelling && { ...respelling, order: reading?.order };
}

function writeReading(
  original: string,
  reading: DateReading | undefined,
  type: StructureType,
  grammar: Grammar,
): Respelling | undefined {
  const { dates } = grammar.spec;

  const value = reading && adapt(reading.value, type, grammar);
  const write = (date: DateValue): string | undefined => {
    const written = formatDate(
      dates.adarSheni && !grammar.isVerbatim ? withAdarSheni(date) : date,
      dates,
      !grammar.isVerbatim,
    );
    // In 5.x, a year of eight digits would be read back as a day, month and year run together.
    if (dates.padsYears && grammar.isVerbatim && misleads(written, dates)) return undefined;
    return written === "" || !payloadFault(written, type, grammar) ? written : undefined;
  };
  if (type.payload === "date-exact") {
    const exact = value && reading.fidelity !== "part" && value === reading.value && write(value);
    return exact ? { text: exact, isCertain: reading.fidelity === "spelling" } : undefined;
  }
  const isSame = reading?.fidelity === "spelling" && value === reading.value;
  const keep = isSame ? value?.phrase || undefined : original;
  if (!dates.phrases) {
    const written = value && write(value);
    return {
      text: written ?? "",
      keep: written === undefined ? original : keep,
      isCertain: isSame && !keep && !!written,
    };
  }
  // Some programs read no INT date at all, so one is written only where the file had it.
  const interpreted =
    value && isSame && keep !== undefined && !keep.includes("\n") && (!value.first || value.keyword === "INT");
  const whole = interpreted && write(value);
  if (whole) return { text: whole, isCertain: true };
  // In 5.x these leave out the year that they name, which is the likeliest when the day in it is not known.
  const isTooNarrow = reading?.fidelity === "part" && (value?.keyword === "BEF" || value?.keyword === "AFT");
  const plain =
    !isTooNarrow &&
    value?.first &&
    write({ ...value, keyword: value.keyword === "INT" ? "" : value.keyword, phrase: undefined });
  const saysAll =
    reading?.fidelity === "whole" &&
    value?.phrase === undefined &&
    !value?.first?.dualYear === !reading.value.first?.dualYear;
  if (plain)
    return {
      text: plain,
      keep: saysAll && value?.first?.dualYear ? undefined : keep,
      saysAll,
      isCertain: keep === undefined,
    };
  return takesPhrase(type) && original !== "()" ? { text: `(${tidy(original)})`, isPhrase: true } : undefined;
}
