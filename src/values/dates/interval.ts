import { GREGORIAN } from "./calendars.js";
import { astronomical, type CalendarDate, calendarOf, type DateValue, isInSecondYear } from "./date-value.js";

/** The first and last day, as Julian day numbers, that a date may stand for. */
export interface Interval {
  earliest: number;
  latest: number;
}

export const YEAR = 365.2425;
/** Further off than any date, and still a small integer. */
export const NEVER = 500_000_000;

function daysOf(date: CalendarDate | undefined): Interval | undefined {
  const calendar = date && calendarOf(date);
  if (!date || !calendar || date.year > 999_999 || (date.epoch && !calendar.hasEpoch)) return undefined;
  if (date.dualYear && isInSecondYear(date)) return daysOf({ ...date, year: date.dualYear, dualYear: 0 });
  const year = astronomical(date);
  const month = date.month === "" ? 0 : calendar.months.indexOf(date.month) + 1;
  if (month > 0 && date.day > 0 && !date.dualYear) {
    const day = calendar.dayNumber(year, month, date.day);
    return { earliest: day, latest: day };
  }
  const other = date.dualYear ? astronomical(date, date.dualYear) : year;
  const firstYear = Math.min(year, other);
  const lastYear = Math.max(year, other);
  const lastMonth = month || calendar.months.length;
  return {
    earliest: calendar.dayNumber(firstYear, month || 1, date.day || 1),
    latest: calendar.dayNumber(lastYear, lastMonth, date.day || calendar.monthLength(lastYear, lastMonth)),
  };
}

/** `margin` is the days by which ABT, EST and CAL may be off. */
export function intervalOf(value: DateValue, margin: number): Interval | undefined {
  const first = daysOf(value.first);
  if (!first) return undefined;
  if (value.second) {
    const second = daysOf(value.second);
    return (
      second && { earliest: Math.min(first.earliest, second.earliest), latest: Math.max(first.latest, second.latest) }
    );
  }
  switch (value.keyword) {
    case "BEF":
    case "TO":
      return { earliest: -NEVER, latest: first.latest };
    case "AFT":
    case "FROM":
      return { earliest: first.earliest, latest: NEVER };
    case "ABT":
    case "EST":
    case "CAL":
      return { earliest: first.earliest - margin, latest: first.latest + margin };
    default:
      return first;
  }
}

/** Whether the second date of a range or period lies wholly before the first. */
export function isReversed({ first, second }: DateValue): boolean {
  const end = daysOf(second);
  return end !== undefined && end.latest < (daysOf(first)?.earliest ?? -NEVER);
}

/** One day is allowed for time zones. */
export const isFuture = ({ earliest }: Interval, today: number): boolean => earliest > today + 1;

export function dayNumberOf(moment: Date): number {
  return GREGORIAN.dayNumber(moment.getUTCFullYear(), moment.getUTCMonth() + 1, moment.getUTCDate());
}
