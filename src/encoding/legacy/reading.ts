import { fromLatin1 } from "../../io/bytes.js";
import { ANSEL } from "../ansel.js";
import type { Codec, DecodingFault } from "../codec.js";
import { isOddInAnsel, isOddInCodePage } from "./oddities.js";

/** What one encoding makes of a file's words. All readings of a file have the same words in the same order. */
export interface Reading {
  codec: Codec;
  words: Word[];
  /** How many bytes the encoding has no character for. */
  undecodable: number;
}

interface Word {
  text: string;
  /** Whether it looks garbled, or has a byte that the encoding lacks. */
  isOdd: boolean;
}

const MOST_WORDS = 2000;
const LONGEST_WORD = 100;

/** ASCII reads the same in every encoding. A lone letter fits any, and in ANSEL it is an accent on the space after it. */
const isTelling = (word: string): boolean => /[\x80-\xff]/.test(word) && !/^[\xe0-\xfb\xfe]$/.test(word);

/** The words that can tell encodings apart, each once. */
export function wordsOf(lines: string[]): string[] {
  const words = lines.flatMap((line) => line.split(/[ /,]/)).filter(isTelling);
  const whole = words.filter((word) => word.length <= LONGEST_WORD);
  // Chinese and Japanese notes have no spaces.
  const chosen = whole.length > 0 ? whole : words.map((word) => word.slice(0, LONGEST_WORD));
  return [...new Set(chosen)].slice(0, MOST_WORDS);
}

/** `text` holds one byte a character. */
export function decode(codec: Codec, text: string, faults: DecodingFault[] = []): string {
  const bytes = fromLatin1(text);
  return codec.decode(bytes) ?? codec.salvage(bytes, faults);
}

export function read(codec: Codec, words: string[]): Reading {
  const isOdd = codec === ANSEL ? isOddInAnsel : isOddInCodePage;
  const faults: DecodingFault[] = [];
  const readWord = (word: string): Word => {
    const before = faults.length;
    const text = decode(codec, word, faults);
    return { text, isOdd: faults.length > before || isOdd(text) };
  };
  return { codec, words: words.map(readWord), undecodable: faults.length };
}

export const countOdd = (words: Word[]): number => words.filter(({ isOdd }) => isOdd).length;

/** A reading's words that another reads differently. Only those can tell the two apart. */
export function differences(reading: Reading, other: Reading): Word[] {
  return reading.words.filter(
    ({ text, isOdd }, at) => text !== other.words[at]?.text || isOdd !== other.words[at]?.isOdd,
  );
}
