import { ANSEL } from "../ansel.js";
import { WINDOWS_1252 } from "../code-pages.js";
import type { Codec } from "../codec.js";
import { type Candidate, rankCandidates } from "./candidates.js";
import { type Declaration, declarationOf, type EncodingHints } from "./declaration.js";
import { countOdd, differences, type Reading, read, wordsOf } from "./reading.js";

export interface Guess {
  codec: Codec;
  /** False only where the header names this very encoding, and nothing speaks against it. */
  isGuessed: boolean;
  /** The other encodings that read the text about as well. */
  rivals: Codec[];
}

/** A rival is shown if it is at least this likely, beside the chosen encoding. */
const CLOSE = 0.6;
const MOST_RIVALS = 2;

/** Whether the header leaves room for an encoding: ANSI does for any Windows page, and is a common slip for ANSEL. */
function allows(declaration: Declaration, { page, codec }: Candidate): boolean {
  if (declaration.kind === "system") return page.system === declaration.system || codec === ANSEL;
  return declaration.kind === "none";
}

/** Whether a candidate mends words that the declared encoding garbles, and too many of them for chance. */
function mendsGarbling(candidate: Candidate, declared: Reading, declaration: Declaration): boolean {
  const disputed = differences(declared, candidate);
  const garbled = countOdd(disputed);
  // One odd word may be a typing slip. It is enough only to choose among the encodings that the header allows.
  const fewest = allows(declaration, candidate) || declared.undecodable > 0 ? 1 : 2;
  return garbled >= Math.max(fewest, disputed.length / 4) && countOdd(differences(candidate, declared)) <= garbled / 3;
}

/** Czech or Turkish can pass for Western text word by word. Then only the statistics of its letters show what it is. */
function readsBetter(candidate: Candidate, declared: Reading, declaration: Declaration, all: Candidate[]): boolean {
  const own = all.find(({ codec }) => codec.name === declared.codec.name);
  return (
    own !== undefined &&
    allows(declaration, candidate) &&
    candidate.likelihood > own.likelihood &&
    countOdd(candidate.words) <= countOdd(declared.words)
  );
}

/** The candidates that give another text than the chosen reading, and might be right after all. */
function rivalsOf(chosen: Reading, candidates: Candidate[]): Codec[] {
  const likelihood = candidates.find(({ codec }) => codec.name === chosen.codec.name)?.likelihood ?? 0;
  const shown: Reading[] = [chosen];
  for (const candidate of candidates) {
    const isClose = candidate.likelihood >= CLOSE * likelihood && countOdd(candidate.words) <= countOdd(chosen.words);
    if (isClose && shown.every((other) => differences(candidate, other).length > 0)) shown.push(candidate);
  }
  return shown.slice(1, 1 + MOST_RIVALS).map(({ codec }) => codec);
}

/** Many programs say ANSEL and write Windows text. So doubt remains if the text is as good in Windows-1252. */
function uphold({ codec }: Reading, words: string[]): Guess {
  const isInDoubt = codec === ANSEL && countOdd(read(WINDOWS_1252, words).words) === 0;
  return { codec, isGuessed: isInDoubt, rivals: isInDoubt ? [WINDOWS_1252] : [] };
}

/** Finds the encoding of text that is neither ASCII nor Unicode. `lines` hold one byte a character. */
export async function guessLegacy(lines: string[], hints: EncodingHints): Promise<Guess> {
  const words = wordsOf(lines);
  const declaration = declarationOf(hints);
  const declared = read(declaration.codec, words);

  // 1. What the file declares, if its text fits that.
  if (declaration.kind === "exact" && countOdd(declared.words) === 0) return uphold(declared, words);

  // 2. What the text shows beyond reasonable doubt. No guess may lose more bytes than the declaration does.
  const ranked = await rankCandidates(words, hints);
  const candidates = ranked.filter(({ undecodable }) => undecodable <= declared.undecodable);
  const shown = candidates.find(
    (each) => mendsGarbling(each, declared, declaration) || readsBetter(each, declared, declaration, candidates),
  );
  if (shown) return { codec: shown.codec, isGuessed: true, rivals: rivalsOf(shown, candidates) };

  // 3. The declaration, which claims least, with the doubt that remains.
  const rivals = rivalsOf(declared, candidates);
  return { codec: declared.codec, isGuessed: declaration.kind !== "exact" || rivals.length > 0, rivals };
}
