import { ANSEL } from "../ansel.js";
import { UTF_8 } from "../unicode.js";
import type { Candidate } from "./candidates.js";
import { type Declaration, declarationOf, type EncodingHints } from "./declaration.js";
import {
  countOdd,
  differences,
  isInOneAlphabet,
  isSpelledIn,
  type Reading,
  read,
  shareSpelled,
  telling,
} from "./reading.js";
import { rawWordsIn } from "./words.js";

// What it takes to read a file otherwise than its header says.

/** The share of a text that must be words. The rest may be foreign names, abbreviations and slips. */
const MOSTLY = 2 / 3;

const hasWords = ({ words }: Reading): boolean =>
  words.some(({ alphabets, isPunctuated }) => alphabets?.length && !isPunctuated);

/** Whether the header leaves room for an encoding: ANSI does for any Windows page, and is a common slip for ANSEL. */
function allows(declaration: Declaration, { page, codec }: Candidate): boolean {
  if (declaration.kind === "system") return page.system === declaration.system || codec === ANSEL;
  return declaration.kind === "none";
}

/** Whether a candidate loses no more bytes than the declared encoding, and makes words of what it reads otherwise. */
export function isPlausible(candidate: Candidate, declared: Reading, declaration: Declaration): boolean {
  if (candidate.undecodable > declared.undecodable) return false;
  const disputed = telling(differences(candidate, declared));
  // Signs and lone letters cast no doubt on a header that names its page.
  if (disputed.length === 0) return allows(declaration, candidate);
  const { alphabets } = candidate.page;
  // Little other text is well-formed ANSEL, while each ANSEL accent is a letter of some language in Windows.
  if (declared.codec === ANSEL && declared.undecodable === 0) return isInOneAlphabet(disputed, alphabets);
  return shareSpelled(disputed, alphabets) >= MOSTLY;
}

/** Whether a candidate makes words of what the declared encoding garbles, and too many of them for chance. */
export function mendsGarbling(candidate: Candidate, declared: Reading, declaration: Declaration): boolean {
  const disputed = telling(differences(candidate, declared));
  const mended = candidate.words.filter(
    (word, at) => declared.words[at]?.isOdd && isSpelledIn(word, candidate.page.alphabets),
  ).length;
  // One odd word may be a typing slip. It is enough only to choose among the encodings that the header allows.
  const fewest = allows(declaration, candidate) || declared.undecodable > 0 ? 1 : 2;
  return mended >= Math.max(fewest, disputed.length / 4) && countOdd(disputed) <= mended / 3;
}

/** Czech or Turkish can pass for Western text word by word. It shows by keeping to one alphabet, and by its statistics. */
export function readsBetter(candidate: Candidate, declared: Candidate, declaration: Declaration): boolean {
  const disputed = telling(differences(candidate, declared));
  return (
    allows(declaration, candidate) &&
    disputed.length > 0 &&
    isInOneAlphabet(disputed, candidate.page.alphabets) &&
    candidate.likelihood > declared.likelihood &&
    countOdd(candidate.words) <= countOdd(declared.words)
  );
}

/** English with curly quotes and pound signs has no word to go by, but under ANSEL it has bytes that only Windows explains. */
export function hasOnlySignsOfWindows(windows: Reading, declared: Reading): boolean {
  return declared.undecodable > 0 && !hasWords(declared) && countOdd(windows.words) === 0;
}

/** A few words in a code page can be valid UTF-8: "ZIÓŁKO" of Windows-1250 is "ZIӣKO". Then the header stands. */
export function isUtf8ByAccident(lines: string[], hints: EncodingHints): boolean {
  const { kind, codec } = declarationOf(hints);
  if (kind === "none") return false;
  const words = rawWordsIn(lines, codec);
  const [declared, unicode] = [read(codec, words), read(UTF_8, words)];
  return hasWords(declared) && countOdd(declared.words) === 0 && !hasWords(unicode) && countOdd(unicode.words) > 0;
}
