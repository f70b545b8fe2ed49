import type { Structure } from "../syntax/structure.js";
import { kindOf, rowOf } from "./lookup.js";
import { tagSet } from "./tag-set.js";

/** The standard's stamps and record numbers. */
const STANDARD = tagSet("CHAN CREA UID EXID RIN RFN AFN");
/** Codes that may mean something to the file's owner, but nothing to the reader of a note. */
const CODES = tagSet("BLOB QUAY REFN");

/** Whether a line is a program's record of its own work, and says nothing about the family. */
export function isBookkeeping(line: Structure): boolean {
  if (line.tagNumber > 0) return STANDARD.has(line.tag);
  const kind = kindOf(line);
  return kind === "bookkeeping" || kind === "identifier";
}

/** Whether no one would want to read a line in a note. */
export const isCode = (line: Structure): boolean => CODES.has(line.tag) || isBookkeeping(line);

/** Whether a program keeps an identifier from one export to the next, as it does not a record number. Baselines rest on this. */
export function isLastingIdentifier(line: Structure): boolean {
  if (line.tag === "EXID") return !/\/R[IF]N/.test(line.text("TYPE"));
  return line.tag === "UID" || line.tag === "AFN" || rowOf(line)?.isLasting === true;
}

/** Whether a line has no value, and nothing under it but bookkeeping. */
export const isBare = (line: Structure): boolean => line.isBlank && line.children.every(isBookkeeping);

/** Whether a line is a stamp, a setting or a mark of preference, which a portable copy leaves out. */
export function isLeftOut(line: Structure, program: string): boolean {
  const row = rowOf(line, program);
  if (!row) return false;
  // The mark of rich text goes only with the markup.
  if (row.format === "markup" && line.parent?.payload.includes("<")) return false;
  return row.is === "preferred" || ((row.is === "bookkeeping" || row.is === "setting") && !row.isWidelyRead);
}
