import { GedcomError } from "../io/failure.js";
import type { TreeStore } from "../tree/store/tree-store.js";
import { displayName, fold } from "../values/name.js";

/** The people whom the user names, each by a whole name or an identifier. */
export function findPeople(tree: TreeStore, wanted: string[] = []): Set<number> {
  const { index } = tree;
  const plain = (name: string): string => fold(displayName(name));
  return new Set(
    wanted.flatMap((name) => {
      const found = [...tree.all("INDI")].filter(
        (person) =>
          index.xref(person) === `@${name.replace(/^@|@$/g, "")}@` || plain(index.label(person)) === plain(name),
      );
      if (found.length === 0) throw new GedcomError(`no one in the file has the name or identifier "${name}"`);
      return found;
    }),
  );
}
