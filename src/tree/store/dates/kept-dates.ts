import type { Location } from "../../../syntax/location.js";
import { STANDARD_TAGS } from "../../../syntax/tag-names.js";
import { clip, tidy } from "../../../values/text.js";
import { isInLabel, LABEL_DATES } from "../records/labels.js";
import type { RecordIndex } from "../records/record-index.js";
import { Rows } from "../tables/rows.js";
import { Texts } from "../tables/texts.js";
import type { DatedEvent } from "./dated-events.js";

enum Column {
  earliest = 0,
  latest = 1,
  line = 2,
  column = 3,
  endColumn = 4,
  /** 0 where the label of its record has the text. */
  text = 5,
  record = 6,
  tag = 7,
  traits = 8,
}

enum Trait {
  standIn = 1,
  future = 2,
}

/** The dates that are kept after their record has passed. Each has a number, and 0 stands for no date. */
export class KeptDates {
  private readonly index: RecordIndex;
  private readonly rows: Rows;
  private readonly texts: Texts;

  constructor(index: RecordIndex) {
    this.index = index;
    this.rows = new Rows(9, 2 * index.room);
    this.texts = new Texts(index.room);
    this.rows.add();
  }

  keep(event: DatedEvent | undefined, record: number): number {
    if (!event) return 0;
    const { rows } = this;
    const { earliest, latest, date, isStandIn, isFuture, structure } = event;
    const id = rows.add();
    rows.set(id, Column.earliest, earliest);
    rows.set(id, Column.latest, latest);
    rows.set(id, Column.line, date.line);
    rows.set(id, Column.column, date.column);
    rows.set(id, Column.endColumn, date.endColumn);
    if (!isInLabel(structure)) rows.set(id, Column.text, this.texts.add(date.payload));
    rows.set(id, Column.tag, structure.tagNumber);
    if (isStandIn || isFuture)
      rows.set(id, Column.traits, (isStandIn ? Trait.standIn : 0) | (isFuture ? Trait.future : 0));
    rows.set(id, Column.record, record);
    return id;
  }

  earliest(date: number): number {
    return this.rows.get(date, Column.earliest);
  }

  latest(date: number): number {
    return this.rows.get(date, Column.latest);
  }

  /** The tag of a date's event. */
  tag(date: number): string {
    return STANDARD_TAGS[this.rows.get(date, Column.tag) - 1] ?? "";
  }

  /** The person or family whose date it is. */
  owner(date: number): number {
    return this.rows.get(date, Column.record);
  }

  /** Whether it is a baptism or burial that stands in for a birth or death. */
  isStandIn(date: number): boolean {
    return (this.rows.get(date, Column.traits) & Trait.standIn) !== 0;
  }

  isFuture(date: number): boolean {
    return (this.rows.get(date, Column.traits) & Trait.future) !== 0;
  }

  written(date: number): string {
    const text = this.rows.get(date, Column.text);
    const part = LABEL_DATES.indexOf(this.tag(date)) + 1;
    return clip(tidy(text === 0 && part > 0 ? this.index.label(this.owner(date), part) : this.texts.get(text)));
  }

  locate(date: number): Location {
    const { rows } = this;
    return {
      line: rows.get(date, Column.line),
      column: rows.get(date, Column.column),
      endColumn: rows.get(date, Column.endColumn),
      path: `${this.index.tag(this.owner(date))}.${this.tag(date)}.DATE`,
      record: this.owner(date),
    };
  }
}
