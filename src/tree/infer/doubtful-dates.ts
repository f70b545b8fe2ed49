import { GREGORIAN } from "../../values/dates/calendars.js";
import { NEVER, YEAR } from "../../values/dates/interval.js";
import type { KeptDates } from "../store/dates/kept-dates.js";

const firstDayOf = (year: number): number => GREGORIAN.dayNumber(year, 1, 1);
const [YEAR_1, YEAR_100, YEAR_190, YEAR_203, YEAR_10000] = [1, 100, 190, 203, 10_000].map(firstDayOf) as [
  number,
  number,
  number,
  number,
  number,
];

/** Whether a text has a year that is short or partly unknown: 74, 198?, 197x, 0000. */
export const hasDoubtfulYear = (text: string): boolean => /\d/.test(text) && !/(?<!\d)[1-9]\d{3}(?!\d)/.test(text);

/** Whether a date's year is more likely a slip than meant: 74 for 1974, 198 for 1985, or 19928. It then proves nothing. */
export function isDoubtful(dates: KeptDates, date: number): boolean {
  const [earliest, latest] = [dates.earliest(date), dates.latest(date)];
  const day = earliest <= -NEVER ? latest : latest >= NEVER ? earliest : (earliest + latest) / 2;
  if (day >= YEAR_203) return day >= YEAR_10000;
  if (day >= YEAR_100 && day < YEAR_190) return false;
  // An era or a calendar shows that the year is meant.
  return day >= YEAR_1 - 2 * YEAR && !/B\.?C|\bA\.?D\b|\bCE\b|JULIAN/i.test(dates.written(date));
}
