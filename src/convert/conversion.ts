import type { Dataset } from "../grammar/dataset.js";
import type { Grammar } from "../grammar/payloads.js";
import { Schema } from "../grammar/schema.js";
import type { Spec, StructureType } from "../grammar/spec.js";
import { Structure } from "../syntax/structure.js";
import { NONE } from "../tree/store/none.js";
import { remembered } from "../values/remembered.js";
import type { DateHints, DateOrder } from "../values/typed-date/reading.js";
import type { ChangeLog } from "./log/change-log.js";
import type { Plan } from "./plan/plan.js";
import { ORIGIN } from "./round-trip/marks.js";

/** What 7.0 has and some 5.x target lacks, even when the source is 5.x: kept for 7.0 in any case. */
export const ONLY_IN_7: ReadonlySet<string> = new Set(["NO", "BAPL", "CONL", "ENDL", "INIL", "SLGC", "SLGS"]);

const inCapitals = remembered((tag) => tag.toUpperCase().replace(/[^A-Z0-9_]/g, "_"));

/** The archive that a conversion's media go into. Both methods give a URL for the dataset. */
export interface MediaPacker {
  /** Gives undefined for a local file that cannot be found. */
  addFile(url: string): string | undefined;
  addBytes(name: string, bytes: Uint8Array): string;
}

/** What the steps share while one file is converted. As a grammar, it is the target's. */
export class Conversion implements Grammar {
  readonly source: Dataset;
  readonly spec: Spec;
  schema: Schema;
  readonly dateHints: DateHints;
  readonly plan: Plan;
  readonly log: ChangeLog;
  readonly packer: MediaPacker | undefined;
  /** Whether the target, and the source, have 7.0's model: phrases, shared notes, pointers for all records. */
  readonly isTo7: boolean;
  readonly isFrom7: boolean;
  /** Whether the source is 5.x that a conversion from 7.0 wrote. */
  readonly cameFrom7: boolean;
  /** The record being converted: its position, and which of the joined files it is in. */
  record = NONE;
  part = 0;
  /** Whether it is known to hold no character that any version bans. */
  isPlain = false;
  /** The tag of the record that the one in hand was lifted out of, or "". */
  origin = "";
  /** What was kept for 7.0 in the record in hand, and the lines that were added to show it. */
  readonly kept: Structure[] = [];
  readonly helpers: Structure[] = [];
  /** Records made for the one in hand, to be written after it. */
  readonly newRecords: Structure[] = [];

  constructor(
    source: Dataset,
    target: Spec,
    plan: Plan,
    log: ChangeLog,
    packer: MediaPacker | undefined,
    dateOrder?: DateOrder,
  ) {
    this.source = source;
    this.spec = target;
    this.schema = new Schema(undefined, target);
    this.plan = plan;
    this.log = log;
    this.packer = packer;
    this.isTo7 = target.types.has("PHRASE");
    this.cameFrom7 = plan.header?.root.first(ORIGIN) !== undefined;
    this.isFrom7 = source.spec.types.has("PHRASE");
    this.dateHints = { language: source.language, order: dateOrder, isLiteral: this.isVerbatim };
  }

  get isUp(): boolean {
    return this.isTo7 && !this.isFrom7;
  }

  /** 7.0 allows no empty line, even in an extension. Those of a file that was 7.0 are its own affair. */
  get dropsEmpty(): boolean {
    return this.isUp && !this.cameFrom7;
  }

  get isVerbatim(): boolean {
    return this.isDown || this.cameFrom7;
  }

  get isDown(): boolean {
    return this.isFrom7 && !this.isTo7;
  }

  newRecord(tag: string, line: number): Structure {
    const record = new Structure(tag, "", line);
    record.xref = this.plan.namer.fresh(tag === "SUBM" ? "U" : tag.charAt(0));
    this.newRecords.push(record);
    return record;
  }

  /** The number of the identifier that a pointer of the input holds. */
  nameOf(pointer: Structure): number {
    return this.plan.index.identifiers.find(pointer.payload, this.part);
  }

  /** The record that a pointer of the input leads to, or NONE. */
  recordFor(pointer: Structure, type: StructureType | undefined, name = this.nameOf(pointer)): number {
    const { index } = this.plan;
    // The plan may have told apart the records that share an identifier.
    const link =
      index.identifiers.sharersOf(name) && this.record !== NONE ? index.linkAt(this.record, pointer.line) : NONE;
    const isPlanned = link !== NONE && (type ? index.kind(link).role !== "" : index.pointer(link) === pointer.payload);
    return isPlanned ? index.to(link) : index.recordFor(name, type);
  }

  /** A legal extension tag for a tag, which the schema gives no other meaning. */
  extensionTag(tag: string, prefix = "_"): string {
    let extension = prefix + inCapitals(tag);
    while (this.schema.relocated.has(extension)) extension = `_${extension}`;
    return extension;
  }
}
