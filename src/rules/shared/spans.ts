import type { EventDate } from "../../tree/model/model.js";
import { GREGORIAN } from "../../values/calendars.js";
import { YEAR } from "../../values/interval.js";

const DAY = 86_400_000;
const UNIX_EPOCH = GREGORIAN.dayNumber(1970, 1, 1);

/** How the span between two days compares with some calendar months: below 0 if it is shorter. */
export function compareSpan(from: number, to: number, months: number): number {
  const roughly = to - from - (months * YEAR) / 12;
  if (Math.abs(roughly) > 5 || !Number.isInteger(months)) return roughly;
  const date = new Date((from - UNIX_EPOCH) * DAY);
  date.setUTCMonth(date.getUTCMonth() + months);
  return to - (date.getTime() / DAY + UNIX_EPOCH);
}

/** So far apart that one year is mistyped. The rules about ages report that, and others need not add to it. */
export const areLifetimeApart = (early: EventDate, late: EventDate): boolean =>
  late.earliest - early.latest > 121 * YEAR;
