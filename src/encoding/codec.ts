/** What a codec found wrong at an offset of the text it decoded. */
export interface DecodingFault {
  /**
   * `stray`: read as Windows-1252. `marc`: not ANSEL, and read as MARC-8. `undecodable`: fits nothing.
   * `split`: a character cut in two by CONC.
   */
  kind: "stray" | "marc" | "undecodable" | "split";
  offset: number;
  length: number;
  bytes: string;
}

export interface Codec {
  readonly name: string;
  /** Bytes in a code unit. */
  readonly width: 1 | 2 | 4;
  readonly bigEndian?: boolean;
  /** Whether the bytes of ASCII are known to mean what they do there. */
  readonly extendsAscii?: boolean;
  /** The byte-order mark, in encodings that have one. */
  readonly mark?: Uint8Array;
  /** Whether CONC may fall inside a character, as it may between an ANSEL mark and its letter. */
  readonly maySplit?: boolean;
  /** The text of whole lines, or undefined if they need `dangling` and `salvage`. */
  decode(bytes: Uint8Array): string | undefined;
  /** How many bytes at the end of a line begin a character and do not finish it. */
  dangling(line: Uint8Array): number;
  /** Decodes one line whatever it holds, and adds to `faults` what did not fit. */
  salvage(line: Uint8Array, faults: DecodingFault[]): string;
  encode(text: string): Uint8Array;
}

// Windows-1252 from 0x80 to 0x9F; the rest is Latin-1. A space stands where it has no character.
const WINDOWS_1252 = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

export function windows1252(byte: number): string | undefined {
  const character = WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  return character === " " ? undefined : character;
}

export function hex(value: number, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

/** Keeps a value that is no character as readable text, so that it is not lost. */
export function undecodable(value: number, offset: number, faults: DecodingFault[]): string {
  const bytes = `0x${hex(value)}`;
  faults.push({ kind: "undecodable", offset, length: bytes.length + 2, bytes });
  return `[${bytes}]`;
}

/** A byte that is wrong in its file's encoding was nearly always typed on Windows. */
export function strayByte(byte: number, offset: number, faults: DecodingFault[]): string {
  const character = windows1252(byte);
  if (character === undefined) return undecodable(byte, offset, faults);
  faults.push({ kind: "stray", offset, length: 1, bytes: `0x${hex(byte)}` });
  return character;
}

export function unitAt(codec: Codec, bytes: Uint8Array, at: number): number {
  if (codec.width === 1) return bytes[at] ?? 0;
  let unit = 0;
  for (let byte = 0; byte < codec.width; byte++)
    unit = 256 * unit + (bytes[at + (codec.bigEndian ? byte : codec.width - 1 - byte)] ?? 0);
  return unit;
}
