import { rememberedBy } from "../../remembered.js";
import { ValueFault } from "../../value-fault.js";
import { LANGUAGES } from "../../words/vocabulary.js";
import { GREGORIAN } from "../calendars.js";
import { LONGEST_DATE, parseDate } from "../date.js";
import type { CalendarDate, DateGrammar, DateValue } from "../date-value.js";
import { type DateHints, type DateReading, lowest } from "./reading.js";
import { readSentence } from "./sentence.js";
import { isInLanguage, type Token, tokenizations } from "./tokens.js";

const GRAMMARS: DateGrammar[] = [
  { calendars: "escape", epoch: "B.C.", phrases: true, dualYears: true },
  { calendars: "keyword", epoch: "BCE" },
];
const CLOCK = /(?<=\d)(?:T|,? (?:at )?)\d{1,2}:\d\d[\d:.]* ?(?:[ap]\.?m\.?|z|[+-][\d:]+)?$/i;
const AGE_REMARK = / ?\(aged? \d{1,3}\)$/i;
/** PAF and FamilySearch put an estimate in angle brackets. In "<1850 >1840" they are "before" and "after". */
const ESTIMATE = /<([^<>]+)>(?! ?\d)/g;
/** 18__, 18?? or 185x at the end of a date. "185?" may be the year 185, with a doubt. */
const YEAR_WITH_BLANKS = /(?<!\d)(?:(1\d|20)([_x\u0445?*-])\2+|(1\d\d|20\d)(?:_+|[x\u0445*]))$/i;

/** Whether 7.0 takes a blank for the name of an extension calendar, as in `__ 1945`. */
export function hasBlankCalendar({ first, second }: DateValue): boolean {
  return isBlank(first?.calendar) || isBlank(second?.calendar);
}

function isBlank(calendar = ""): boolean {
  return (
    calendar.startsWith("_") && (!/^_[A-Z]/.test(calendar) || GREGORIAN.months.includes(calendar.replaceAll("_", "")))
  );
}

const isBareShortYear = (date: CalendarDate | undefined): boolean =>
  !!date && date.year < 100 && !date.month && !date.epoch && !date.calendar;

