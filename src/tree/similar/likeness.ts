import { type Interval, YEAR } from "../../values/dates/interval.js";
import type { NameParts } from "../../values/name-parts.js";
import { fits, isSpelledAlike } from "./word-likeness.js";

/** What tells one person from another. */
export interface Portrait {
  name: NameParts;
  sex: string;
  birth?: Interval;
  death?: Interval;
}

/** Where a person was born, and the names of their parents and partners. */
export interface Background {
  /** Folded, as the words of a name are. */
  birthplace: string;
  /** The position of the family that they are born into. */
  family?: number;
  father?: NameParts;
  mother?: NameParts;
  partners: NameParts[];
}

/** Points for being one person, with what they rest on. */
export interface Likeness {
  points: number;
  name: number;
  birth: number;
  death: number;
}

/** The points that two backgrounds add. */
export interface Kinship {
  points: number;
  place: number;
  parents: number;
  partner: number;
  areSiblings: boolean;
}

/** Two people who look like one. */
export interface Match {
  own: Likeness;
  kin: Kinship;
  /** How their names agree, if their surnames do not. */
  names?: string;
}

const SAME_NAME = 8;
export const LIKE_NAME = 6;
export const SAME_DAY = 16;
export const SAME_YEAR = 8;
const SAME_PARENT = 3;

export const surnamesDiffer = (a: NameParts, b: NameParts): boolean =>
  a.surname !== "" && b.surname !== "" && !isSpelledAlike(a.surname, b.surname);

/** 0 for another name. */
function namePoints(a: NameParts, b: NameParts): number {
  if (a.given === b.given && a.surname === b.surname && (a.given[0]?.length ?? 0) > 1) return SAME_NAME;
  const short = a.given.length <= b.given.length ? a.given : b.given;
  const long = short === a.given ? b.given : a.given;
  const first = short[0];
  const other = long[0] ?? "";
  if (first === undefined || !fits(first, other)) return 0;
  if (surnamesDiffer(a, b)) return 0;
  // Middle names may be missing, but not different.
  let at = 0;
  for (const word of long) if (at < short.length && fits(short[at] as string, word)) at++;
  if (at < short.length) return 0;
  const points =
    first.length === 1 || other.length === 1
      ? 5
      : short.join() === long.join() && a.surname === b.surname
        ? SAME_NAME
        : LIKE_NAME;
  return !a.surname === !b.surname ? points : points - 4;
}

/** The most days between two dates that are taken for one. */
export const MOST_APART = Math.floor(2.1 * YEAR);

const widthOf = ({ earliest, latest }: Interval): number => latest - earliest;
const gapOf = (a: Interval, b: Interval): number => Math.max(a.earliest - b.latest, b.earliest - a.latest, 0);

/** Undefined for dates too far apart to be one. */
function datePoints(a: Interval | undefined, b: Interval | undefined): number | undefined {
  if (!a || !b) return 0;
  const gap = gapOf(a, b);
  if (gap > MOST_APART) return undefined;
  const width = Math.max(widthOf(a), widthOf(b));
  if (width > 12 * YEAR) return 0;
  if (width === 0) return gap === 0 ? SAME_DAY : gap < 40 ? 5 : 3;
  return gap > 0 ? 5 : width < 125 ? 10 : width <= YEAR + 1 ? SAME_YEAR : 6;
}

const follows = (first: Portrait, next: Portrait): boolean =>
  !!first.death && !!next.birth && first.death.latest < next.birth.earliest;

/** Undefined if they cannot be one person. */
export function likeness(a: Portrait, b: Portrait): Likeness | undefined {
  const birth = datePoints(a.birth, b.birth);
  const death = datePoints(a.death, b.death);
  if (birth === undefined || death === undefined || (a.sex === "M" ? b.sex === "F" : a.sex === "F" && b.sex === "M"))
    return undefined;
  // A child named for one that had died.
  const name = follows(a, b) || follows(b, a) ? 0 : namePoints(a.name, b.name);
  return name === 0 ? undefined : { points: name + birth + death, name, birth, death };
}

function parentPoints(a: NameParts | undefined, b: NameParts | undefined): number | undefined {
  if (!a?.given.length || !b?.given.length) return 0;
  return namePoints(a, b) > 0 ? SAME_PARENT : undefined;
}

const isNamed = ({ given }: NameParts): boolean => given.length > 0;

function partnerPoints(some: NameParts[], others: NameParts[]): number {
  for (const one of some) for (const other of others) if (namePoints(one, other) > 4) return 8;
  return some.some(isNamed) && others.some(isNamed) ? -6 : 0;
}

/** Undefined if they have different parents. */
export function kinship(a: Background, b: Background): Kinship | undefined {
  const father = parentPoints(a.father, b.father);
  const mother = parentPoints(a.mother, b.mother);
  if (father === undefined || mother === undefined) return undefined;
  const place = a.birthplace && b.birthplace ? (isSpelledAlike(a.birthplace, b.birthplace) ? 4 : -2) : 0;
  const partner = partnerPoints(a.partners, b.partners);
  const areSiblings = a.family !== undefined && a.family === b.family;
  const parents = areSiblings ? 2 * SAME_PARENT : father + mother;
  return { points: place + parents + partner, place, parents, partner, areSiblings };
}

/** The two records' dates of birth and of death, as they are written. */
export type DateTexts = Record<"birth" | "death", (string | undefined)[]>;

function describeDates(points: number, event: keyof DateTexts, texts: DateTexts): string[] {
  const [one, other] = texts[event];
  if (points <= 0) return [];
  if (points === SAME_DAY) return [`the same day of ${event} (${one})`];
  return [one === other ? `the same date of ${event} (${one})` : `dates of ${event} that are near (${one}; ${other})`];
}

export function reasonsFor({ own, kin, names }: Match, texts: DateTexts): string[] {
  const { name, birth, death } = own;
  const { place, parents, partner, areSiblings } = kin;
  return [
    names ?? (name === SAME_NAME ? "the same name" : "a like name"),
    ...describeDates(birth, "birth", texts),
    ...describeDates(death, "death", texts),
    ...(place > 0 ? ["the same birthplace"] : []),
    ...(parents > 0 ? [areSiblings ? "the same parents" : "parents of the same names"] : []),
    ...(partner > 0 ? ["a partner of the same name"] : []),
  ];
}
