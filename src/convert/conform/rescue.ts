import { isCode } from "../../dialects/bookkeeping.js";
import { isProgramFlag } from "../../dialects/flags.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { isStandardTag } from "../../syntax/tag-names.js";
import { type Conversion, ONLY_IN_7 } from "../conversion.js";
import type { ChangeCode } from "../log/changes.js";
import { addNote, labelFor } from "../notes.js";
import { KEPT_FOR_7 } from "../round-trip/marks.js";
import { isHollow, isLeaf } from "../structures.js";
import { fitCharacters } from "./characters.js";
import { fitLoosePointer } from "./pointers.js";

/** Only records have identifiers. */
export function dropXref(structure: Structure, conversion: Conversion): void {
  conversion.log.note("kept-as-extension", structure);
  structure.add(conversion.extensionTag("XREF"), structure.xref?.slice(1, -1));
  structure.xref = undefined;
}

function dropEmpty(structure: Structure, { log }: Conversion): void {
  const isFlag = isProgramFlag(structure);
  log.note(isFlag ? "value" : structure.isExtension ? "empty-extension" : "empty", structure);
  if (isFlag) structure.payload = "Y";
  else structure.remove();
}

/** An extension's content is its own affair: only the line syntax and the pointers must hold. */
export function conformExtension(structure: Structure, conversion: Conversion): void {
  const { tag } = structure;
  if (!conversion.spec.syntax.tag.test(tag) || tag === "BLOB") {
    conversion.log.note("tag", structure);
    structure.rename(conversion.extensionTag(tag.replace(/^_(?=.)/, "")));
  }
  if (structure.xref !== undefined && structure.parent) dropXref(structure, conversion);
  if (structure.isPointer) fitLoosePointer(structure, conversion);
  if (!structure.isPointer) fitCharacters(structure, conversion);
  for (const child of structure.children) {
    if (!child.has(Flag.removed)) conformExtension(child, conversion);
  }
  const isEmpty = conversion.dropsEmpty
    ? structure.isBlank
    : conversion.isTo7 && structure.isExtension && structure.payload === "";
  if (structure.parent && isEmpty && isLeaf(structure)) dropEmpty(structure, conversion);
}

/** Keeps a structure that cannot stay as it is: as a note if it is one line of text, else as an extension. */
export function rescue(structure: Structure, conversion: Conversion, reason?: ChangeCode): void {
  const { log, isDown, isTo7, source } = conversion;
  const { tag, parent } = structure;
  if (isStandardTag(tag) && isHollow(structure) && parent) {
    log.note("empty", structure);
    structure.remove();
    return;
  }
  const keepsFor7 =
    parent !== undefined && !reason && !structure.isExtension && (isDown || (!isTo7 && ONLY_IN_7.has(tag)));
  const isText = isLeaf(structure) && !structure.isPointer && !structure.isBlank && structure.xref === undefined;
  const mayBeNote =
    isText &&
    !keepsFor7 &&
    !source.spec.features.unknownIsExtension &&
    !isCode(structure) &&
    !(tag === "TYPE" && parent?.tag === "ASSO");
  const note = mayBeNote && addNote(parent, `${labelFor(tag)}: ${structure.payload}`, conversion);
  if (note) {
    log.note(reason ?? "kept-as-note", structure);
    log.became(note);
    structure.remove();
    return;
  }
  log.note(reason ?? (keepsFor7 ? "kept-for-7" : "kept-as-extension"), structure);
  structure.rename(conversion.extensionTag(tag, keepsFor7 ? KEPT_FOR_7 : "_"));
  if (keepsFor7) conversion.kept.push(structure);
  conformExtension(structure, conversion);
}
