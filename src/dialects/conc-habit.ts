import { decodeBlock } from "../encoding/decode.js";
import type { Dataset } from "../grammar/dataset.js";
import { latin1 } from "../io/bytes.js";
import { MIB } from "../io/limits.js";

// The specifications have a program cut a long line inside a word, and have the reader join the pieces as they are.
// A few old programs cut at a space and drop it. Joined as they are, their notes read "wereraised".

/** How HEAD.SOUR begins, for the programs that are known to do so. Less evidence is asked of their files. */
const KNOWN_PROGRAMS = /^family ?origins/i;
/** Words that need no other use in the file to count as whole. None of them often begins or ends a longer one. */
const COMMON_WORDS =
  "about after been before born came could died from have into married that their they this were when where which while who whose would";

/** The start of a file shows its habit. */
const MOST_BYTES = 8 * MIB;
const ENOUGH_CUTS = 200;
/** A program that wraps at spaces does so at about the width of a screen. */
const WIDTHS = { least: 50, most: 130 };
const CUT = /^[ \t]*\d{1,2} (?:@[^@\r\n]{1,30}@ )?\w{1,31} (.*)(?=[\r\n]{1,2}[ \t]*\d{1,2} CONC (.{1,40}))/gm;
const LONGEST_WORD = 40;
const WORD = /\p{L}{1,40}/gu;

/** The text on either side of a cut. */
interface Cut {
  before: string;
  after: string;
}

const lastWord = ({ before }: Cut): string =>
  /\p{L}{0,40}$/u.exec(before.slice(-LONGEST_WORD))?.[0].toLowerCase() ?? "";
const firstWord = ({ after }: Cut): string => /^\p{L}*/u.exec(after)?.[0].toLowerCase() ?? "";
const keepsSpace = ({ before, after }: Cut): boolean => before.endsWith(" ") || after.startsWith(" ");

/** The words of some text, less those that touch a cut. */
function wholeWords(text: string): Set<string> {
  const uncut = text.replace(/\p{L}{0,40}[\r\n]{1,2}[ \t]*\d{1,2} CONC \p{L}{0,40}/gu, " ");
  return new Set([...(uncut.toLowerCase().match(WORD) ?? []), ...COMMON_WORDS.split(" "), "a", "i"]);
}

/** Whether a cut is plainly inside a word: its halves make one, or one half is a lone letter, or a stop follows. */
function isInsideWord(cut: Cut, words: Set<string>): boolean {
  const [end, start] = [lastWord(cut), firstWord(cut)];
  const isScrap = /(^| )\p{Ll}$/u.test(cut.before.slice(-2)) || /^\p{Ll}(?!\p{L})/u.test(cut.after);
  if (end !== "" && start !== "" && words.has(end + start)) return true;
  return (isScrap && !words.has(end.length === 1 ? end : start)) || /^[.,;:)]/.test(cut.after);
}

/** Whether a cut is plainly between words: it follows a stop, comes before a capital, or touches a whole word. */
function isBetweenWords(cut: Cut, words: Set<string>): boolean {
  const [end, start] = [lastWord(cut), firstWord(cut)];
  if (/[,;.]\p{L}|\p{Ll}[\p{Lu}\d]/u.test(cut.before.slice(-1) + cut.after.charAt(0))) return true;
  const known = [end, start].filter((word) => words.has(word));
  return known.length === 2 || known.some((word) => word.length > 3);
}

function showsHabit(cuts: Cut[], text: string, isKnownProgram: boolean): boolean {
  const widths = cuts.map(({ before }) => before.length).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1] ?? 0;
  // Cutting at a fixed width, even if a step back from a space, leaves most lines of one length.
  const isRagged = widths.filter((width) => width === usual).length <= widths.length / 2;
  const needed = isKnownProgram ? cuts.length / 4 : Math.max(4, (2 * cuts.length) / 3);
  if (!isRagged || cuts.length < needed || usual < WIDTHS.least || usual > WIDTHS.most) return false;
  const words = wholeWords(text);
  const against = cuts.filter((cut) => isInsideWord(cut, words)).length;
  const between = cuts.filter((cut) => isBetweenWords(cut, words)).length;
  return against <= cuts.length / 20 && between >= needed;
}

/** Whether a file's own habit shows that a space was dropped at each CONC. */
export async function dropsSpaceAtConc(dataset: Dataset): Promise<boolean> {
  const { codec } = dataset.encoding;
  if (dataset.spec.syntax.maxLen === "unconstrained-no-conc") return false;
  const cuts: Cut[] = [];
  let [text, done] = ["", 0];
  for await (const block of dataset.blocks()) {
    const part = codec.width > 1 || latin1(block).includes(" CONC ") ? decodeBlock(codec, block).text : "";
    for (const [, before = "", after = ""] of part.matchAll(CUT)) cuts.push({ before, after });
    // A program that keeps the space at one cut has dropped it at none.
    if (cuts.some(keepsSpace)) return false;
    text += part;
    done += block.length;
    if (cuts.length >= ENOUGH_CUTS || done > MOST_BYTES) break;
  }
  const isKnownProgram = KNOWN_PROGRAMS.test(dataset.program);
  return cuts.length > 1 && showsHabit(cuts, text, isKnownProgram);
}
