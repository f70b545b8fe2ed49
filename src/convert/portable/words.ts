import { isCode } from "../../dialects/bookkeeping.js";
import { isWords, wordsOfValue } from "../../dialects/formats.js";
import { isWorthReading, needsNoValue, rowOf, standsThere } from "../../dialects/lookup.js";
import { isLastingMark, isPrivate } from "../../dialects/marks.js";
import type { ProgramTag } from "../../dialects/program-tag.js";
import { tagSet } from "../../dialects/tag-set.js";
import { Flag, Structure } from "../../syntax/structure.js";
import { isStandardTag, tagName } from "../../syntax/tag-names.js";
import { capitalise } from "../../values/text.js";
import { KEPT_FOR_7 } from "../round-trip/marks.js";
import type { ConversionSource } from "../route.js";
import { EMPTY_RECORD } from "../structures.js";

// What a person would read in a program's own structure, known or not.

/** The standard tags that say nothing to a reader, beside codes. */
const TECHNICAL = tagSet("CROP MIME LANG SCHMA SDATE FORM");

/** A program may mean something else by these letters than the standard does: its _DESC is seldom "descendants". */
const AMBIGUOUS = tagSet("CHAR CONC CONF CONT CORP DESC DEST MEDI ORDI POST PROB PROP REPO TEMP TRAN");

/** Under such a tag even letters alone, as in KWCB-HZV, are a code; but not a name, as under _MAID. */
const NAMES_A_CODE = /^_\w*(ID|HASH|KEY)\d*$/;

/** The standard tag that a line has, or had before it was found to be misplaced, or that the schema gives it. */
export function standardTag({ tag }: Structure, { schema }: ConversionSource): string | undefined {
  const bare = schema.relocated.get(tag)?.tag ?? tag.replace(KEPT_FOR_7, "").replace(/^_+/, "");
  return isStandardTag(bare) ? bare : undefined;
}

export const knownRow = (line: Structure, source: ConversionSource): ProgramTag | undefined =>
  source.schema.documented.has(line.tag) ? undefined : rowOf(line, source.program);

/** "Married name", "Date", or for a tag that is not known its own letters: "Weather". */
export function labelOf(line: Structure, source: ConversionSource): string {
  const standard = standardTag(line, source);
  const letters = line.tag.replaceAll("_", " ").trim().toLowerCase();
  const isSure = standard && (!AMBIGUOUS.has(standard) || source.schema.relocated.has(line.tag));
  return knownRow(line, source)?.means ?? capitalise(isSure ? tagName(standard) : letters);
}

/** Whether a line is none of a reader's business, with all that is under it. */
export function staysAsItIs(line: Structure, source: ConversionSource): boolean {
  const row = knownRow(line, source);
  if (row && !isWorthReading(row) && row.is !== "place") return true;
  if (row?.isWidelyRead && standsThere(row, line)) return true;
  if (isLastingMark(line) || isPrivate(line) || (line.parent && line.tag.startsWith(KEPT_FOR_7))) return true;
  if (row) return false;
  const tag = standardTag(line, source);
  // A date with a time of day, and nothing beside it, is a program's stamp.
  const isStamp = line.isBlank && line.children.length === 1 && line.first("DATE")?.first("TIME") !== undefined;
  return isStamp || (tag !== undefined && (isCode(new Structure(tag)) || TECHNICAL.has(tag)));
}

/** What a conversion makes of a pointer that leads to no record. */
export const isLostPointer = ({ payload }: Structure): boolean => /^@\w+@$/.test(payload);

export const isOrWasPointer = (line: Structure, source: ConversionSource): boolean =>
  line.isPointer || (isLostPointer(line) && standardTag(line, source) !== undefined);

/** The words on a line itself. A number is a code, unless the tag is known to hold a fact. */
export function ownWords(line: Structure, source: ConversionSource): string {
  const row = knownRow(line, source);
  const text = isOrWasPointer(line, source) || line.payload === EMPTY_RECORD ? "" : wordsOfValue(line, row);
  if (row) return needsNoValue(row) && /^y?$/i.test(text) ? "yes" : text;
  if (NAMES_A_CODE.test(line.tag) && !/\s|^\p{Lu}\p{Ll}+$/u.test(text)) return "";
  const tag = standardTag(line, source);
  // One letter, or a digit for a type or a status, is a choice from a program's own list.
  const isChoice = tag === "TYPE" || tag === "STAT" ? text.length === 1 : tag !== "SEX" && /^[A-Z]$/.test(text);
  return isWords(text) || (tag && !isChoice) ? text : "";
}

export function hasWords(line: Structure, source: ConversionSource): boolean {
  if (line.has(Flag.removed) || staysAsItIs(line, source)) return false;
  return ownWords(line, source) !== "" || line.children.some((child) => hasWords(child, source));
}
