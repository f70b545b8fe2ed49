import { sourceGraph } from "../store/links/cycles.js";
import type { MissingBackLink } from "../store/links/family-links.js";
import { missingBackLinks, repeatedLinks, touched } from "../store/links/family-links.js";
import type { Role } from "../store/links/link-kinds.js";
import { NONE } from "../store/none.js";
import type { TreeStore } from "../store/tree-store.js";
import type { Link, TreeRecord } from "./model.js";
import { LinkView, recordAt } from "./views.js";

export interface RecordSet {
  has(record: TreeRecord): boolean;
}

/** A family link that the other record does not return. */
export interface OneWayLink extends Omit<MissingBackLink, "link"> {
  link: Link;
}

/** A file's records and pointers. What needs all of them is for a rule's `finish`. */
export class Records {
  private readonly store: TreeStore;

  constructor(store: TreeStore) {
    this.store = store;
  }

  /** The record being read; after the file's end, its last. */
  get current(): TreeRecord {
    return recordAt(this.store, this.store.index.recordCount - 1);
  }

  get peopleCount(): number {
    return this.store.index.people;
  }

  /** Whether the file lacks the trailer that its version needs, so that records may be lost. Known after the last record. */
  get isCutShort(): boolean {
    return !this.store.index.isClosed && this.store.dataset.spec.severities["missing-trailer"] !== "off";
  }

  /** The first record so far that has just this identifier. */
  find(xref: string): TreeRecord | undefined {
    const { identifiers } = this.store.index;
    const record = identifiers.definedAs(identifiers.find(xref));
    return record === NONE ? undefined : recordAt(this.store, record);
  }

  /** Lets pointers reach the current record by the identifier of one of its substructures. */
  alsoIdentifyAs(xref: string): void {
    const { index } = this.store;
    index.identifiers.define(xref, index.recordCount - 1);
  }

  /** The records that have one of some tags. */
  *withTags(tags: ReadonlySet<string>): Generator<TreeRecord> {
    const { index } = this.store;
    for (let record = 0; record < index.recordCount; record++)
      if (tags.has(index.tag(record))) yield recordAt(this.store, record);
  }

  *looseLinks(): Generator<Link> {
    for (const link of this.store.index.looseLinks) yield new LinkView(this.store, link);
  }

  *oneWayLinks(): Generator<OneWayLink> {
    const { index, backLinks } = this.store;
    for (const each of missingBackLinks(index, backLinks)) yield { ...each, link: new LinkView(this.store, each.link) };
  }

  /** The links that repeat an earlier link of the same record and role. */
  *repeatedLinks(role: Role): Generator<Link> {
    for (const link of repeatedLinks(this.store.index, role)) yield new LinkView(this.store, link);
  }

  /** Each circle of pointers between sources and the records of one other type. */
  *sourceCycles(other: "OBJE" | "SNOTE"): Generator<Link[]> {
    const graph = sourceGraph(this.store.index, other);
    for (const cycle of graph.cycles()) yield cycle.map((edge) => new LinkView(this.store, graph.link(edge)));
  }

  /** The records to which another points, by a link that `counts`. */
  pointedTo(counts: (link: Link) => boolean): RecordSet {
    return this.touchedBy(counts, false);
  }

  /** The records at either end of a link that `counts`. */
  joinedBy(counts: (link: Link) => boolean): RecordSet {
    return this.touchedBy(counts, true);
  }

  private touchedBy(counts: (link: Link) => boolean, isMutual: boolean): RecordSet {
    const marks = touched(this.store.index, (link) => counts(new LinkView(this.store, link)), isMutual);
    return { has: ({ position }) => marks[position] === 1 };
  }
}
