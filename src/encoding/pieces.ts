import { isAscii } from "node:buffer";
import { lastLineStart } from "./blocks.js";
import type { Codec } from "./codec.js";
import { decodeBlock, type TextBlock } from "./decode.js";

/** Text with one byte for each of its code units, since V8 scans bytes several times as fast as a string. */
export interface Piece extends TextBlock {
  /** ASCII stands for itself, and anything else is above 127. */
  units: Buffer;
  /** The units as a string. Lines of ASCII are cut from this, so that they take one byte a character. */
  narrow: string;
}

const SMALLEST_DIVIDED = 2048;
const WIDE = /[^\0-\xff]/;

export function pieceOf({ text, faults }: TextBlock): Piece {
  const units = Buffer.from(text, "latin1");
  const isWide = WIDE.test(text);
  for (let at = 0; isWide && at < text.length; at++) if (text.charCodeAt(at) > 0xff) units[at] = 0xff;
  return { text, faults, units, narrow: isWide ? units.toString("latin1") : text };
}

function asciiPiece(units: Buffer): Piece {
  const text = units.toString("latin1");
  return { text, faults: [], units, narrow: text };
}

/** Decodes a block with its stretches of ASCII apart, which are their own units. */
export function decodePieces(codec: Codec, block: Buffer): Piece[] {
  if (!codec.extendsAscii) return [pieceOf(decodeBlock(codec, block))];
  const pieces: Piece[] = [];
  let [start, end, wasAscii] = [0, 0, true];
  const close = (): void => {
    if (end === start) return;
    const units = block.subarray(start, end);
    pieces.push(wasAscii ? asciiPiece(units) : pieceOf(decodeBlock(codec, units)));
    start = end;
  };
  const divide = (part: Buffer): void => {
    const isNowAscii = isAscii(part);
    const cut =
      isNowAscii || part.length <= SMALLEST_DIVIDED ? 0 : lastLineStart(codec, part, 0, part.length >> 1, true);
    if (cut > 0) {
      divide(part.subarray(0, cut));
      divide(part.subarray(cut));
      return;
    }
    if (isNowAscii !== wasAscii) close();
    end += part.length;
    wasAscii = isNowAscii;
  };
  divide(block);
  close();
  return pieces;
}
