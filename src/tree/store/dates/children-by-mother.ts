import { NONE } from "../none.js";
import { KeyedList } from "../tables/keyed-list.js";
import type { TreeStore } from "../tree-store.js";

/**
 * Each mother's children in the order of their births, with NONE before each mother's first. A family that names no parent
 * stands in for a mother. A birth counts if it is known to within fewer than `days`.
 */
export function childrenByMother({ childLinks, lives, dates }: TreeStore, days: number): Int32Array {
  const list = new KeyedList(childLinks.length);
  const children = new Int32Array(childLinks.length);
  const mothers = new Int32Array(childLinks.length);
  childLinks.forEach(({ child, family, father, mother, isByBirth }) => {
    const birth = lives.birth(child);
    const key = mother === NONE && isByBirth && father === NONE ? family : mother;
    if (!birth || key === NONE || dates.latest(birth) - dates.earliest(birth) >= days) return;
    children[list.length] = child;
    mothers[list.length] = key;
    list.add(list.length, dates.earliest(birth));
  });
  list.sort();
  const byBirth = list.numbers();
  list.clear();
  byBirth.forEach((at) => {
    list.add(children[at] as number, mothers[at] as number);
  });
  list.sort();
  const found = new Int32Array(2 * list.length);
  let length = 0;
  list.numbers().forEach((child, at) => {
    if (at === 0 || list.key(at) !== list.key(at - 1)) found[length++] = NONE;
    found[length++] = child;
  });
  return found.subarray(0, length);
}
