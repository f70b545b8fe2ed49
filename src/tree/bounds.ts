import { NEVER, YEAR } from "../values/interval.js";
import type { FamilyTree } from "./family-tree.js";
import { NONE } from "./none.js";
import { Parenthoods } from "./parenthoods.js";
import { Limits } from "./storage/limits.js";
import { where } from "./storage/where.js";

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

/** What has been known to happen. */
export const POSSIBLE: Spans = {
  life: 121,
  youngestParent: 12,
  oldestMother: 56,
  oldestFather: 86,
  partners: 121,
  open: Number.POSITIVE_INFINITY,
  countsAllParents: false,
};

/** CHR is the christening of a child. */
const OLDEST_CHRISTENED = 10 * YEAR;
const PREGNANCY = 310;
const WIDEST_BIRTH = 20 * YEAR;
/** Each round follows any number of generations up, and then down. */
const ROUNDS = 4;

/**
 * The earliest and latest possible birth and death of each person, in time linear in the tree. Someone with a dated
 * birth takes no limits from relatives, so that one wrong date does not spread.
 */
export class Bounds {
  readonly bornFrom: Limits;
  readonly bornBy: Limits;
  private readonly tree: FamilyTree;
  private readonly spans: Spans;
  private readonly isDated: Uint8Array;

  constructor(tree: FamilyTree, spans: Spans) {
    const { recordCount } = tree.index;
    this.tree = tree;
    this.spans = spans;
    this.bornFrom = new Limits(recordCount, -NEVER);
    this.bornBy = new Limits(recordCount, NEVER);
    this.isDated = new Uint8Array(recordCount);
    tree.all("INDI").forEach((person) => {
      this.addOwn(person);
    });
    const couples = where(tree.all("FAM"), (family) => this.addFamily(family));
    const pairs = this.parenthoods();
    const down = pairs.inOrderOfDescent();
    for (let round = 0, isTighter = true; round < ROUNDS && isTighter; round++) {
      isTighter = this.upward(pairs, down);
      isTighter = this.across(couples) || isTighter;
      isTighter = this.downward(pairs, down) || isTighter;
    }
  }

  private upward(pairs: Parenthoods, down: Int32Array): boolean {
    let isTighter = false;
    for (let at = down.length - 1; at >= 0; at--) {
      const pair = down[at] as number;
      isTighter = this.fromChild(pairs.child(pair), pairs.parent(pair), pairs.isMother(pair)) || isTighter;
    }
    return isTighter;
  }

  private across(couples: Int32Array): boolean {
    const { lives } = this.tree;
    let isTighter = false;
    for (let at = 0; at < couples.length; at++) {
      const husband = lives.partner(couples[at] as number, "HUSB");
      const wife = lives.partner(couples[at] as number, "WIFE");
      isTighter = this.fromPartner(husband, wife) || isTighter;
      isTighter = this.fromPartner(wife, husband) || isTighter;
    }
    return isTighter;
  }

  private downward(pairs: Parenthoods, down: Int32Array): boolean {
    let isTighter = false;
    for (let at = 0; at < down.length; at++) {
      const pair = down[at] as number;
      isTighter = this.fromParent(pairs.child(pair), pairs.parent(pair), pairs.isMother(pair)) || isTighter;
    }
    return isTighter;
  }

  /** By family, the first two people who name it as their own, though it does not name them. */
  private unlistedPartners(): Map<number, number[]> {
    const { index, answers } = this.tree;
    const unlisted = new Map<number, number[]>();
    for (let link = 0; link < index.linkCount; link++) {
      if (answers[link] !== NONE || index.kind(link).role !== "FAMS") continue;
      unlisted.set(index.to(link), [...(unlisted.get(index.to(link)) ?? []), index.from(link)].slice(0, 2));
    }
    return unlisted;
  }

  /** Those in which one of the two has no dated birth. */
  private parenthoods(): Parenthoods {
    const { childhoods, lives, index } = this.tree;
    const pairs = new Parenthoods(index.recordCount);
    const unlisted = this.spans.countsAllParents ? this.unlistedPartners() : undefined;
    const add = (child: number, parent: number, mother: number): void => {
      const isOpen = parent !== NONE && parent !== child && !(this.isDated[child] && this.isDated[parent]);
      if (isOpen) pairs.add(child, parent, parent === mother && index.sex(parent) !== "M");
    };
    childhoods.forEach(({ child, family, father, mother }) => {
      if (!unlisted) {
        add(child, father, mother);
        add(child, mother, mother);
        return;
      }
      const parents = [...lives.partners(family), ...(unlisted.get(family) ?? [])];
      // A family with no partners stands in for the mother, so that its children bound one another.
      if (parents.length === 0) pairs.add(child, family, true);
      for (const parent of parents) add(child, parent, mother);
    });
    return pairs;
  }

