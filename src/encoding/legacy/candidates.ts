import { fromLatin1 } from "../../io/bytes.js";
import { ANSEL } from "../ansel.js";
import { namedCodec, nameKey } from "../code-pages.js";
import type { EncodingHints } from "./declaration.js";
import { PAGES, type Page, systemOf } from "./page-table.js";
import { countOdd, isInOneAlphabet, type RawWord, type Reading, read, shareSpelled, telling } from "./reading.js";

/** A reading in one of the encodings that a file may be in without saying so. */
export interface Candidate extends Reading {
  page: Page;
  /** From 0 to 1: how much its letters are those of some language, by their statistics. */
  fluency: number;
  /** Meaningful only beside that of another candidate. */
  likelihood: number;
}

/** How many times as likely an encoding is, before its text is seen, for each thing that speaks for it. */
const LEADS = { western: 2.2, language: 5, system: 2.5, windows: 1.4 };
/** What is left of the likelihood when one word in ten, or one word of a few, is odd. */
const AFTER_ODD_WORD = 0.2;
/** Fewer different bytes than this have no statistics. */
const FEWEST_LETTERS = 3;
/** Below this, a fluency is noise. */
const LEAST_FLUENCY = 0.02;
/** Text that is spelled in no alphabet of the table is unlikely, but it may be in a language that the table lacks. */
const LEAST_SPELLED = 0.4;
/** Fewer words than this fit one alphabet by chance. */
const FEWEST_WORDS = 6;

function leadOf({ system, languages }: Page, hints: EncodingHints): number {
  const named = systemOf(hints.char);
  const isSpoken = languages?.split(" ").includes(hints.language ?? "");
  const byLanguage = languages === undefined ? LEADS.western : isSpoken ? LEADS.language : 1;
  return byLanguage * (system === named ? LEADS.system : !named && system === "windows" ? LEADS.windows : 1);
}

/** The bytes of ANSEL's commonest letters, accent first: á, é, ó, ú, ä, ö, ü and ç. Other pages seldom have these pairs. */
const ANSEL_PAIR = /\xe2[aeou]|(?<![aeiou])\xe8[aou]|\xf0c/;

/** jschardet has no statistics for ANSEL. But other text hardly ever puts each accent on a letter that one language has it on. */
function anselFluency({ words }: Reading, { alphabets }: Page, text: string[]): number {
  if (telling(words).length >= FEWEST_WORDS && isInOneAlphabet(words, alphabets)) return 1;
  return text.filter((word) => ANSEL_PAIR.test(word)).length / Math.max(1, text.length);
}

async function fluencies(text: string): Promise<(page: Page) => number> {
  if (new Set(text.replace(/[\0-\x7f]/g, "")).size < FEWEST_LETTERS) return () => 0;
  const { detectAll } = await import("jschardet");
  return ({ name, detectedAs = name }) => {
    // One at a time, since the library drops a page that it takes for another's kin. It warns unless cp1252 is allowed.
    const results = detectAll(fromLatin1(text), { minimumThreshold: 0, detectEncodings: [detectedAs, "cp1252"] });
    const own = results.find(({ encoding, language }) => language && nameKey(encoding ?? "") === nameKey(detectedAs));
    return own?.confidence ?? 0;
  };
}

/** Reads the words in every encoding of the table, the likeliest first. */
export async function rankCandidates(words: RawWord[], hints: EncodingHints): Promise<Candidate[]> {
  const text = words.filter(({ isList }) => !isList).map(({ bytes }) => bytes);
  const fluencyOf = await fluencies(text.join(" "));
  const candidates = PAGES.map((page) => {
    const reading = read(namedCodec(page.name), words);
    const fluency = reading.codec === ANSEL ? anselFluency(reading, page, text) : fluencyOf(page);
    const oddness = countOdd(reading.words) / Math.max(1, words.length / 10);
    const spelling = Math.max(shareSpelled(reading.words, page.alphabets), LEAST_SPELLED) ** 2;
    const likelihood = Math.max(fluency, LEAST_FLUENCY) * spelling * leadOf(page, hints) * AFTER_ODD_WORD ** oddness;
    return { ...reading, page, fluency, likelihood };
  });
  return candidates.sort((a, b) => b.likelihood - a.likelihood);
}
