import { hasEquivalent } from "../dialects/lookup.js";
import type { Grammar } from "../grammar/payloads.js";
import { Schema } from "../grammar/schema.js";
import type { Spec, StructureType } from "../grammar/spec.js";
import { Flag, Structure } from "../syntax/structure.js";
import type { PlaceholderEvents } from "../tree/infer/placeholder-events.js";
import { NONE } from "../tree/store/none.js";
import type { DateHints, DateOrder } from "../values/dates/typed/reading.js";
import { remembered } from "../values/remembered.js";
import type { ChangeLog } from "./log/change-log.js";
import type { Plan } from "./plan/plan.js";
import type { ConversionSource, Route, SourceKind } from "./route.js";
import { routeOf } from "./route.js";

const inCapitals = remembered((tag) => tag.toUpperCase().replace(/[^A-Z0-9_]/g, "_"));

/** The archive that a conversion's media go into. Both methods give a URL for the dataset. */
export interface MediaPacker {
  /** Gives undefined for a local file that cannot be found. */
  addFile(url: string): string | undefined;
  addBytes(name: string, bytes: Uint8Array): string;
}

/** For a copy that is no archive: where a picture is on this computer, and whether that is where its path led. */
export interface MediaLinker {
  link(path: string): { path: string; isCertain: boolean } | undefined;
}

export interface ConversionChoices {
  dateOrder?: DateOrder;
  portable?: boolean;
  /** For a part of a file: which bare events the whole file shows to be placeholders. */
  wholeFile?: PlaceholderEvents;
}

type Shared = Pick<Conversion, "plan" | "log"> & Partial<Pick<Conversion, "packer" | "linker">>;

/** What the steps share while one file is converted. As a grammar, it is the target's. */
export class Conversion implements Grammar {
  readonly source: ConversionSource;
  readonly spec: Spec;
  schema: Schema;
  readonly dateHints: DateHints;
  readonly plan: Plan;
  readonly log: ChangeLog;
  readonly packer: MediaPacker | undefined;
  readonly linker: MediaLinker | undefined;
  readonly route: Route;
  /** Whether the target has a pointer to nothing, and PHRASE for what a value cannot say. */
  readonly hasVoid: boolean;
  readonly hasPhrases: boolean;
  /** The target's grammar for a date that is legal 7.0, and so means just what it says. */
  readonly literal: Grammar;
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
  /** The record that stands for every source that the file does not name, once one is needed. */
  unknownSource: string | undefined = undefined;
  /** Lines that a step put under another line, and that still need their own steps. */
  readonly moved: Structure[] = [];
  /** Records made for the one in hand, to be written after it. */
  readonly newRecords: Structure[] = [];

  constructor(
    source: ConversionSource,
    kind: SourceKind,
    target: Spec,
    { plan, log, packer, linker, dateOrder }: Shared & ConversionChoices,
  ) {
    this.source = source;
    this.spec = target;
    this.schema = new Schema(undefined, target);
    this.plan = plan;
    this.log = log;
    this.packer = packer;
    this.linker = linker;
    this.route = routeOf(kind, target);
    this.hasVoid = target.features.voidPointer === true;
    this.hasPhrases = target.types.has("PHRASE");
    this.dateHints = { language: source.language, order: dateOrder };
    const dateHints = { ...this.dateHints, isLiteral: true };
    this.literal = { spec: target, schema: this.schema, dateHints, isVerbatim: true };
  }

  /** False in the first half of a portable copy, whose 7.0 is never written. */
  get isLastStage(): boolean {
    return this.route.writesPortable || !this.plan.isPortable;
  }

  /** Takes the extension tags that the converted header defines. */
  useSchemaOf(header: Structure): void {
    this.schema = new Schema(header, this.spec);
    this.literal.schema = this.schema;
  }

  /** Puts a line under another, and says so. */
  relocate(line: Structure, to: Structure): void {
    this.log.note("relocated", line);
    const moved = line.moveTo(to);
    this.log.became(moved);
    this.moved.push(moved);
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

  /** The record that any pointer leads to, whether or not it has its final identifier yet; or NONE. */
  recordAt(pointer: Structure): number {
    if (!pointer.isPointer) return NONE;
    return pointer.has(Flag.converted)
      ? this.plan.namer.recordNamed(pointer.payload)
      : this.recordFor(pointer, undefined);
  }

  /** The tag that a pointer's record gets. */
  tagAt(pointer: Structure): string | undefined {
    return this.plan.targetTags[this.recordAt(pointer)];
  }

  /** A legal extension tag for a tag, to which neither the schema nor, in a portable copy, a program gives another meaning. */
  extensionTag(tag: string, prefix = "_"): string {
    let extension = prefix + inCapitals(tag);
    while (this.schema.relocated.has(extension) || (this.route.writesPortable && hasEquivalent(extension)))
      extension = `_${extension}`;
    return extension;
  }
}
