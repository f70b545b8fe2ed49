import { fromLatin1, isAscii, latin1 } from "../io/bytes.js";
import { type Codec, type DecodingFault, hex, strayByte } from "./codec.js";

// From 0xA1 to 0xCF, with a space where there is none. 0xBE, 0xBF and 0xCD to 0xCF are GEDCOM's own.
const SPACING = "ŁØĐÞÆŒʹ·♭®±ƠƯʾ ʿłøđþæœʺı£ð ơư□■°ℓ℗©♯¿¡      eoß";
// From 0xE0 to 0xFE.
const MARKS = [
  0x309, 0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x307, 0x308, 0x30c, 0x30a, 0xfe20, 0xfe21, 0x315, 0x30b, 0x310,
  0x327, 0x328, 0x323, 0x324, 0x325, 0x333, 0x332, 0x326, 0x31c, 0x32e, 0xfe22, 0xfe23, 0, 0, 0x313,
];

// The libraries' MARC-8 adds these to ANSEL. GEDCOM does not, but Gramps and others use them.
const MARC_8: Record<number, string> = { 199: "ß", 200: "€" };

function foreignByte(byte: number, offset: number, faults: DecodingFault[]): string {
  const character = MARC_8[byte];
  if (character === undefined) return strayByte(byte, offset, faults);
  faults.push({ kind: "marc", offset, length: 1, bytes: `0x${hex(byte)}` });
  return character;
}

export function anselSpacing(byte: number): string | undefined {
  const character = SPACING[byte - 0xa1];
  return character === " " ? undefined : character;
}

export function anselMark(byte: number): string | undefined {
  const point = MARKS[byte - 0xe0];
  return point ? String.fromCharCode(point) : undefined;
}

// Marks with the character that they precede, or any other byte outside ASCII.
const CLUSTER = /[\xe0-\xfb\xfe]{1,30}[^\r\n\xe0-\xfb\xfe]?|[\x80-\xff]/g;

/** Unicode puts marks after their letter. Gives undefined if the cluster has no such letter. */
function compose(cluster: string): string | undefined {
  const last = cluster.charCodeAt(cluster.length - 1);
  let text = last < 0x80 ? cluster.slice(-1) : anselSpacing(last);
  if (text === undefined) return undefined;
  for (let at = 0; at < cluster.length - 1; at++) text += anselMark(cluster.charCodeAt(at));
  return text.normalize("NFC");
}

function salvage(line: Uint8Array, faults: DecodingFault[]): string {
  let growth = 0;
  return latin1(line).replace(CLUSTER, (cluster: string, at: number) => {
    let text = compose(cluster);
    if (text === undefined) {
      text = "";
      for (const byte of fromLatin1(cluster)) text += foreignByte(byte, at + growth + text.length, faults);
    }
    growth += text.length - cluster.length;
    return text;
  });
}

function byteOf(character: string): number {
  const point = character.codePointAt(0) ?? 0;
  if (point < 0x80) return point;
  if (MARKS.includes(point)) return 0xe0 + MARKS.indexOf(point);
  return SPACING.includes(character) ? 0xa1 + SPACING.indexOf(character) : 0x3f;
}

function encode(text: string): Uint8Array {
  const marksFirst = text
    .normalize("NFD")
    .replace(/[OUou]\u031b/g, (horned) => horned.normalize("NFC"))
    .replace(/(\P{M})(\p{M}+)/gu, "$2$1");
  return new Uint8Array(Array.from(marksFirst, byteOf));
}

export const ANSEL: Codec = {
  name: "ANSEL",
  width: 1,
  extendsAscii: true,
  maySplit: true,
  decode(bytes) {
    if (isAscii(bytes)) return latin1(bytes);
    const faults: DecodingFault[] = [];
    const text = salvage(bytes, faults);
    return faults.length === 0 ? text : undefined;
  },
  dangling(line) {
    let count = 0;
    while (anselMark(line[line.length - 1 - count] ?? 0)) count++;
    return count;
  },
  salvage,
  encode,
};
