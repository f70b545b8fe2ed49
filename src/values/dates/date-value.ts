import { CALENDARS, type Calendar, GREGORIAN, MONTH_NAMES } from "./calendars.js";

export interface CalendarDate {
  /** A standard calendar's name, or one that begins with an underscore. "" is Gregorian, unnamed. */
  calendar: string;
  day: number;
  month: string;
  year: number;
  /** The year after the slash, in full, or 0. */
  dualYear: number;
  /** "", "BCE" or an extension. */
  epoch: string;
}

export interface DateValue {
  keyword: "" | "ABT" | "CAL" | "EST" | "BEF" | "AFT" | "BET" | "FROM" | "TO" | "INT";
  first?: CalendarDate;
  second?: CalendarDate;
  phrase?: string;
  /** What breaks the grammar in a date whose meaning is plain all the same. */
  flaw?: DateFlaw;
}

export interface DateFlaw {
  message: string;
  isTolerated?: boolean;
}

/** How a version writes dates. */
export interface DateGrammar {
  /** `keyword`: JULIAN, in capitals only. `escape`: @#DJULIAN@. */
  calendars: "keyword" | "escape" | "none";
  undefinedCalendars?: string[];
  epoch: "BCE" | "B.C.";
  epochOnYearOnly?: boolean;
  /** Whether a reader should take BC, BCE and a space before the epoch, with a warning. */
  epochVariants?: boolean;
  phrases?: boolean;
  phraseSize?: number;
  dayDigits?: number;
  /** Whether COMP may run to 30 days. */
  longComp?: boolean;
  dualYears?: boolean;
  /** Whether one digit will do after the slash, as in 1731/2. */
  shortDualYears?: boolean;
  yearDigits?: number;
  /** Whether a year should have three digits at least. */
  padsYears?: boolean;
  /** Whether the years of the French calendar, which all are short, are spared that. */
  shortFrenchYears?: boolean;
  /** Whether BET must name the earlier date first. */
  ordered?: boolean;
  /** Whether the one Adar of a common year should be ADS. */
  adarSheni?: boolean;
}

export function calendarOf(date: CalendarDate): Calendar | undefined {
  return date.calendar === "" ? GREGORIAN : CALENDARS.get(date.calendar);
}

export function astronomical(date: CalendarDate, year = date.year): number {
  return date.epoch === "BCE" ? 1 - year : year;
}

/** Only up to 24 March do the two years of a dual year name one day. Later, or with no month, the slash means "either". */
export function isBeforeLadyDay({ month, day }: Pick<CalendarDate, "month" | "day">): boolean {
  return month === "JAN" || month === "FEB" || (month === "MAR" && day < 25);
}

/** Whether a date such as 12 FEB 1634/35 names one day, which lies in the second year. */
export function isInSecondYear(date: CalendarDate): boolean {
  return date.dualYear === date.year + 1 && !date.epoch && isBeforeLadyDay(date);
}

/** The days that the date's month has; with a slash that means "either", in whichever year has more. */
export function monthLength(date: CalendarDate, calendar: Calendar): number {
  const month = calendar.months.indexOf(date.month) + 1;
  if (isInSecondYear(date)) return calendar.monthLength(date.dualYear, month);
  const length = calendar.monthLength(astronomical(date), month);
  return date.dualYear ? Math.max(length, calendar.monthLength(astronomical(date, date.dualYear), month)) : length;
}

/** Whether the month has the day. FamilySearch's valid test files run COMP to 30 days, so those are read. */
export function hasDay(date: CalendarDate, calendar: Calendar): boolean {
  return date.day <= 28 || date.day <= (date.month === "COMP" ? 30 : monthLength(date, calendar));
}

export function describeMonthLength(date: CalendarDate, calendar: Calendar): string {
  const name = calendar.hasEpoch ? MONTH_NAMES[calendar.months.indexOf(date.month)] : date.month;
  const varies = ["FEB", "COMP", "CSH", "KSL", "ADR"].includes(date.month);
  if (varies && isInSecondYear(date)) {
    const days = monthLength(date, calendar);
    return `${name} ${date.year}/${String(date.dualYear).slice(-2)} is ${name} ${date.dualYear}, which has ${days} days`;
  }
  return `${name}${varies ? ` ${date.year} ${date.epoch}`.trimEnd() : ""} has ${monthLength(date, calendar)} days`;
}

export function isExact({ keyword, first }: DateValue): boolean {
  return keyword === "" && !!first?.day && first.calendar === "" && first.epoch === "";
}

export function isPeriod({ keyword }: DateValue): boolean {
  return keyword === "FROM" || keyword === "TO";
}
