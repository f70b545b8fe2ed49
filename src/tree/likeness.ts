import { doubleMetaphone } from "double-metaphone";
import { distance } from "fastest-levenshtein";
import { type Interval, YEAR } from "../values/interval.js";
import { fold } from "../values/name.js";
import { remembered } from "../values/remembered.js";

/** A name in the parts that are compared. Each word is in lower case, without accents. */
export interface NameParts {
  given: readonly string[];
  surname: string;
}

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
}

export const PLACEHOLDER =
  /^(unknown|unk|unnamed|living|private|infant|baby|child|son|daughter|dau|twin|stillborn|nn|n|mr|mrs|miss|wife|husband|male|female|boy|girl|fnu|lnu)$/;
const WORD = /[\p{L}\p{N}]+/gu;

const wordsOf = (text: string): readonly string[] => fold(text).match(WORD) ?? [];

const splitUnmarked = remembered((name): [string, string] => {
  const words = wordsOf(name);
  return words.length > 1 ? [words.slice(0, -1).join(" "), words.at(-1) as string] : [words.join(), ""];
});

/** The text of a name's given names, and of its surname. With no slashes, the last of several words is the surname. */
export function splitName(name: string): readonly [string, string] {
  const open = name.indexOf("/");
  if (open < 0) return splitUnmarked(name);
  const close = name.indexOf("/", open + 1);
  if (close < 0) return [name.slice(0, open), name.slice(open + 1)];
  const after = close + 1 < name.length ? ` ${name.slice(close + 1).split("/", 1)[0]}` : "";
  return [name.slice(0, open) + after, name.slice(open + 1, close)];
}

/** None for a placeholder. */
export function givenNamesIn(text: string): readonly string[] {
  const words = wordsOf(text);
  return PLACEHOLDER.test(words[0] ?? "") && !(words[0] === "n" && words[1] !== "n") ? [] : words;
}

export function surnameIn(text: string): string {
  const surname = wordsOf(text).join("");
  return PLACEHOLDER.test(surname) ? "" : surname;
}

export function nameParts(name: string): NameParts {
  const [given, surname] = splitName(name);
  return { given: givenNamesIn(given), surname: surnameIn(surname) };
}

/** Equal for words that sound alike. One that is not in Latin letters stands for itself, less its ending. */
export const soundOf = remembered((word) => (/^[a-z]+$/.test(word) ? doubleMetaphone(word)[0] : word.slice(0, 5)));

const isNumeral = (word: string): boolean => /^([ivx]+|\d.*|jr|sr)$/.test(word);

/** No two words are taken for one that are more edits apart than this. */
export const mostEdits = (length: number): number => Math.max(2, length / 2.5);

function isSpelledAlike(a: string, b: string): boolean {
  if (a === b) return true;
  if (Math.abs(a.length - b.length) > 3) return false;
  const steps = distance(a, b);
  const length = Math.min(a.length, b.length);
  if (steps > mostEdits(length) || isNumeral(a) || isNumeral(b)) return false;
  return soundOf(a) === soundOf(b) ? steps <= Math.max(1, length / 2.5) : length > 3 && steps <= (length > 8 ? 2 : 1);
}

const isInitialOf = (a: string, b: string): boolean => a.length === 1 && b.startsWith(a) && !(isNumeral(b) && a !== b);
const fits = (a: string, b: string): boolean => isSpelledAlike(a, b) || isInitialOf(a, b) || isInitialOf(b, a);

const SAME_NAME = 8;
const SAME_DAY = 16;

/** 0 for another name. */
function namePoints(a: NameParts, b: NameParts): number {
  if (a.given === b.given && a.surname === b.surname && (a.given[0]?.length ?? 0) > 1) return SAME_NAME;
  const short = a.given.length <= b.given.length ? a.given : b.given;
  const long = short === a.given ? b.given : a.given;
  const first = short[0];
  const other = long[0] ?? "";
  if (first === undefined || !fits(first, other)) return 0;
  if (a.surname && b.surname && !isSpelledAlike(a.surname, b.surname)) return 0;
  // Middle names may be missing, but not different.
  let at = 0;
  for (const word of long) if (at < short.length && fits(short[at] as string, word)) at++;
  if (at < short.length) return 0;
  const points =
    first.length === 1 || other.length === 1
      ? 5
      : short.join() === long.join() && a.surname === b.surname
        ? SAME_NAME
        : 6;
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
  return gap > 0 ? 5 : width < 125 ? 10 : width <= YEAR + 1 ? 8 : 6;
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
  return namePoints(a, b) > 0 ? 3 : undefined;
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
  return { points: place + father + mother + partner, place, parents: father + mother, partner };
}

const describeDates = (points: number, event: string): string[] =>
  points > 0 ? [points === SAME_DAY ? `the same day of ${event}` : `dates of ${event} that are near`] : [];

export function reasonsFor({ name, birth, death }: Likeness, { place, parents, partner }: Kinship): string[] {
  return [
    name === SAME_NAME ? "the same name" : "a like name",
    ...describeDates(birth, "birth"),
    ...describeDates(death, "death"),
    ...(place > 0 ? ["the same birthplace"] : []),
    ...(parents > 0 ? ["parents of the same names"] : []),
    ...(partner > 0 ? ["a partner of the same name"] : []),
  ];
}
