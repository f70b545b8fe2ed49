import type { Dataset } from "../grammar/dataset.js";
import type { DateReader } from "../grammar/date-reader.js";
import type { Grammar } from "../grammar/payloads.js";
import { dateFault, payloadFault } from "../grammar/payloads.js";
import type { Schema } from "../grammar/schema.js";
import type { Spec, StructureType } from "../grammar/spec.js";
import { isDateType } from "../grammar/spec.js";
import { COMMAND_CONTROLS, type Controls } from "../io/controls.js";
import type { Structure } from "../syntax/structure.js";
import { Records } from "../tree/model/records.js";
import { Tree } from "../tree/model/tree.js";
import { TreeStore } from "../tree/store/tree-store.js";
import type { DateHints } from "../values/dates/typed/reading.js";
import type { EntryName } from "../values/entry-names.js";
import type { ValueFault } from "../values/value-fault.js";
import { Conflicts } from "./conflicts.js";

/** What lies around a dataset. */
export interface Surroundings {
  /** The entry names of the archive that it came in, in order. */
  archive?: EntryName[];
  /** The years by which ABT, EST and CAL may be off. */
  approximateYears?: number;
  /** Keep people's dates even if no rule has a hook about people, so that a fix can be held against them. */
  keepsDates?: boolean;
  /** How advice names what the reader can use; as the command does, unless given. */
  controls?: Controls;
}

/** What the rules share about the file being checked. */
export class FileContext implements Grammar {
  readonly dataset: Dataset;
  readonly spec: Spec;
  readonly schema: Schema;
  readonly surroundings: Surroundings;
  readonly controls: Controls;
  readonly dates: DateReader;
  readonly dateHints: DateHints;
  readonly records: Records;
  readonly conflicts = new Conflicts();
  /** The people and families. Whole only after the last record, and only if a rule has a hook that is about them. */
  readonly tree: Tree;
  readonly today: number;
  /** The days by which ABT, EST and CAL may be off. */
  readonly margin: number;

  constructor(dataset: Dataset, surroundings: Surroundings) {
    const store = new TreeStore(dataset, surroundings.approximateYears);
    store.keeps.lives = surroundings.keepsDates ?? false;
    this.dataset = dataset;
    this.spec = dataset.spec;
    this.schema = dataset.schema;
    this.surroundings = surroundings;
    this.controls = surroundings.controls ?? COMMAND_CONTROLS;
    this.dates = store.dateReader;
    this.dateHints = store.dateReader.hints;
    this.records = new Records(store);
    this.tree = new Tree(store);
    this.today = store.today;
    this.margin = store.margin;
  }

  /** Why a payload, not empty and no pointer, does not fit its type. */
  faultOf(structure: Structure, type: StructureType): ValueFault | undefined {
    const { payload } = structure;
    return isDateType(type)
      ? dateFault(this.dates.parse(structure), type, payload, this.spec)
      : payloadFault(payload, type, this);
  }
}
