import { loadSpec } from "../../grammar/compile.js";
import type { Grammar } from "../../grammar/payloads.js";
import { payloadFault, ToleratedFault } from "../../grammar/payloads.js";
import { Schema } from "../../grammar/schema.js";
import type { Slot, StructureType } from "../../grammar/spec.js";
import { parentsOf, VOID } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import type { Conversion } from "../conversion.js";

/** The tags that the steps give a 7.0 line in 5.x, with the tag that it had. */
const FORMER_TAGS: Record<string, string> = { RELA: "ROLE", ROMN: "TRAN", FONE: "TRAN", TYPE: "MEDI", NOTE: "SNOTE" };

function slotIn7(line: Structure): Slot | undefined {
  const parent = line.parent ? typeIn7(line.parent) : loadSpec("7.0").root;
  const tag = line.tag === "NOTE" && line.isPointer ? "SNOTE" : line.tag;
  return parent?.slots.get(tag) ?? parent?.slots.get(FORMER_TAGS[tag] ?? "");
}

export function typeIn7(line: Structure): StructureType | undefined {
  return slotIn7(line)?.type;
}

/** The grammar by which a file's 7.0 values are read. */
export function grammar7({ route, source }: Conversion): Grammar {
  const spec = loadSpec("7.0");
  return route.readsAs7 ? source : { spec, schema: new Schema(undefined, spec) };
}

/** Whether a payload is just as 7.0 has it, in a copy that keeps such values for the way back. */
export function isValueOf7(line: Structure, conversion: Conversion): boolean {
  const type = conversion.route.keepsWayBack ? typeIn7(line) : undefined;
  if (!type || type.payload === "none" || type.payload === "pointer") return false;
  const fault = payloadFault(line.payload, type, grammar7(conversion));
  return !fault || fault instanceof ToleratedFault;
}

/**
 * Whether a line that does not fit the target is no fault, but 7.0's way to say something. It then stays where it is, in
 * an extension that a later conversion restores. In a 5.x file, a misplaced line of 5.x is a fault even if 7.0 allows it.
 */
export function isStructureOf7(line: Structure, conversion: Conversion): boolean {
  const { hasPhrases, source, spec } = conversion;
  const { keepsWayBack } = conversion.route;
  if (hasPhrases || !line.parent || line.isExtension) return false;
  if (keepsWayBack && source.spec.features.unknownIsExtension) return true;
  const slot = slotIn7(line);
  if (!slot || (slot.max === 1 && line.parent.first(line.tag) !== line)) return false;
  const isVoid = line.isPointer && line.payload === VOID;
  return keepsWayBack || isVoid || line.tag === "ASSO" || parentsOf(spec, line.tag).size === 0;
}
