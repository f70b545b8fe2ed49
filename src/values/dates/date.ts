import { EXTENSION_TAG } from "../../syntax/tag-names.js";
import { rememberedBy } from "../remembered.js";
import { ValueFault } from "../value-fault.js";
import { CALENDARS, type Calendar } from "./calendars.js";
import {
  type CalendarDate,
  calendarOf,
  type DateFlaw,
  type DateGrammar,
  type DateValue,
  describeMonthLength,
  hasDay,
  monthLength,
} from "./date-value.js";
import { parseUsualDate } from "./usual-date.js";

/** Standard names for the extension tags that a schema defines as standard calendars and months. */
export type Aliases = ReadonlyMap<string, string>;

export const LONGEST_DATE = 200;
const KEYWORDS = new Set(["ABT", "CAL", "EST", "BEF", "AFT", "BET", "FROM", "TO", "INT"]);
const YEAR = /^(\d+)(?:\/(\d+))?(B\.C\.)?$/;

/** 1700 for 1699 and "00": the first year not before `year` that ends in those digits. */
export function completeYear(year: number, digits: string): number {
  if (digits.length >= String(year).length) return Number(digits);
  // A power is a float, and one such year would change how every date is stored.
  const step = Number("1".padEnd(digits.length + 1, "0"));
  const candidate = year - (year % step) + Number(digits);
  return candidate < year ? candidate + step : candidate;
}

class DateParser {
  flaw: DateFlaw | undefined = undefined;
  private readonly words: string[];
  private readonly grammar: DateGrammar;
  private readonly aliases: Aliases | undefined;

  constructor(words: string[], grammar: DateGrammar, aliases: Aliases | undefined) {
    this.words = words;
    this.grammar = grammar;
    this.aliases = aliases;
  }

  value(): DateValue | ValueFault {
    const { words } = this;
    if (words.includes("")) return new ValueFault("");
    const keyword = (KEYWORDS.has(words[0] ?? "") ? words[0] : "") as DateValue["keyword"];
    const start = keyword ? 1 : 0;
    const joint = keyword === "BET" ? words.indexOf("AND") : keyword === "FROM" ? words.indexOf("TO") : -1;
    if (keyword === "BET" && joint < 0) return new ValueFault("BET needs two dates with AND between them");
    const first = this.date(start, joint < 0 ? words.length : joint);
    if (first instanceof ValueFault) return first;
    if (joint < 0) return { keyword, first };
    const second = this.date(joint + 1, words.length);
    return second instanceof ValueFault ? second : { keyword, first, second };
  }

  private fault(message: string, from: number, to = from + 1): ValueFault {
    const offset = (index: number): number =>
      this.words.slice(0, index).reduce((sum, word) => sum + word.length + 1, 0);
    return new ValueFault(message, offset(from), offset(to) - 1);
  }

  private calendar(word: string): string | undefined {
    const { calendars, undefinedCalendars } = this.grammar;
    if (calendars === "keyword") return CALENDARS.has(word) ? word : undefined;
    const name = calendars === "escape" && /^@#D(\w+)@$/.exec(word)?.[1];
    if (!name) return undefined;
    return CALENDARS.has(name) ? name : undefinedCalendars?.includes(name) ? `_${name}` : undefined;
  }

  private word(at: number): string {
    const word = this.words[at] ?? "";
    return this.aliases?.get(word) ?? word;
  }

  private date(from: number, to: number): CalendarDate | ValueFault {
    const date: CalendarDate = { calendar: "", day: 0, month: "", year: 0, dualYear: 0, epoch: "" };
    const isKeywords = this.grammar.calendars === "keyword";
    let at = from;
    let end = to;
    const named =
      this.calendar(this.word(at)) ?? (isKeywords && EXTENSION_TAG.test(this.word(at)) ? this.word(at) : "");
    if (named && at < end) {
      date.calendar = named;
      at++;
    } else if (this.word(at).startsWith("@#")) return this.fault("this version has no such calendar", at);
    const calendar = calendarOf(date);
    // The specification says nothing of what follows @#DROMAN@ or @#DUNKNOWN@.
    if (!calendar && !isKeywords) return at < end ? date : new ValueFault("");
    const last = this.word(end - 1);
    if (end - at > 1 && (last === this.grammar.epoch || (!calendar && EXTENSION_TAG.test(last)))) {
      date.epoch = last === this.grammar.epoch ? "BCE" : last;
      end--;
    }
    const year = end > at && end - at <= 3 && YEAR.exec(this.word(end - 1));
    if (!year || (year[3] && (isKeywords || date.epoch))) return new ValueFault("");
    date.year = Number(year[1]);
    if (year[3]) date.epoch = "BCE";
    if (year[2]) date.dualYear = completeYear(date.year, year[2]);
    if (end - at > 1) date.month = this.word(end - 2);
    if (end - at > 2 && !/^\d+$/.test(this.word(at))) return new ValueFault("");
    if (end - at > 2) date.day = Number(this.word(at));
    if (end - at > 2 && date.day === 0) return this.fault("there is no day 0", at);
    const { dayDigits, yearDigits } = this.grammar;
    if (dayDigits && end - at > 2 && this.word(at).length > dayDigits)
      this.flaw = { message: `a day has at most ${dayDigits} digits` };
    if (yearDigits && (year[1] ?? "").length > yearDigits)
      this.flaw = { message: `a year has at most ${yearDigits} digits` };
    return this.checkYear(date, calendar, year[2], end - 1, to) ?? this.checkMonth(date, calendar, at, end - 2) ?? date;
  }

