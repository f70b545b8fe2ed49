import { NEVER, YEAR } from "../../values/dates/interval.js";
import { NONE } from "../store/none.js";
import type { TreeStore } from "../store/tree-store.js";
import { POSSIBLE } from "./birth-ranges.js";

/** Years past which one of two dates must be wrong. */
const MOST_YEARS = { mother: 60, father: POSSIBLE.oldestFather, partners: 80, afterDeath: 20 };

/** Finds the dates that put someone in recent times, and so conflict with a birth or death long ago. */
export class LateSigns {
  private readonly tree: TreeStore;
  /** Someone born after this day may be alive. */
  private readonly limit: number;
  private readonly years: number;
  /** By parent, the birth of their youngest child, if that is recent. */
  private readonly lastChildren = new Map<number, number>();

  constructor(tree: TreeStore, years: number) {
    const { lives } = tree;
    this.tree = tree;
    this.years = years;
    this.limit = tree.today - years * YEAR;
    tree.childLinks.forEach(({ child, father, mother }) => {
      const birth = lives.birth(child);
      if (!this.isAfter(birth, this.limit + POSSIBLE.youngestParent * YEAR)) return;
      for (const parent of [father, mother]) {
        const last = this.lastChildren.get(parent);
        if (parent !== NONE && (!last || this.dayOf(birth) > this.dayOf(last))) this.lastChildren.set(parent, birth);
      }
    });
  }

  /** A baptism that stands in for a birth has no earliest day. */
  private dayOf(date: number): number {
    const { dates } = this.tree;
    return dates.isStandIn(date) ? dates.latest(date) : dates.earliest(date);
  }

  private isAfter(date: number, day: number): boolean {
    const own = date === 0 ? -NEVER : this.dayOf(date);
    return own > Math.max(day, this.limit) && own <= this.tree.today;
  }

  /** A date, or 0, that does not fit a birth by some day, and that fits someone alive. */
  againstBirth(person: number, bornBy: number): number {
    const { lives, couples, childLinks, index } = this.tree;
    const after = (years: number, date: number): number => (this.isAfter(date, bornBy + years * YEAR) ? date : 0);
    const parents = childLinks.birthOf(person);
    let sign =
      after(this.years, lives.lastSeenAlive(person)) ||
      after(index.sex(person) === "F" ? MOST_YEARS.mother : MOST_YEARS.father, this.lastChildren.get(person) ?? 0) ||
      after(0, lives.birth(parents?.father ?? NONE)) ||
      after(0, lives.birth(parents?.mother ?? NONE));
    for (const family of couples.familiesOf(person)) {
      sign ||= after(this.years, lives.lastSeenAlive(family));
      for (const partner of couples.partners(family))
        if (partner !== person) sign ||= after(MOST_YEARS.partners, lives.birth(partner));
    }
    return sign;
  }

  /** An event of their own in recent times, long after their death, or 0. The record may mix two namesakes. */
  againstDeath(person: number): number {
    const { lives, dates } = this.tree;
    const [death, sign] = [lives.death(person), lives.lastSeenAlive(person)];
    return death !== 0 && sign !== death && this.isAfter(sign, dates.latest(death) + MOST_YEARS.afterDeath * YEAR)
      ? sign
      : 0;
  }
}
