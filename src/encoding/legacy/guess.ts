import { ANSEL } from "../ansel.js";
import { WINDOWS_1252 } from "../code-pages.js";
import type { Codec } from "../codec.js";
import { type Candidate, rankCandidates } from "./candidates.js";
import { declarationOf, type EncodingHints } from "./declaration.js";
import { hasOnlySignsOfWindows, isPlausible, mendsGarbling, readsBetter } from "./evidence.js";
import { countOdd, differences, type Reading, read } from "./reading.js";
import { rawWordsIn } from "./words.js";

export interface Guess {
  codec: Codec;
  /** False only where the header names this very encoding, and nothing speaks against it. */
  isGuessed: boolean;
  /** The other encodings that read the text about as well. */
  rivals: Codec[];
  /** The declared encoding if it lost, the rivals, and the likeliest others that make words of the text. */
  plausible: Codec[];
}

/** A rival is shown if it is at least this likely, beside the chosen encoding. */
const CLOSE = 0.6;
const MOST_RIVALS = 2;
const MOST_PLAUSIBLE = 4;

/** The encodings of those readings that give another text than the chosen one, and than each other. */
function distinct(chosen: Reading, others: Reading[]): Codec[] {
  const kept = [chosen];
  for (const other of others) if (kept.every((each) => differences(other, each).length > 0)) kept.push(other);
  return kept.slice(1).map(({ codec }) => codec);
}

/** Many programs say ANSEL and write Windows text. So doubt remains if the text is as good in Windows-1252. */
function uphold({ codec }: Reading, windows: Reading): Guess {
  const rivals = codec === ANSEL && countOdd(windows.words) === 0 ? [WINDOWS_1252] : [];
  return { codec, isGuessed: rivals.length > 0, rivals, plausible: rivals };
}

/** Finds the encoding of text that is neither ASCII nor Unicode. `lines` hold one byte a character. */
export async function guessLegacy(lines: string[], hints: EncodingHints): Promise<Guess> {
  const declaration = declarationOf(hints);
  const words = rawWordsIn(lines, declaration.codec);
  const declared = read(declaration.codec, words);
  const windows = read(WINDOWS_1252, words);
  const fallback = hasOnlySignsOfWindows(windows, declared) ? windows : declared;

  // 1. What the file declares, if its text fits that.
  if (declaration.kind === "exact" && fallback === declared && countOdd(declared.words) === 0)
    return uphold(declared, windows);

  // 2. What the text shows beyond reasonable doubt.
  const ranked = await rankCandidates(words, hints);
  const rankOf = ({ codec }: Reading): Candidate | undefined => ranked.find((each) => each.codec.name === codec.name);
  const own = rankOf(declared);
  const plausible = ranked.filter((each) => each === own || isPlausible(each, declared, declaration));
  const shown = plausible.find(
    (each) => mendsGarbling(each, declared, declaration) || (own && readsBetter(each, own, declaration)),
  );

  // 3. Or else the declaration, which claims least. Either way, with the doubt that remains.
  const chosen = shown ?? fallback;
  const least = CLOSE * (rankOf(chosen)?.likelihood ?? 0);
  const close = plausible.filter(
    (each) => (each === own || each.likelihood >= least) && countOdd(each.words) <= countOdd(chosen.words),
  );
  const rivals = distinct(chosen, close).slice(0, MOST_RIVALS);
  return {
    codec: chosen.codec,
    isGuessed: chosen !== declared || declaration.kind !== "exact" || rivals.length > 0,
    rivals,
    plausible: distinct(chosen, [declared, ...close, ...plausible]).slice(0, MOST_PLAUSIBLE),
  };
}
