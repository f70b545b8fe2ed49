import { unitOf } from "../../encoding/strings.js";
import { SMALL } from "../../values/hash.js";

/** A longer run of letters counts as several words. */
export const LONGEST_WORD = 100;

const step = (hash: number, unit: number): number => (Math.imul(hash, 31) + unit) & SMALL;

/** Tells most texts that hold none of some words, without cutting them up. In doubt, it says that a text may. */
export class WordSieve {
  private readonly hashes = new Set<number>();

  /** The word is in lower case. */
  add(word: string): void {
    let hash = 0;
    for (let at = 0; at < word.length; at++) hash = step(hash, word.charCodeAt(at));
    this.hashes.add(hash);
  }

  mayBeIn(text: string): boolean {
    let hash = 0;
    let length = 0;
    let wasCapital = false;
    for (let at = 0; at <= text.length; at++) {
      const unit = at < text.length ? unitOf(text, at) : 0;
      const lower = unit | 0x20;
      if (lower > 0x7f || length > LONGEST_WORD) return true;
      if (lower >= 0x61 && lower <= 0x7a) {
        // Past its first letter, a word in mixed case may be several that are run together.
        const isCapital = unit !== lower;
        if (length > 0 && isCapital !== wasCapital && (isCapital || length > 1)) return true;
        wasCapital = isCapital;
        hash = step(hash, lower);
        length++;
      } else if (length > 0) {
        if (this.hashes.has(hash)) return true;
        hash = 0;
        length = 0;
      }
    }
    return false;
  }
}
