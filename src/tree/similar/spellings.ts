import { hashText, SMALL } from "../../values/hash.js";
import type { NameParts } from "../../values/name-parts.js";
import { givenNamesIn, surnameIn } from "../../values/name-parts.js";
import type { Names } from "../store/records/names.js";
import { mostEdits, soundOf } from "./word-likeness.js";

const soundKey = (word: string): number => hashText(soundOf(word)) & SMALL;

/** Each text's place in the alphabet. */
function ranksOf(texts: string[]): Int32Array {
  const ranks = new Int32Array(texts.length);
  const inOrder = [...texts.keys()].sort((a, b) => ((texts[a] as string) < (texts[b] as string) ? -1 : 1));
  inOrder.forEach((number, rank) => {
    ranks[number] = rank;
  });
  return ranks;
}

/** A bit for each letter that a word has. */
function lettersOf(word: string): number {
  let letters = 0;
  for (let at = 0; at < word.length; at++) letters |= 1 << word.charCodeAt(at);
  return letters;
}

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** What the search for duplicates needs to know of the names of a tree. Each list goes by the numbers in `Names`. */
export class Spellings {
  readonly givenRanks: Int32Array;
  readonly surnameRanks: Int32Array;
  /** Equal for first names, or surnames, that sound alike. */
  readonly givenSounds: number[];
  readonly surnameSounds: number[];
  /** 0 for a placeholder. */
  readonly initials: number[];
  private readonly givenNames: (readonly string[])[];
  private readonly surnames: string[];
  private readonly letters: Int32Array;
  private readonly lengths: Int32Array;

  constructor({ givenTexts, surnameTexts }: Names) {
    this.givenNames = givenTexts.texts.map(givenNamesIn);
    this.givenRanks = ranksOf(givenTexts.texts);
    this.givenSounds = this.givenNames.map((words) => soundKey(words[0] ?? ""));
    this.initials = this.givenNames.map((words) => words[0]?.charCodeAt(0) ?? 0);
    this.surnames = surnameTexts.texts.map(surnameIn);
    this.surnameRanks = ranksOf(surnameTexts.texts);
    this.surnameSounds = this.surnames.map(soundKey);
    this.letters = new Int32Array(this.surnames.map(lettersOf));
    this.lengths = new Int32Array(this.surnames.map(({ length }) => length));
  }

  parts(given: number, surname: number): NameParts {
    return { given: this.givenNames[given] as readonly string[], surname: this.surnames[surname] as string };
  }

  hasSurname(surname: number): boolean {
    return this.lengths[surname] !== 0;
  }

  /** Whether one of two surnames has so many letters that the other lacks that they cannot be spelled alike. */
  areUnlike(one: number, other: number): boolean {
    const length = Math.min(this.lengths[one] as number, this.lengths[other] as number);
    const some = this.letters[one] as number;
    const others = this.letters[other] as number;
    return length > 0 && Math.max(countBits(some & ~others), countBits(others & ~some)) > mostEdits(length);
  }
}
