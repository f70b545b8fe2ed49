import { NEVER, YEAR } from "../../values/dates/interval.js";
import { DayLimits } from "../store/dates/day-limits.js";
import { ParentChildPairs } from "../store/dates/parent-child-pairs.js";
import type { Couples } from "../store/links/couples.js";
import { NONE } from "../store/none.js";
import { where } from "../store/tables/where.js";
import type { TreeStore } from "../store/tree-store.js";
import { completedCouples } from "./stray-links.js";

/** The years that may lie between events. */
export interface Spans {
  life: number;
  youngestParent: number;
  oldestMother: number;
  oldestFather: number;
  /** Between the births of partners. */
  partners: number;
  /** After the day that an open date, such as AFT 1920, names. */
  open: number;
  /** Whether parents who are not so by birth count too. */
  countsAllParents: boolean;
}

/** The extremes that have been known to happen. A tree that exceeds them has a mistake. */
export const POSSIBLE: Spans = {
  life: 121,
  youngestParent: 12,
  oldestMother: 56,
  oldestFather: 86,
  partners: 121,
  open: Number.POSITIVE_INFINITY,
  countsAllParents: false,
};

/** The specification has CHRA for adults, so someone with a CHR was a child then. */
const OLDEST_CHRISTENED = 10 * YEAR;
const PREGNANCY = 310;
const WIDEST_BIRTH = 20 * YEAR;
/** Each round follows any number of generations up, and then down. */
const ROUNDS = 4;

/**
 * The earliest and latest possible birth of each person, in time linear in the tree. Someone with a dated
 * birth takes no limits from relatives, so that one wrong date does not spread.
 */
export class BirthRanges {
  readonly bornFrom: DayLimits;
  readonly bornBy: DayLimits;
  private readonly tree: TreeStore;
  private readonly spans: Spans;
  private readonly trusts: (date: number) => boolean;
  private readonly isDated: Uint8Array;
  private readonly couples: Couples;

  /** A date that `trusts` refuses limits nothing. */
  constructor(tree: TreeStore, spans: Spans, trusts = (_date: number): boolean => true) {
    this.trusts = trusts;
    const { recordCount } = tree.index;
    this.tree = tree;
    this.spans = spans;
    // A conversion completes a one-way link, and must not show anyone to be dead whom the file does not.
    this.couples = spans.countsAllParents ? completedCouples(tree) : tree.couples;
    this.bornFrom = new DayLimits(recordCount, -NEVER);
    this.bornBy = new DayLimits(recordCount, NEVER);
    this.isDated = new Uint8Array(recordCount);
    tree.all("INDI").forEach((person) => {
      this.addOwn(person);
    });
    const couples = where(tree.all("FAM"), (family) => this.addFamily(family));
    const pairs = this.parentChildPairs();
    const down = pairs.inOrderOfDescent();
    for (let round = 0, isTighter = true; round < ROUNDS && isTighter; round++) {
      isTighter = this.upward(pairs, down);
      isTighter = this.across(couples) || isTighter;
      isTighter = this.downward(pairs, down) || isTighter;
    }
  }

  private upward(pairs: ParentChildPairs, down: Int32Array): boolean {
    let isTighter = false;
    for (let at = down.length - 1; at >= 0; at--) {
      const pair = down[at] as number;
      isTighter = this.fromChild(pairs.child(pair), pairs.parent(pair), pairs.isMother(pair)) || isTighter;
    }
    return isTighter;
  }

  private across(families: Int32Array): boolean {
    const { couples } = this;
    let isTighter = false;
    for (let at = 0; at < families.length; at++) {
      const husband = couples.partner(families[at] as number, "HUSB");
      const wife = couples.partner(families[at] as number, "WIFE");
      isTighter = this.fromPartner(husband, wife) || isTighter;
      isTighter = this.fromPartner(wife, husband) || isTighter;
    }
    return isTighter;
  }

  private downward(pairs: ParentChildPairs, down: Int32Array): boolean {
    let isTighter = false;
    for (let at = 0; at < down.length; at++) {
      const pair = down[at] as number;
      isTighter = this.fromParent(pairs.child(pair), pairs.parent(pair), pairs.isMother(pair)) || isTighter;
    }
    return isTighter;
  }

  /** By family, the first two people who name it as their own, though it does not name them. */
  private unlistedPartners(): Map<number, number[]> {
    const { index, backLinks } = this.tree;
    const unlisted = new Map<number, number[]>();
    for (let link = 0; link < index.linkCount; link++) {
      if (backLinks[link] !== NONE || index.kind(link).role !== "FAMS") continue;
      unlisted.set(index.to(link), [...(unlisted.get(index.to(link)) ?? []), index.from(link)].slice(0, 2));
    }
    return unlisted;
  }

  /** The pairs of a parent and a child of whom at least one has no dated birth. */
  private parentChildPairs(): ParentChildPairs {
    const { childLinks, couples, index } = this.tree;
    const pairs = new ParentChildPairs(index.recordCount);
    const unlisted = this.spans.countsAllParents ? this.unlistedPartners() : undefined;
    const add = (child: number, parent: number, mother: number): void => {
      const isOpen = parent !== NONE && parent !== child && !(this.isDated[child] && this.isDated[parent]);
      if (isOpen) pairs.add(child, parent, parent === mother && index.sex(parent) !== "M");
    };
    childLinks.forEach(({ child, family, father, mother }) => {
      if (!unlisted) {
        add(child, father, mother);
        add(child, mother, mother);
        return;
      }
      const parents = [...couples.partners(family), ...(unlisted.get(family) ?? [])];
      // A family with no partners stands in for the mother, so that its children bound one another.
      if (parents.length === 0) pairs.add(child, family, true);
      for (const parent of parents) add(child, parent, mother);
    });
    return pairs;
  }

