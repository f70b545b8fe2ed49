import { describeDate, tellDate } from "../model/date-words.js";
import type { Family, ParentChild, Person } from "../model/model.js";
import { isBornAfterDeath, PARENT_AGES, parentAgeFault } from "../model/spans.js";
import type { Tree } from "../model/tree.js";
import { PersonView } from "../model/views.js";
import { type ChildLinkRow, findChildLinks } from "../store/links/child-links.js";
import { type AddedPartner, Couples } from "../store/links/couples.js";
import { ancestryGraph } from "../store/links/cycles.js";
import { missingBackLinks } from "../store/links/family-links.js";
import { NONE } from "../store/none.js";
import type { TreeStore } from "../store/tree-store.js";

/** A child of more families than this is looked for in the first few. */
const MOST_FAMILIES = 4;

function whyNotParent({ child, parent, role }: ParentChild): string | undefined {
  const [birth, { birth: own, death }] = [child.birth, parent];
  if (!birth) return undefined;
  const isOdd = own && (birth.isBefore(own) || parentAgeFault(own, birth, role, PARENT_AGES));
  const misfit = isOdd ? own : death && isBornAfterDeath(birth, death, role) ? death : undefined;
  return (
    misfit && `${parent.name}, who ${tellDate(misfit)}, would be the ${role} of ${child.name}, who ${tellDate(birth)}`
  );
}

function whyNotPartner({ name, birth, death }: Person, family: Family): string | undefined {
  for (const event of [family.marriage, family.firstSeenAlive, family.lastSeenAlive]) {
    const misfit = event?.isBefore(birth) ? birth : death?.isBefore(event) ? death : undefined;
    if (event && misfit) return `${describeDate(event)} would lie outside the life of ${name}, who ${tellDate(misfit)}`;
  }
  return undefined;
}

/** The partners of each family, with those who only say so themselves. */
export function completedCouples({ index, backLinks, couples }: TreeStore): Couples {
  const added: AddedPartner[] = [];
  // As in a conversion, a line that leads to no one fills no role.
  const isTaken = (family: number, role: "HUSB" | "WIFE"): boolean => couples.partner(family, role) !== NONE;
  for (const { link, back } of missingBackLinks(index, backLinks, isTaken))
    if (back === "HUSB" || back === "WIFE")
      added.push({ family: index.to(link), role: back, person: index.from(link) });
  return new Couples(index, added);
}

const keyOf = (person: number, family: number, isChild: boolean): string => `${person} ${family} ${isChild}`;

/**
 * A link that only one of two records has may be a slip of the finger. This asks the one question on which `convert`
 * and `--fix` complete it or not: would it give rise to an impossible or improbable kinship?
 */
export class StrayLinks {
  private readonly store: TreeStore;
  private readonly couples: Couples;
  private readonly objections = new Map<string, string>();

  constructor({ store }: Tree) {
    const { index, lives, backLinks } = store;
    this.store = store;
    this.couples = completedCouples(store);
    const childLinks = findChildLinks(index, lives, this.couples, backLinks);
    const graph = ancestryGraph(childLinks, index.recordCount);
    const loops = new Set(graph.cyclicEdges().map((edge) => `${graph.from(edge)} ${graph.to(edge)}`));
    const births = new Map<number, ChildLinkRow[]>();
    childLinks.forEach((row) => {
      this.checkParents(row, loops);
      const known = births.get(row.child) ?? [];
      if (known.length < MOST_FAMILIES) births.set(row.child, [...known, row]);
    });
    for (const family of store.all("FAM")) this.checkCouple(family, births);
  }

  /** Why a person's place in a family should not be taken on one record's word. */
  whyNot(person: Person, family: Family, isChild: boolean): string | undefined {
    const objection = this.objections.get(keyOf(person.position, family.position, isChild));
    return objection ?? (isChild ? undefined : whyNotPartner(person, family));
  }

  private object(reason: string, ...links: [person: number, family: number, isChild: boolean][]): void {
    for (const link of links) if (!this.objections.has(keyOf(...link))) this.objections.set(keyOf(...link), reason);
  }

  private checkParents({ child, family, father, mother }: ChildLinkRow, loops: Set<string>): void {
    const { store } = this;
    const name = (): string => store.index.plainName(child);
    // No one is their own parent, by adoption either.
    if (this.couples.partners(family).includes(child))
      this.object(`${name()} would be their own parent`, [child, family, true], [child, family, false]);
    for (const parent of [father, mother].filter((each) => each !== NONE)) {
      const role = parent === father ? "father" : "mother";
      const reason = loops.has(`${child} ${parent}`)
        ? `${name()} would be their own ancestor`
        : whyNotParent({ child: new PersonView(store, child), parent: new PersonView(store, parent), role });
      if (reason) this.object(reason, [child, family, true], [parent, family, false]);
    }
  }

  private checkCouple(family: number, births: Map<number, ChildLinkRow[]>): void {
    const { index } = this.store;
    const [husband, wife] = [this.couples.partner(family, "HUSB"), this.couples.partner(family, "WIFE")];
    if (husband === NONE || wife === NONE) return;
    const both: [number, number, boolean][] = [husband, wife].map((partner) => [partner, family, false]);
    const object = (kinship: string, ...links: [number, number, boolean][]): void =>
      this.object(
        `the partners ${index.plainName(husband)} and ${index.plainName(wife)} would be ${kinship}`,
        ...both,
        ...links,
      );
    if (husband === wife) {
      this.object(`${index.plainName(wife)} would be their own partner`, ...both);
      return;
    }
    const parentsIn = ({ father, mother }: ChildLinkRow): number[] => [father, mother].filter((each) => each !== NONE);
    for (const [child, parent] of [
      [husband, wife],
      [wife, husband],
    ] as const) {
      for (const row of births.get(child) ?? [])
        if (parentsIn(row).includes(parent))
          object("parent and child", [child, row.family, true], [parent, row.family, false]);
    }
    for (const his of births.get(husband) ?? []) {
      for (const hers of births.get(wife) ?? []) {
        const asChildren: [number, number, boolean][] = [his, hers].map((row) => [row.child, row.family, true]);
        const shared = parentsIn(his).find((parent) => parentsIn(hers).includes(parent));
        if (his.family === hers.family && his.isByBirth && hers.isByBirth) object("siblings", ...asChildren);
        else if (shared !== undefined)
          object("half-siblings", ...asChildren, [shared, his.family, false], [shared, hers.family, false]);
      }
    }
  }
}

/** "Ada Quill (1871–1903) as a child in the family of Tom Fenn and Eve Moss" */
export function describePlace(person: Person, family: Family, isChild: boolean): string {
  const others = family.partners.filter((partner) => !partner.is(person)).map(({ name }) => name);
  const whose = others.length > 0 ? `the family of ${others.join(" and ")}` : `the family ${family.xref ?? ""}`.trim();
  return `${person.description} as a ${isChild ? "child" : "partner"} in ${whose}`;
}
