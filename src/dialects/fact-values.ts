import type { Structure } from "../syntax/structure.js";
import { standsThere } from "./lookup.js";
import type { ProgramTag } from "./program-tag.js";

/** Whether a program's tag holds a name, a date, a place, a mark or the value of a fact, and so is no kind of note. */
export function holdsFactValue(row: ProgramTag, line: Structure): boolean {
  const { is, becomes } = row;
  // A value that only a labelled note can hold in 7.0, such as a weight at birth, is a value all the same.
  if (becomes?.kind === "note") return !becomes.isBare && standsThere(row, line);
  if (becomes) return true;
  if (is === "fact") return row.isWidelyRead === true;
  return is !== "contact" && is !== "bookkeeping" && is !== "setting";
}

/** Whether a program's tag says how to show a picture or a source, and holds none of the owner's words. */
export const isPlainSetting = ({ is, format }: ProgramTag): boolean =>
  (is === "setting" || is === "bookkeeping") && format === undefined;
