import { detach } from "../encoding/strings.js";
import { Flag, Structure } from "../syntax/structure.js";
import { tidy } from "../values/text.js";
import type { ChangeLog } from "./log/change-log.js";

// Small operations on structures that several steps need.

/** A pointer whose identifier is already the target file's. */
export function finalPointer(tag: string, xref: string, line: number): Structure {
  const pointer = new Structure(tag, "", line);
  pointAt(pointer, xref);
  return pointer;
}

export function pointAt(structure: Structure, xref: string): void {
  structure.payload = xref;
  structure.isPointer = true;
  structure.flags |= Flag.converted;
}

export function retag(line: Structure | undefined, tag: string, log: ChangeLog): void {
  if (!line) return;
  log.note("tag", line);
  line.rename(tag);
}

export function liveChildren({ children }: Structure): Structure[] {
  return children.filter((child) => !child.has(Flag.removed));
}

export function isLeaf({ children }: Structure): boolean {
  return children.every((child) => child.has(Flag.removed));
}

/** Whether a structure and all under it hold nothing. An extension may mean something by being there. */
export function isHollow(structure: Structure): boolean {
  return !structure.isExtension && structure.isBlank && liveChildren(structure).every(isHollow);
}

/** The text of a record that has nothing, and stays because another points to it. */
export const EMPTY_RECORD = "(empty)";

export function hasDateOrPlace(structure: Structure): boolean {
  return [structure.first("DATE"), structure.first("PLAC")].some((detail) => detail && !isHollow(detail));
}

/** Looking at no more of a line's siblings keeps a record of many such lines linear. */
export const MOST_SIBLINGS = 200;

/** Takes a line out, and hands what stood under it to another. */
export function replaceBy(line: Structure, heir: Structure): void {
  for (const child of liveChildren(line)) child.moveTo(heir);
  line.remove();
}

/** Whether some words stand in a structure's standard lines. */
export function holdsText(line: Structure, text: string): boolean {
  if (line.isExtension || line.has(Flag.removed)) return false;
  return line.payload.includes(text) || line.children.slice(0, MOST_SIBLINGS).some((child) => holdsText(child, text));
}

/** A short value, such as a sex or a year, may be the same as its neighbour's by chance. */
const SHORTEST_REPEAT = 5;

/** Whether a line has just the text of the standard line above it, or of one before or after it that is no misfit like itself. */
export function repeatsNeighbour(line: Structure, fits: (line: Structure) => boolean = () => true): boolean {
  const { parent, payload } = line;
  if (!parent || line.isPointer || payload.length < SHORTEST_REPEAT || !isLeaf(line)) return false;
  const repeats = (other: Structure): boolean =>
    other.payload === payload && other !== line && !other.isExtension && !other.has(Flag.removed) && fits(other);
  return repeats(parent) || parent.children.slice(0, MOST_SIBLINGS).some(repeats);
}

/** Equal for structures that say the same, in any order. */
export function contentKey(structure: Structure): string {
  const children = liveChildren(structure).map(contentKey).sort();
  return `${structure.tag} ${structure.isPointer || structure.payload.length} ${structure.payload}(${children.join()})`;
}

/** A copy that can outlive its record. */
export function copyOf(structure: Structure): Structure {
  const copy = new Structure(structure.tag, detach(structure.payload), structure.line);
  copy.isPointer = structure.isPointer;
  copy.flags = structure.flags;
  for (const child of structure.children) copy.append(copyOf(child));
  return copy;
}

/** Has a child's event say which family it concerns, as it did by standing under the link. */
export function linkToFamily(event: Structure, family: Structure): void {
  if (event.first("FAMC")) return;
  event.append(family);
  if (event.tag !== "ADOP" || !/^(HUSB|WIFE|BOTH)$/i.test(event.payload)) return;
  family.add("ADOP", event.payload);
  event.payload = "Y";
}

export function nameFromPieces(name: Structure): string {
  const pieces = (...tags: string[]): string =>
    tidy(
      tags
        .flatMap((tag) => name.all(tag).map(({ payload }) => payload.replace(/[/\0-\x1f\x7f-\x9f\ufffe\uffff]/g, " ")))
        .join(" "),
    );
  return `${pieces("NPFX", "GIVN")} /${pieces("SPFX", "SURN")}/ ${pieces("NSFX")}`.trim();
}
