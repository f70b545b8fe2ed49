import { isAscii, isUtf8 } from "node:buffer";
import type { Source } from "../io/source.js";
import { ANSEL } from "./ansel.js";
import { anselScore } from "./ansel-or-windows.js";
import { lineBlocks } from "./blocks.js";
import { ASCII, findCodec, nameKey, WINDOWS_1252 } from "./code-pages.js";
import type { Codec } from "./codec.js";
import { decodeBlock } from "./decode.js";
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
}

const SAMPLE_LINES = 5000;

/** The Unicode encoding that the first bytes show, by a mark or by where their zeros fall. */
export function unicodeCodec(start: Buffer): Codec | undefined {
  const marked = [UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8].find((codec) => markLength(codec, start) > 0);
  const zeros = Array.from(start.subarray(0, 4), (byte) => (byte === 0 ? "0" : "x")).join("");
  return marked ?? { x000: UTF_32LE, "000x": UTF_32BE, x0x0: UTF_16LE, "0x0x": UTF_16BE }[zeros];
}

export function markLength({ mark }: Codec, start: Buffer): number {
  return mark?.equals(start.subarray(0, mark.length)) ? mark.length : 0;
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
      const joined = bytes.toString("latin1").replace(/(?<=[\x80-\xff])[\r\n]{1,2}[ \t]*\d+ CONC /gi, "");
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

function legacyCodec(lines: string[], declared: Codec | undefined): Codec {
  const all = lines.join("\n");
  const { text, faults } = decodeBlock(UTF_8, Buffer.from(all, "latin1"));
  const stray = faults.length;
  const whole = countMatches(text, /[^\0-\x7f]/g) - faults.filter((fault) => fault.kind === "stray").length;
  // Legacy text is valid UTF-8 only by accident, and seldom.
  if (whole >= stray || (declared === UTF_8 && whole * 4 >= stray)) return UTF_8;
  if (declared === ANSEL) return anselScore(lines) >= 0 ? ANSEL : WINDOWS_1252;
  if (!declared || declared === ASCII || declared.mark) return anselScore(lines) > 0 ? ANSEL : WINDOWS_1252;
  // Where Windows keeps its letters, code page 437 has box drawings and Greek.
  const drawsBoxes = declared.name === "IBM437" && countMatches(all, /[\xc0-\xe0\xe2-\xf7\xf9-\xfe]/g) * 2 > stray;
  return drawsBoxes ? WINDOWS_1252 : declared;
}

function agrees(codec: Codec, declared: Codec, name: string): boolean {
  if (nameKey(name) === "UNICODE") return codec.width > 1;
  return codec.width > 1 ? codec.width === declared.width : codec.name === declared.name;
}

/** Trusts the bytes first and CHAR second. `fallback` is for plain ASCII under no usable CHAR. */
export async function detectEncoding(source: Source, start: Buffer, char: string, fallback: Codec): Promise<Encoding> {
  const unicode = unicodeCodec(start);
  const skip = unicode ? markLength(unicode, start) : 0;
  const declared = findCodec(char);
  let codec = unicode;
  let guessed = false;
  // Behind a mark, each stray byte is named on its own line.
  if (!codec) {
    const kind = await classify(source);
    if (kind === "utf-8") codec = UTF_8;
    else if (kind === "ascii") codec = declared?.width === 1 ? declared : fallback;
    else {
      codec = legacyCodec(await sample(source), declared);
      const vague = /ANSI$|WINDOWS$|IBM(PC)?$|DOS$|OEM$/.test(nameKey(char));
      guessed = codec !== UTF_8 && (codec !== declared || vague);
    }
  }
  return {
    codec,
    markLength: skip,
    guessed,
    contradictsHeader: declared !== undefined && !agrees(codec, declared, char),
  };
}
