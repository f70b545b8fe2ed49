import { isMarkedPreferred, isRejected } from "../../../dialects/marks.js";
import type { DateReader } from "../../../grammar/date-reader.js";
import { isDenied } from "../../../grammar/events.js";
import type { StructureType } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import { byTagNumber } from "../../../syntax/tag-cache.js";
import type { Interval } from "../../../values/dates/interval.js";
import { intervalOf, isFuture, NEVER } from "../../../values/dates/interval.js";

/** An event of the record being read, with the days on which it may have happened. */
export interface DatedEvent extends Interval {
  structure: Structure;
  date: Structure;
  /** Whether it is the one of its tag that is marked primary, or else the first. */
  isPreferred: boolean;
  /** Set for a baptism or burial that stands in for an undated birth or death, which happened by then. */
  isStandIn: boolean;
  isFuture: boolean;
}

const NO_EVENTS: DatedEvent[] = [];

/** Finds the dated events of each person or family in turn. */
export class EventFinder {
  private readonly dates: DateReader;
  private readonly margin: number;
  private readonly today: number;
  /** By tag, the last record that had such an event. */
  private readonly lastWithTag = byTagNumber<Structure>();

  /** `margin` is the days by which ABT, EST and CAL may be off. */
  constructor(dates: DateReader, margin: number, today: number) {
    this.dates = dates;
    this.margin = margin;
    this.today = today;
  }

  eventsOf(root: Structure, type: StructureType | undefined): DatedEvent[] {
    let events = NO_EVENTS;
    if (!type || (root.tag !== "INDI" && root.tag !== "FAM")) return events;
    for (const structure of root.children) {
      if (!type.numberedSlots[structure.tagNumber]?.type.isEvent || isDenied(structure) || structure.isPointer)
        continue;
      if (isRejected(structure)) continue;
      const isPreferred = this.takesPreference(structure, events);
      const date = structure.first("DATE");
      const days = this.daysOf(date);
      if (!date || !days) continue;
      if (events === NO_EVENTS) events = [];
      const { earliest, latest } = days;
      events.push({
        earliest,
        latest,
        structure,
        date,
        isPreferred,
        isStandIn: false,
        isFuture: isFuture(days, this.today),
      });
    }
    return events;
  }

  daysOf(date: Structure | undefined): Interval | undefined {
    const value = date && this.dates.meaningOf(date);
    return value && intervalOf(value, this.margin);
  }

  /** The first event of a tag is the preferred one, until a later one is marked as that. */
  private takesPreference(event: Structure, earlier: DatedEvent[]): boolean {
    const isFirst = this.lastWithTag[event.tagNumber] !== event.parent;
    this.lastWithTag[event.tagNumber] = event.parent;
    if (isFirst || !isMarkedPreferred(event)) return isFirst;
    for (const other of earlier) if (other.structure.tag === event.tag) other.isPreferred = false;
    return true;
  }
}

export function preferredIn(events: DatedEvent[], tag: string): DatedEvent | undefined {
  for (const event of events) if (event.isPreferred && event.structure.tag === tag) return event;
  return undefined;
}

export const baptismIn = (events: DatedEvent[]): DatedEvent | undefined =>
  preferredIn(events, "CHR") ?? preferredIn(events, "BAPM");

export const asStandIn = (event: DatedEvent): DatedEvent => ({ ...event, earliest: -NEVER, isStandIn: true });
