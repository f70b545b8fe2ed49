import { detach, unitOf } from "../encoding/strings.js";
import { NONE } from "./store/none.js";
import { HashChains, mixBits, SEED } from "./store/tables/hash-chains.js";

/**
 * Numbers the different texts in the order in which they are met, where a Map would call the runtime for each piece of
 * a file. Texts are told apart by two hashes, of 64 bits together.
 */
export class TextNumbers {
  /** By number. */
  readonly texts: string[] = [];
  private readonly chains = new HashChains(1, 256);

  /** The number of a text, or of the part of it between two offsets. */
  of(text: string, from = 0, to = text.length): number {
    const { chains } = this;
    let hash = SEED;
    let check = SEED;
    for (let at = from; at < to; at++) {
      const unit = unitOf(text, at);
      hash = mixBits(hash, unit);
      check = (Math.imul(check, 0x01000193) + unit + 1) | 0;
    }
    for (let number = chains.find(hash); number !== NONE; number = chains.find(hash, number))
      if (chains.get(number, 0) === check) return number;
    chains.set(chains.add(hash), 0, check);
    return this.texts.push(detach(text.slice(from, to))) - 1;
  }
}
