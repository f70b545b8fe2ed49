import { eventOfAssociate, readRole } from "../../../dialects/associates.js";
import { roleOfAssociate } from "../../../dialects/meanings.js";
import type { ParsedRecord } from "../../../syntax/record.js";
import type { Structure } from "../../../syntax/structure.js";
import { clip } from "../../../values/text.js";
import { TextNumbers } from "../../text-numbers.js";
import { baptismIn, type DatedEvent } from "../dates/dated-events.js";
import type { KeptDates } from "../dates/kept-dates.js";
import { NONE } from "../none.js";
import type { RecordIndex } from "../records/record-index.js";
import { Rows } from "../tables/rows.js";

/** A pointer to a witness, a godparent or another associate. */
export interface AssociationRow {
  link: number;
  /** In the file's own words, or as its program's tag implies. */
  role: string;
  /** The tag of the event that it stands under or names, or "". */
  event: string;
  /** That event's kept date, or 0. */
  date: number;
}

enum Column {
  link = 0,
  role = 1,
  event = 2,
  date = 3,
}

/** The associations of all people and families, however their program writes them. */
export class Associations {
  private readonly index: RecordIndex;
  private readonly dates: KeptDates;
  private readonly rows = new Rows(4, 256);
  private readonly words = new TextNumbers();

  constructor(index: RecordIndex, dates: KeptDates) {
    this.index = index;
    this.dates = dates;
  }

  get length(): number {
    return this.rows.length;
  }

  add({ root, pointers }: ParsedRecord, record: number, events: DatedEvent[]): void {
    if (root.tag !== "INDI" && root.tag !== "FAM") return;
    const { rows, words } = this;
    let eventsByLine: Map<Structure | undefined, DatedEvent> | undefined;
    for (const pointer of pointers) {
      const role = roleOfAssociate(pointer);
      const link = role === undefined ? NONE : this.index.linkAt(record, pointer.line);
      if (role === undefined || link === NONE) continue;
      eventsByLine ??= new Map(events.map((event) => [event.structure, event]));
      const isAtBaptism = readRole(clip(role)).isAtBaptism;
      const event = eventOfAssociate(pointer, role) ?? (isAtBaptism ? baptismIn(events)?.structure : undefined);
      const row = rows.add();
      rows.set(row, Column.link, link);
      rows.set(row, Column.role, words.of(clip(role)));
      rows.set(row, Column.event, words.of(event?.tag ?? ""));
      rows.set(row, Column.date, this.dates.keep(eventsByLine.get(event), record));
    }
  }

  at(row: number): AssociationRow {
    const { rows, words } = this;
    return {
      link: rows.get(row, Column.link),
      role: words.texts[rows.get(row, Column.role)] as string,
      event: words.texts[rows.get(row, Column.event)] as string,
      date: rows.get(row, Column.date),
    };
  }
}
