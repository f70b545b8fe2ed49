import { type StructureType, typeOf } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";
import { isStandardTag, tagName } from "../syntax/tag-names.js";
import { capitalise } from "../values/text.js";
import type { Conversion } from "./conversion.js";

/** "Quality of data (QUAY)", or just "Date" where the name is the tag. */
export function labelFor(tag: string): string {
  const name = tagName(tag);
  if (!isStandardTag(tag)) return tag;
  return capitalise(name) + (name.toUpperCase() === tag ? "" : ` (${tag})`);
}

/** Adds a note to a structure, or to the nearest one above it that takes notes. The header's one note is not for this. */
export function addNote(from: Structure | undefined, text: string, { spec }: Conversion): Structure | undefined {
  for (let holder = from; holder; holder = holder.parent) {
    if ((typeOf(spec, holder)?.slots.get("NOTE")?.max ?? 0) > 1) return holder.add("NOTE", text);
  }
  return undefined;
}

/** Keeps words that a payload cannot hold: in its PHRASE, else in a note, else in an extension. */
export function keepBeside(
  structure: Structure,
  type: StructureType,
  text: string,
  conversion: Conversion,
  label?: string,
): void {
  if (type.slots.has("PHRASE") && !structure.first("PHRASE")) {
    structure.add("PHRASE", text);
    return;
  }
  const note = label === "" ? text : `${label ?? `${labelFor(structure.tag)} as written`}: ${text}`;
  if (!addNote(structure, note, conversion)) structure.add(conversion.extensionTag("PHRASE"), text);
}
