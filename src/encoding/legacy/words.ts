import { ANSEL } from "../ansel.js";
import type { Codec } from "../codec.js";
import { areOfOneLanguage } from "./alphabets.js";
import { decode, type RawWord } from "./reading.js";

const MOST_WORDS = 2000;
const LONGEST_WORD = 100;
/** No language has so many letters in a row that follow each other in a code page. */
const SHORTEST_TABLE = 6;

/** The words that are part of a table of a code page: their bytes outside ASCII count upwards, from word to word too. */
function inTables(words: string[]): Set<string> {
  const found = new Set<string>();
  let run: string[] = [];
  let last = 0;
  for (const word of words) {
    for (const character of word.replace(/[\0-\x7f]/g, "")) {
      const byte = character.charCodeAt(0);
      if (byte !== last + 1) run = [];
      last = byte;
      if (run.push(word) >= SHORTEST_TABLE) for (const each of run) found.add(each);
    }
  }
  return found;
}

/** Whether a text lists the accented letters of a language, as "åäö" and "ÁÉÍÓÚ" do. */
function isRowOfLetters(text: string): boolean {
  if (!/^([^\0-\x7f\P{Ll}]{3,}|[^\0-\x7f\P{Lu}]{3,})$/u.test(text) || new Set(text).size < text.length) return false;
  return areOfOneLanguage([...text.toLowerCase()]);
}

/** Whether a word, read as the header says, only shows characters: a row of letters, a ruled line, or "ñÑ". */
function showsCharacters(word: string, declared: Codec): boolean {
  // An accent of ANSEL on every letter.
  if (declared === ANSEL && /^([\xe0-\xfb\xfe][A-Za-z])+$/.test(word)) return true;
  const text = decode(declared, word);
  return isRowOfLetters(text) || /^(.)\1+$/iu.test(text);
}

/** ASCII reads the same in every encoding. In ANSEL, a lone accent stands on the space after it. */
function isTelling(word: string, declared: Codec): boolean {
  return /[\x80-\xff]/.test(word) && !(declared === ANSEL && /^[\xe0-\xfb\xfe]$/.test(word));
}

/** The words that can tell encodings apart, each once. `lines` hold one byte a character. */
export function rawWordsIn(lines: string[], declared: Codec): RawWord[] {
  const split = (some: string[]): string[] =>
    some.flatMap((line) => line.split(/[ /,]/)).filter((word) => isTelling(word, declared));
  const words = split(lines);
  const whole = words.filter((word) => word.length <= LONGEST_WORD);
  // Chinese and Japanese notes have no spaces.
  const chosen = whole.length > 0 ? whole : words.map((word) => word.slice(0, LONGEST_WORD));
  const distinct = [...new Set(chosen)].slice(0, MOST_WORDS);
  // A Hebrew name looks like a row of Western letters.
  const names = new Set(split(lines.filter((line) => /^\s*\d+ NAME .*\//.test(line))));
  const listed = inTables(distinct);
  return distinct.map((bytes) => ({
    bytes,
    isList: listed.has(bytes) || (!names.has(bytes) && showsCharacters(bytes, declared)),
  }));
}
