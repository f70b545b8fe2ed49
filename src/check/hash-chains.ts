import { NONE, Rows } from "./compact.js";

// At random, so that no file can be made whose texts all collide. It changes no result.
export const SEED = (Math.random() * 2 ** 30) | 0;

export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x5bd1e995);
  return product ^ (product >>> 15);
}

enum Row {
  hash = 0,
  next = 1,
  values = 2,
}

/** Numbered entries, each with a few integers, found by hash. A Map of this size spends its time waiting for memory. */
export class HashChains {
  private readonly rows: Rows;
  private buckets: Int32Array;

  constructor(width: number, room: number) {
    this.rows = new Rows(Row.values + width, room);
    this.buckets = new Int32Array(2 ** (32 - Math.clz32(room))).fill(NONE);
  }

  get length(): number {
    return this.rows.length;
  }

  add(hash: number): number {
    const entry = this.rows.add();
    this.rows.set(entry, Row.hash, hash);
    if (entry < this.buckets.length) this.file(entry);
    else {
      this.buckets = new Int32Array(2 * entry).fill(NONE);
      for (let each = 0; each <= entry; each++) this.file(each);
    }
    return entry;
  }

  private file(entry: number): void {
    const bucket = this.rows.get(entry, Row.hash) & (this.buckets.length - 1);
    this.rows.set(entry, Row.next, this.buckets[bucket] as number);
    this.buckets[bucket] = entry;
  }

  /** The first entry with a hash, or the one after `after`; NONE at the end. */
  find(hash: number, after = NONE): number {
    const { rows } = this;
    let entry = after === NONE ? (this.buckets[hash & (this.buckets.length - 1)] as number) : rows.get(after, Row.next);
    while (entry !== NONE && rows.get(entry, Row.hash) !== hash) entry = rows.get(entry, Row.next);
    return entry;
  }

  get(entry: number, column: number): number {
    return this.rows.get(entry, Row.values + column);
  }

  set(entry: number, column: number, value: number): void {
    this.rows.set(entry, Row.values + column, value);
  }
}
