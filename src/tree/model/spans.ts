import { GREGORIAN } from "../../values/dates/calendars.js";
import { YEAR } from "../../values/dates/interval.js";
import type { EventDate, ParentChild } from "./model.js";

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

/** The months by which a birth may follow a parent's death. */
export const monthsAfterDeath = (role: ParentChild["role"]): number => (role === "father" ? 10 : 0);

export function isBornAfterDeath(birth: EventDate, death: EventDate, role: ParentChild["role"]): boolean {
  return death.isBefore(birth) && compareSpan(death.latest, birth.earliest, monthsAfterDeath(role)) > 0;
}

/** The ages between which people usually have children. */
export const PARENT_AGES = { youngest: 12, oldestMother: 55, oldestFather: 85 };

/** "under 12" or "over 55", for a parent whose own birth is `own`. */
export function parentAgeFault(
  own: EventDate,
  birth: EventDate,
  role: ParentChild["role"],
  { youngest, oldestMother, oldestFather }: typeof PARENT_AGES,
): string | undefined {
  const oldest = role === "father" ? oldestFather : oldestMother;
  if (compareSpan(own.earliest, birth.latest, 12 * youngest) < 0) return `under ${youngest}`;
  return compareSpan(own.latest, birth.earliest, 12 * (oldest + 1)) >= 0 ? `over ${oldest}` : undefined;
}
