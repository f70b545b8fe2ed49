import type { Names } from "./names.js";
import { foldedWords, UNSPACED } from "./names.js";
import { WordSieve } from "./word-sieve.js";

/** What of a hidden person may turn up in other records. */
export interface HiddenPerson {
  record: number;
  names: Names;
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

function push<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value, most: number): void {
  const list = map.get(key);
  if (!list) map.set(key, [value]);
  else if (list.length < most && !list.includes(value)) list.push(value);
}

/** The names by which the hidden may appear in the records of others, and those of the kept who share them. */
export class HiddenNames {
  /** By "given surname", the same run together in either order, or someone's only name. */
  private readonly byName = new Map<string, HiddenPerson[]>();
  private readonly keptByName = new Map<string, Names[]>();
  private readonly people: HiddenPerson[] = [];
  private readonly givenNames = new Set<string>();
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
    // With no surname, the further given names serve as one.
    const lasts = [...surnames, ...partnersSurnames, ...(surnames.length === 0 ? given.slice(1) : [])];
    for (const first of given) {
      this.givenNames.add(first);
      this.sieve.add(first);
      this.hasUnspaced ||= UNSPACED.test(first);
      for (const last of lasts) {
        push(this.byName, `${first} ${last}`, person, MOST_NAMESAKES);
        this.addWhole(first + last, person);
        this.addWhole(last + first, person);
      }
    }
    for (const record of given.length > 0 ? closeRecords : []) push(this.near, record, person, MOST_NEAR);
  }

  /** For a name that is one word. */
  addWhole(word: string, person: HiddenPerson): void {
    push(this.byName, word, person, MOST_NAMESAKES);
    this.sieve.add(word);
  }

  /** Call it for each person who is kept, after the hidden are in. */
  addKept(names: Names): void {
    for (const first of names.given) {
      if (this.givenNames.has(first))
        for (const last of names.surnames) push(this.keptByName, `${first} ${last}`, names, MOST_NAMESAKES);
    }
  }

  /** Whether a name, however short, may be that of someone hidden: "A. Quill", "Ada", "Quill". For the submitter, who is alive. */
  mayBe(name: string): boolean {
    const words = foldedWords(name.slice(0, 300));
    const whole = words.filter((word) => word.length > 1);
    const initials = words.filter((word) => word.length === 1);
    return this.people.some(({ names: { given, surnames } }) => {
      const isTheirs = (word: string): boolean => given.includes(word) || surnames.includes(word);
      const fitsInitials = initials.length === 0 || given.some((word) => initials.includes(word.charAt(0)));
      const hasBoth = given.some((word) => words.includes(word)) && surnames.some((word) => words.includes(word));
      return hasBoth || (whole.length > 0 && whole.every(isTheirs) && fitsInitials);
    });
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
