import { tagSet } from "../../dialects/tag-set.js";
import { VOID } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import { NONE } from "../../tree/store/none.js";
import { MISSING_LINK } from "../conform/pointers.js";
import type { Conversion } from "../conversion.js";
import { nameOfRecord } from "../record-names.js";
import { liveChildren } from "../structures.js";
import {
  hasWords,
  isLostPointer,
  isOrWasPointer,
  knownRow,
  labelOf,
  ownWords,
  standardTag,
  staysAsItIs,
} from "./words.js";

/** The links that mean the same wherever they stand, by the tag of their record. */
export const LINKS: Record<string, string> = { SOUR: "SOUR", NOTE: "NOTE", SNOTE: "NOTE", OBJE: "OBJE" };

/** The standard tags that may point to a record. */
const POINTING = tagSet("ALIA ANCI ASSO CHIL DESI FAMC FAMS HUSB NOTE OBJE PLAC REPO SNOTE SOUR SUBM WIFE");

/** A structure taken apart. */
export interface Shown {
  lines: string[];
  /** Its citations, shared notes and pictures, which can stand elsewhere as they are. */
  links: Structure[];
  /** Its codes and marks. */
  rest: Structure[];
}

/** The tag under which a pointer can be a standard link. */
export function linkTagOf(line: Structure, conversion: Conversion): string | undefined {
  const record = conversion.recordAt(line);
  // A shared note can point to no other, so there the words say whom it names.
  if (conversion.plan.notes.has(record)) return line.record.isExtension ? undefined : "NOTE";
  const tag = LINKS[standardTag(line, conversion.source) ?? ""];
  // A record that was made for the copy is not in the plan.
  return line.isPointer && line.payload !== VOID && (record === NONE || LINKS[conversion.tagAt(line) ?? ""] === tag)
    ? tag
    : undefined;
}

function takenValue(line: Structure, conversion: Conversion): string {
  const record = conversion.recordAt(line);
  const { targetTags, needless, notes } = conversion.plan;
  // A pointer to a program's record that stays is a code like that record.
  const isCode =
    record === NONE || (targetTags[record]?.startsWith("_") && !needless.has(record) && !notes.has(record));
  // A pointer where a date or a sex belongs is a slip, and the name that it leads to would only mislead.
  const tag = standardTag(line, conversion.source);
  const isSlip = tag !== undefined && !POINTING.has(tag);
  if (line.isPointer) return isCode || isSlip ? "" : (nameOfRecord(record, conversion) ?? "");
  if (isLostPointer(line)) return MISSING_LINK + line.payload;
  const isCodeAboveWords = !/^y$/i.test(line.payload) && !knownRow(line, conversion.source)?.format;
  return ownWords(line, conversion.source) || (isCodeAboveWords ? line.payload.trim() : "");
}

function gather(line: Structure, conversion: Conversion, shown: Shown): void {
  const { source } = conversion;
  const value = takenValue(line, conversion);
  const label = line.tag === "NOTE" && shown.lines.length > 0 ? "" : labelOf(line, source);
  shown.lines.push([label, value].filter(Boolean).join(": "));
  for (const child of liveChildren(line)) {
    if (linkTagOf(child, conversion)) shown.links.push(child);
    else if (isShown(child, conversion)) gather(child, conversion, shown);
    else shown.rest.push(child);
  }
}

/** Whether a line has something to show: words, or the name of the person or source that it points to. */
export function isShown(line: Structure, conversion: Conversion): boolean {
  const { source } = conversion;
  return (
    hasWords(line, source) ||
    (isOrWasPointer(line, source) && !staysAsItIs(line, source) && takenValue(line, conversion) !== "")
  );
}

export function takeApart(line: Structure, conversion: Conversion): Shown {
  const shown: Shown = { lines: [], links: [], rest: [] };
  gather(line, conversion, shown);
  const [heading = "", next = ""] = shown.lines;
  // "Label" above "Name: Immigrant" reads better as "Label: Immigrant".
  const name = heading.includes(": ") ? undefined : /^(?:Name|Title|Place): (.*)$/s.exec(next)?.[1];
  if (name) shown.lines.splice(0, 2, `${heading}: ${name}`);
  return shown;
}
