import { NEVER, YEAR } from "../../values/dates/interval.js";
import type { EventDate, Person } from "../model/model.js";

const LONGEST_LIFE = 121 * YEAR;
const YOUNGEST_PARENT = 12 * YEAR;
/** Two sources for one event may differ by this much, as a death and its burial or two calendars do. */
const NEAR = 40;
/** A few families tell enough. */
const MOST_FAMILIES = 9;

/** A date that shows someone alive, with the days by which it must follow their birth and may follow their death. */
interface Sign {
  date: EventDate;
  afterBirth: number;
  afterDeath: number;
}

function signsOfLife(person: Person): Sign[] {
  const families = person.families.slice(0, MOST_FAMILIES);
  const events = [person, ...families].flatMap(({ firstSeenAlive, lastSeenAlive }) => [firstSeenAlive, lastSeenAlive]);
  const births = families.flatMap((family) =>
    family.links("CHIL").map(({ person: child }) => {
      const link = child?.birthLink;
      return (person.is(link?.father) || person.is(link?.mother)) && child?.birth;
    }),
  );
  // Their own birth and death are compared as such, with more leeway.
  const isOther = (date: EventDate): boolean => !date.isStandIn && date.tag !== "BIRT" && date.tag !== "DEAT";
  return [
    ...events.flatMap((date) => (date && isOther(date) ? { date, afterBirth: 0, afterDeath: 0 } : [])),
    ...births.flatMap((date) => (date ? { date, afterBirth: YOUNGEST_PARENT, afterDeath: YEAR } : [])),
  ];
}

function isOutside({ date, afterBirth, afterDeath }: Sign, { birth, death }: Person): boolean {
  if (birth && date.latest + NEAR < birth.earliest + afterBirth) return true;
  return !!death && date.earliest - NEAR > death.latest + afterDeath;
}

function cannotHaveLived(person: Person, other: Person): boolean {
  const [birth, last] = [person.birth, other.lastSeenAlive];
  const isTooLong = (from: EventDate | undefined): boolean =>
    !!from && !!last && last.earliest - from.latest > LONGEST_LIFE;
  // What does not fit its own record either is a mistake in that record, and tells nothing.
  if (isTooLong(birth) && !isTooLong(other.birth)) return true;
  // Most duplicates have the same dates, and then nothing can fit one life and not the other.
  const beginsLater = (birth?.earliest ?? -NEVER) > (other.birth?.earliest ?? -NEVER);
  const endsSooner = (person.death?.latest ?? NEVER) < (other.death?.latest ?? NEVER);
  if (!beginsLater && !endsSooner) return false;
  return signsOfLife(other).some((sign) => isOutside(sign, person) && !isOutside(sign, other));
}

const isDay = (date: EventDate | undefined): date is EventDate => !!date && date.earliest === date.latest;

/** The days between two dates that both name a day. */
function gapOf(a: EventDate | undefined, b: EventDate | undefined): number | undefined {
  return isDay(a) && isDay(b) ? Math.abs(a.latest - b.latest) : undefined;
}

/** The same day and month in another year is a slip of the pen. */
const isOtherDay = (gap: number | undefined): boolean =>
  gap !== undefined && gap > NEAR && Math.abs(gap - Math.round(gap / YEAR) * YEAR) >= 1;

/** Whether the dates of two records can be those of one person. */
export function canBeOneLife(a: Person, b: Person): boolean {
  const gaps = [gapOf(a.birth, b.birth), gapOf(a.death, b.death)];
  // If one of the two days is the very same, the other is more likely mistyped.
  if (gaps.some(isOtherDay) && !gaps.includes(0)) return false;
  return !cannotHaveLived(a, b) && !cannotHaveLived(b, a);
}
