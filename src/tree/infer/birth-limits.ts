import type { EventDate, Person } from "../model/model.js";
import type { Tree } from "../model/tree.js";
import { dateAt, PersonView } from "../model/views.js";
import type { DayLimits } from "../store/dates/day-limits.js";
import type { TreeStore } from "../store/tree-store.js";
import { BirthRanges, POSSIBLE } from "./birth-ranges.js";

/** The earliest or the latest day of someone's birth or death, with the date that it follows from. */
export interface Limit {
  day: number;
  /** Undefined if nothing limits it. */
  source: EventDate | undefined;
}

/** Two dates that leave no day on which a person can have been born. */
export interface BirthConflict {
  person: Person;
  /** They must be born by one day, to fit one date, but not before a later day, to fit the other. */
  by: Limit & { source: EventDate };
  from: Limit & { source: EventDate };
  /** The relatives who lead from the first date, through the person, to the second. Someone may come twice. */
  chain(): Person[];
}

const known = new WeakMap<Tree, BirthRanges>();

/** Several rules ask, and working them out takes a pass over the whole tree. */
function rangesOf(tree: Tree): BirthRanges {
  const ranges = known.get(tree) ?? new BirthRanges(tree.store, POSSIBLE);
  known.set(tree, ranges);
  return ranges;
}

/** What can be known of when people lived, by spans that have been known to happen. */
export class BirthLimits {
  private readonly store: TreeStore;
  private readonly ranges: BirthRanges;

  constructor(tree: Tree) {
    this.store = tree.store;
    this.ranges = rangesOf(tree);
  }

  private limitIn(limits: DayLimits, person: number): Limit {
    return { day: limits.day(person), source: dateAt(this.store, limits.source(person)) };
  }

  bornFrom({ position }: Person): Limit {
    return this.limitIn(this.ranges.bornFrom, position);
  }

  bornBy({ position }: Person): Limit {
    return this.limitIn(this.ranges.bornBy, position);
  }

  diedBy({ position }: Person): Limit {
    const { day, source } = this.ranges.diedBy(position);
    return { day, source: dateAt(this.store, source) };
  }

  *conflicts(): Generator<BirthConflict> {
    const { ranges, store } = this;
    const { bornBy, bornFrom } = ranges;
    for (const position of ranges.inConflict()) {
      const chain = (): Person[] => {
        const people = [...ranges.chain(bornBy, position).reverse(), ...ranges.chain(bornFrom, position).slice(1)];
        return people.map((each) => new PersonView(store, each));
      };
      const [by, from] = [bornBy, bornFrom].map((limits) => this.limitIn(limits, position));
      if (by?.source && from?.source) {
        const limits = { by: { ...by, source: by.source }, from: { ...from, source: from.source } };
        yield { person: new PersonView(store, position), ...limits, chain };
      }
    }
  }
}
