import { isDenied } from "../grammar/events.js";
import type { StructureType } from "../grammar/spec.js";
import type { Location } from "../syntax/location.js";
import type { Structure } from "../syntax/structure.js";
import { byTagNumber } from "../syntax/tag-cache.js";
import { STANDARD_TAGS, tagName } from "../syntax/tag-names.js";
import type { DateValue } from "../values/date-value.js";
import { intervalOf, NEVER } from "../values/interval.js";
import { clip, tidy } from "../values/value-fault.js";
import { asBound, type DatedEvent, isPrimary, showsBothLives, showsLife } from "./dated-events.js";
import { findCouples } from "./family-links.js";
import { NONE } from "./none.js";
import type { RecordIndex } from "./record-index.js";
import { Rows } from "./storage/rows.js";
import { LONGEST_TEXT, Texts } from "./storage/texts.js";
import { isInLabel, LABEL_DATES } from "./subject.js";
import { TextNumbers } from "./text-numbers.js";

enum Life {
  birth = 0,
  death = 1,
  isAdopted = 2,
  /** The first and the last event at which they were alive, where that is no birth, death or marriage. */
  first = 3,
  last = 4,
  place = 5,
  burial = 6,
  marriage = 7,
}
enum Kept {
  earliest = 0,
  latest = 1,
  line = 2,
  column = 3,
  endColumn = 4,
  /** 0 where the label of its record has the text. */
  text = 5,
  record = 6,
  tag = 7,
  isBound = 8,
}

function firstPartEnd(place: string): number {
  const comma = place.indexOf(",");
  return Math.min(comma < 0 ? place.length : comma, LONGEST_TEXT);
}

/** The events whose dates are kept for every record. */
function columnOf(tag: string): Life | undefined {
  return tag === "BIRT" ? Life.birth : tag === "DEAT" ? Life.death : tag === "MARR" ? Life.marriage : undefined;
}

const NO_EVENTS: DatedEvent[] = [];

/** The few dates that are kept across records: each person's birth and death, and each family's marriage. */
export class Lives {
  /** The dated events of the record being read. */
  events = NO_EVENTS;
  /** The first parts of the places of birth or baptism. */
  readonly birthplaces = new TextNumbers();
  private readonly dateOf: (date: Structure) => DateValue | undefined;
  /** The last record that had an event with each tag. */
  private readonly lastWithTag = byTagNumber<number>();
  private readonly index: RecordIndex;
  private readonly margin: number;
  private readonly lives: Rows;
  private readonly kept: Rows;
  private readonly texts: Texts;
  private couples: Int32Array | undefined = undefined;

  /** `margin` is the days by which ABT, EST and CAL may be off. */
  constructor(index: RecordIndex, margin: number, dateOf: Lives["dateOf"]) {
    this.dateOf = dateOf;
    this.index = index;
    this.margin = margin;
    this.lives = new Rows(8, index.room);
    this.kept = new Rows(9, 2 * index.room);
    this.texts = new Texts(index.room);
    // Number 0 stands for no date, and for no place.
    this.kept.add();
    this.birthplaces.of("");
  }

  add(root: Structure, type: StructureType | undefined): void {
    const record = this.lives.add();
    this.events = NO_EVENTS;
    if (!type || (root.tag !== "INDI" && root.tag !== "FAM")) return;
    const { children } = root;
    for (let at = 0; at < children.length; at++) {
      const structure = children[at] as Structure;
      if (type.numberedSlots[structure.tagNumber]?.type.isEvent) this.addEvent(structure, record);
    }
    if (this.events.length === 0) return;
    if (root.tag === "INDI") this.addPerson(record);
    else this.keepSigns(record, showsBothLives, this.marriage(record), this.marriage(record));
  }

  private addPerson(record: number): void {
    const baptism = this.birth(record) ? undefined : this.bound("CHR", "BAPM");
    const burial = this.death(record) ? undefined : (this.preferred("BURI") ?? this.preferred("CREM"));
    if (baptism) this.lives.set(record, Life.birth, this.keep(baptism, record));
    if (burial) {
      this.lives.set(record, Life.death, this.keep(asBound(burial), record));
      this.lives.set(record, Life.burial, this.keep(burial, record));
    }
    const start = this.preferred("BIRT") ?? baptism;
    const place = start?.structure.first("PLAC")?.payload;
    if (place) this.lives.set(record, Life.place, this.birthplaces.of(place, 0, firstPartEnd(place)));
    this.keepSigns(record, showsLife, this.birth(record), this.death(record));
  }

  /** Keeps the signs of life that lie outside two dates that are kept already. */
  private keepSigns(record: number, isSign: (event: DatedEvent) => boolean, start: number, end: number): void {
    let first: DatedEvent | undefined;
    let last: DatedEvent | undefined;
    for (const event of this.events) {
      if (!isSign(event)) continue;
      if (event.latest < (first?.latest ?? NEVER)) first = event;
      if (event.earliest > (last?.earliest ?? -NEVER)) last = event;
    }
    if (first && (!start || first.latest < this.latest(start)))
      this.lives.set(record, Life.first, this.keep(first, record));
    if (last && (!end || last.earliest > this.earliest(end)))
      this.lives.set(record, Life.last, this.keep(last, record));
  }

  /** A later event that is marked primary takes the place of the first. */
  private demote(tag: string, record: number): true {
    for (const event of this.events) if (event.structure.tag === tag) event.isPreferred = false;
    const column = columnOf(tag);
    if (column !== undefined) this.lives.set(record, column, 0);
    return true;
  }