  private latest(date: number): number {
    const { lives } = this.tree;
    return lives.latest(date) < NEVER ? lives.latest(date) : lives.earliest(date) + this.spans.open * YEAR;
  }

  private addOwn(person: number): void {
    const { lives } = this.tree;
    const birth = lives.birth(person);
    const death = lives.death(person);
    const first = lives.firstSign(person);
    const last = lives.lastSign(person);
    const isChristened = birth !== 0 && lives.tag(birth) === "CHR" && /^\d/.test(lives.written(birth));
    this.bornFrom.tighten(
      person,
      isChristened ? lives.latest(birth) - YEAR - OLDEST_CHRISTENED : lives.earliest(birth),
      birth,
    );
    this.bornBy.tighten(person, this.latest(birth), birth);
    this.isDated[person] = Number(birth !== 0 && lives.latest(birth) - lives.earliest(birth) < WIDEST_BIRTH);
    if (this.isDated[person]) return;
    this.bornBy.tighten(person, this.latest(first), first);
    this.bornBy.tighten(person, this.latest(death), death);
    this.bornFrom.tighten(person, lives.earliest(last) - this.spans.life * YEAR, last);
  }

  /** Says whether the family is a couple of whom one has no dated birth. */
  private addFamily(family: number): boolean {
    const { lives } = this.tree;
    const first = lives.firstSign(family);
    const last = lives.lastSign(family);
    const partners = lives.partners(family);
    for (const person of first || last ? partners : []) {
      if (this.isDated[person]) continue;
      this.bornBy.tighten(person, this.latest(first), first);
      this.bornFrom.tighten(person, lives.earliest(last) - this.spans.life * YEAR, last);
    }
    return partners.length === 2 && !partners.every((person) => this.isDated[person]);
  }

  /** Gives a person's limit what follows from a relative's. */
  private carry(limits: Limits, person: number, from: Limits, relative: number, days: number): boolean {
    // What came from this person says nothing new about them.
    if (from.via(relative) === person) return false;
    return limits.tighten(person, from.day(relative) + days, from.source(relative), relative);
  }

  /** A person was born by some days after a relative's death. */
  private fromDeath(person: number, relative: number, days: number): boolean {
    const death = this.tree.lives.death(relative);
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
    const death = this.tree.lives.death(person);
    const own = death === 0 ? NEVER : Math.min(Math.trunc(this.latest(death)), NEVER);
    const longest = Math.trunc(this.bornBy.day(person) + this.spans.life * YEAR);
    if (longest < own) return { day: longest, source: this.bornBy.source(person) };
    return { day: own, source: own < NEVER ? death : 0 };
  }

  /** The earliest possible deaths. No other limit follows from them, so they are worked out only when asked for. */
  diedFrom(): Limits {
    const { tree, bornFrom } = this;
    const { lives } = tree;
    const limits = new Limits(tree.index.recordCount, -NEVER);
    for (const person of tree.all("INDI")) {
      limits.tighten(person, lives.earliest(lives.lastSign(person)), lives.lastSign(person));
      limits.tighten(person, bornFrom.day(person), bornFrom.source(person), bornFrom.via(person));
    }
    for (const family of tree.all("FAM"))
      for (const person of lives.partners(family))
        limits.tighten(person, lives.earliest(lives.lastSign(family)), lives.lastSign(family));
    tree.childhoods.forEach(({ child, father, mother }) => {
      if (father !== NONE) this.carry(limits, father, bornFrom, child, -PREGNANCY);
      if (mother !== NONE) this.carry(limits, mother, bornFrom, child, 0);
    });
    return limits;
  }

  /** The people whose latest birth lies before their earliest. */
  inConflict(): Int32Array {
    return where(this.tree.all("INDI"), (person) => this.bornFrom.day(person) > this.bornBy.day(person));
  }

  /** The people from one person to the one whose date a limit rests on. */
  chain(limits: Limits, person: number, most = 60): number[] {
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
