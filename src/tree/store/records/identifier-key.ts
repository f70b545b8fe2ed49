import { mixBits, SEED } from "../tables/hash-chains.js";

const CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
/** 1 to 37 for those characters, 0 for all others. */
const CODES = Uint8Array.from({ length: 128 }, (_, unit) => CHARACTERS.indexOf(String.fromCharCode(unit)) + 1);

enum Digits {
  base = 38,
  /** How many fit in 32 bits. */
  half = 6,
}

/** An identifier as numbers. Nearly all are short and plain enough to be kept as two integers, and not as a string. */
export class IdentifierKey {
  hash = 0;
  /** The first characters and the rest, as digits. `head` is 0 if they do not fit. */
  head = 0;
  tail = 0;

  read(xref: string, part: number): void {
    const end = xref.length - 1;
    const codes = CODES;
    let fits = end <= 2 * Digits.half + 1;
    let head = 0;
    let tail = 0;
    let hash = (SEED + part) | 0;
    let number = 0;
    let isPastNumber = false;
    for (let at = 1; at < end; at++) {
      const unit = xref.charCodeAt(at);
      const code = unit < 128 ? (codes[unit] as number) : 0;
      if (code === 0) fits = false;
      if (at <= Digits.half) head = (Math.imul(head, Digits.base) + code) | 0;
      else tail = (Math.imul(tail, Digits.base) + code) | 0;
      if (!isPastNumber && unit >= 48 && unit <= 57 && number < 1e7) {
        number = (10 * number + unit - 48) | 0;
        if (number > 0) continue;
      }
      isPastNumber = number > 0;
      hash = mixBits(hash, unit);
    }
    // The low end of the number is only added, so that @I100@ to @I199@ lie side by side in memory.
    this.hash = (mixBits(hash, number >> 10) + (number & 1023)) | 0;
    this.head = fits && xref.charCodeAt(0) === 64 && xref.charCodeAt(end) === 64 ? head : 0;
    this.tail = tail;
  }
}

function spell(half: number): string {
  let text = "";
  for (let rest = half >>> 0; rest > 0; rest = Math.floor(rest / Digits.base))
    text = CHARACTERS.charAt((rest % Digits.base) - 1) + text;
  return text;
}

export function spellIdentifier(head: number, tail: number): string {
  return `@${spell(head)}${spell(tail)}@`;
}
