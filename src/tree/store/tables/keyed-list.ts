const BITS = 11;
const DIGITS = 1 << BITS;

/** With the sign bit turned over, negative keys come first. */
const digitOf = (key: number, shift: number): number => ((key ^ (1 << 31)) >>> shift) & (DIGITS - 1);

/** Numbers, each with a key, that can be sorted in linear time. Clearing it keeps its memory for the next use. */
export class KeyedList {
  length = 0;
  /** Number and key, in turn. */
  private pairs: Int32Array;
  private spare: Int32Array;
  /** The bits in which the keys differ. */
  private differing = 0;

  constructor(room: number) {
    this.pairs = new Int32Array(2 * room);
    this.spare = new Int32Array(2 * room);
  }

  clear(): void {
    this.length = 0;
    this.differing = 0;
  }

  add(number: number, key: number): void {
    this.pairs[2 * this.length] = number;
    this.pairs[2 * this.length++ + 1] = key;
    this.differing |= key ^ this.key(0);
  }

  number(at: number): number {
    return this.pairs[2 * at] as number;
  }

  key(at: number): number {
    return this.pairs[2 * at + 1] as number;
  }

  numbers(): Int32Array {
    const numbers = new Int32Array(this.length);
    for (let at = 0; at < numbers.length; at++) numbers[at] = this.number(at);
    return numbers;
  }

  /** A radix sort, in which numbers with equal keys keep their order. */
  sort(): void {
    for (let shift = 0; shift < 32 && this.differing >>> shift > 0; shift += BITS)
      this.distribute(shift, this.startsOfDigits(shift));
  }

  private startsOfDigits(shift: number): Int32Array {
    const starts = new Int32Array(DIGITS + 1);
    for (let at = 0; at < this.length; at++) (starts[digitOf(this.key(at), shift) + 1] as number)++;
    for (let digit = 1; digit < DIGITS; digit++) (starts[digit] as number) += starts[digit - 1] as number;
    return starts;
  }

  private distribute(shift: number, starts: Int32Array): void {
    const { pairs, spare, length } = this;
    this.pairs = spare;
    this.spare = pairs;
    for (let at = 0; at < length; at++) {
      const key = pairs[2 * at + 1] as number;
      const to = (starts[digitOf(key, shift)] as number)++;
      spare[2 * to] = pairs[2 * at] as number;
      spare[2 * to + 1] = key;
    }
  }
}
