import type { TreeStore } from "../tree/store/tree-store.js";

// Each list is cut short, so that a family of thousands costs no more than any other.
export const MOST_FAMILIES = 9;
const MOST_PARENT_FAMILIES = 3;
const MOST_MEMBERS = 30;
const MOST_LINKS = 50;

const parentsOf = (tree: TreeStore, person: number): number[] =>
  tree
    .linked(person, "FAMC")
    .slice(0, MOST_PARENT_FAMILIES)
    .flatMap((family) => tree.couples.partners(family));

/** A person's families and all who are in them. */
export function householdOf(tree: TreeStore, person: number): number[] {
  const families = tree.linked(person).slice(0, MOST_FAMILIES);
  return [...families, ...families.flatMap((family) => tree.linked(family).slice(0, MOST_MEMBERS))];
}

/** A person's household and grandparents; with the notes and media of all who are not hidden. */
export function closeRecords(tree: TreeStore, person: number, isHidden: (record: number) => boolean): number[] {
  const { index } = tree;
  const grandparents = parentsOf(tree, person).flatMap((parent) => parentsOf(tree, parent));
  const close = [...householdOf(tree, person), ...grandparents].filter((record) => !isHidden(record));
  return close.flatMap((record) => {
    const first = index.firstLink(record);
    const targets = Array.from({ length: Math.min(MOST_LINKS, index.endLink(record) - first) }, (_, at) =>
      index.to(first + at),
    );
    return [record, ...targets.filter((target) => /^(S?NOTE|OBJE)$/.test(index.tag(target)))];
  });
}
