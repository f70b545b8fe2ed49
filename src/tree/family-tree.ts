import type { Dataset } from "../grammar/dataset.js";
import { childType, type Spec } from "../grammar/spec.js";
import type { ParsedRecord } from "../syntax/record.js";
import { Flag, type Structure } from "../syntax/structure.js";
import { parseDate } from "../values/date.js";
import type { DateValue } from "../values/date-value.js";
import { dayNumberOf, YEAR } from "../values/interval.js";
import { isMisleading, readTypedDate } from "../values/typed-date/index.js";
import type { DateHints } from "../values/typed-date/reading.js";
import { tidy, ValueFault } from "../values/value-fault.js";
import { type Childhood, type Childhoods, findChildhoods } from "./childhoods.js";
import { isFamilyLink, pairFamilyLinks } from "./family-links.js";
import { Lives } from "./lives.js";
import { Names } from "./names.js";
import { NONE } from "./none.js";
import { RecordIndex } from "./record-index.js";

export const APPROXIMATE_YEARS = 5;
const MOST_LINKS = 200;
const NOBODY: readonly number[] = [];

/** The people and families of a file, by their positions in it. Add each record, and then resolve the index. */
export class FamilyTree {
  readonly dataset: Dataset;
  readonly spec: Spec;
  readonly dateHints: DateHints;
  readonly index: RecordIndex;
  readonly today = dayNumberOf(new Date());
  /** The days by which ABT, EST and CAL may be off. */
  readonly margin: number;
  /** Set only if someone asks for it. */
  livesInUse: Lives | undefined = undefined;
  private namesInUse: Names | undefined = undefined;
  private readonly recordLists: { INDI?: Int32Array; FAM?: Int32Array } = {};
  private answerList: Int32Array | undefined = undefined;
  private childhoodList: Childhoods | undefined = undefined;
  private lastDate: Structure | undefined = undefined;
  private lastParsed: DateValue | ValueFault = new ValueFault("");

  constructor(dataset: Dataset, approximateYears = APPROXIMATE_YEARS) {
    this.dataset = dataset;
    this.spec = dataset.spec;
    this.dateHints = { language: dataset.language };
    this.index = new RecordIndex(dataset);
    this.margin = Math.ceil(approximateYears * YEAR);
  }

  /** Gives the record's position. */
  add(record: ParsedRecord): number {
    const position = this.index.add(record);
    this.livesInUse?.add(record.root, childType(this.spec.root, record.root));
    this.namesInUse?.add(record.root);
    return position;
  }

  /** Whoever wants them must ask before the first record. */
  get lives(): Lives {
    this.livesInUse ??= new Lives(this.index, this.margin, (date) => this.meaningOf(date));
    return this.livesInUse;
  }

  /** As for `lives`. */
  get names(): Names {
    this.namesInUse ??= new Names(this.index.room);
    return this.namesInUse;
  }

  /** For one who will want the lives only at the end. */
  withLives(): this {
    this.livesInUse = this.lives;
    return this;
  }

  /** Each family link's answer from the other side. */
  get answers(): Int32Array {
    this.answerList ??= pairFamilyLinks(this.index);
    return this.answerList;
  }

  get childhoods(): Childhoods {
    this.childhoodList ??= findChildhoods(this.index, this.lives, this.answers);
    return this.childhoodList;
  }

  birthOf(person: number): Childhood | undefined {
    return this.childhoods.birthOf(person);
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
    const { index, lives } = this;
    let found: readonly number[] = NOBODY;
    for (
      let link = index.firstLink(person), end = Math.min(index.endLink(person), link + MOST_LINKS);
      link < end;
      link++
    ) {
      if (index.kind(link).role !== "FAMS" || index.to(link) === NONE) continue;
      const husband = lives.partner(index.to(link), "HUSB");
      const wife = lives.partner(index.to(link), "WIFE");
      if (husband !== NONE && husband !== person) found = found === NOBODY ? [husband] : [...found, husband];
      if (wife !== NONE && wife !== person && wife !== husband) found = found === NOBODY ? [wife] : [...found, wife];
      if (found.length >= most) return found.length > most ? found.slice(0, most) : found;
    }
    return found;
  }

  /** A date by the version's grammar. Several rules ask for the same one in a row. */
  parsedDate(date: Structure): DateValue | ValueFault {
    if (date !== this.lastDate) {
      this.lastDate = date;
      this.lastParsed = parseDate(date.payload, this.spec.dates, this.dataset.schema.aliases);
    }
    return this.lastParsed;
  }

  /** What a date means, even if it is badly written. All of it must be read. */
  meaningOf(date: Structure): DateValue | undefined {
    if (date.has(Flag.damaged)) return undefined;
    const parsed = this.parsedDate(date);
    if (!(parsed instanceof ValueFault) && !isMisleading(date.payload, parsed)) return parsed;
    const reading = readTypedDate(tidy(date.payload), this.dateHints);
    return reading?.fidelity === "part" ? undefined : reading?.value;
  }
}
