import { NONE } from "../none.js";
import { Rows } from "../tables/rows.js";

enum Column {
  child = 0,
  parent = 1,
  isMother = 2,
  /** The parent's pair before this one, or NONE. */
  next = 3,
}

/** Pairs of a child and a parent, by number. */
export class ParentChildPairs {
  private readonly rows: Rows;
  private readonly lastOfParent: Int32Array;
  private readonly parentCounts: Int32Array;

  constructor(recordCount: number) {
    this.rows = new Rows(4, recordCount);
    this.lastOfParent = new Int32Array(recordCount).fill(NONE);
    this.parentCounts = new Int32Array(recordCount);
  }

  add(child: number, parent: number, isMother: boolean): void {
    const pair = this.rows.add();
    this.rows.set(pair, Column.child, child);
    this.rows.set(pair, Column.parent, parent);
    this.rows.set(pair, Column.isMother, Number(isMother));
    this.rows.set(pair, Column.next, this.lastOfParent[parent] ?? NONE);
    this.lastOfParent[parent] = pair;
    this.parentCounts[child] = (this.parentCounts[child] ?? 0) + 1;
  }

  child(pair: number): number {
    return this.rows.get(pair, Column.child);
  }

  parent(pair: number): number {
    return this.rows.get(pair, Column.parent);
  }

  isMother(pair: number): boolean {
    return this.rows.get(pair, Column.isMother) === 1;
  }

  /** Each child after its parents. A loop of ancestors, and all below it, is left out. */
  inOrderOfDescent(): Int32Array {
    const { lastOfParent, rows } = this;
    const waiting = this.parentCounts.slice();
    const ordered = new Int32Array(rows.length);
    let count = 0;
    const addChildren = (parent: number): void => {
      for (let pair = lastOfParent[parent] ?? NONE; pair !== NONE; pair = rows.get(pair, Column.next))
        ordered[count++] = pair;
    };
    for (let person = 0; person < waiting.length; person++) if (waiting[person] === 0) addChildren(person);
    for (let at = 0; at < count; at++) {
      const child = this.child(ordered[at] as number);
      waiting[child] = (waiting[child] ?? 0) - 1;
      if (waiting[child] === 0) addChildren(child);
    }
    return ordered.subarray(0, count);
  }
}
