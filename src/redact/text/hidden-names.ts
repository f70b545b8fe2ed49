import { remembered } from "../../values/remembered.js";
import type { Names } from "./names.js";
import { foldedWord, foldedWords, LONGEST_NAME, UNSPACED } from "./names.js";
import { WordSieve } from "./word-sieve.js";

/** What of a hidden person may turn up in other records. */
export interface HiddenPerson {
  names: Names;
  /** Anyone else may have a married surname that the file does not give. */
  isMan: boolean;
  /** The years of their birth, if the file gives it. */
  birthYears: number[];
  /** No text that is plainly older than this year can be about them. */
  bornFrom: number;
  /** The lines of their addresses. */
  addresses: string[];
}

/** Namesakes past this many add nothing that the first do not show. */
const MOST_NAMESAKES = 20;
const MOST_NEAR = 100;
/** A shorter name, such as "annlee", may be part of a longer word by chance. */
const SHORTEST_INSIDE_WORD = 7;
const LONGEST_INSIDE_WORD = 40;
const LONG_WORD = new RegExp(String.raw`\p{L}{${SHORTEST_INSIDE_WORD + 1},${LONGEST_NAME}}`, "gu");

function push<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value, most: number): void {
  const list = map.get(key);
  if (!list) map.set(key, [value]);
  else if (list.length < most && !list.includes(value)) list.push(value);
}

/** The names by which the hidden may appear in the records of others, and those of the kept who share them. */
export class HiddenNames {
  /** By "given surname", the same run together in either order, or a whole name in a script without spaces. */
  private readonly byName = new Map<string, HiddenPerson[]>();
  private readonly keptByName = new Map<string, Names[]>();
  private readonly people: HiddenPerson[] = [];
  private readonly givenNames = new Set<string>();
  /** The words of everyone's names. */
  private readonly nameWords = new Set<string>();
  /** By record, the hidden people who are close to it. */
  private readonly near = new Map<number, HiddenPerson[]>();
  readonly sieve = new WordSieve();
  /** Whether a name is in a script that has no spaces between words. */
  hasUnspaced = false;

  get isEmpty(): boolean {
    return this.givenNames.size === 0;
  }

  /** People are often named with a partner's surname, which the file need not give them. */
  add(person: HiddenPerson, partnersSurnames: string[], closeRecords: number[]): void {
    const { given, surnames } = person.names;
    this.people.push(person);
    for (const word of [...given, ...surnames, ...partnersSurnames]) this.nameWords.add(word);
    // With no surname, the further given names serve as one.
    const lasts = [...surnames, ...partnersSurnames, ...(surnames.length === 0 ? given.slice(1) : [])];
    for (const first of given) {
      this.givenNames.add(first);
      this.sieve.add(first);
      this.hasUnspaced ||= UNSPACED.test(first);
      if (lasts.length === 0 && UNSPACED.test(first)) this.addWhole(first, person);
      for (const last of lasts) {
        // A surname that is among the further given names too still names no one by itself.
        if (last === first && first !== given[0]) continue;
        push(this.byName, `${first} ${last}`, person, MOST_NAMESAKES);
        this.addWhole(first + last, person);
        this.addWhole(last + first, person);
      }
    }
    for (const record of given.length > 0 ? closeRecords : []) push(this.near, record, person, MOST_NEAR);
  }

  /** For a name that is one word. */
  private addWhole(word: string, person: HiddenPerson): void {
    push(this.byName, word, person, MOST_NAMESAKES);
    this.sieve.add(word);
  }

  /** Call it for each person who is kept, after the hidden are in. */
  addKept(names: Names): void {
    for (const first of names.given) {
      this.nameWords.add(first);
      if (this.givenNames.has(first))
        for (const last of names.surnames) push(this.keptByName, `${first} ${last}`, names, MOST_NAMESAKES);
    }
    for (const last of names.surnames) this.nameWords.add(last);
  }

  /** A file's path, with each hidden name that is part of a longer word, as in "adaquillwedding.jpg", also after that word. */
  withInnerNames(path: string): string {
    return this.isEmpty ? path : path.replace(LONG_WORD, this.withInnerName);
  }

  private readonly withInnerName = remembered((run) => {
    const word = foldedWord(run);
    // A capital shows where a word begins, and the search goes by that.
    if (/\p{Ll}\p{Lu}/u.test(run) || this.nameWords.has(word)) return run;
    for (let start = 0; start < word.length; start++) {
      for (let end = Math.min(word.length, start + LONGEST_INSIDE_WORD); end >= start + SHORTEST_INSIDE_WORD; end--)
        if (this.byName.has(word.slice(start, end))) return `${run} ${word.slice(start, end)}`;
    }
    return run;
  });

  /** Whether a name, however short, may be that of someone hidden: "A. Quill", "Ada", "Quill". For the submitter, who is alive. */
  mayBe(name: string): boolean {
    const words = foldedWords(name.slice(0, LONGEST_NAME));
    const whole = words.filter((word) => word.length > 1);
    const initials = words.filter((word) => word.length === 1);
    return this.people.some(({ names: { given, surnames } }) => {
      const isTheirs = (word: string): boolean => given.includes(word) || surnames.includes(word);
      const fitsInitials = initials.length === 0 || given.some((word) => initials.includes(word.charAt(0)));
      const hasBoth = given.some((word) => words.includes(word)) && surnames.some((word) => words.includes(word));
      return hasBoth || (whole.length > 0 && whole.every(isTheirs) && fitsInitials);
    });
  }

  /** Whether a word is part of anyone's name, or all of a hidden person's. */
  isName(word: string): boolean {
    return this.nameWords.has(word) || this.byName.has(word);
  }

  isGivenName(word: string): boolean {
    return this.givenNames.has(word);
  }

  named(name: string): HiddenPerson[] | undefined {
    return this.byName.get(name);
  }

  keptNamed(name: string): Names[] {
    return this.keptByName.get(name) ?? [];
  }

  closeTo(record: number): HiddenPerson[] {
    return this.near.get(record) ?? [];
  }
}
