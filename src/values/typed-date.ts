import { detach } from "../encoding/strings.js";
import { CALENDARS, GREGORIAN } from "./calendars.js";
import { type CalendarDate, calendarOf, completeYear, type DateValue, hasDay, LONGEST_DATE } from "./date.js";
import { type DateWord, dateWord } from "./date-words.js";
import { isReversed } from "./interval.js";
import { fold } from "./name.js";

/**
 * How much of a text its reading holds. `spelling`: all, and only case, spacing or an English spelling differ.
 * `whole`: all, in other words. `part`: only what is certain.
 */
export type Fidelity = "spelling" | "whole" | "part";

export interface DateReading {
  value: DateValue;
  fidelity: Fidelity;
}

type Token =
  DateWord | { kind: "number" | "numeric" | "doubt" | "unknown" | "extension"; value: string; english: boolean };

const TOKEN = /\d{1,4}([./-])\d{1,2}\1\d{1,4}(?![\d/])|\d+(?:\/\d+)?|q[1-4]\b|_?[a-z][a-z_]*|\?+|[^\s.()']/g;
const CLOCK = /(?<=\d)(?:T|,? (?:at )?)\d{1,2}:\d\d[\d:.]* ?(?:[ap]\.?m\.?|z|[+-][\d:]+)?$/i;
const RANKS: Fidelity[] = ["spelling", "whole", "part"];

function tokenize(text: string): Token[] {
  const plain = fold(text)
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/(?<!@)@+#d?([a-z _]+)@+/g, (_, name: string) => ` ${name.replace("french r", "french_r")} `)
    .replace(/\b(roman|unknown)(?= +[_\d])/g, "_$1")
    .replace(/(?<![a-z])b\. ?c\b\.?(?:e\b\.?)?|\bv\. ?chr\b|\bav\.? ?j\.?-?c\b|\bf\. ?kr\b/g, " bc ")
    .replace(/(?<![a-z])a\. ?d\b|\bc\.e\b|\bn\. ?chr\b/g, " ad ")
    .replace(/(\d)[-/]([a-z]{3,})\.?[-/](?=\d)/g, "$1 $2 ")
    .replace(/\b([a-z]{3,})[-/](?=\d{4}\b)/g, "$1 ")
    .replace(/(\d)(st|nd|rd|th) of\b/g, "$1")
    .replace(/\b(?:mar|jun|sep|dec)[a-z]*\.? (?:q|qtr|quarter)\b/g, "q1")
    .replace(/\bpre-/g, "pre ")
    .replace(/^(\d{1,2})\. (\d{1,2})\. (?=\d{4}$)/, "$1.$2.")
    .replace(/(?<![\d./-])(\d{1,2})[./-](\d{4})(?![\d./-])/g, "0/$1/$2")
    .replace(/^([a-z. ]*\d{4})-(0[1-9]|1[0-2])$/, (all, year: string, month: string) =>
      // 1901-05 may also be the years 1901 to 1905.
      Number(month) > Number(year.slice(-2)) ? "?" : all.replace(/$/, "-0"),
    );
  return Array.from(plain.matchAll(TOKEN), ([value, separator]): Token => {
    if (/^\d/.test(value)) return { kind: separator ? "numeric" : "number", value, english: !separator };
    if (value.startsWith("?")) return { kind: "doubt", value, english: false };
    if (value.startsWith("_")) return { kind: "extension", value: value.toUpperCase(), english: true };
    return dateWord(value) ?? { kind: "unknown", value, english: false };
  });
}

/** Reads the tokens of one text, and remembers the most that any step gave up. */
class TypedDateReader {
  fidelity: Fidelity;

  constructor(fidelity: Fidelity) {
    this.fidelity = fidelity;
  }

  private lower(fidelity: Fidelity): void {
    if (RANKS.indexOf(fidelity) > RANKS.indexOf(this.fidelity)) this.fidelity = fidelity;
  }

  value(all: Token[]): DateValue | undefined {
    if (all.some((token) => !token.english)) this.lower("whole");
    if (all.some((token) => token.kind === "vague")) this.lower("part");
    let tokens = all.filter((token) => token.kind !== "filler" && token.kind !== "vague");
    const [head, next] = tokens;
    if (head?.value === "DASH" && next?.kind === "number" && tokens.length === 2) {
      // A minus sign. With four digits it is as likely to be an open range.
      const first = next.value.length < 4 ? this.date([next]) : undefined;
      return first && { keyword: "", first: { ...first, epoch: "BCE" } };
    }
    const keyword = (head?.kind === "keyword" || head?.value === "TO" ? head.value : "") as DateValue["keyword"];
    if (keyword) tokens = tokens.slice(1);
    const joint = tokens.findIndex((token) => token.kind === "joint");
    const isRoughRange = /^(ABT|EST|CAL)$/.test(keyword) && tokens[joint]?.value === "DASH";
    if (isRoughRange) this.lower("part");
    if (joint >= 0)
      return this.pair(
        isRoughRange ? "" : keyword,
        tokens[joint]?.value ?? "",
        tokens.slice(0, joint),
        tokens.slice(joint + 1),
      );
    if (keyword === "BET") return undefined;
    const isDoubted = tokens.at(-1)?.kind === "doubt";
    if (isDoubted) this.lower("part");
    const first = this.date(isDoubted ? tokens.slice(0, -1) : tokens);
    // In "185?" the mark may stand for a digit.
    if (isDoubted && first && first.year < 1000 && !first.epoch && !first.calendar) return undefined;
    return first && { keyword: isDoubted && !keyword ? "ABT" : keyword, first };
  }

  private pair(keyword: string, joint: string, left: Token[], right: Token[]): DateValue | undefined {
    const isPeriod = joint === "TO" ? keyword !== "BET" : keyword === "FROM" && joint !== "OR";
    if (!(keyword === "FROM" ? isPeriod : keyword === "BET" || (keyword === "" && joint !== "AND"))) return undefined;
    if (`${keyword} ${joint}` !== "BET AND" && `${keyword} ${joint}` !== "FROM TO")
      this.lower(joint === "OR" ? "part" : "whole");
    const second = this.date(right);
    // "1-3 July 1035" and "May to June 1900" name their last parts once.
    const lacksYear = left.every(
      (token) => token.kind === "month" || (token.kind === "number" && token.value.length < 3),
    );
    const borrows = second?.month && lacksYear && second.year > 99 && left.length < right.length && !second.epoch;
    if (borrows) this.lower("whole");
    const first = this.date(borrows ? [...left, ...right.slice(left.at(-1)?.kind === "month" ? -1 : -2)] : left);
    if (!first || !second) return undefined;
    const last = right.at(-1)?.value ?? "";
    if (
      first.year > (keyword ? 999 : 99) &&
      second.year < 100 &&
      first.calendar === second.calendar &&
      !first.epoch &&
      !second.epoch
    ) {
      // "1871-81" is shorthand, but "1808 or 06" and "BET 1950 AND 92" could be several things.
      if (
        joint !== "DASH" ||
        right.length > 1 ||
        !/^\d+$/.test(last) ||
        completeYear(first.year, last) - first.year > 50
      )
        return undefined;
      second.year = completeYear(first.year, last);
    }
    const isDualYear = joint === "DASH" && right.length === 1 && first.day > 0 && /^(JAN|FEB|MAR)$/.test(first.month);
    if (isDualYear && keyword === "" && second.year === first.year + 1)
      return { keyword, first: { ...first, dualYear: second.year } };
    // "30-20 BC" names the epoch once.
    if (second.epoch && !first.epoch && keyword !== "BET" && keyword !== "FROM") first.epoch = second.epoch;
    const value: DateValue = { keyword: isPeriod ? "FROM" : "BET", first, second };
    if (joint === "DASH" && isReversed(value)) return undefined;
    return value;
  }

  private date(tokens: Token[]): CalendarDate | undefined {
    const date: CalendarDate = { calendar: "", day: 0, month: "", year: 0, dualYear: 0, epoch: "" };
    const parts = [...tokens];
    if (parts[0]?.kind === "calendar" || parts[0]?.kind === "extension") date.calendar = parts.shift()?.value ?? "";
    if (parts[0]?.value === "CE") parts.shift();
    const end = parts.findLastIndex((token) => token.kind !== "unknown") + 1;
    // Words after a full date, such as a place, leave the date certain.
    if (end < parts.length && parts.slice(0, end).filter((token) => token.kind !== "epoch").length === 3) {
      parts.length = end;
      this.lower("part");
    }
    if (parts.at(-1)?.kind === "epoch") date.epoch = parts.pop()?.value === "BCE" ? "BCE" : "";
    const isRead =
      parts.length === 1 && parts[0]?.kind === "numeric"
        ? this.numeric(parts[0].value, date)
        : this.worded(parts, date);
    return isRead && date.year > 0 ? this.settle(date) : undefined;
  }

  private numeric(text: string, date: CalendarDate): boolean {
    const [a = "", b = "", c = ""] = text.split(/[./-]/);
    if (a.length !== 4 && c.length !== 4) return false;
    date.year = Number(a.length === 4 ? a : c);
    let [month, day] = a.length === 4 ? [Number(b), Number(c)] : [Number(b), Number(a)];
    if (a.length !== 4 && (month > 12 || month === 0)) [month, day] = [day, month];
    else if (a.length !== 4 && day !== 0 && day <= 12 && day !== month) month = -1;
    if (month < 0 || month > 12 || (month === 0 && day > 0)) this.lower("part");
    else if (month > 0) Object.assign(date, { day, month: GREGORIAN.months[month - 1] });
    return true;
  }

  private worded(parts: Token[], date: CalendarDate): boolean {
    const shape = parts
      .map(({ kind }) => ({ number: "9", month: "M", extension: "M", doubt: "?" })[kind as string] ?? "x")
      .join("");
    const [a = "", b = "", c = ""] = parts.map((token) => token.value);
    let [day, year] = ["", ""];
    if (shape === "9") year = a;
    else if (shape === "M9") [date.month, year] = [a, b];
    else if (shape === "9M" && a.length > 2) [date.month, year] = [b, a];
    else if (shape === "9M9" && a.length > 3 && !a.includes("/")) [year, date.month, day] = [a, b, c];
    else if (shape === "9M9") [day, date.month, year] = [a, b, c];
    else if (shape === "M99" && c.length > 2) [date.month, day, year] = [a, b, c];
    else if (shape === "?M9") [date.month, year] = [b, c];
    else if (/^(9x9|9\?9|\?\?9|999)$/.test(shape) && a.length < 3 && b.length < 10 && c.length > 3) year = c;
    else return false;
    // "May 5" is a day with no year far more often than a month of the year 5.
    if (shape === "M9" && Number(b) <= 31 && !date.epoch && !date.calendar && GREGORIAN.months.includes(a))
      return false;
    if (shape.includes("?") || (shape.length === 3 && !date.month) || day.includes("/")) this.lower("part");
    else if (shape === "9M" || (shape === "9M9" && year === a && year !== c)) this.lower("whole");
    if (day && !day.includes("/")) date.day = Number(day);
    if (day && date.day === 0) this.lower("part");
    const [first = "", dual] = year.split("/");
    if (first.length > 6 || (dual?.length ?? 0) > 6) return false;
    date.year = Number(first);
    if (dual !== undefined) {
      date.dualYear = completeYear(date.year, dual);
      if (date.dualYear === date.year) return false;
      if (dual.length !== 2) this.lower("whole");
    }
    return true;
  }

  /** Gives the date its month's calendar, and drops a day that the month lacks. */
  private settle(date: CalendarDate): CalendarDate | undefined {
    const calendar = calendarOf(date);
    if (!calendar) return date.month === "" || date.month.startsWith("_") ? date : undefined;
    if (date.month && !calendar.months.includes(date.month)) {
      const owner = [...CALENDARS.values()].find(({ months }) => months.includes(date.month));
      if (!owner || date.calendar) return undefined;
      this.lower("whole");
      return this.settle({ ...date, calendar: owner.name });
    }
    if (date.epoch && !calendar.hasEpoch) return undefined;
    if (hasDay(date, calendar)) return date;
    this.lower("part");
    return { ...date, day: 0 };
  }
}

// Reading is slow, several rules ask about one date, and a file repeats its odd ones.
const recent = new Map<string, DateReading | undefined>();
const MOST_RECENT = 1000;

/** Reads a date as people type them, or as any version writes them. It keeps what is certain and guesses nothing. */
export function readTypedDate(text: string): Readonly<DateReading> | undefined {
  if (text.length > LONGEST_DATE) return readAfresh(text);
  if (recent.size >= MOST_RECENT) recent.clear();
  if (!recent.has(text)) {
    const own = detach(text);
    recent.set(own, readAfresh(own));
  }
  return recent.get(text);
}

function readAfresh(text: string): DateReading | undefined {
  const open = text.endsWith(")") ? text.indexOf("(") : -1;
  const phrase = text.slice(open + 1, -1);
  if (open === 0) return { value: { keyword: "", phrase }, fidelity: "spelling" };
  const isInterpreted = open > 0 && /^int\b/i.test(text);
  const body = isInterpreted ? text.slice(0, open) : text;
  if (body.length > LONGEST_DATE) return undefined;
  const day = body.replace(CLOCK, "");
  const reader = new TypedDateReader(day === body ? "spelling" : "part");
  const value = reader.value(tokenize(day));
  // "BET 100 AND 50 BC" names the epoch once. With 5.5.1's own "B.C.", each date stands for itself.
  const { first, second } = value ?? {};
  if (first && second?.epoch && !first.epoch && first.year > second.year && !body.includes("B.C.")) {
    return { value: { ...(value as DateValue), first: { ...first, epoch: second.epoch } }, fidelity: "part" };
  }
  if (value) return { value: isInterpreted ? { ...value, phrase } : value, fidelity: reader.fidelity };
  // A remark in parentheses leaves the date before it standing, unless it offers another.
  const before =
    open > 0 &&
    !isInterpreted &&
    !/\d|\b(or|not|later|earlier|before|after)\b/i.test(phrase.replace(/^aged? \d+$/i, "")) &&
    readTypedDate(text.slice(0, open));
  if (before) return { value: before.value, fidelity: "part" };
  const year = /^(\d{4})-\d\d$/.exec(text)?.[1];
  return year && Number(text.slice(5)) <= 12 ? readYearOnward(Number(year), Number(text.slice(5))) : undefined;
}

/** 1901-05 is May 1901 or the years 1901 to 1905, and lies within those years either way. */
function readYearOnward(year: number, last: number): DateReading | undefined {
  const date = (value: number): CalendarDate => ({
    calendar: "",
    day: 0,
    month: "",
    year: value,
    dualYear: 0,
    epoch: "",
  });
  const end = year - (year % 100) + last;
  return end > year && year > 0
    ? { value: { keyword: "BET", first: date(year), second: date(end) }, fidelity: "part" }
    : undefined;
}
