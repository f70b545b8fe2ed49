import type { Problem } from "../../check/finding.js";
import type { Childhood } from "../../tree/childhoods.js";
import type { FamilyTree } from "../../tree/family-tree.js";

type Found = Problem | [Problem, Problem] | undefined;

/**
 * What `judge` finds for each number below a count. A loop over a whole tree belongs here, since V8 is slow to speed up
 * one that stands in a rule's own generator.
 */
export function* problemsBelow(count: number, judge: (at: number) => Found): Generator<Problem> {
  const cursor = { next: 0 };
  for (let found = search(cursor, count, judge); found; found = search(cursor, count, judge)) {
    if (Array.isArray(found)) yield* found;
    else yield found;
  }
}

function search(cursor: { next: number }, count: number, judge: (at: number) => Found): Found {
  while (cursor.next < count) {
    const found = judge(cursor.next++);
    if (found) return found;
  }
  return undefined;
}

export function problemsIn(records: Int32Array, judge: (record: number, at: number) => Found): Iterable<Problem> {
  return problemsBelow(records.length, (at) => judge(records[at] as number, at));
}

export function problemsInChildhoods(
  { childhoods }: FamilyTree,
  judge: (childhood: Childhood) => Found,
): Iterable<Problem> {
  return problemsBelow(childhoods.length, (at) => judge(childhoods.at(at)));
}

export function both(one: Problem | undefined, other: Problem | undefined): Found {
  return one && other ? [one, other] : (one ?? other);
}
