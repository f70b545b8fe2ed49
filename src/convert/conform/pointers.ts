import { isExternal } from "../../grammar/prose.js";
import { type StructureType, VOID } from "../../grammar/spec.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { NONE } from "../../tree/store/none.js";
import type { Conversion } from "../conversion.js";
import type { ChangeCode } from "../log/changes.js";
import { keepBeside } from "../notes.js";
import { KEPT_FOR_7, VOID_POINTER } from "../round-trip/marks.js";
import { isLeaf, pointAt } from "../structures.js";

/** Stands before the identifier of a pointer that leads nowhere. */
export const MISSING_LINK = "Link to a missing record: ";

/** Gives a pointer its record's final identifier. Gives that record, or NONE. */
function resolve(pointer: Structure, type: StructureType | undefined, conversion: Conversion): number {
  const { plan, log } = conversion;
  const name = conversion.nameOf(pointer);
  const record = conversion.recordFor(pointer, type, name);
  const stays = record !== NONE && plan.index.identifiers.definedAs(name) === record && !plan.namer.isRenamed(record);
  const xref = stays ? pointer.payload : plan.namer.xref(record);
  // The header loses its identifier.
  if (xref === undefined || record === plan.header?.record) return NONE;
  if (xref !== pointer.payload)
    log.note(plan.index.xref(record) === pointer.payload ? "identifier" : "pointer-case", pointer);
  pointAt(pointer, xref);
  return record;
}

/** For a pointer in an extension, which may lead to any record. One that leads nowhere is kept as text. */
export function fitLoosePointer(pointer: Structure, conversion: Conversion): void {
  const isVoid = pointer.payload === VOID && conversion.hasVoid;
  if (pointer.has(Flag.converted) && (pointer.payload !== VOID || isVoid)) return;
  if (resolve(pointer, undefined, conversion) !== NONE || isVoid || isExternal(pointer.payload, conversion.spec))
    return;
  pointer.isPointer = false;
  if (pointer.payload !== VOID) conversion.log.note("dangling-pointer", pointer);
  else if (conversion.route.writesPortable && !pointer.path.includes(KEPT_FOR_7) && !pointer.tag.startsWith(KEPT_FOR_7))
    pointer.payload = "";
  else if (pointer.parent) {
    pointer.payload = pointer.tag.replace(KEPT_FOR_7, "");
    pointer.rename(VOID_POINTER);
  }
}

/** Makes text of a pointer that leads to no record, so that a note can show it. Gives the change, if it was a fault. */
export function putInWordsIfLost(pointer: Structure, conversion: Conversion): ChangeCode | undefined {
  const { payload, isPointer } = pointer;
  const isVoid = payload === VOID;
  if (!isPointer || (!isVoid && (pointer.has(Flag.converted) || conversion.recordAt(pointer) !== NONE)))
    return undefined;
  if (isExternal(payload, conversion.spec)) return undefined;
  Object.assign(pointer, { payload: isVoid ? "not in this file" : MISSING_LINK + payload, isPointer: false });
  return isVoid ? undefined : "dangling-pointer";
}

/** CROP is legal only in a link to an image. */
function keepCrops(link: Structure, conversion: Conversion): void {
  for (const crop of link.all("CROP")) {
    conversion.log.note("kept-as-extension", crop);
    crop.rename(conversion.extensionTag(crop.tag));
  }
}

/** For a structure that must point. Gives the reason if it cannot stay as it is. */
export function fitPointer(
  structure: Structure,
  type: StructureType,
  conversion: Conversion,
): ChangeCode | "misfit" | undefined {
  const { log, plan, hasVoid, origin } = conversion;
  const { payload } = structure;
  if (hasVoid && type.slots.has("CROP") && (!structure.isPointer || payload === VOID)) keepCrops(structure, conversion);
  if (structure.has(Flag.converted) && structure.isPointer) return payload === VOID && !hasVoid ? "misfit" : undefined;
  if (!structure.isPointer) {
    if (!hasVoid || (structure.isBlank && isLeaf(structure))) return "misfit";
    log.note(structure.isBlank ? "required-added" : "value-reworded", structure);
    if (!structure.isBlank) keepBeside(structure, type, payload, conversion, "");
    pointAt(structure, VOID);
    return undefined;
  }
  const record = resolve(structure, type, conversion);
  if (record !== NONE) {
    if (!type.targets.includes(plan.targetTags[record] ?? ""))
      return type.targets.includes(plan.index.tag(record)) ? "misfit" : "pointer-type";
    const closesCircle =
      (plan.cycleLines.size > 0 && plan.cycleLines.has(structure.line)) || (origin === "SOUR" && type.tag === "SOUR");
    if (closesCircle) return "pointer-cycle";
    if (hasVoid && plan.withoutPixels.size > 0 && plan.withoutPixels.has(record)) keepCrops(structure, conversion);
    return undefined;
  }
  if (payload === VOID ? hasVoid : isExternal(payload, conversion.spec)) return undefined;
  if (!hasVoid) {
    if (payload === VOID) return "misfit";
    Object.assign(structure, { payload: MISSING_LINK + payload, isPointer: false });
    return "dangling-pointer";
  }
  log.note("dangling-pointer", structure);
  if (type.slots.has("CROP")) keepCrops(structure, conversion);
  keepBeside(structure, type, MISSING_LINK + payload, conversion, "");
  pointAt(structure, VOID);
  return undefined;
}

/** Whether a payload that looks like a pointer, where text belongs, is only text. */
export function demoteToText(structure: Structure, conversion: Conversion): boolean {
  if (structure.parent && (structure.has(Flag.converted) || conversion.recordFor(structure, undefined) !== NONE))
    return false;
  conversion.log.note("at-sign", structure);
  structure.isPointer = false;
  return true;
}
