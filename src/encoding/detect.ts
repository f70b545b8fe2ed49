import { fromLatin1, isAscii, isSame, isUtf8, latin1 } from "../io/bytes.js";
import type { Source } from "../io/source.js";
import { lineBlocks } from "./blocks.js";
import { findCodec, nameKey } from "./code-pages.js";
import type { Codec } from "./codec.js";
import { decodeBlock } from "./decode.js";
import { declarationOf, type EncodingHints } from "./legacy/declaration.js";
import { isUtf8ByAccident } from "./legacy/evidence.js";
import { guessLegacy } from "./legacy/guess.js";
import { PAGES, systemOf } from "./legacy/page-table.js";
import {
  type Alternatives,
  linesToShow,
  type Overruling,
  overrulingOf,
  type Samples,
  sampleInEach,
  samplesOf,
} from "./samples.js";
import { stretches } from "./stretches.js";
import { detach } from "./strings.js";
import { UTF_8, UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE } from "./unicode.js";

export interface Encoding {
  codec: Codec;
  /** The length in bytes of the byte-order mark, or 0. */
  markLength: number;
  /** Whether the bytes are in an encoding that CHAR cannot mean. ANSI can mean any page of Windows. */
  contradictsHeader: boolean;
  /**
   * `declared`: by the header, a byte-order mark or the user, or else plainly ASCII or UTF-8. `guessed`: the header
   * leaves the code page open, as ANSI does, or the text casts doubt on it. `overruled`: the text shows another.
   */
  basis: "declared" | "guessed" | "overruled";
  /** Whether the file was seen to have nothing but ASCII, which every code page reads alike. */
  isAscii?: boolean;
  /** Where another code page reads the text about as well, so that a person should look: a name from the file in each likely one, the chosen one first. */
  choices?: { encoding: string; sample: string }[];
  /** For an overruled header, where some text reads otherwise for it. */
  overruling?: Overruling;
  /** For a code page that rests on the look of the text. See `plausibleCodePages`. */
  alternatives?: Alternatives;
}

const SAMPLE_LINES = 5000;
const LONGEST_SAMPLE_LINE = 2000;
/** Enough lines to tell UTF-8 by, and to find a name in. */
const FEW_LINES = 300;

/** For a file whose code page is a guess: each that makes words of its text, the chosen one first, with the same names in each. */
export function plausibleCodePages({ alternatives }: Encoding, names = 3): Samples[] {
  return alternatives ? samplesOf(alternatives, names) : [];
}

/** The Unicode encoding that the first bytes show, by a mark or by where their zeros fall. */
export function unicodeCodec(start: Uint8Array): Codec | undefined {
  const marked = [UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8].find((codec) => markLength(codec, start) > 0);
  const zeros = Array.from(start.subarray(0, 4), (byte) => (byte === 0 ? "0" : "x")).join("");
  return marked ?? { x000: UTF_32LE, "000x": UTF_32BE, x0x0: UTF_16LE, "0x0x": UTF_16BE }[zeros];
}

export function markLength({ mark }: Codec, start: Uint8Array): number {
  return mark && isSame(mark, start.subarray(0, mark.length)) ? mark.length : 0;
}

async function classify(source: Source): Promise<"ascii" | "utf-8" | "other"> {
  let ascii = true;
  for await (const block of lineBlocks(source, UTF_8, 0)) {
    if (isAscii(block)) continue;
    if (!isUtf8(block)) return "other";
    ascii = false;
  }
  return ascii ? "ascii" : "utf-8";
}

/** The first lines with bytes outside ASCII, one byte a character, with CONC lines joined. */
async function sample(source: Source, most: number): Promise<string[]> {
  const lines: string[] = [];
  for await (const block of lineBlocks(source, UTF_8, 0)) {
    for (const { bytes } of stretches(block).filter((stretch) => !stretch.isAscii)) {
      const joined = latin1(bytes).replace(/(?<=[\x80-\xff])[\r\n]{1,2}[ \t]*\d+ CONC /gi, "");
      for (const line of joined.split(/[\r\n]/)) {
        if (/[\x80-\xff]/.test(line) && lines.push(detach(line.slice(0, LONGEST_SAMPLE_LINE))) === most) return lines;
      }
    }
  }
  return lines;
}

function countMatches(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function isMostlyUtf8(lines: string[], declared: Codec | undefined): boolean {
  const { text, faults } = decodeBlock(UTF_8, fromLatin1(lines.join("\n")));
  const stray = faults.length;
  const whole = countMatches(text, /[^\0-\x7f]/g) - faults.filter((fault) => fault.kind === "stray").length;
  // Legacy text is valid UTF-8 only by accident, and seldom.
  return whole >= stray || (declared === UTF_8 && whole * 4 >= stray);
}

function agrees(codec: Codec, declared: Codec, name: string): boolean {
  if (nameKey(name) === "UNICODE") return codec.width > 1;
  const system = systemOf(name);
  if (system) return PAGES.some((page) => page.system === system && page.name === codec.name);
  return codec.width > 1 ? codec.width === declared.width : codec.name === declared.name;
}

interface Found extends Pick<Encoding, "codec" | "choices" | "alternatives"> {
  /** The sample, if one was needed. */
  lines?: string[];
}

/** For a file whose first bytes do not show its encoding. */
async function fromText(source: Source, hints: EncodingHints, fallback: Codec): Promise<Found> {
  const declared = findCodec(hints.char);
  const kind = await classify(source);
  if (kind === "ascii") return { codec: declared?.width === 1 ? declared : fallback, lines: [] };
  if (kind === "utf-8" && declarationOf(hints).kind === "none") return { codec: UTF_8 };
  const lines = await sample(source, kind === "utf-8" ? FEW_LINES : SAMPLE_LINES);
  if ((kind === "utf-8" || isMostlyUtf8(lines, declared)) && !isUtf8ByAccident(lines, hints))
    return { codec: UTF_8, lines };
  const { codec, isGuessed, rivals, plausible } = await guessLegacy(lines, hints);
  const shown = linesToShow(lines);
  return {
    codec,
    lines: shown,
    choices: sampleInEach({ codecs: [codec, ...rivals], lines: shown }),
    alternatives: isGuessed ? { codecs: [codec, ...plausible], lines: shown } : undefined,
  };
}

/** `fallback` is for plain ASCII under no usable CHAR. */
export async function detectEncoding(
  source: Source,
  start: Uint8Array,
  hints: EncodingHints,
  fallback: Codec,
): Promise<Encoding> {
  const unicode = unicodeCodec(start);
  // A byte-order mark settles the matter. Any byte that does not fit it is then reported on its own line.
  const { lines, ...found }: Found = unicode ? { codec: unicode } : await fromText(source, hints, fallback);
  const { codec, alternatives } = found;
  const named = findCodec(hints.char);
  const contradictsHeader = named !== undefined && !agrees(codec, named, hints.char);
  const declaration = declarationOf(hints);
  const declared = declaration.kind === "none" ? named : declaration.codec;
  const isOverruled = declared !== undefined && declared.name !== codec.name && (contradictsHeader || !!alternatives);
  const hasTwoReadings = isOverruled && codec.width === 1 && declared.width === 1;
  return {
    ...found,
    markLength: unicode ? markLength(unicode, start) : 0,
    contradictsHeader,
    basis: isOverruled ? "overruled" : alternatives ? "guessed" : "declared",
    isAscii: lines?.length === 0,
    overruling: hasTwoReadings
      ? overrulingOf(hints.char, declared, codec, lines ?? (await sample(source, FEW_LINES)))
      : undefined,
  };
}
