import { fromLatin1 } from "../../io/bytes.js";
import { ANSEL } from "../ansel.js";
import type { Codec, DecodingFault } from "../codec.js";
import { type AlphabetName, alphabetsOf, LATIN_ALPHABETS } from "./alphabets.js";
import { isOddInAnsel, isOddInCodePage } from "./oddities.js";

/** What one encoding makes of a file's words. All readings of a file have the same words in the same order. */
export interface Reading {
  codec: Codec;
  words: Word[];
  /** How many bytes the encoding has no character for. */
  undecodable: number;
}

export interface RawWord {
  /** One byte a character. */
  bytes: string;
  /** Whether it only lists characters. However it looks, that is not garbled in one encoding, nor a word in another. */
  isList: boolean;
}

interface Word {
  text: string;
  /** Whether it looks garbled, or has a byte that the encoding lacks. */
  isOdd: boolean;
  /** The alphabets that can spell it. Undefined for a sign or a lone letter, which shows no language and rules out none. */
  alphabets: AlphabetName[] | undefined;
  /** Whether it is a plain word with a word processor's punctuation, as is pasted into files of every encoding. */
  isPunctuated?: boolean;
}

/** `text` holds one byte a character. */
export function decode(codec: Codec, text: string, faults: DecodingFault[] = []): string {
  const bytes = fromLatin1(text);
  return codec.decode(bytes) ?? codec.salvage(bytes, faults);
}

/** Two letters or more, or one that is a Chinese or Korean surname. The signs in Mª, nº and µg are letters only to Unicode. */
const LETTERS = /(?:(?![ªºµ])\p{L}\p{M}*){2,}|[\p{sc=Han}\p{sc=Hangul}]/gu;

const PUNCTUATION = "‘’“”–—…";
/** Plain letters with some of that, as in mother’s and “Mill”. */
const PUNCTUATED = new RegExp(`^(?=.*[A-Za-z])[ -~${PUNCTUATION}]+$`);

function spell(text: string): Word["alphabets"] {
  const runs = text.match(LETTERS)?.filter((run) => /[^\0-\x7f]/.test(run)) ?? [];
  return runs.length > 0 ? alphabetsOf(runs) : undefined;
}

export function read(codec: Codec, words: RawWord[]): Reading {
  const looksOdd = codec === ANSEL ? isOddInAnsel : isOddInCodePage;
  let undecodable = 0;
  const readWord = ({ bytes, isList }: RawWord): Word => {
    const faults: DecodingFault[] = [];
    const text = decode(codec, bytes, faults);
    const lacking = faults.filter(({ kind }) => kind !== "marc");
    // A quote that was pasted from Windows does not garble its word, and nor do MARC-8's ß and € where they make sense.
    const isOdd =
      lacking.some(({ offset }) => !PUNCTUATION.includes(text.charAt(offset))) || (!isList && looksOdd(text));
    undecodable += (isOdd ? faults : lacking).length;
    if (isOdd || isList) return { text, isOdd, alphabets: [] };
    const isPunctuated = PUNCTUATED.test(text);
    return { text, isOdd, isPunctuated, alphabets: isPunctuated ? LATIN_ALPHABETS : spell(text) };
  };
  return { codec, words: words.map(readWord), undecodable };
}

export const countOdd = (words: Word[]): number => words.filter(({ isOdd }) => isOdd).length;

/** A reading's words that another reads differently. Only those can tell the two apart. */
export function differences(reading: Reading, other: Reading): Word[] {
  return reading.words.filter(
    ({ text, isOdd }, at) => text !== other.words[at]?.text || isOdd !== other.words[at]?.isOdd,
  );
}

export const isSpelledIn = (word: Word | undefined, alphabets: AlphabetName[]): boolean =>
  word?.alphabets?.some((name) => alphabets.includes(name)) === true;

/** The words that show a language or rule one out. */
export const telling = (words: Word[]): Word[] => words.filter(({ alphabets }) => alphabets !== undefined);

/** From 0 to 1: how many of the telling words are spelled in any of these alphabets. It is 1 if there are none. */
export function shareSpelled(words: Word[], alphabets: AlphabetName[]): number {
  const all = telling(words);
  return all.length === 0 ? 1 : all.filter((word) => isSpelledIn(word, alphabets)).length / all.length;
}

/** All but a foreign name or two. */
const NEARLY_ALL = 0.85;

export function isInOneAlphabet(words: Word[], alphabets: AlphabetName[]): boolean {
  return alphabets.some((name) => shareSpelled(words, [name]) >= NEARLY_ALL);
}
