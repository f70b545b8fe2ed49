import { distance } from "fastest-levenshtein";
import { SMALL } from "../../../values/hash.js";
import { mixBits } from "../../store/tables/hash-chains.js";
import { countryNamed } from "./countries.js";

// Many real places are one letter apart, such as Kennington and Kensington. Far fewer differ only by two letters that
// are swapped, or by one that is doubled. So any other slip counts only in a county or the like, after the same town.

/** A place as it is written, and how often. */
export interface Spelling {
  text: string;
  count: number;
}

interface Word {
  text: string;
  number: number;
  uses: number;
  /** The number of different places that have it after their first jurisdiction. */
  placesWithin: number;
}

interface Place<T> {
  spelling: T;
  words: Word[];
}

const SHORTEST_WORD = 6;
const MOST_USES_OF_A_SLIP = 2;
const TIMES_AS_COMMON = 2;
/** A word is taken for a county, state or country if so many places lie in it. */
const FEWEST_PLACES_WITHIN = 3;
/** Keeps the search linear where thousands of places differ in one word only. */
const MOST_COMPARED = 50;
const WORD_OR_COMMA = /[\p{L}\p{M}\p{N}]+|,/gu;

function isSwapOrDoubling(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  if (short.length < long.length) return long[at] === long[at - 1] && long.slice(at + 1) === short.slice(at);
  return short[at] === long[at + 1] && short[at + 1] === long[at] && short.slice(at + 2) === long.slice(at + 2);
}

function isSlipFor(slip: Word, meant: Word): boolean {
  if (meant.uses < TIMES_AS_COMMON * slip.uses) return false;
  const isInCounty = slip.placesWithin > 0 && meant.placesWithin >= FEWEST_PLACES_WITHIN;
  const isNear =
    isSwapOrDoubling(slip.text, meant.text) ||
    (isInCounty && meant.text.length > SHORTEST_WORD && distance(slip.text, meant.text) === 1);
  return isNear && !countryNamed(slip.text);
}

function inWords<T extends Spelling>(spellings: T[]): Place<T>[] {
  const known = new Map<string, Word>();
  return spellings.map((spelling) => {
    const words: Word[] = [];
    let isWithin = false;
    for (const text of spelling.text.toLowerCase().match(WORD_OR_COMMA) ?? []) {
      if (text === ",") {
        isWithin = true;
        continue;
      }
      const word = known.get(text) ?? { text, number: known.size, uses: 0, placesWithin: 0 };
      if (word.uses === 0) known.set(text, word);
      word.uses += spelling.count;
      if (isWithin) word.placesWithin++;
      words.push(word);
    }
    return { spelling, words };
  });
}

/** Equal for places that differ only in one word, after its first letter. A few others share it by chance. */
function blockOf({ words }: Place<Spelling>, word: Word): number {
  return words.reduce((key, each) => mixBits(key, each === word ? -word.text.charCodeAt(0) : each.number), 1) & SMALL;
}

function hasSlipAt(word: Word, { words }: Place<Spelling>, { words: meant }: Place<Spelling>): boolean {
  return (
    words.length === meant.length &&
    words.every((each, at) => (each === word ? isSlipFor(word, meant[at] as Word) : each === meant[at]))
  );
}

/** For each place with a rare word, the place that has a commoner, nearly equal word instead. Give the commonest first. */
export function findSlips<T extends Spelling>(spellings: T[]): Map<T, T> {
  const slips = new Map<T, T>();
  if (spellings.every(({ count }) => count > MOST_USES_OF_A_SLIP)) return slips;
  const places = inWords(spellings);
  const blocks = new Map<number, Place<T>[]>();
  for (const place of places) {
    for (const word of place.words) {
      if (word.uses < TIMES_AS_COMMON || word.text.length < SHORTEST_WORD) continue;
      const key = blockOf(place, word);
      const block = blocks.get(key);
      if (!block) blocks.set(key, [place]);
      else if (block.length < MOST_COMPARED) block.push(place);
    }
  }
  for (const place of places) {
    for (const word of place.words) {
      if (word.uses > MOST_USES_OF_A_SLIP || /\d/.test(word.text)) continue;
      const meant = blocks.get(blockOf(place, word))?.find((other) => hasSlipAt(word, place, other));
      if (meant) slips.set(place.spelling, meant.spelling);
    }
  }
  return slips;
}
