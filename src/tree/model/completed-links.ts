import { findChildLinks } from "../store/links/child-links.js";
import { type AddedPartner, Couples } from "../store/links/couples.js";
import { ancestryGraph } from "../store/links/cycles.js";
import { missingBackLinks } from "../store/links/family-links.js";
import { NONE } from "../store/none.js";
import type { TreeStore } from "../store/tree-store.js";
import type { Family, ParentChild } from "./model.js";
import { FamilyView, PersonView } from "./views.js";

/** A child and a parent, as they would be if each one-way link had its link back. */
export interface CompletedPair extends ParentChild {
  family: Family;
  /** Whether the parent would also be the child, or descend from the child. */
  isLoop: boolean;
}

/** The children and parents of each family that has a one-way link. */
export function* completedPairs(store: TreeStore): Generator<CompletedPair> {
  const { index, backLinks } = store;
  const families = new Set<number>();
  const added: AddedPartner[] = [];
  for (const { link, back } of missingBackLinks(index, backLinks)) {
    const family = back === "FAMS" || back === "FAMC" ? index.from(link) : index.to(link);
    families.add(family);
    const person = index.from(link);
    // No fix puts someone in the role of the other sex.
    if ((back === "HUSB" && index.sex(person) !== "F") || (back === "WIFE" && index.sex(person) !== "M"))
      added.push({ family, role: back, person });
  }
  const couples = new Couples(index, added);
  const childLinks = findChildLinks(index, store.lives, couples, backLinks);
  const graph = ancestryGraph(childLinks, index.recordCount);
  const loops = new Set(graph.cyclicEdges().map((edge) => `${graph.from(edge)} ${graph.to(edge)}`));
  for (let row = 0; row < childLinks.length; row++) {
    const { child, family, father, mother } = childLinks.at(row);
    if (!families.has(family)) continue;
    const pair = (parent: number, role: ParentChild["role"]): CompletedPair => ({
      child: new PersonView(store, child),
      parent: new PersonView(store, parent),
      role,
      family: new FamilyView(store, family),
      isLoop: parent === child || loops.has(`${child} ${parent}`),
    });
    // No one is their own parent, by adoption either.
    if (couples.partners(family).includes(child)) yield pair(child, index.sex(child) === "F" ? "mother" : "father");
    if (father !== NONE) yield pair(father, "father");
    if (mother !== NONE) yield pair(mother, "mother");
  }
}
