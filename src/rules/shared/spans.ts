import type { FileContext } from "../../check/context.js";
import { tagName } from "../../syntax/tag-names.js";
import type { DatedEvent } from "../../tree/dated-events.js";
import { GREGORIAN } from "../../values/calendars.js";
import { YEAR } from "../../values/interval.js";
import { clip, tidy } from "../../values/value-fault.js";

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

export const written = ({ date }: DatedEvent): string => clip(tidy(date.payload));

export const current = ({ index }: FileContext): string => index.plainName(index.recordCount - 1);

export const CHECK_BOTH = "check both dates against their sources, and that the right people are linked";
export const UNLESS_TRUE = `${CHECK_BOTH}; if it is true, add an exception to the config`;

/** "the burial of Ada Quill (1903)" */
export function describeDate({ index, lives }: FileContext, date: number): string {
  const people = lives.peopleOf(date);
  return `the ${tagName(lives.tag(date))} of ${people.map((person) => index.plainName(person)).join(" and ")} (${lives.written(date)})`;
}
