import { childrenByMother } from "../store/dates/children-by-mother.js";
import { ancestryGraph } from "../store/links/cycles.js";
import { NONE } from "../store/none.js";
import type { TreeStore } from "../store/tree-store.js";
import type { Link, Person } from "./model.js";
import { LinkView, PersonView } from "./views.js";

/** People who are each the child of the next, and the last of the first. */
export interface AncestryLoop {
  people: Person[];
  /** The link that makes the first a child. */
  link: Link;
}

/** The whole tree, once every record is read. */
export class Tree {
  /** For tree/infer and tree/similar, which work on numbers. No rule uses it. */
  readonly store: TreeStore;

  constructor(store: TreeStore) {
    this.store = store;
  }

  /** Each two children of one mother who follow each other by birth. A birth counts if it is known to within `days`. */
  forEachNextSibling(days: number, visit: (older: Person, younger: Person) => void): void {
    const { store } = this;
    const children = childrenByMother(store, days);
    children.forEach((child, at) => {
      const older = child === NONE ? NONE : (children[at - 1] as number);
      if (older !== NONE) visit(new PersonView(store, older), new PersonView(store, child));
    });
  }

  *ancestryLoops(): Generator<AncestryLoop> {
    const { store } = this;
    const graph = ancestryGraph(store.childLinks, store.index.recordCount);
    for (const cycle of graph.cycles()) {
      const people = cycle.map((edge) => new PersonView(store, graph.from(edge)));
      yield { people, link: new LinkView(store, graph.link(cycle[0])) };
    }
  }
}
