import { doubleMetaphone } from "double-metaphone";
import { distance } from "fastest-levenshtein";
import { remembered } from "../../values/remembered.js";

/** Equal for words that sound alike. One that is not in Latin letters stands for itself, less its ending. */
export const soundOf = remembered((word) => (/^[a-z]+$/.test(word) ? doubleMetaphone(word)[0] : word.slice(0, 5)));

const isNumeral = (word: string): boolean => /^([ivx]+|\d.*|jr|sr)$/.test(word);

/** No two words are taken for one that are more edits apart than this. */
export const mostEdits = (length: number): number => Math.max(2, length / 2.5);

export function isSpelledAlike(a: string, b: string): boolean {
  if (a === b) return true;
  if (Math.abs(a.length - b.length) > 3) return false;
  const steps = distance(a, b);
  const length = Math.min(a.length, b.length);
  if (steps > mostEdits(length) || isNumeral(a) || isNumeral(b)) return false;
  return soundOf(a) === soundOf(b) ? steps <= Math.max(1, length / 2.5) : length > 3 && steps <= (length > 8 ? 2 : 1);
}

const isInitialOf = (a: string, b: string): boolean => a.length === 1 && b.startsWith(a) && !(isNumeral(b) && a !== b);

export const fits = (a: string, b: string): boolean => isSpelledAlike(a, b) || isInitialOf(a, b) || isInitialOf(b, a);
