import type { Location } from "../../syntax/location.js";
import type { Structure } from "../../syntax/structure.js";
import { clip, tidy } from "../../values/text.js";
import type { DatedEvent } from "../store/dates/dated-events.js";
import { asStandIn } from "../store/dates/dated-events.js";
import type { TreeStore } from "../store/tree-store.js";
import { DateView } from "./date-view.js";
import type { EventDate, TreeRecord } from "./model.js";
import { dateAt, recordAt } from "./views.js";

/** A dated event of the record being read. It holds on to that record's lines: to use it later, call `keep`. */
export class LifeEvent extends DateView {
  private readonly store: TreeStore;
  private readonly event: DatedEvent;
  private readonly record: number;

  constructor(store: TreeStore, event: DatedEvent, record: number) {
    super(event.earliest, event.latest);
    this.store = store;
    this.event = event;
    this.record = record;
  }

  get structure(): Structure {
    return this.event.structure;
  }

  /** Whether it is the one of its tag that is marked primary, or else the first. */
  get isPreferred(): boolean {
    return this.event.isPreferred;
  }

  get tag(): string {
    return this.event.structure.tag;
  }

  get isStandIn(): boolean {
    return this.event.isStandIn;
  }

  get written(): string {
    return clip(tidy(this.event.date.payload));
  }

  get owner(): TreeRecord {
    return recordAt(this.store, this.record);
  }

  get at(): Location {
    const { line, column, endColumn, path } = this.event.date;
    return { line, column, endColumn, path, record: this.record };
  }

  /** This event as the latest day of another, as a burial is of a death. */
  asStandIn(): LifeEvent {
    return new LifeEvent(this.store, asStandIn(this.event), this.record);
  }

  keep(): EventDate {
    return dateAt(this.store, this.store.dates.keep(this.event, this.record)) as EventDate;
  }
}

/** The dated events of the person or family being read, in the order of the file. Those in the future are left out. */
export class LifeEvents {
  readonly all: LifeEvent[];

  constructor(store: TreeStore, record: number) {
    this.all = [];
    for (const event of store.events) if (!event.isFuture) this.all.push(new LifeEvent(store, event, record));
  }

  preferred(tag: string): LifeEvent | undefined {
    for (const event of this.all) if (event.tag === tag && event.isPreferred) return event;
    return undefined;
  }
}
