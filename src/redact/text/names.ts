import { holdsMarriedName, holdsName } from "../../dialects/meanings.js";
import type { Structure } from "../../syntax/structure.js";
import { fold } from "../../values/name.js";
import { PLACEHOLDER } from "../../values/name-parts.js";
import { remembered } from "../../values/remembered.js";
import { LONGEST_WORD } from "./word-sieve.js";

export const WORD = new RegExp(String.raw`[\p{L}\p{M}]{1,${LONGEST_WORD}}`, "gu");
const ASCII_WORD = new RegExp(`[a-z]{1,${LONGEST_WORD}}`, "g");
export const UNSPACED = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const MINOR = /^(\p{L}|de[lnr]?|d[aiou]|van|von|l[ae]|of|the|and|or|jr|sr|st|dr|i+|iv)$/u;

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

export function foldedWords(text: string): string[] {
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