  private addEvent(structure: Structure, record: number): void {
    const { tag, tagNumber } = structure;
    if (tag === "ADOP" && !structure.first("FAMC")) this.lives.set(record, Life.isAdopted, 1);
    if (isDenied(structure) || structure.isPointer) return;
    const isPreferred = this.lastWithTag[tagNumber] !== record || (isPrimary(structure) && this.demote(tag, record));
    this.lastWithTag[tagNumber] = record;
    const date = structure.first("DATE");
    const value = date && this.dateOf(date);
    const interval = value && intervalOf(value, this.margin);
    if (!interval) return;
    const event = {
      earliest: interval.earliest,
      latest: interval.latest,
      structure,
      date,
      isPreferred,
      isBound: false,
    };
    if (this.events === NO_EVENTS) this.events = [event];
    else this.events.push(event);
    const column = columnOf(tag);
    if (isPreferred && column !== undefined) this.lives.set(record, column, this.keep(event, record));
  }

  /** A baptism as the latest day of a birth, or a burial as that of a death. */
  bound(tag: string, other: string): DatedEvent | undefined {
    const event = this.preferred(tag) ?? this.preferred(other);
    return event && asBound(event);
  }

  /** Keeps an event's date past its record, and gives its number. */
  keep({ earliest, latest, date, isBound, structure }: DatedEvent, record: number): number {
    const { kept } = this;
    const id = kept.add();
    kept.set(id, Kept.earliest, earliest);
    kept.set(id, Kept.latest, latest);
    kept.set(id, Kept.line, date.line);
    kept.set(id, Kept.column, date.column);
    kept.set(id, Kept.endColumn, date.endColumn);
    if (!isInLabel(structure)) kept.set(id, Kept.text, this.texts.add(date.payload));
    kept.set(id, Kept.tag, structure.tagNumber);
    if (isBound) kept.set(id, Kept.isBound, 1);
    kept.set(id, Kept.record, record);
    return id;
  }

  preferred(tag: string): DatedEvent | undefined {
    const { events } = this;
    for (let at = 0; at < events.length; at++) {
      const event = events[at] as DatedEvent;
      if (event.structure.tag === tag && event.isPreferred) return event;
    }
    return undefined;
  }

  /** The number of a kept date, or 0. */
  birth(person: number): number {
    return person === NONE ? 0 : this.lives.get(person, Life.birth);
  }

  death(person: number): number {
    return person === NONE ? 0 : this.lives.get(person, Life.death);
  }

  marriage(family: number): number {
    return family === NONE ? 0 : this.lives.get(family, Life.marriage);
  }

  earliest(date: number): number {
    return this.kept.get(date, Kept.earliest);
  }

  latest(date: number): number {
    return this.kept.get(date, Kept.latest);
  }

  /** Whether one kept date lies before another on every reading of both. */
  isBefore(date: number, other: number): boolean {
    return date !== 0 && other !== 0 && this.latest(date) < this.earliest(other);
  }

  /** The first event at which a person, or both partners of a family, were alive, or 0; and the last. */
  firstSign(record: number): number {
    return this.lives.get(record, Life.first) || this.birth(record) || this.marriage(record);
  }

  lastSign(record: number): number {
    const end = this.marriage(record) || this.death(record);
    return this.lives.get(record, Life.last) || (this.isBound(end) ? 0 : end);
  }

  /** The burial or cremation of someone whose death has no date, or 0. */
  burial(person: number): number {
    return this.lives.get(person, Life.burial);
  }

  /** A number in `birthplaces`. */
  birthplace(person: number): number {
    return this.lives.get(person, Life.place);
  }

  /** The tag of a kept date's event. */
  tag(date: number): string {
    return STANDARD_TAGS[this.kept.get(date, Kept.tag) - 1] ?? "";
  }

  /** The person or family whose date it is. */
  owner(date: number): number {
    return this.kept.get(date, Kept.record);
  }

  /** Whether it is a baptism or burial that stands in for a birth or death. */
  isBound(date: number): boolean {
    return this.kept.get(date, Kept.isBound) === 1;
  }

  written(date: number): string {
    const text = this.kept.get(date, Kept.text);
    const part = LABEL_DATES.indexOf(this.tag(date)) + 1;
    return clip(tidy(text === 0 && part > 0 ? this.index.label(this.owner(date), part) : this.texts.get(text)));
  }

  text(date: number): string {
    return this.isBound(date) ? `by their ${tagName(this.tag(date))} of ${this.written(date)}` : this.written(date);
  }

  line(date: number): number {
    return this.kept.get(date, Kept.line);
  }

  locate(date: number): Location {
    const at = (column: number): number => this.kept.get(date, column);
    const path = `${this.index.tag(this.owner(date))}.${this.tag(date)}.DATE`;
    return {
      line: this.line(date),
      column: at(Kept.column),
      endColumn: at(Kept.endColumn),
      path,
      record: this.owner(date),
    };
  }

  /** The person in a partner's role, or NONE. Known once the index is resolved. */
  partner(family: number, role: "HUSB" | "WIFE"): number {
    this.couples ??= findCouples(this.index);
    return this.couples[2 * family + (role === "HUSB" ? 0 : 1)] ?? NONE;
  }

  /** The one or two people of a family. */
  partners(family: number): number[] {
    const husband = this.partner(family, "HUSB");
    const wife = this.partner(family, "WIFE");
    if (husband === NONE || husband === wife) return wife === NONE ? [] : [wife];
    return wife === NONE ? [husband] : [husband, wife];
  }

  /** The people whose date it is. */
  peopleOf(date: number): number[] {
    const owner = this.owner(date);
    return this.index.tag(owner) === "FAM" ? this.partners(owner) : [owner];
  }

  /** Whether a person has an adoption that names no family. */
  isAdopted(person: number): boolean {
    return this.lives.get(person, Life.isAdopted) === 1;
  }
}
