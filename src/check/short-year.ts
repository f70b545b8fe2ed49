import type { EventDate } from "../tree/model/model.js";
import { YEAR } from "../values/dates/interval.js";

/** A year of one or two digits at the end of a date, with no B.C. after it. */
const SHORT_YEAR = /(?:^| )[1-9]\d?$/;

/**
 * Of some dates that do not fit each other, one such as "74" that lacks its century. The others tell it from a true
 * year of antiquity, by lying over a thousand years later.
 */
export function withShortYear(dates: EventDate[]): EventDate | undefined {
  return dates.find(
    (date) => SHORT_YEAR.test(date.written) && dates.some((other) => other.earliest - date.latest > 1000 * YEAR),
  );
}
