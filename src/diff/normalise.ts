import { FILLERS } from "../convert/conform/empty-records.js";
import { MISSING_LINK } from "../convert/conform/pointers.js";
import { isBookkeeping } from "../dialects/bookkeeping.js";
import { kindOf } from "../dialects/lookup.js";
import { childType, isFlag, type StructureType, VOID } from "../grammar/spec.js";
import { prune } from "../subset/prune.js";
import type { ParsedRecord } from "../syntax/record.js";
import { Flag, type Structure } from "../syntax/structure.js";
import { canonicalDate } from "../values/dates/format-date.js";
import { tidy } from "../values/text.js";

// Programs have several ways of writing one thing. This file chooses one of each, so that the rest of diff can compare
// texts as they are. Both files are in 7.0 by then, so their versions' spellings are alike already.

function plainText({ tag, payload }: Structure): string {
  // The identifier of a missing record, which a conversion keeps as text.
  const text = payload.endsWith("@") ? payload.replace(/@[^@\s]{1,99}@$/, "@…@") : payload;
  if (tag === "DATE") return canonicalDate(text);
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .normalize("NFC")
    .replace(/[ \t]{1,999}$/gm, "")
    .trim();
}

type NameParts = [before: string, surname: string, after: string];

const USUAL_NAME = /^(?:[^\s/]+ ){1,9}\/[^\s/]+\/$/;

const isLeaf = ({ children }: Structure): boolean => children.every((line) => line.has(Flag.removed));
const joined = (...parts: string[]): string => parts.filter(Boolean).join(" ");
/** 5.x parts the words of a piece with commas, and some programs copy those into the name. */
const withoutCommas = (text: string): string => tidy(text.includes(",") ? text.replaceAll(",", " ") : text);

function pieceOf({ children }: Structure, tag: string): string {
  let text = "";
  for (const line of children)
    if (line.tag === tag && !line.has(Flag.removed)) text += text ? ` ${line.payload}` : line.payload;
  return text && withoutCommas(text);
}

/** What stands before the slashes of a name's text, between them and after them. With none, SURN may mark the surname. */
function partsOf(name: Structure, text: string): NameParts {
  const [before = "", surname = "", after = ""] = text.split("/").map(tidy);
  const marked = surname === "" && after === "" ? name.text("SURN") : "";
  if (marked !== "" && ` ${before}`.endsWith(` ${marked}`)) return [before.slice(0, -marked.length).trim(), marked, ""];
  return [before, surname, after];
}

function piecesWithin(name: Structure, parts: NameParts): Structure[] {
  const [start = "", surname, end = ""] = parts.map(withoutCommas);
  const piece = (tag: string): string => pieceOf(name, tag);
  const [prefix, given, suffix] = [piece("NPFX"), piece("GIVN"), piece("NSFX")];
  const tags: string[] = [];
  if (joined(piece("SPFX"), piece("SURN")) === surname) tags.push("SPFX", "SURN");
  else if (piece("SURN") === surname) tags.push("SURN");
  if (joined(prefix, given, suffix) === joined(start, end)) tags.push("NPFX", "GIVN", "NSFX");
  else if (given === start || joined(prefix, given) === start) tags.push("GIVN");
  if (suffix === end) tags.push("NSFX");
  return name.children.filter((line) => tags.includes(line.tag) && isLeaf(line));
}

/** The pieces of a name that stand in the text of another, which has replaced it. */
export function piecesRepeating(name: Structure, text: string): Structure[] {
  const words = text === name.payload ? "" : ` ${withoutCommas(text.replaceAll("/", " "))} `;
  return name.children.filter(
    (line) =>
      /^(NPFX|GIVN|SPFX|SURN|NSFX)$/.test(line.tag) &&
      isLeaf(line) &&
      words.includes(` ${withoutCommas(line.payload)} `),
  );
}

