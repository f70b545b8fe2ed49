import type { Fix } from "../../check/finding.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { canonicalDate } from "../../values/dates/format-date.js";

/** Puts another text in place of a payload that is written on one line. */
export function replacePayload(structure: Structure, text: string): Fix | undefined {
  const { line, column, endColumn } = structure;
  if (structure.has(Flag.continued | Flag.concatenated | Flag.damaged | Flag.escaped) || /@(?!#D| )/.test(text))
    return undefined;
  // A date goes all the way to its plainest form, so that one run settles it.
  return { line, edits: [{ column, endColumn, text: structure.tag.endsWith("DATE") ? canonicalDate(text) : text }] };
}
