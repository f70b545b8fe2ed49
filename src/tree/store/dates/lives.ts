import { OF_BOTH, OFTEN, ONCE } from "../../../grammar/event-kinds.js";
import type { Structure } from "../../../syntax/structure.js";
import type { Interval } from "../../../values/dates/interval.js";
import { NEVER } from "../../../values/dates/interval.js";
import { TextNumbers } from "../../text-numbers.js";
import { NONE } from "../none.js";
import { Rows } from "../tables/rows.js";
import { LONGEST_TEXT } from "../tables/texts.js";
import type { DatedEvent } from "./dated-events.js";
import { asStandIn, baptismIn, preferredIn } from "./dated-events.js";
import type { KeptDates } from "./kept-dates.js";

enum Column {
  birth = 0,
  death = 1,
  isAdopted = 2,
  /** The first and the last event at which they were alive, where that is no birth, death or marriage. */
  first = 3,
  last = 4,
  place = 5,
  burial = 6,
  marriage = 7,
  baptism = 8,
}

function firstPartEnd(place: string): number {
  const comma = place.indexOf(",");
  return Math.min(comma < 0 ? place.length : comma, LONGEST_TEXT);
}

const showsLife = ({ structure: { tag }, isPreferred }: DatedEvent): boolean =>
  OFTEN.has(tag) || (isPreferred && ONCE.has(tag));
const showsBothLives = ({ structure: { tag }, isPreferred }: DatedEvent): boolean => isPreferred && OF_BOTH.has(tag);
const isAdoptionIntoNoFamily = (line: Structure): boolean => line.tag === "ADOP" && !line.first("FAMC");

/** The few dates that are kept for every person and family. Each is a number in `KeptDates`, or 0. */
export class Lives {
  /** The first parts of the places of birth or baptism. */
  readonly birthplaces = new TextNumbers();
  private readonly dates: KeptDates;
  private readonly rows: Rows;

  constructor(dates: KeptDates, room: number) {
    this.dates = dates;
    this.rows = new Rows(9, room);
    // Number 0 stands for no place.
    this.birthplaces.of("");
  }

  add(root: Structure, events: DatedEvent[]): void {
    const record = this.rows.add();
    if (root.tag === "INDI" && root.children.some(isAdoptionIntoNoFamily)) this.rows.set(record, Column.isAdopted, 1);
    if (events.length === 0) return;
    if (root.tag === "INDI") this.addPerson(record, events);
    else this.addFamily(record, events);
  }

  private keep(record: number, column: Column, event: DatedEvent | undefined): void {
    if (event) this.rows.set(record, column, this.dates.keep(event, record));
  }

  private addPerson(record: number, events: DatedEvent[]): void {
    const born = preferredIn(events, "BIRT");
    const died = preferredIn(events, "DEAT");
    const baptism = born ? undefined : baptismIn(events);
    const burial = died ? undefined : (preferredIn(events, "BURI") ?? preferredIn(events, "CREM"));
    const birth = baptism ? asStandIn(baptism) : born;
    const death = burial ? asStandIn(burial) : died;
    this.keep(record, Column.birth, birth);
    this.keep(record, Column.death, death);
    this.keep(record, Column.burial, burial);
    // An age is seldom given but for an adult.
    if (!baptism?.structure.first("AGE")) this.keep(record, Column.baptism, baptism);
    const place = birth?.structure.first("PLAC")?.payload;
    if (place) this.rows.set(record, Column.place, this.birthplaces.of(place, 0, firstPartEnd(place)));
    this.keepSeenAlive(record, events, showsLife, birth, death);
  }

  private addFamily(record: number, events: DatedEvent[]): void {
    const marriage = preferredIn(events, "MARR");
    this.keep(record, Column.marriage, marriage);
    this.keepSeenAlive(record, events, showsBothLives, marriage, marriage);
  }

  /** Keeps the first and the last sign of life, if they lie outside two dates that are kept anyway. */
  private keepSeenAlive(
    record: number,
    events: DatedEvent[],
    isSign: (event: DatedEvent) => boolean,
    start: Interval | undefined,
    end: Interval | undefined,
  ): void {
    let first: DatedEvent | undefined;
    let last: DatedEvent | undefined;
    for (const event of events) {
      if (!isSign(event)) continue;
      if (event.latest < (first?.latest ?? NEVER)) first = event;
      if (event.earliest > (last?.earliest ?? -NEVER)) last = event;
    }
    if (first && (!start || first.latest < start.latest)) this.keep(record, Column.first, first);
    if (last && (!end || last.earliest > end.earliest)) this.keep(record, Column.last, last);
  }

  birth(person: number): number {
    return person === NONE ? 0 : this.rows.get(person, Column.birth);
  }

  death(person: number): number {
    return person === NONE ? 0 : this.rows.get(person, Column.death);
  }

  marriage(family: number): number {
    return this.rows.get(family, Column.marriage);
  }

  /** The first event at which a person, or both partners of a family, were alive. */
  firstSeenAlive(record: number): number {
    return this.rows.get(record, Column.first) || this.birth(record) || this.marriage(record);
  }

  lastSeenAlive(record: number): number {
    const end = this.marriage(record) || this.death(record);
    return this.rows.get(record, Column.last) || (this.dates.isStandIn(end) ? 0 : end);
  }

  /** The burial or cremation of someone whose death has no date. */
  burial(person: number): number {
    return this.rows.get(person, Column.burial);
  }

  /** The baptism of someone whose birth has no date, unless it gives an age. */
  baptism(person: number): number {
    return this.rows.get(person, Column.baptism);
  }

  /** A number in `birthplaces`. */
  birthplace(person: number): number {
    return this.rows.get(person, Column.place);
  }

  /** Whether a person has an adoption that names no family. */
  isAdopted(person: number): boolean {
    return this.rows.get(person, Column.isAdopted) === 1;
  }
}
