import { findPeople } from "../subset/find-person.js";
import type { Subset } from "../subset/subset.js";
import type { Living, Status } from "../tree/infer/living.js";
import { PRESUMED_FROM_TEXT } from "../tree/infer/living.js";
import { PRESUMED_DEAD } from "../tree/infer/said-of-death.js";
import { PersonView } from "../tree/model/views.js";
import { isFamilyLink } from "../tree/store/links/family-links.js";

export interface Choices {
  /** The age from which someone counts as dead. The default is 100. */
  years?: number;
  /** People to keep or to hide, whatever the file says: each a whole name, or an identifier. */
  keep?: string[];
  hide?: string[];
}

export type Why = Exclude<Status["kind"], "dead"> | "private" | "named";

/** Who is hidden. Records go by their positions. */
export interface People {
  hidden: Map<number, { why: Why; reason: string }>;
  /** The families that keep only their members. */
  bare: Set<number>;
  /** The dead whose death only something that is removed shows, with the note that says so. */
  presumed: Map<number, string>;
}

/** What the first pass saw in single records. */
export interface Signs {
  /** The records that the file marks as private. */
  marked: Set<number>;
  /** The people whose death `--without` takes out of their record. */
  deathsLeftOut: Set<number>;
}

function bareFamilies({ tree }: Subset, hidden: People["hidden"], marked: ReadonlySet<number>): Set<number> {
  const { index } = tree;
  const bare = new Set<number>();
  for (const family of tree.all("FAM")) {
    const hasHiddenChild =
      tree.couples.partners(family).length === 0 && tree.linked(family).some((member) => hidden.has(member));
    if (marked.has(family) || hasHiddenChild) bare.add(family);
  }
  for (let link = 0; link < index.linkCount; link++) {
    const { role } = index.kind(link);
    if (role === "FAMS" && hidden.has(index.from(link)) && isFamilyLink(index, link)) bare.add(index.to(link));
    if ((role === "HUSB" || role === "WIFE") && hidden.has(index.to(link))) bare.add(index.from(link));
  }
  return bare;
}

export function choosePeople(
  subset: Subset,
  living: Living,
  { marked, deathsLeftOut }: Signs,
  { keep = [], hide = [] }: Choices,
): People {
  const { tree } = subset;
  const [kept, unwanted] = [keep, hide].map((names) => new Set(names.flatMap((name) => findPeople(subset, name))));
  const hidden: People["hidden"] = new Map();
  const presumed: People["presumed"] = new Map();
  /** By person, the relative or family whose date shows that they are dead. */
  const datedBy = new Map<number, number>();
  for (const person of subset.people()) {
    const status = living.status(new PersonView(tree, person));
    if (unwanted?.has(person)) hidden.set(person, { why: "named", reason: "named with --hide" });
    else if (kept?.has(person)) continue;
    else if (marked.has(person)) hidden.set(person, { why: "private", reason: "marked as private" });
    else if (status.kind !== "dead") hidden.set(person, { why: status.kind, reason: status.reason });
    else {
      const inCopy = deathsLeftOut.has(person) ? living.statusByDates(person) : status;
      if (inCopy.kind !== "dead") presumed.set(person, PRESUMED_FROM_TEXT);
      else if (inCopy.source !== 0 && tree.dates.owner(inCopy.source) !== person)
        datedBy.set(person, tree.dates.owner(inCopy.source));
    }
  }
  const bare = bareFamilies(subset, hidden, marked);
  for (const [person, owner] of datedBy) if (hidden.has(owner) || bare.has(owner)) presumed.set(person, PRESUMED_DEAD);
  return { hidden, bare, presumed };
}
