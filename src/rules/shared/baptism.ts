import type { EventDate, Person } from "../../tree/model/model.js";
import { compareSpan } from "../../tree/model/spans.js";

/** A convert was often baptised about the time of their wedding, so a few years before a baptism pass. */
const YEARS_OF_GRACE = 5;

/** The baptism that stands in for someone's birth, unless an earlier event of their own shows that it came late. */
export function infantBaptismOf({ baptism, firstSeenAlive }: Person): EventDate | undefined {
  return firstSeenAlive?.isBefore(baptism) ? undefined : baptism;
}

export function isLongBefore(event: EventDate, baptism: EventDate): boolean {
  return compareSpan(event.latest, baptism.earliest, 12 * YEARS_OF_GRACE) > 0;
}

export const IF_ADULT = "if they were baptised as an adult, add a date of birth, even a rough one";
