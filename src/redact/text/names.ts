import { holdsMarriedName, holdsName } from "../../dialects/meanings.js";
import type { Structure } from "../../syntax/structure.js";
import { fold } from "../../values/name.js";
import { PLACEHOLDER } from "../../values/name-parts.js";
import { remembered } from "../../values/remembered.js";
import { LONGEST_WORD } from "./word-sieve.js";

const WORD = new RegExp(String.raw`[\p{L}\p{M}]{1,${LONGEST_WORD}}`, "gu");
export const UNSPACED = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
/** Initials, particles and titles, which tell no one apart. */
const MINOR = /^(\p{L}|de[lnr]?|d[aiou]|van|von|l[ae]|of|the|and|or|jr|sr|st|dr|i+|iv)$/u;

/** The land in "Michael of Greece" serves as a surname: as a given name it would be masked where it stands alone. */
const BEFORE_SEAT = /(?<= )of[ _](.*)/;

/** The words of all of a person's names. */
export interface Names {
  given: string[];
  surnames: string[];
}

/** No real name is longer, or has more words. */
export const LONGEST_NAME = 300;
const MOST_NAME_WORDS = 20;

/** Where a capital begins a new word with no space before it, as in "AdaQuill" and "QUILLMill", but not in "McKay". */
const SEAM = /(?<=\p{Ll}\p{M}?)(?<!Ma?c|Fitz)(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})/u;

const tellingWordsOf = remembered((name): readonly string[] =>
  (fold(name.slice(0, LONGEST_NAME)).normalize("NFC").match(WORD) ?? []).filter(
    (word) => UNSPACED.test(word) || !(MINOR.test(word) || PLACEHOLDER.test(word)),
  ),
);

export const foldedWord = remembered((word) => fold(word).normalize("NFC"));

/** The words of a text in lower case and without accents, and where each stands. */
export interface Words {
  words: string[];
  starts: number[];
  ends: number[];
}

/** Words that are run together are taken apart, but for those that make up a name, as in "JoAnn". */
export function splitIntoWords(text: string, isName: (word: string) => boolean = () => true): Words {
  const found: Words = { words: [], starts: [], ends: [] };
  const { words, starts, ends } = found;
  for (const { 0: run, index } of text.matchAll(WORD)) {
    let start = index;
    for (const piece of piecesOf(run)) {
      const word = foldedWord(piece);
      const joined = start > index ? words.at(-1) + word : undefined;
      if (joined && isName(joined)) {
        words[words.length - 1] = joined;
        ends.pop();
      } else {
        words.push(word);
        starts.push(start);
      }
      start += piece.length;
      ends.push(start);
    }
  }
  return found;
}

const piecesOf = remembered((run): readonly string[] => run.split(SEAM));

export const foldedWords = (text: string): string[] => splitIntoWords(text).words;

export function namesOf(person: Structure): Names {
  const [given, surnames] = [new Set<string>(), new Set<string>()];
  const visit = (line: Structure): void => {
    if (line.isPointer || !holdsName(line)) return;
    const [before = "", marked, after = ""] = line.payload.split("/");
    const [own = "", seat = ""] = before.split(BEFORE_SEAT);
    const words = [...tellingWordsOf(`${own} ${after}`)];
    const isSurname = line.tag === "SURN" || (holdsMarriedName(line) && words.length === 1);
    const last =
      marked === undefined && line.tag !== "GIVN" && (isSurname || words.length > 1)
        ? words.splice(isSurname ? 0 : -1)
        : [];
    for (const word of [...last, ...tellingWordsOf(`${marked ?? ""} ${seat}`)]) surnames.add(word);
    for (const word of words) given.add(word);
    line.children.forEach(visit);
  };
  person.children.forEach(visit);
  return { given: [...given].slice(0, MOST_NAME_WORDS), surnames: [...surnames].slice(0, MOST_NAME_WORDS) };
}
