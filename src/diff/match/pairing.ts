import { NONE } from "../../tree/store/none.js";
import type { RecordSummaries } from "./record-summaries.js";

export type Side = 0 | 1;
export type Key = (record: number, side: Side) => number | string | undefined;
/** Some records of the old file, and some of the new. */
export type Groups = [number[], number[]];
export type Fits = (old: number, current: number) => boolean;

export const SIDES: readonly Side[] = [0, 1];
export const otherSide = (side: Side): Side => (side === 0 ? 1 : 0);

/** The most pairs that are tried one by one. */
export const MOST_COMPARED = 400;
const SEVERAL = -2;

function unpaired(records: number[], matches: Int32Array): number[] {
  const isOpen = (record: number): boolean => matches[record] === NONE;
  return records.every(isOpen) ? records : records.filter(isOpen);
}

/** By key: the one record that has it, or SEVERAL. */
function soleHolders(records: number[], side: Side, key: Key): Map<number | string, number> {
  const holders = new Map<number | string, number>();
  for (const record of records) {
    const value = key(record, side);
    if (value !== undefined) holders.set(value, (holders.get(value) ?? record) === record ? record : SEVERAL);
  }
  return holders;
}

/** The pairs that are made so far, and the ways to make more from a key. */
export class Pairing {
  readonly sides: [RecordSummaries, RecordSummaries];
  /** For each record of either file, its match in the other, or NONE. In a pair, each is the other's match. */
  readonly matches: [Int32Array, Int32Array];
  /** The old records of the pairs whose relatives have not been looked at. */
  readonly fresh: number[] = [];

  constructor(old: RecordSummaries, current: RecordSummaries) {
    this.sides = [old, current];
    this.matches = [new Int32Array(old.count).fill(NONE), new Int32Array(current.count).fill(NONE)];
  }

  /** A key that records of different types never share. An empty value is no key. */
  by(key: (file: RecordSummaries, record: number) => string | number | undefined): Key {
    return (record, side) => {
      const value = key(this.sides[side], record);
      return value ? `${this.sides[side].tags[record]} ${value}` : undefined;
    };
  }

  /** The records of each side that have no match yet. */
  open(groups: Groups): Groups {
    const [old, current] = this.matches;
    return [unpaired(groups[0], old), unpaired(groups[1], current)];
  }

  pair(old = NONE, current = NONE): boolean {
    if (
      this.matches[0][old] !== NONE ||
      this.matches[1][current] !== NONE ||
      this.sides[0].tags[old] !== this.sides[1].tags[current]
    )
      return false;
    this.matches[0][old] = current;
    this.matches[1][current] = old;
    this.fresh.push(old);
    return true;
  }

  /** Makes a record one more copy of a matched record of the other file, beside the one that is paired with that. */
  join(side: Side, record: number, other: number): void {
    this.matches[side][record] = this.paired(otherSide(side), other);
  }

  /** The record that stands in a pair for this one: itself, unless it was joined to a pair. */
  paired(side: Side, record: number): number {
    return this.matches[otherSide(side)][this.matches[side][record] ?? NONE] ?? record;
  }

  part(old: number, current: number): void {
    this.matches[0][old] = NONE;
    this.matches[1][current] = NONE;
  }

  /** The open records with each key that both sides have. */
  groups(among: Groups, key: Key): Groups[] {
    const groups = new Map<number | string, Groups>();
    const [old, current] = this.open(among);
    for (const record of current.length > 0 ? old : []) {
      const value = key(record, 0);
      if (value !== undefined && !groups.get(value)?.[0].push(record)) groups.set(value, [[record], []]);
    }
    for (const record of groups.size > 0 ? current : []) groups.get(key(record, 1) ?? "")?.[1].push(record);
    return [...groups.values()].filter(([, others]) => others.length > 0);
  }

  /** Pairs the open records that are alone with their key on each side. */
  pairUnique(among: Groups, key: Key, fits: Fits = () => true): void {
    const [some, others] = this.open(among);
    if (some.length === 0 || others.length === 0) return;
    const matches = soleHolders(others, 1, key);
    for (const [value, old] of soleHolders(some, 0, key)) {
      const current = matches.get(value) ?? SEVERAL;
      if (old !== SEVERAL && current !== SEVERAL && fits(old, current)) this.pair(old, current);
    }
  }

  /** Pairs the open records that fit each other and no other. */
  pairSoleFits(among: Groups, fits: Fits): void {
    const [some, others] = this.open(among);
    if (some.length * others.length > MOST_COMPARED) return;
    const pairs = some.flatMap((old) =>
      others.filter((current) => fits(old, current)).map((current) => ({ old, current })),
    );
    for (const { old, current } of pairs)
      if (pairs.filter((each) => each.old === old || each.current === current).length === 1) this.pair(old, current);
  }

  /** Pairs the open records of each key in their order. */
  pairInTurn(among: Groups, key: Key): void {
    for (const [some, others] of this.groups(among, key))
      for (const [at, each] of some.entries()) this.pair(each, others[at]);
  }
}
