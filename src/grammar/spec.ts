import type { LineSyntax } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import { isStandardTag } from "../syntax/tag-names.js";
import type { AgeGrammar } from "../values/age.js";
import type { DateGrammar } from "../values/dates/date-value.js";
import type { TimeGrammar } from "../values/dates/time.js";
import type { Features, PayloadKind, TypeEntry } from "./table-schema.js";

export const VOID = "@VOID@";

export interface EnumSet {
  /** Each value as the specification spells it, by its spelling in capitals. */
  values: ReadonlyMap<string, string>;
  others: "allowed" | "tolerated" | "in-parentheses" | undefined;
  deprecated: string[];
  under: ReadonlyMap<string, string[]>;
}

/** The place that a structure type keeps for one tag. */
export interface Slot {
  tag: string;
  /** Its position among its parent's slots. */
  index: number;
  min: number;
  max: number;
  /** The type of a line that is no pointer, and of one that is. They differ where 5.x has two forms. */
  type: StructureType;
  pointerType: StructureType;
}

export interface StructureType {
  id: number;
  /** In 7.0, the end of the type's URI. */
  name: string;
  tag: string;
  payload: PayloadKind;
  /** Whether a payload can be wrong by more than its length. */
  hasForm: boolean;
  targets: string[];
  set: EnumSet | undefined;
  slots: Map<string, Slot>;
  /** The same slots by tag number, which is faster. */
  numberedSlots: (Slot | undefined)[];
  required: Slot[];
  /** Whether it is an event or an attribute. */
  isEvent: boolean;
  optional: boolean;
  continued: boolean;
  size: number | undefined;
  lines: [number, number] | undefined;
  deprecated: string | undefined;
  /** Its row in the table, for the fields that few types have. */
  entry: TypeEntry;
}

/** One version's table, ready for look-up. */
export interface Spec {
  version: string;
  syntax: LineSyntax;
  features: Features;
  dates: DateGrammar;
  ages: AgeGrammar;
  times: TimeGrammar;
  severities: Record<string, "error" | "warning" | "off">;
  /** The dataset, whose substructures are the records. */
  root: StructureType;
  types: ReadonlyMap<string, StructureType>;
}

export function childType(parent: StructureType | undefined, child: Structure): StructureType | undefined {
  const slot = parent?.numberedSlots[child.tagNumber];
  return child.isPointer ? slot?.pointerType : slot?.type;
}

export function typeOf(spec: Spec, structure: Structure): StructureType | undefined {
  return childType(structure.parent ? typeOf(spec, structure.parent) : spec.root, structure);
}

const knownParents = new Map<string, ReadonlySet<string>>();

/** The tags that a tag may stand under; "" is the dataset. */
export function parentsOf({ version, types }: Spec, tag: string): ReadonlySet<string> {
  const key = `${version} ${tag}`;
  const parents =
    knownParents.get(key) ?? new Set([...types.values()].filter(({ slots }) => slots.has(tag)).map((type) => type.tag));
  if (isStandardTag(tag)) knownParents.set(key, parents);
  return parents;
}

/** Whether a header must name its character set. */
export function needsChar({ root }: Spec): boolean {
  return root.slots.get("HEAD")?.type.slots.get("CHAR")?.min === 1;
}

export function isOrdinance({ slots }: StructureType): boolean {
  return slots.has("TEMP") && slots.has("DATE");
}

export function isDateType({ payload }: StructureType): boolean {
  return payload === "date" || payload === "date-exact" || payload === "date-period";
}

/** Whether, in a version that has them, a phrase may stand for the date. */
export function takesPhrase({ payload, entry }: StructureType): boolean {
  return payload === "date" && entry.dateForms !== "plain";
}

export function isFlag({ payload }: StructureType): boolean {
  return payload === "flag";
}
