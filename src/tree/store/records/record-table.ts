import { intern } from "../../../encoding/strings.js";
import type { Dataset } from "../../../grammar/dataset.js";
import type { Grammar } from "../../../grammar/payloads.js";
import type { Location } from "../../../syntax/location.js";
import type { ParsedRecord } from "../../../syntax/record.js";
import { NONE } from "../none.js";
import { Rows } from "../tables/rows.js";
import { Texts } from "../tables/texts.js";
import { Identifiers } from "./identifiers.js";
import { exporterOf, keepLabel } from "./labels.js";
import { factsOf, hasPartnerIn, sexIn } from "./record-facts.js";

enum Row {
  name = 0,
  line = 1,
  lastLine = 2,
  tagColumn = 3,
  label = 4,
  firstLink = 5,
  facts = 6,
  tag = 7,
}

/** How many records to make room for: a guess from the size of the file. */
export function roomFor({ source }: Dataset): number {
  return Math.min(source.size / 200, 1 << 23) | 0;
}

/** Each record's identifier, tag, lines and label, by its position in the file. */
export class RecordTable {
  readonly room: number;
  readonly identifiers: Identifiers;
  people = 0;
  families = 0;
  /** Whether a trailer follows the last header so far. */
  isClosed = false;
  /** The program that wrote the file. */
  exporter: string | undefined = undefined;
  private readonly grammar: Grammar;
  /** A record's tag is kept as its position here. */
  private readonly tagList: string[] = [];
  private readonly tagNumbers = new Map<string, number>();
  private readonly records: Rows;
  private readonly texts: Texts;
  private readonly keepsLabels: boolean;
  private hasHeader = false;

  constructor(dataset: Dataset, keepsLabels: boolean) {
    this.room = roomFor(dataset);
    this.identifiers = new Identifiers(this.room);
    this.records = new Rows(8, this.room);
    this.texts = new Texts(this.room);
    this.keepsLabels = keepsLabels;
    this.grammar = dataset;
  }

  get recordCount(): number {
    return this.records.length;
  }

  protected addRecord({ root, lastLine }: ParsedRecord, firstLink: number, definesIdentifier: boolean): number {
    const { records } = this;
    if (root.tag === "HEAD" && this.hasHeader) this.identifiers.beginPart();
    else if (root.tag === "HEAD") this.exporter = exporterOf(root);
    else if (root.tag === "INDI") this.people++;
    else if (root.tag === "FAM") this.families++;
    this.hasHeader ||= root.tag === "HEAD";
    if (root.tag === "HEAD" || root.tag === "TRLR") this.isClosed = root.tag === "TRLR";
    const record = records.add();
    records.set(record, Row.tag, this.tagNumber(root.tag));
    records.set(
      record,
      Row.name,
      root.xref === undefined || !definesIdentifier ? NONE : this.identifiers.define(root.xref, record),
    );
    records.set(record, Row.line, root.line);
    records.set(record, Row.lastLine, lastLine);
    records.set(record, Row.tagColumn, root.tagColumn);
    if (this.keepsLabels) records.set(record, Row.label, keepLabel(root, this.texts));
    records.set(record, Row.firstLink, firstLink);
    records.set(record, Row.facts, factsOf(root));
    return record;
  }

  private tagNumber(tag: string): number {
    let number = this.tagNumbers.get(tag);
    if (number === undefined) {
      number = this.tagList.push(intern(this.grammar.schema.recordTag(tag))) - 1;
      this.tagNumbers.set(tag, number);
    }
    return number;
  }

  tag(record: number): string {
    return record === NONE ? "" : (this.tagList[this.records.get(record, Row.tag)] as string);
  }

  withTag(tag: string): Int32Array {
    const found = new Int32Array(this.records.length);
    let count = 0;
    for (let record = 0; record < found.length; record++) if (this.tag(record) === tag) found[count++] = record;
    return found.subarray(0, count);
  }

  xref(record: number): string | undefined {
    return this.identifiers.text(this.records.get(record, Row.name));
  }

  /** Whether an earlier record has the same identifier. */
  isDuplicate(record: number): boolean {
    const name = this.records.get(record, Row.name);
    return name !== NONE && this.identifiers.recordOf(name) !== record;
  }

  sharesIdentifier(record: number): boolean {
    return this.identifiers.sharersOf(this.identifierOf(record)) !== undefined;
  }

  sex(record: number): "M" | "F" | "U" {
    return sexIn(record === NONE ? 0 : this.records.get(record, Row.facts));
  }

  /** Whether a family has such a line, whatever it holds. */
  hasPartner(family: number, role: "HUSB" | "WIFE"): boolean {
    return hasPartnerIn(this.records.get(family, Row.facts), role);
  }

  line(record: number): number {
    return this.records.get(record, Row.line);
  }

  lastLine(record: number): number {
    return this.records.get(record, Row.lastLine);
  }

  /** A name or title as written; or, as parts 1 and 2, a person's dates of birth and death. */
  label(record: number, part = 0): string {
    return this.texts.get(this.records.get(record, Row.label), part);
  }

  locateRecord(record: number): Location {
    const path = this.tag(record);
    const endColumn = this.records.get(record, Row.tagColumn) + path.length;
    return { line: this.line(record), column: 3, endColumn, path, record };
  }

  firstLink(record: number): number {
    return this.records.get(record, Row.firstLink);
  }

  /** The number that `identifiers` has for a record's identifier, or NONE. */
  protected identifierOf(record: number): number {
    return this.records.get(record, Row.name);
  }
}
