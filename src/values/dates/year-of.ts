import { GREGORIAN } from "./calendars.js";
import { YEAR } from "./interval.js";

/** The Gregorian year of a day number, for a message. */
export function yearOf(day: number): string {
  let year = Math.floor((day - GREGORIAN.dayNumber(0, 1, 1)) / YEAR) + 1;
  while (GREGORIAN.dayNumber(year, 1, 1) > day) year--;
  return year > 0 ? String(year) : `${1 - year} BCE`;
}