/** Writes a name as "Bo /Fenn/ Jr", and takes out the pieces that only repeat it. */
function normaliseName(name: Structure): void {
  if (name.children.length === 0 && USUAL_NAME.test(name.payload)) return;
  const parts = partsOf(name, name.payload);
  name.payload = joined(parts[0], parts[1] && `/${parts[1]}/`, parts[2]);
  if (name.children.length > 0) for (const piece of piecesWithin(name, parts)) piece.remove();
  if (name.payload === "" && isLeaf(name)) name.remove();
}

/** An event with a date or a place has happened, whether or not it says Y. So each is given one. */
const hasHappened = (event: Structure): boolean => !!(event.first("DATE") ?? event.first("PLAC"));

/** Such a Y comes and goes with the date or place, and is no change of its own. */
export const hasImpliedY = (event: Structure): boolean => event.payload === "Y" && hasHappened(event);

/** The text of a line whose pointer led to no record. */
export const MISSING = "a missing record";
const ABOUT_MISSING = `${MISSING_LINK}@…@`;

const isAboutMissing = ({ payload }: Structure): boolean => payload.endsWith(ABOUT_MISSING);

/** Whether a line is the conversion's own remark, which the file's owner can neither lose nor gain. */
const isRemark = (line: Structure): boolean =>
  (line.tag === "NOTE" || line.tag === "PHRASE") &&
  (isAboutMissing(line) || line.payload === FILLERS[line.parent?.tag ?? ""]?.[1]) &&
  isLeaf(line);

/** A pointer to nothing gives way to the name of whom it stands for, or to the words that their record is missing. */
function normaliseVoid(line: Structure): void {
  const phrase = line.first("PHRASE");
  const name = phrase && isLeaf(phrase) ? phrase.payload : "";
  // A pointer to a note has no lines of its own, so the remark on it stood beside it.
  if (name === "" && line.tag !== "SNOTE" && !line.children.some(isAboutMissing)) return;
  if (name !== "") phrase?.remove();
  line.payload = name || MISSING;
  line.isPointer = false;
}

function normaliseLine(line: Structure, type: StructureType | undefined): void {
  if (!line.isPointer && line.payload !== "") line.payload = plainText(line);
  for (const child of line.children) {
    if (isBookkeeping(child)) child.remove();
    else if (!child.has(Flag.removed)) normaliseLine(child, childType(type, child));
  }
  if (line.isPointer && line.payload === VOID) normaliseVoid(line);
  else if (isRemark(line)) line.remove();
  if (!type) return;
  if (type.payload === "name") normaliseName(line);
  else if (isFlag(type) && line.payload === "" && hasHappened(line)) line.payload = "Y";
}

/** Takes a person's stamps and record number out before the conversion, which would read them only for `normalise` to drop. */
export function dropStamps(parsed: ParsedRecord): ParsedRecord {
  const { root } = parsed;
  const isStamp = (line: Structure): boolean =>
    (line.tag === "RIN" || kindOf(line) === "bookkeeping") && !line.isPointer && line.children.length === 0;
  // A record that is left with nothing but links would be read as the second half of another.
  if (root.tag === "INDI" && root.first("NAME")) prune(root, isStamp, false);
  return parsed;
}

/** Rewrites a record in place. `dataset` is the type that records stand under. */
export function normalise(root: Structure, dataset: StructureType): void {
  normaliseLine(root, childType(dataset, root));
}

/**
 * Writes each note in the place of its pointer, where `noteAt` gives its record.
 * This part of the step waits until a record is compared, since a note may come last in its file.
 */
export function inlineNotes(line: Structure, noteAt: (xref: string) => Structure | undefined): void {
  for (const child of line.children) inlineNotes(child, noteAt);
  const note = line.tag === "SNOTE" && line.isPointer ? noteAt(line.payload) : undefined;
  if (!note) return;
  line.rename("NOTE");
  line.payload = note.payload;
  line.isPointer = false;
  for (const child of note.children) line.append(child);
}
