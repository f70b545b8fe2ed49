import type { Structure } from "../syntax/structure.js";
import type { ProgramTag, TagKind } from "./program-tag.js";
import { PROGRAM_TAGS } from "./tags.js";

export const tagsIn = ({ tag }: ProgramTag): string[] => tag.split(" ");

const ROWS = new Map<string, { row: ProgramTag; places: string[] | undefined }[]>();
for (const row of PROGRAM_TAGS) {
  for (const tag of tagsIn(row)) ROWS.set(tag, [...(ROWS.get(tag) ?? []), { row, places: row.under?.split(" ") }]);
}

/** The lines of a person or a family that are no events. */
const NO_EVENTS = /^(NAME|SEX|FAM[SC]|HUSB|WIFE|CHIL|ASSO|S?NOTE|SOUR|OBJE|CHAN|CREA)$/;

function standsIn(places: string[] | undefined, { parent }: Structure): boolean {
  if (!places || !parent) return !places || places.includes("file");
  if (places.includes(parent.tag)) return true;
  const above = parent.parent;
  if (!above) return places.includes("record");
  return places.includes("event") && (above.tag === "INDI" || above.tag === "FAM") && !NO_EVENTS.test(parent.tag);
}

/** Whether a line stands where its row's programs put it. */
export const standsThere = ({ under }: ProgramTag, line: Structure): boolean => standsIn(under?.split(" "), line);

/** What is known of a line that has a program's own tag. `program` is the file's HEAD.SOUR. */
export function rowOf(line: Structure, program = ""): ProgramTag | undefined {
  const rows = line.tagNumber > 0 ? undefined : ROWS.get(line.tag);
  if (!rows) return undefined;
  for (const { row, places } of rows) {
    if (row.onlyFrom?.test(program) === false || row.onlyIf?.test(line.payload.trim()) === false) continue;
    if (!row.isOnlyThere || standsIn(places, line)) return row;
  }
  return undefined;
}

export const kindOf = (line: Structure, program?: string): TagKind | undefined => rowOf(line, program)?.is;

const MARKS: TagKind[] = ["private", "living", "dead", "rejected", "doubted", "preferred"];

/** Whether a tag says something by being there, with no value. */
export const needsNoValue = (row: ProgramTag): boolean =>
  row.isFlag === true || row.becomes?.kind === "event" || MARKS.includes(row.is);

/** Whether an extension with no value may say something by being there. Only its row can rule that out. */
export function isBareFlag(line: Structure, program: string): boolean {
  const row = rowOf(line, program);
  return line.isExtension && (!row || needsNoValue(row));
}

/** Whether a tag holds something for the tree's reader. */
export const isWorthReading = ({ is }: ProgramTag): boolean => ["fact", "name", "contact", "doubted"].includes(is);

/** Whether a conversion would give a tag a meaning of its own, wherever it stands. */
export const hasEquivalent = (tag: string): boolean =>
  ROWS.get(tag)?.some(({ row }) => row.becomes && !row.isWritten) ?? false;
