import { holdsMarriedName, holdsName } from "../dialects/meanings.js";
import type { Structure } from "../syntax/structure.js";
import { fold } from "../values/name.js";
import { PLACEHOLDER } from "../values/name-parts.js";
import { remembered } from "../values/remembered.js";
import { LONGEST_WORD, WordSieve } from "./word-sieve.js";

const MASK = "[living]";

const WORD = new RegExp(String.raw`[\p{L}\p{M}]{1,${LONGEST_WORD}}`, "gu");
const ASCII_WORD = new RegExp(`[a-z]{1,${LONGEST_WORD}}`, "g");
const UNSPACED = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const MINOR = /^(\p{L}|de[lnr]?|d[aiou]|van|von|l[ae]|of|the|and|or|jr|sr|st|dr|i+|iv)$/u;
/** How many words may stand between a given name and a surname. */
const REACH = 3;

/** The words of all of a person's names. */
export interface Names {
  given: string[];
  surnames: string[];
}

const wordsOf = remembered((text): readonly string[] =>
  (fold(text.slice(0, 300)).normalize("NFC").match(WORD) ?? []).filter(
    (word) => UNSPACED.test(word) || !(MINOR.test(word) || PLACEHOLDER.test(word)),
  ),
);

const foldedWord = remembered((word) => fold(word).normalize("NFC"));

function foldedWords(text: string): string[] {
  if (/[^\0-\x7f]/.test(text)) return (text.match(WORD) ?? []).map(foldedWord);
  return text.toLowerCase().match(ASCII_WORD) ?? [];
}

export function namesOf(person: Structure): Names {
  const [given, surnames] = [new Set<string>(), new Set<string>()];
  const visit = (line: Structure): void => {
    if (line.isPointer || !holdsName(line)) return;
    const [before = "", marked, after = ""] = line.payload.split("/");
    const words = [...wordsOf(`${before} ${after}`)];
    const isSurname = line.tag === "SURN" || (holdsMarriedName(line) && words.length === 1);
    const last =
      marked === undefined && line.tag !== "GIVN" && (isSurname || words.length > 1)
        ? words.splice(isSurname ? 0 : -1)
        : [];
    for (const word of [...last, ...wordsOf(marked ?? "")]) surnames.add(word);
    for (const word of words) given.add(word);
    line.children.forEach(visit);
  };
  person.children.forEach(visit);
  return { given: [...given].slice(0, 20), surnames: [...surnames].slice(0, 20) };
}

/** Finds the names of hidden people in text, in any case and order, and with or without spaces. */
export class NameMask {
  /** By given name, the surnames that go with it. */
  private readonly surnames = new Map<string, Set<string>>();
  /** All of those surnames. */
  private readonly lastWords = new Set<string>();
  /** Whole names that are one word. */
  private readonly whole = new Set<string>();
  private readonly sieve = new WordSieve();
  private hasUnspaced = false;
  /** Holds until another name is added. */
  private knownSuspects: ((text: string) => string[] | undefined) | undefined = undefined;

  get isEmpty(): boolean {
    return this.surnames.size + this.whole.size === 0;
  }

  add({ given, surnames }: Names): void {
    this.knownSuspects = undefined;
    for (const first of given) {
      const known = this.surnames.get(first) ?? new Set();
      this.surnames.set(first, known);
      this.sieve.add(first);
      for (const last of surnames) {
        known.add(last);
        this.lastWords.add(last);
        this.keepWhole(first + last);
        this.keepWhole(last + first);
        this.hasUnspaced ||= UNSPACED.test(first);
      }
    }
  }

  /** For someone who has only one name, which no one else has. */
  addWhole(word: string): void {
    this.knownSuspects = undefined;
    this.keepWhole(word);
    this.hasUnspaced ||= UNSPACED.test(word);
  }

  private keepWhole(word: string): void {
    this.whole.add(word);
    this.sieve.add(word);
  }

  private holdsWhole(word: string): boolean {
    if (this.whole.has(word)) return true;
    for (let at = 0; this.hasUnspaced && at < word.length && UNSPACED.test(word); at++) {
      for (let length = 2; length <= 8; length++) if (this.whole.has(word.slice(at, at + length))) return true;
    }
    return false;
  }

  /** The words of a text, if any of them is part of a hidden name. */
  private suspectWords(text: string): string[] | undefined {
    const words = foldedWords(text);
    return words.some((word) => this.surnames.has(word) || this.holdsWhole(word)) ? words : undefined;
  }

  /** `own` are the names of the person whose record it is. In it, the given names of `near` ones go even alone. */
  mask(text: string, own?: Names, near?: ReadonlySet<string>): string {
    if (!this.sieve.mayBeIn(text)) return text;
    this.knownSuspects ??= remembered((each) => this.suspectWords(each));
    const words = this.knownSuspects(text);
    // Most such texts have only a given name that someone hidden shares.
    if (!words || (!near && !words.some((word) => this.lastWords.has(word) || this.holdsWhole(word)))) return text;
    const hidden = new Set<number>();
    const alone = new Set<number>();
    for (const [at, word] of words.entries()) {
      if (
        this.holdsWhole(word) &&
        !own?.surnames.some((last) => own.given.some((first) => word === first + last || word === last + first))
      )
        hidden.add(at);
      const surnames = this.surnames.get(word);
      if (!surnames) continue;
      const isOwn = own?.given.includes(word);
      if (!isOwn && word.length > 2 && near?.has(word)) alone.add(at);
      for (let other = Math.max(0, at - 1); other <= at + REACH && other < words.length; other++) {
        const last = words[other] as string;
        if (other === at || !surnames.has(last) || (isOwn && own?.surnames.includes(last))) continue;
        for (let each = Math.min(at, other); each <= Math.max(at, other); each++) hidden.add(each);
      }
    }
    if (hidden.size + alone.size === 0) return text;
    let at = -1;
    // Alone and in lower case, "will" and "may" are words.
    const masked = text.replace(WORD, (word) =>
      hidden.has(++at) || (alone.has(at) && !/^\p{Ll}/u.test(word)) ? MASK : word,
    );
    return masked.replace(/\[living\](?:[ ._-]{1,3}\[living\]){1,9}/g, MASK);
  }
}
