import { associationAt } from "../tree/model/associations.js";
import type { Association, ParentChild } from "../tree/model/model.js";
import { childLinkOf, FamilyView, LinkView, PersonView } from "../tree/model/views.js";
import { NONE } from "../tree/store/none.js";
import type { TreeStore } from "../tree/store/tree-store.js";
import type { Checks } from "./rule.js";

/** A hook's walk over the tree, as numbered visits, so that the engine can pause between any two. */
export interface Walk {
  count: number;
  visit(at: number): void;
}

const ABOUT_PEOPLE = [
  "personEvents",
  "familyEvents",
  "person",
  "family",
  "child",
  "parentChild",
  "association",
  "tree",
] as const;

export const isAboutPeople = (checks: Checks): boolean => ABOUT_PEOPLE.some((hook) => checks[hook]);

function over(records: Int32Array, visit: (record: number) => void): Walk {
  return { count: records.length, visit: (at) => visit(records[at] as number) };
}

function parentsAndChildren(store: TreeStore, hook: (pair: ParentChild) => void): Walk {
  const { childLinks } = store;
  const visit = (child: number, parent: number, role: ParentChild["role"]): void => {
    if (parent !== NONE && parent !== child)
      hook({ child: new PersonView(store, child), parent: new PersonView(store, parent), role });
  };
  return {
    count: childLinks.length,
    visit(at) {
      const { child, father, mother } = childLinks.at(at);
      visit(child, father, "father");
      visit(child, mother, "mother");
    },
  };
}

function associations(store: TreeStore, hook: (association: Association) => void): Walk {
  return {
    count: store.associations.length,
    visit(at) {
      const association = associationAt(store, at);
      if (association) hook(association);
    },
  };
}

/** The walks that one rule's hooks ask for. */
export function* walksFor(checks: Checks, store: TreeStore): Generator<Walk> {
  const { link, person, family, child, parentChild, association } = checks;
  if (link) yield { count: store.index.linkCount, visit: (at) => link(new LinkView(store, at)) };
  if (person) yield over(store.all("INDI"), (record) => person(new PersonView(store, record)));
  if (family) yield over(store.all("FAM"), (record) => family(new FamilyView(store, record)));
  if (child)
    yield { count: store.childLinks.length, visit: (at) => child(childLinkOf(store, store.childLinks.at(at))) };
  if (parentChild) yield parentsAndChildren(store, parentChild);
  if (association) yield associations(store, association);
}