/** Whether a legal date is almost surely not what its writer meant: `12 JAN 05`, `18640723`, `BET 1850 AND 55`, `__ 1945`. */
export function isMisleading(text: string, value: DateValue): boolean {
  if (hasBlankCalendar(value)) return true;
  const { first, second } = value;
  if (!first || (first.year > 99 && first.year < 10_000_000 && !(second && second.year < 100))) return false;
  if (first.year >= 10_000_000) return !first.epoch && !first.calendar;
  if (first.calendar || first.epoch || second?.epoch) return false;
  if (/(^| )0\d(?! [A-Za-z]{3,4} \d)($| )|(^| )0\d (AND|TO) /i.test(text.replace(/\(.*/s, ""))) return true;
  // Three digits, as in 055, say that the year is meant.
  if (!second || /(^| )0\d\d($| )/.test(text)) return false;
  return isBareShortYear(second)
    ? first.year > 99
    : isBareShortYear(first) && second.day > first.year && second.year > 99;
}

interface Candidate {
  tokens: Token[];
  reading: DateReading;
}

/** Keeps the candidates that pass a test, if any does. */
function prefer(candidates: Candidate[], test: (tokens: Token[]) => boolean): Candidate[] {
  const preferred = candidates.filter(({ tokens }) => test(tokens));
  return preferred.length > 0 ? preferred : candidates;
}

function isInForeignCalendar({ tokens, reading }: Candidate): boolean {
  const year = reading.value.first?.year ?? 0;
  const isTooEarly = (tag: string): boolean =>
    year < (LANGUAGES.find((language) => language.tag === tag)?.earliestYear ?? 0);
  return tokens.some(({ kind, languages }) => kind === "month" && languages.every(isTooEarly));
}

function sharedDate(a: CalendarDate | undefined, b: CalendarDate | undefined): CalendarDate | undefined {
  if (!a || !b || a.year !== b.year || a.calendar !== b.calendar || a.epoch !== b.epoch || a.dualYear !== b.dualYear)
    return undefined;
  return a.month !== b.month ? { ...a, day: 0, month: "" } : a.day !== b.day ? { ...a, day: 0 } : a;
}

/** What two readings both say. */
function shared(a: DateReading | undefined, b: DateReading): DateReading | undefined {
  if (!a) return undefined;
  if (JSON.stringify(a.value) === JSON.stringify(b.value)) return lowest(a.fidelity, b.fidelity) === a.fidelity ? b : a;
  const [first, second] = [sharedDate(a.value.first, b.value.first), sharedDate(a.value.second, b.value.second)];
  if (!first || a.value.keyword !== b.value.keyword || (!second && (a.value.second || b.value.second)))
    return undefined;
  return { value: { keyword: a.value.keyword, first, second }, fidelity: "part" };
}

function readWords(text: string, hints: DateHints): DateReading | undefined {
  let candidates = tokenizations(text).flatMap((tokens) => {
    const reading = readSentence(tokens, hints);
    return reading ? { tokens, reading } : [];
  });
  if (candidates.some(isInForeignCalendar)) return undefined;
  if (candidates.length > 1) {
    candidates = prefer(candidates, (tokens) => LANGUAGES.some(({ tag }) => isInLanguage(tokens, tag)));
    candidates = prefer(candidates, (tokens) => isInLanguage(tokens, hints.language ?? ""));
  }
  const [first, ...others] = candidates.map(({ reading }) => reading);
  return others.reduce(shared, first);
}

/** A year whose last digits are blank is some year of its century or decade. */
function readSpanOfYears(text: string, hints: DateHints): DateReading | undefined {
  const found = YEAR_WITH_BLANKS.exec(text);
  if (!found) return undefined;
  const known = found[1] ?? found[3] ?? "";
  const [from, to] = [Number(known.padEnd(4, "0")), Number(known.padEnd(4, "9"))];
  const { keyword, first } = readWords(text.slice(0, found.index) + from, hints)?.value ?? {};
  if (keyword !== "" || first?.year !== from) return undefined;
  const inYear = (year: number): CalendarDate => ({ ...first, day: 0, month: "", year });
  return { value: { keyword: "BET", first: inYear(from), second: inYear(to) }, fidelity: "part" };
}

function readAfresh(text: string, hints: DateHints): DateReading | undefined {
  for (const grammar of GRAMMARS) {
    const value = parseDate(text, grammar);
    if (!(value instanceof ValueFault) && (hints.isLiteral || !isMisleading(text, value)))
      return { value, fidelity: "spelling" };
  }
  const open = /^int\b/i.test(text) && text.endsWith(")") ? text.indexOf("(") : -1;
  const body = open < 0 ? text : text.slice(0, open);
  if (body.length > LONGEST_DATE) return undefined;
  const date = body.replace(AGE_REMARK, "").replace(CLOCK, "");
  const words = date.replace(ESTIMATE, " EST $1 ");
  const reading = readSpanOfYears(words, hints) ?? readWords(words, hints);
  if (!reading) return undefined;
  const value = open < 0 ? reading.value : { ...reading.value, phrase: text.slice(open + 1, -1) };
  const fidelity = date !== body ? "part" : lowest(reading.fidelity, words === date ? "spelling" : "whole");
  return { ...reading, value, fidelity };
}

const NO_HINTS: DateHints = {};
const readKnown = rememberedBy(readAfresh);

/** Reads a date as people type them, or as any version writes them. One unknown word, and there is no reading. */
export function readTypedDate(text: string, hints: Readonly<DateHints> = NO_HINTS): Readonly<DateReading> | undefined {
  return readKnown(text, hints);
}
