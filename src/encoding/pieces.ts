import type { Codec } from "./codec.js";
import { decodeBlock, type TextBlock } from "./decode.js";
import { stretches } from "./stretches.js";

/** Text with one byte for each of its code units, since V8 scans bytes several times as fast as a string. */
export interface Piece extends TextBlock {
  /** ASCII stands for itself, and anything else is above 127. */
  units: Buffer;
  /** The units as a string. Lines of ASCII are cut from this, so that they take one byte a character. */
  narrow: string;
}

const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

export function pieceOf({ text, faults }: TextBlock): Piece {
  const wide = Buffer.from(text, "utf16le");
  if (IS_BIG_ENDIAN) wide.swap16();
  // Clamping makes each unit above 255 into 255, far faster than a loop could.
  const units = Buffer.from(new Uint8ClampedArray(new Uint16Array(wide.buffer, wide.byteOffset, text.length)).buffer);
  return { text, faults, units, narrow: units.toString("latin1") };
}

function asciiPiece(units: Buffer): Piece {
  const text = units.toString("latin1");
  return { text, faults: [], units, narrow: text };
}

/** Decodes a block with its stretches of ASCII apart, which are their own units. */
export function decodePieces(codec: Codec, block: Buffer): Piece[] {
  if (!codec.extendsAscii) return [pieceOf(decodeBlock(codec, block))];
  return stretches(block).map(({ bytes, isAscii }) =>
    isAscii ? asciiPiece(bytes) : pieceOf(decodeBlock(codec, bytes)),
  );
}
