import { fromLatin1, isAscii, isSame, isUtf8, latin1 } from "../io/bytes.js";
import type { Source } from "../io/source.js";
import { lineBlocks } from "./blocks.js";
import { findCodec, nameKey } from "./code-pages.js";
import type { Codec } from "./codec.js";
import { decodeBlock } from "./decode.js";
import type { EncodingHints } from "./legacy/declaration.js";
import { guessLegacy } from "./legacy/guess.js";
import { PAGES, systemOf } from "./legacy/page-table.js";
import { samplesOf } from "./legacy/samples.js";
import { stretches } from "./stretches.js";
import { detach } from "./strings.js";
import { UTF_8, UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE } from "./unicode.js";

export interface Encoding {
  codec: Codec;
  /** The length in bytes of the byte-order mark, or 0. */
  markLength: number;
  /** Whether the bytes are in another encoding than CHAR names. */
  contradictsHeader: boolean;
  /** Whether other code pages would fit the bytes as well. */
  guessed: boolean;
  /** Where that is a close call, a name from the file in each likely one. */
  choices?: { encoding: string; sample: string }[];
}

const SAMPLE_LINES = 5000;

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
async function sample(source: Source): Promise<string[]> {
  const lines: string[] = [];
  for await (const block of lineBlocks(source, UTF_8, 0)) {
    for (const { bytes } of stretches(block).filter((stretch) => !stretch.isAscii)) {
      const joined = latin1(bytes).replace(/(?<=[\x80-\xff])[\r\n]{1,2}[ \t]*\d+ CONC /gi, "");
      for (const line of joined.split(/[\r\n]/)) {
        if (/[\x80-\xff]/.test(line) && lines.push(detach(line.slice(0, 2000))) === SAMPLE_LINES) return lines;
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

type Found = Pick<Encoding, "codec" | "guessed" | "choices">;

/** For a file whose first bytes do not show its encoding. */
async function fromText(source: Source, hints: EncodingHints, fallback: Codec): Promise<Found> {
  const declared = findCodec(hints.char);
  const kind = await classify(source);
  if (kind === "ascii") return { codec: declared?.width === 1 ? declared : fallback, guessed: false };
  const lines = kind === "utf-8" ? [] : await sample(source);
  if (kind === "utf-8" || isMostlyUtf8(lines, declared)) return { codec: UTF_8, guessed: false };
  const { codec, isGuessed, rivals } = await guessLegacy(lines, hints);
  return { codec, guessed: isGuessed, choices: rivals.length > 0 ? samplesOf(lines, [codec, ...rivals]) : undefined };
}

/** `fallback` is for plain ASCII under no usable CHAR. */
export async function detectEncoding(
  source: Source,
  start: Uint8Array,
  hints: EncodingHints,
  fallback: Codec,
): Promise<Encoding> {
  const unicode = unicodeCodec(start);
  const declared = findCodec(hints.char);
  // A byte-order mark settles the matter. Any byte that does not fit it is then reported on its own line.
  const found = unicode ? { codec: unicode, guessed: false } : await fromText(source, hints, fallback);
  return {
    ...found,
    markLength: unicode ? markLength(unicode, start) : 0,
    contradictsHeader: declared !== undefined && !agrees(found.codec, declared, hints.char),
  };
}
