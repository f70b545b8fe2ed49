import { describeDate, tellDate } from "../../check/date-words.js";
import type { CompletedPair } from "../../tree/model/completed-links.js";
import type { EventDate, Family, ParentChild, Person } from "../../tree/model/model.js";
import type { Tree } from "../../tree/model/tree.js";
import { compareSpan } from "./spans.js";

/** The months by which a birth may follow a parent's death. */
export const monthsAfterDeath = (role: ParentChild["role"]): number => (role === "father" ? 10 : 0);

export function isBornAfterDeath(birth: EventDate, death: EventDate, role: ParentChild["role"]): boolean {
  return death.isBefore(birth) && compareSpan(death.latest, birth.earliest, monthsAfterDeath(role)) > 0;
}

function whyNotParent({ child, parent, role, isLoop }: CompletedPair): string | undefined {
  if (isLoop) return `${child.name} would be their own ${child.is(parent) ? "parent" : "ancestor"}`;
  const [birth, { birth: own, death }] = [child.birth, parent];
  if (!birth) return undefined;
  const misfit = birth.isBefore(own) ? own : death && isBornAfterDeath(birth, death, role) ? death : undefined;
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

/** Why a person cannot have their place in a family, by the measure of the `impossible` rules. For one-way links only. */
export class ImpossibleLinks {
  private readonly ofChildren = new Map<string, string>();
  private readonly ofParents = new Map<string, string>();

  constructor(tree: Tree) {
    for (const pair of tree.completedPairs()) {
      const reason = whyNotParent(pair);
      if (!reason) continue;
      this.ofChildren.set(`${pair.child.position} ${pair.family.position}`, reason);
      this.ofParents.set(`${pair.parent.position} ${pair.family.position}`, reason);
    }
  }

  whyNot(person: Person, family: Family, isChild: boolean): string | undefined {
    const key = `${person.position} ${family.position}`;
    return isChild ? this.ofChildren.get(key) : (this.ofParents.get(key) ?? whyNotPartner(person, family));
  }
}
