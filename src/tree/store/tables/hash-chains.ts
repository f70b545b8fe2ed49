import { NONE } from "../none.js";

// The seed is random, so that no one can craft a file whose texts all collide. It affects only speed, never a result.
export const SEED = (Math.random() * 2 ** 30) | 0;

export function mixBits(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x5bd1e995);
  return product ^ (product >>> 15);
}

enum Cell {
  hash = 0,
  next = 1,
  values = 2,
}

/** Numbered entries, each with a few integers, found by hash. A Map of this size spends its time waiting for memory. */
export class HashChains {
  length = 0;
  private readonly width: number;
  /** An entry's cells lie side by side, since they are read together and at random. */
  private cells: Int32Array;
  /** The number of the newest entry, plus 1. So an empty bucket is 0, and takes no memory until it is written. */
  private buckets: Int32Array;

  constructor(values: number, room: number) {
    this.width = Cell.values + values;
    this.buckets = new Int32Array(2 ** (32 - Math.clz32(room)));
    this.cells = new Int32Array(this.width * this.buckets.length);
  }

  add(hash: number): number {
    if (this.length === this.buckets.length) this.grow();
    this.cells[this.length * this.width + Cell.hash] = hash;
    this.file(this.length);
    return this.length++;
  }

  private grow(): void {
    const { cells } = this;
    this.cells = new Int32Array(2 * cells.length);
    this.cells.set(cells);
    this.buckets = new Int32Array(2 * this.length);
    for (let entry = 0; entry < this.length; entry++) this.file(entry);
  }

  private file(entry: number): void {
    const { cells, buckets, width } = this;
    const bucket = (cells[entry * width + Cell.hash] as number) & (buckets.length - 1);
    cells[entry * width + Cell.next] = (buckets[bucket] as number) - 1;
    buckets[bucket] = entry + 1;
  }

  /** The first entry with a hash, or the one after `after`; NONE at the end. */
  find(hash: number, after = NONE): number {
    const { cells, buckets, width } = this;
    let entry =
      after === NONE
        ? (buckets[hash & (buckets.length - 1)] as number) - 1
        : (cells[after * width + Cell.next] as number);
    while (entry !== NONE && cells[entry * width + Cell.hash] !== hash)
      entry = cells[entry * width + Cell.next] as number;
    return entry;
  }

  get(entry: number, column: number): number {
    return this.cells[entry * this.width + Cell.values + column] as number;
  }

  set(entry: number, column: number, value: number): void {
    this.cells[entry * this.width + Cell.values + column] = value;
  }
}
