import { listItems } from "../../grammar/payloads.js";
import { respell } from "../../grammar/respell.js";
import { typeOf, VOID } from "../../grammar/spec.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { pathOfUrl } from "../../values/file-path.js";
import type { Conversion } from "../conversion.js";
import { pointAt } from "../structures.js";
import {
  checksum,
  HELPER,
  HELPING_END,
  KEPT_FOR_7,
  ORIGIN,
  ORIGINAL_TAG,
  ORIGINAL_VALUE,
  VOID_POINTER,
  visibleText,
} from "./marks.js";

/** Whether a stand-in is still what the conversion down made of the original. If not, someone has edited it since. */
function standsFor(standIn: Structure, original: string, { source }: Conversion): boolean {
  const type = typeOf(source.spec, standIn);
  if (standIn.tag === "FILE") return pathOfUrl(original) === standIn.payload;
  // Release 0.1 kept the first of several restrictions, and did not pad years.
  if (standIn.tag === "RESN" && listItems(original)[0] === standIn.payload.toUpperCase()) return true;
  const unpadded = (text: string): string => (standIn.tag === "DATE" ? text.replace(/\b0+/g, "") : text);
  return !type || unpadded(respell(original, type, source, standIn)?.text ?? "") === unpadded(standIn.payload);
}

function restoreVoid(line: Structure): void {
  if (!/^(_\w+|[A-Z]\w+)$/.test(line.payload) || /^CON[CT]$/.test(line.payload)) return;
  line.rename(line.payload);
  pointAt(line, VOID);
}

/** With `asText`, as release 0.1 wrote them too. */
function restoreVoids(structure: Structure, asText: boolean): void {
  if (structure.tag === VOID_POINTER) restoreVoid(structure);
  else if (asText && structure.payload === VOID) pointAt(structure, VOID);
  for (const child of structure.children) restoreVoids(child, asText);
}

/** Drops a helping line unless it was edited. Gives it, and what it stood in for. */
function withoutHelp(line: Structure, { log }: Conversion): Structure[] {
  const mark = line.first(HELPER);
  if (!mark) return [line];
  log.note("restored", line);
  mark.remove();
  if (mark.payload === checksum(visibleText(line))) line.remove();
  for (const original of mark.children) original.parent = line.parent;
  return [...mark.children, line];
}

function dropHelpingEnd(note: Structure, mark: Structure): void {
  const [length, sum] = mark.payload.split(" ");
  const start = note.payload.length - Number(length);
  if (start >= 0 && checksum(note.payload.slice(start)) === sum) note.payload = note.payload.slice(0, start);
  mark.remove();
}

function restoreLine(line: Structure, parent: Structure, conversion: Conversion): void {
  const { tag, payload } = line;
  if (tag === ORIGINAL_VALUE && (parent.isPointer || !standsFor(parent, payload, conversion))) return;
  // The plan has not seen a link that hides in an extension, so it would lack its pointer back.
  if ((line.isPointer && /_(HUSB|WIFE|CHIL)$/.test(tag)) || /_CON[CT]$/.test(tag) || tag === HELPER) return;
  if (tag === ORIGINAL_TAG && !/^(FACT|EXID)$/.test(payload)) return;
  const isMark = [ORIGINAL_VALUE, ORIGINAL_TAG, HELPING_END, ORIGIN].includes(tag);
  conversion.log.note("restored", isMark && tag !== ORIGIN ? parent : line);
  if (tag === ORIGINAL_VALUE) parent.payload = payload;
  else if (tag === ORIGINAL_TAG) parent.rename(payload);
  else if (tag === HELPING_END) dropHelpingEnd(parent, line);
  if (tag === ORIGINAL_VALUE && parent.tag === "FILE") parent.flags |= Flag.converted;
  if (isMark) line.remove();
  else if (tag !== VOID_POINTER) line.rename(tag.slice(KEPT_FOR_7.length));
  if (!isMark) restoreVoids(line, true);
}

function restoreUnder(structure: Structure, conversion: Conversion): void {
  if (structure.children.some((child) => child.children.length > 0 && child.first(HELPER))) {
    structure.children = structure.children.flatMap((child) => withoutHelp(child, conversion));
  }
  for (const child of structure.children) {
    if (child.has(Flag.removed)) continue;
    if (child.tag.startsWith(KEPT_FOR_7) && child.tag !== KEPT_FOR_7) restoreLine(child, structure, conversion);
    if (child.children.length === 0) continue;
    if (child.isExtension) restoreVoids(child, false);
    else restoreUnder(child, conversion);
  }
}

/** Undoes what a conversion from 7.0 kept in extensions. It runs before the steps, which treat the result like any other. */
export function restore(root: Structure, conversion: Conversion): void {
  const { plan, spec, record } = conversion;
  if (root.isExtension) restoreVoids(root, false);
  // The submitter that 5.5.1 asked for, unless the copy is to be 5.x again.
  else if (root.tag === "SUBM" && plan.target === spec && plan.isUnreferenced(record, "HEAD.SUBM"))
    withoutHelp(root, conversion);
  if (!root.isExtension && !root.has(Flag.removed)) restoreUnder(root, conversion);
}
