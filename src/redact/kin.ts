import type { TreeStore } from "../tree/store/tree-store.js";

// Each list is cut short, so that a family of thousands costs no more than any other.

const parentsOf = (tree: TreeStore, person: number): number[] =>
  tree
    .linked(person, "FAMC")
    .slice(0, 3)
    .flatMap((family) => tree.couples.partners(family));

/** A person's families and all who are in them. */
export function householdOf(tree: TreeStore, person: number): number[] {
  const families = tree.linked(person).slice(0, 9);
  return [...families, ...families.flatMap((family) => tree.linked(family).slice(0, 30))];
}

/** Those, and the grandparents; with the notes and media of all who are not hidden. */
export function closeRecords(tree: TreeStore, person: number, isHidden: (record: number) => boolean): number[] {
  const { index } = tree;
  const grandparents = parentsOf(tree, person).flatMap((parent) => parentsOf(tree, parent));
  const close = [...householdOf(tree, person), ...grandparents].filter((record) => !isHidden(record));
  return close.flatMap((record) => {
    const first = index.firstLink(record);
    const targets = Array.from({ length: Math.min(50, index.endLink(record) - first) }, (_, at) =>
      index.to(first + at),
    );
    return [record, ...targets.filter((target) => /^(S?NOTE|OBJE)$/.test(index.tag(target)))];
  });
}