  private checkYear(
    date: CalendarDate,
    calendar: Calendar | undefined,
    dual: string | undefined,
    at: number,
    to: number,
  ): ValueFault | undefined {
    const { dualYears, shortDualYears, yearDigits, epochOnYearOnly, calendars } = this.grammar;
    if (calendar && date.year === 0) return this.fault("there is no year 0", at);
    if (yearDigits && date.year >= 10 ** yearDigits) return this.fault(`a year has at most ${yearDigits} digits`, at);
    if (date.epoch && calendar?.hasEpoch === false && calendars === "keyword") {
      return this.fault(`the ${calendar.name} calendar has no BCE`, to - 1);
    }
    if (date.epoch && date.month && epochOnYearOnly)
      return this.fault("B.C. may follow only a year that stands alone", at, to);
    if (dual === undefined) return undefined;
    if (!dualYears) return this.fault("this version has no dual years", at);
    if (calendar?.name !== "GREGORIAN") return this.fault("only a Gregorian date may have a dual year", at);
    if ((dual.length === 2 || (shortDualYears && dual.length === 1)) && date.dualYear === date.year + 1)
      return undefined;
    const next = String((date.year + 1) % 100).padStart(2, "0");
    return this.fault(`a dual year ends in two digits of the next year, as in ${date.year}/${next}`, at);
  }

  private checkMonth(
    date: CalendarDate,
    calendar: Calendar | undefined,
    from: number,
    at: number,
  ): ValueFault | undefined {
    if (!date.month) return undefined;
    if (!calendar) {
      // A schema may give a standard month an extension tag, which stays legal here.
      return EXTENSION_TAG.test(this.words[at] ?? "")
        ? undefined
        : this.fault("an extension calendar's months begin with _", at);
    }
    if (calendar.months.includes(date.month)) {
      if (date.month === "COMP" && !this.grammar.longComp && date.day > monthLength(date, calendar))
        this.flaw = { message: describeMonthLength(date, calendar) };
      if (hasDay(date, calendar)) return undefined;
      return Object.assign(this.fault(describeMonthLength(date, calendar), from, at + 1), { calendar: calendar.name });
    }
    const owner = [...CALENDARS.values()].find(({ months }) => months.includes(date.month));
    if (owner)
      return this.fault(`${date.month} is a month of the ${owner.name} calendar, not of the ${calendar.name}`, at);
    const isMonthMeant = date.day > 0 && date.day <= 31 && /^\p{L}{3}/u.test(date.month);
    return isMonthMeant
      ? this.fault("a month must be one of GEDCOM's: JAN, FEB, MAR and so on", at)
      : new ValueFault("");
  }
}

const EPOCH_VARIANT = /(?<=\d)(?: B\.C\.| ?BCE?)(?= |$)/g;
const TIGHT_ESCAPE = /(@#D\w+@)(?=\w)/g;

/** The words of a 5.x date as the parser takes them, and what was amiss in them. */
function normalise(body: string, { epochVariants }: DateGrammar): [string, DateFlaw | undefined] {
  const upper = body.toUpperCase();
  const joined = upper.replaceAll("@#DFRENCH R@", "@#DFRENCH_R@");
  const spaced = joined.replace(TIGHT_ESCAPE, "$1 ");
  const words = epochVariants ? spaced.replace(EPOCH_VARIANT, "B.C.") : spaced;
  if (upper.includes("@#DFRENCH_R@"))
    return [words, { message: "the French calendar is written @#DFRENCH R@, with a space" }];
  if (spaced !== joined) return [words, { message: "a calendar should have a space after it", isTolerated: true }];
  if (words !== spaced)
    return [words, { message: "a year before Christ ends in B.C., with no space", isTolerated: true }];
  return [words, undefined];
}

function phraseFlaw(text: string, open: number): DateFlaw | undefined {
  if (open >= 0 && open === text.length - 2) return { message: "a phrase cannot be empty" };
  return open > 0 && text[open - 1] !== " " ? { message: "a phrase needs a space before it" } : undefined;
}

function parseAfresh(text: string, grammar: DateGrammar, aliases?: Aliases): DateValue | ValueFault {
  const open = grammar.phrases && text.endsWith(")") ? text.indexOf("(") : -1;
  const phrase = open < 0 ? undefined : text.slice(open + 1, -1);
  if (open === 0) return { keyword: "", phrase, flaw: phraseFlaw(text, open) };
  const body = open < 0 ? text : text.slice(0, open).replace(/ $/, "");
  if (body.length > LONGEST_DATE) return new ValueFault("");
  const [words, spelling] = grammar.calendars === "keyword" ? [body] : normalise(body, grammar);
  const parser = new DateParser(words.split(" "), grammar, aliases);
  const value = parser.value();
  if (value instanceof ValueFault) return value;
  const flaw = parser.flaw ?? phraseFlaw(text, open) ?? spelling;
  if (flaw) value.flaw = flaw;
  if (value.keyword === "INT" && !grammar.phrases) return new ValueFault("this version has no INT", 0, 3);
  if (value.keyword === "INT" && open < 0) return new ValueFault("INT needs the original words, in parentheses");
  if (open < 0) return value;
  return value.keyword === "INT" ? { ...value, phrase } : new ValueFault("a phrase may follow only an INT date", open);
}

const parseUnusual = rememberedBy(parseAfresh);

/** Reads a date exactly as a version's grammar has it. A fault with no message is a text of no known form. */
export function parseDate(text: string, grammar: DateGrammar, aliases?: Aliases): Readonly<DateValue> | ValueFault {
  return parseUsualDate(text) ?? (aliases?.size ? parseAfresh(text, grammar, aliases) : parseUnusual(text, grammar));
}
