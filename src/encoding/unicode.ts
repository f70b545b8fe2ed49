import { isAscii, isUtf8 } from "node:buffer";
import { type Codec, type DecodingFault, strayByte, undecodable, unitAt } from "./codec.js";

const LONE_SURROGATE = /\p{Surrogate}/u;

function utf8Length(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

export const UTF_8: Codec = {
  name: "UTF-8",
  width: 1,
  extendsAscii: true,
  mark: Buffer.from([0xef, 0xbb, 0xbf]),
  decode(bytes) {
    if (isAscii(bytes)) return bytes.toString("latin1");
    return isUtf8(bytes) ? bytes.toString("utf8") : undefined;
  },
  dangling(line) {
    for (let back = 1; back <= 3; back++) {
      const byte = line[line.length - back] ?? 0;
      if (byte >> 6 !== 2) return utf8Length(byte) > back ? back : 0;
    }
    return 0;
  },
  salvage(line, faults) {
    let text = "";
    let start = 0;
    for (let at = 0; at < line.length; ) {
      const byte = line[at] ?? 0;
      const length = utf8Length(byte);
      if (byte < 0x80 || isUtf8(line.subarray(at, at + length))) {
        at += length;
        continue;
      }
      text += line.toString("utf8", start, at);
      text += strayByte(byte, text.length, faults);
      start = ++at;
    }
    return text + line.toString("utf8", start);
  },
  encode: (text) => Buffer.from(text),
};

function salvageUnits(codec: Codec, line: Buffer, faults: DecodingFault[]): string {
  let text = "";
  let at = 0;
  while (at + codec.width <= line.length) {
    const pair = codec.width === 2 && at + 4 <= line.length ? codec.decode(line.subarray(at, at + 4)) : undefined;
    const good = pair ?? codec.decode(line.subarray(at, at + codec.width));
    text += good ?? undecodable(unitAt(codec, line, at), text.length, faults);
    at += pair === undefined ? codec.width : 4;
  }
  for (const byte of line.subarray(at)) {
    // A lone Ctrl-Z or NUL after the last unit is padding, which the reader reports.
    text += byte === 0 || byte === 0x1a ? String.fromCharCode(byte) : undecodable(byte, text.length, faults);
  }
  return text;
}

function utf16(bigEndian: boolean): Codec {
  const codec: Codec = {
    name: bigEndian ? "UTF-16BE" : "UTF-16LE",
    width: 2,
    bigEndian,
    mark: Buffer.from(bigEndian ? [0xfe, 0xff] : [0xff, 0xfe]),
    decode(bytes) {
      if (bytes.length % 2 !== 0) return undefined;
      const text = (bigEndian ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
      return LONE_SURROGATE.test(text) ? undefined : text;
    },
    dangling: (line) => (line.length >= 2 && unitAt(codec, line, line.length - 2) >> 10 === 0x36 ? 2 : 0),
    salvage: (line, faults) => salvageUnits(codec, line, faults),
    encode: (text) => (bigEndian ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, "utf16le")),
  };
  return codec;
}

function utf32(bigEndian: boolean): Codec {
  const codec: Codec = {
    name: bigEndian ? "UTF-32BE" : "UTF-32LE",
    width: 4,
    bigEndian,
    mark: Buffer.from(bigEndian ? [0, 0, 0xfe, 0xff] : [0xff, 0xfe, 0, 0]),
    decode(bytes) {
      if (bytes.length % 4 !== 0) return undefined;
      const units = Buffer.allocUnsafe(bytes.length);
      let size = 0;
      for (let at = 0; at < bytes.length; at += 4) {
        const point = unitAt(codec, bytes, at);
        if (point > 0x10ffff || point >> 11 === 0x1b) return undefined;
        if (point < 0x10000) size = units.writeUInt16LE(point, size);
        else size += units.write(String.fromCodePoint(point), size, "utf16le");
      }
      return units.toString("utf16le", 0, size);
    },
    dangling: () => 0,
    salvage: (line, faults) => salvageUnits(codec, line, faults),
    encode(text) {
      const bytes = Buffer.allocUnsafe(text.length * 4);
      let size = 0;
      for (const character of text) size = bytes.writeUInt32LE(character.codePointAt(0) ?? 0, size);
      return bigEndian ? bytes.subarray(0, size).swap32() : bytes.subarray(0, size);
    },
  };
  return codec;
}

export const UTF_16LE: Codec = utf16(false);
export const UTF_16BE: Codec = utf16(true);
export const UTF_32LE: Codec = utf32(false);
export const UTF_32BE: Codec = utf32(true);
