import { isBookkeeping, isCode } from "../../dialects/bookkeeping.js";
import { isBareFlag } from "../../dialects/lookup.js";
import { isPrivate, marksPrivate } from "../../dialects/marks.js";
import { typeOf } from "../../grammar/spec.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { isStandardTag, tagName } from "../../syntax/tag-names.js";
import { capitalise } from "../../values/text.js";
import type { Conversion } from "../conversion.js";
import type { ChangeCode } from "../log/changes.js";
import { addNote, labelFor } from "../notes.js";
import { isStructureOf7 } from "../round-trip/in-7.js";
import { KEPT_FOR_7 } from "../round-trip/marks.js";
import { isHollow, isLeaf, liveChildren, repeatsNeighbour } from "../structures.js";
import { fitCharacters } from "./characters.js";
import { fitLoosePointer } from "./pointers.js";

/** Only records have identifiers. */
export function dropXref(structure: Structure, conversion: Conversion): void {
  conversion.log.note("kept-as-extension", structure);
  structure.add(conversion.extensionTag("XREF"), structure.xref?.slice(1, -1));
  structure.xref = undefined;
}

function dropEmpty(structure: Structure, { log, source }: Conversion, wasStandard: boolean): void {
  const isFlag = !wasStandard && isBareFlag(structure, source.program);
  log.note(isFlag ? "value" : structure.isExtension ? "empty-extension" : "empty", structure);
  if (isFlag) structure.payload = "Y";
  else structure.remove();
}

/** An extension's content is its own affair: only the line syntax and the pointers must hold. */
export function conformExtension(structure: Structure, conversion: Conversion, tag = structure.tag): void {
  if (
    !conversion.spec.syntax.tag.test(structure.tag) ||
    structure.tag === "BLOB" ||
    conversion.schema.misuseOf(structure)
  ) {
    conversion.log.note("tag", structure);
    structure.rename(conversion.extensionTag(tag.replace(/^_(?=.)/, "")));
  }
  if (structure.xref !== undefined && structure.parent) dropXref(structure, conversion);
  if (structure.isPointer) fitLoosePointer(structure, conversion);
  if (!structure.isPointer) fitCharacters(structure, conversion);
  for (const child of structure.children) {
    if (!child.has(Flag.removed)) conformExtension(child, conversion);
  }
  const isEmpty = conversion.route.tidies
    ? structure.isBlank
    : conversion.spec.features.nothingEmpty && structure.payload === "";
  if (structure.parent && isEmpty && isLeaf(structure)) dropEmpty(structure, conversion, isStandardTag(tag));
}

/** Bookkeeping and programs' own tags are for no reader of a note, and a mark of privacy must stay a mark. */
const isForReaders = (line: Structure): boolean => !line.isExtension && !isCode(line) && !marksPrivate(line);

/** The lines of a structure that a person would read, outside any pointer. */
function readableLines(line: Structure, label: string): string[] {
  if (line.isPointer || !isForReaders(line) || isPrivate(line)) return [];
  const below = liveChildren(line).flatMap((child) =>
    readableLines(child, child.tag === "NOTE" ? "" : capitalise(tagName(child.tag))),
  );
  if (line.isBlank) return below.length > 0 && label !== "" ? [label, ...below] : below;
  return [label === "" ? line.payload : `${label}: ${line.payload}`, ...below];
}

/** Whether the words of a note can hold all of a structure, but for the bookkeeping that stands right under it. */
function isAllWords(line: Structure, isTop = true): boolean {
  const fits = (child: Structure): boolean => (isForReaders(child) ? isAllWords(child, false) : isTop);
  return !line.isPointer && line.xref === undefined && liveChildren(line).every(fits);
}

function showInNote(structure: Structure, conversion: Conversion): Structure | undefined {
  const { tag, parent } = structure;
  if (!isForReaders(structure)) return undefined;
  if (conversion.source.spec.features.unknownIsExtension || (tag === "TYPE" && parent?.tag === "ASSO"))
    return undefined;
  if (repeatsNeighbour(structure, (other) => other.tag !== tag && !!typeOf(conversion.spec, other))) return undefined;
  const words = readableLines(structure, labelFor(tag));
  return words.length > 0 ? addNote(parent, words.join("\n"), conversion) : undefined;
}

/** Keeps a structure that cannot stay as it is: its words in a note, and as an extension if it holds more than words. */
export function rescue(structure: Structure, conversion: Conversion, reason?: ChangeCode): void {
  const { log } = conversion;
  const { tag, parent } = structure;
  if (isStandardTag(tag) && isHollow(structure) && parent) {
    log.note("empty", structure);
    structure.remove();
    return;
  }
  const keepsFor7 = !reason && isStructureOf7(structure, conversion);
  const note = keepsFor7 ? undefined : showInNote(structure, conversion);
  // A program that knows the ordinances can still read one that lacks a line.
  if (note && isAllWords(structure) && !structure.first("TEMP")) {
    log.note(reason ?? "kept-as-note", structure);
    log.became(note);
    for (const child of liveChildren(structure)) if (!isForReaders(child)) child.moveTo(note);
    structure.remove();
    return;
  }
  const code = keepsFor7
    ? "kept-for-7"
    : note
      ? "kept-as-note"
      : isBookkeeping(structure)
        ? "bookkeeping"
        : "kept-as-extension";
  log.note(reason ?? code, structure);
  structure.rename(conversion.extensionTag(tag, keepsFor7 ? KEPT_FOR_7 : "_"));
  if (keepsFor7) conversion.kept.push(structure);
  conformExtension(structure, conversion, tag);
}
