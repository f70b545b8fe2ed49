import type { TreeStore } from "../tree/store/tree-store.js";
import type { Names } from "./names.js";
import { NameMask } from "./names.js";

/** The names by which the hidden people may appear in the records of others. */
export class HiddenNames {
  readonly mask = new NameMask();
  /** By record. */
  readonly names: (Names | undefined)[] = [];
  /** By record, the given names of the hidden people who are close to it. */
  readonly near = new Map<number, Set<string>>();
  private readonly tree: TreeStore;
  private readonly hidden: ReadonlyMap<number, unknown>;

  constructor(tree: TreeStore, hidden: ReadonlyMap<number, unknown>) {
    this.tree = tree;
    this.hidden = hidden;
  }

  collect(): void {
    const { tree, names, hidden, mask } = this;
    const lone = new Set<string>();
    for (const person of hidden.keys()) {
      const { given = [], surnames = [] } = names[person] ?? {};
      if (given.length === 0) continue;
      // People are often named with a partner's surname, which the file need not give them.
      mask.add({
        given,
        surnames: [...surnames, ...tree.partnersOf(person, 9).flatMap((partner) => names[partner]?.surnames ?? [])],
      });
      if (surnames.length === 0 && given.length === 1) lone.add(given[0] ?? "");
      else if (surnames.length === 0) mask.add({ given: given.slice(0, 1), surnames: given.slice(1) });
      for (const record of this.closeTo(person))
        this.near.set(record, new Set([...(this.near.get(record) ?? []), ...given].slice(0, 200)));
    }
    for (const [person, own] of lone.size > 0 ? names.entries() : [])
      if (own && !hidden.has(person)) for (const word of [...own.given, ...own.surnames]) lone.delete(word);
    for (const word of lone) mask.addWhole(word);
  }

  /** A person's families, all in them and their grandparents; and the notes and media of those. */
  private closeTo(person: number): number[] {
    const { tree } = this;
    const { index, couples } = tree;
    const families = tree.linked(person).slice(0, 9);
    const parents = tree
      .linked(person, "FAMC")
      .slice(0, 3)
      .flatMap((family) => couples.partners(family));
    const grandparents = parents
      .flatMap((parent) => tree.linked(parent, "FAMC").slice(0, 3))
      .flatMap((family) => couples.partners(family));
    const close = [
      ...families,
      ...families.flatMap((family) => tree.linked(family).slice(0, 30)),
      ...grandparents,
    ].filter((record) => !this.hidden.has(record));
    return close.flatMap((record) => {
      const links = Array.from({ length: Math.min(50, index.endLink(record) - index.firstLink(record)) }, (_, at) =>
        index.to(index.firstLink(record) + at),
      );
      return [record, ...links.filter((target) => /^(S?NOTE|OBJE)$/.test(index.tag(target)))];
    });
  }
}
