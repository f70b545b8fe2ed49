import type { Dataset } from "../../grammar/dataset.js";
import { DateReader } from "../../grammar/date-reader.js";
import { childType } from "../../grammar/spec.js";
import type { ParsedRecord } from "../../syntax/record.js";
import { dayNumberOf, YEAR } from "../../values/dates/interval.js";
import type { DatedEvent } from "./dates/dated-events.js";
import { EventFinder } from "./dates/dated-events.js";
import { KeptDates } from "./dates/kept-dates.js";
import { Lives } from "./dates/lives.js";
import { Associations } from "./links/associations.js";
import { type ChildLinks, findChildLinks } from "./links/child-links.js";
import { Couples } from "./links/couples.js";
import { isFamilyLink, pairFamilyLinks } from "./links/family-links.js";
import { NONE } from "./none.js";
import { Names } from "./records/names.js";
import { RecordIndex } from "./records/record-index.js";

export const APPROXIMATE_YEARS = 5;
const MOST_LINKS = 200;
const NOBODY: readonly number[] = [];

/** What is kept of a file across its records, which go by their positions. Add each record, then resolve the index. */
export class TreeStore {
  readonly dataset: Dataset;
  readonly dateReader: DateReader;
  readonly index: RecordIndex;
  readonly dates: KeptDates;
  readonly lives: Lives;
  readonly names: Names;
  readonly associations: Associations;
  readonly today = dayNumberOf(new Date());
  /** The days by which ABT, EST and CAL may be off. */
  readonly margin: number;
  /** What to keep beside the index. `validate` needs neither. Set them before the first record. */
  readonly keeps = { lives: false, names: false };
  /** The dated events of the last record that was added, if lives are kept. */
  events: DatedEvent[] = [];
  private readonly eventFinder: EventFinder;
  private readonly recordLists: { INDI?: Int32Array; FAM?: Int32Array } = {};
  private knownBackLinks: Int32Array | undefined = undefined;
  private knownChildLinks: ChildLinks | undefined = undefined;
  private knownCouples: Couples | undefined = undefined;

  constructor(dataset: Dataset, approximateYears = APPROXIMATE_YEARS) {
    this.dataset = dataset;
    this.dateReader = new DateReader(dataset);
    this.margin = Math.ceil(approximateYears * YEAR);
    this.index = new RecordIndex(dataset);
    this.dates = new KeptDates(this.index);
    this.lives = new Lives(this.dates, this.index.room);
    this.names = new Names(this.index.room);
    this.associations = new Associations(this.index, this.dates);
    this.eventFinder = new EventFinder(this.dateReader, this.margin, this.today);
  }

  /** Gives the record's position. With `owner`, the record is only more links of that earlier one. */
  add(record: ParsedRecord, owner = NONE): number {
    const { root } = record;
    const position = this.index.add(record, owner);
    if (this.keeps.lives) {
      this.events = this.eventFinder.eventsOf(root, childType(this.dataset.spec.root, root));
      this.lives.add(root, this.events);
      this.associations.add(record, position, this.events);
    }
    if (this.keeps.names) this.names.add(root);
    return position;
  }

  /** For each family link, the link that points back from the other record, or NONE. */
  get backLinks(): Int32Array {
    this.knownBackLinks ??= pairFamilyLinks(this.index);
    return this.knownBackLinks;
  }

  get couples(): Couples {
    this.knownCouples ??= new Couples(this.index);
    return this.knownCouples;
  }

  get childLinks(): ChildLinks {
    this.knownChildLinks ??= findChildLinks(this.index, this.lives, this.couples, this.backLinks);
    return this.knownChildLinks;
  }

  /** Every person or every family, once all records are in. */
  all(tag: "INDI" | "FAM"): Int32Array {
    this.recordLists[tag] ??= this.index.withTag(tag);
    return this.recordLists[tag];
  }

  /** The first few families that a person is in, or people that a family has. */
  linked(record: number, role?: string): number[] {
    const { index } = this;
    const found: number[] = [];
    for (
      let link = index.firstLink(record), end = Math.min(index.endLink(record), link + MOST_LINKS);
      link < end;
      link++
    ) {
      if ((role ?? index.kind(link).role) === index.kind(link).role && isFamilyLink(index, link))
        found.push(index.to(link));
    }
    return found;
  }

  /** The partners in a person's first few families. */
  partnersOf(person: number, most = Number.POSITIVE_INFINITY): readonly number[] {
    const { index, couples } = this;
    let found: readonly number[] = NOBODY;
    for (
      let link = index.firstLink(person), end = Math.min(index.endLink(person), link + MOST_LINKS);
      link < end;
      link++
    ) {
      if (index.kind(link).role !== "FAMS" || index.to(link) === NONE) continue;
      const husband = couples.partner(index.to(link), "HUSB");
      const wife = couples.partner(index.to(link), "WIFE");
      if (husband !== NONE && husband !== person) found = found === NOBODY ? [husband] : [...found, husband];
      if (wife !== NONE && wife !== person && wife !== husband) found = found === NOBODY ? [wife] : [...found, wife];
      if (found.length >= most) return found.length > most ? found.slice(0, most) : found;
    }
    return found;
  }
}
