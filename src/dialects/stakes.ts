import { valuesFor } from "../grammar/enum-words.js";
import type { Structure } from "../syntax/structure.js";
import { remembered } from "../values/remembered.js";
import { isBookkeeping } from "./bookkeeping.js";
import { fieldsOf, isWords, wordsOfValue } from "./formats.js";
import { isWorthReading, needsNoValue, rowOf } from "./lookup.js";
import { holdsOnlyPlace, placeRecordOf } from "./places.js";
import type { ProgramTag } from "./program-tag.js";
import { tagSet } from "./tag-set.js";

// What the owner of a tree would miss if a program skipped a line.

const ABOUT_FILE = tagSet("HEAD SUBM SUBN TRLR ANCI DESI");
/** The labels whose first word keeps its capital inside a sentence. */
const PROPER = /^(\p{Lu}\w*\p{Lu}|Hebrew|German|Indian)/u;

/** Whether the lines at a tag path describe the file, or whoever sent it. */
export const isAboutFile = remembered((path) => path.split(".").some((tag) => ABOUT_FILE.has(tag)));

const isBirth = remembered((word) => valuesFor("PEDI", word.trim())[0]?.value === "BIRTH");

/** How a child belongs to a parent is worth telling only if not by birth, which programs assume. */
const saysByBirth = ({ parent, payload }: Structure): boolean =>
  (parent?.tag === "CHIL" || parent?.tag === "FAMC") && isBirth(payload);

function saysNothing(line: Structure, program: string): boolean {
  const { tag, tagNumber, parent } = line;
  // A picture's format shows in its file.
  if (tagNumber > 0) return ABOUT_FILE.has(tag) || isBookkeeping(line) || (tag === "FORM" && parent?.tag === "OBJE");
  const row = rowOf(line, program);
  if (!row) return false;
  switch (row.is) {
    case "bookkeeping":
    case "identifier":
    case "preferred":
      return true;
    case "setting":
      return fieldsOf(line, row).length === 0;
    case "marks":
      return line.children.every((flag) => saysNothing(flag, program));
    case "place":
      // A link to a place's record is lost only with the record, which counts.
      return !!parent || (holdsOnlyPlace(line) && !placeRecordOf(line)?.map?.text("LATI"));
    default:
      return (
        line.children.length === 0 &&
        !(line.isExtension && needsNoValue(row)) &&
        (wordsOfValue(line, row) === "" || saysByBirth(line))
      );
  }
}

/** Whether a line may hold something about the family. One that we do not know may. */
export function tellsOfFamily(line: Structure, program: string): boolean {
  for (let each: Structure | undefined = line; each; each = each.parent) if (saysNothing(each, program)) return false;
  return true;
}

const holdsWords = (line: Structure): boolean => isWords(line.payload) || line.children.some(holdsWords);

/** Whether a portable copy puts what a program's line says where other programs read it. Marks and codes only stay. */
export function hasPortableForm(line: Structure, program: string): boolean {
  const row = rowOf(line, program);
  if (!row) return holdsWords(line);
  return !row.isWidelyRead && (isWorthReading(row) || row.is === "place" || row.format === "fields");
}

export type Label = Pick<ProgramTag, "means" | "many">;
export const UNKNOWN_LABEL: Label = { means: "Line" };

/** What follows a count of a tag's lines, such as "married name{s}". */
export function countedAs({ means, many }: Label = UNKNOWN_LABEL): string {
  // A label with a plural of its own, such as "Not married", need not be a noun.
  if (many) return `{"${means}" line|${many}}`;
  return `${PROPER.test(means) ? means : means.charAt(0).toLowerCase() + means.slice(1)}{s}`;
}