  private trusted(date: number): number {
    return date !== 0 && this.trusts(date) ? date : 0;
  }

  private latest(date: number): number {
    const { dates } = this.tree;
    return dates.latest(date) < NEVER ? dates.latest(date) : dates.earliest(date) + this.spans.open * YEAR;
  }

  private addOwn(person: number): void {
    const { lives, dates } = this.tree;
    const birth = this.trusted(lives.birth(person));
    const death = this.trusted(lives.death(person));
    const first = this.trusted(lives.firstSeenAlive(person));
    const last = this.trusted(lives.lastSeenAlive(person));
    const isChristened = birth !== 0 && dates.tag(birth) === "CHR" && /^\d/.test(dates.written(birth));
    this.bornFrom.tighten(
      person,
      isChristened ? dates.latest(birth) - YEAR - OLDEST_CHRISTENED : dates.earliest(birth),
      birth,
    );
    this.bornBy.tighten(person, this.latest(birth), birth);
    this.isDated[person] = Number(birth !== 0 && dates.latest(birth) - dates.earliest(birth) < WIDEST_BIRTH);
    if (this.isDated[person]) return;
    this.bornBy.tighten(person, this.latest(first), first);
    this.bornBy.tighten(person, this.latest(death), death);
    this.bornFrom.tighten(person, dates.earliest(last) - this.spans.life * YEAR, last);
  }

  /** Says whether the family is a couple of whom one has no dated birth. */
  private addFamily(family: number): boolean {
    const { lives, dates } = this.tree;
    const first = this.trusted(lives.firstSeenAlive(family));
    const last = this.trusted(lives.lastSeenAlive(family));
    const partners = this.couples.partners(family);
    for (const person of first || last ? partners : []) {
      if (this.isDated[person]) continue;
      this.bornBy.tighten(person, this.latest(first), first);
      this.bornFrom.tighten(person, dates.earliest(last) - this.spans.life * YEAR, last);
    }
    return partners.length === 2 && !partners.every((person) => this.isDated[person]);
  }

  /** Gives a person's limit what follows from a relative's. */
  private carry(limits: DayLimits, person: number, from: DayLimits, relative: number, days: number): boolean {
    // What came from this person says nothing new about them.
    if (from.via(relative) === person) return false;
    return limits.tighten(person, from.day(relative) + days, from.source(relative), relative);
  }

  /** A person was born by some days after a relative's death. */
  private fromDeath(person: number, relative: number, days: number): boolean {
    const death = this.trusted(this.tree.lives.death(relative));
    return death !== 0 && this.bornBy.tighten(person, this.latest(death) + days, death, relative);
  }

  private oldest(isMother: boolean): number {
    return (isMother ? this.spans.oldestMother : this.spans.oldestFather) * YEAR;
  }

  private fromChild(child: number, parent: number, isMother: boolean): boolean {
    if (this.isDated[parent]) return false;
    const { bornFrom, bornBy } = this;
    const isLater = this.carry(bornFrom, parent, bornFrom, child, -this.oldest(isMother));
    return this.carry(bornBy, parent, bornBy, child, -this.spans.youngestParent * YEAR) || isLater;
  }

  private fromParent(child: number, parent: number, isMother: boolean): boolean {
    if (this.isDated[child]) return false;
    const { bornFrom, bornBy } = this;
    const isLater = this.carry(bornFrom, child, bornFrom, parent, this.spans.youngestParent * YEAR);
    const isBeforeDeath = this.fromDeath(child, parent, isMother ? 0 : PREGNANCY);
    return this.carry(bornBy, child, bornBy, parent, this.oldest(isMother)) || isBeforeDeath || isLater;
  }

  private fromPartner(person: number, partner: number): boolean {
    if (this.isDated[person]) return false;
    const { bornFrom, bornBy } = this;
    const gap = this.spans.partners * YEAR;
    const isLater = this.carry(bornFrom, person, bornFrom, partner, -gap);
    const isBeforeDeath = this.fromDeath(person, partner, 0);
    return this.carry(bornBy, person, bornBy, partner, gap) || isBeforeDeath || isLater;
  }

  /** A person's latest possible death, and the kept date that it rests on, or 0. */
  diedBy(person: number): { day: number; source: number } {
    const death = this.trusted(this.tree.lives.death(person));
    const own = death === 0 ? NEVER : Math.min(Math.trunc(this.latest(death)), NEVER);
    const longest = Math.trunc(this.bornBy.day(person) + this.spans.life * YEAR);
    if (longest < own) return { day: longest, source: this.bornBy.source(person) };
    return { day: own, source: own < NEVER ? death : 0 };
  }

  /** The people whose latest birth lies before their earliest. */
  inConflict(): Int32Array {
    return where(this.tree.all("INDI"), (person) => this.bornFrom.day(person) > this.bornBy.day(person));
  }

  /** The people from one person to the one whose date a limit rests on. */
  chain(limits: DayLimits, person: number, most = 60): number[] {
    const [people, source] = [[person], limits.source(person)];
    for (let [at, own] = [person, limits]; own.via(at) !== NONE && people.length < most; ) {
      at = own.via(at);
      people.push(at);
      own =
        [this.bornFrom, this.bornBy].find(
          (each) => each.source(at) === source && (each === own || own.source(at) !== source),
        ) ?? own;
      if (own.source(at) !== source) break;
    }
    return people;
  }
}
