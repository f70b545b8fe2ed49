import { type StructureType, typeOf } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";
import { isStandardTag, tagName } from "../syntax/tag-names.js";
import { capitalise, clip, tidy } from "../values/text.js";
import type { Conversion } from "./conversion.js";

/** "Quality of data (QUAY)", or just "Date" where the name is the tag. */
export function labelFor(tag: string): string {
  const name = tagName(tag);
  if (!isStandardTag(tag)) return tag;
  return capitalise(name) + (name.toUpperCase() === tag ? "" : ` (${tag})`);
}

const describe = ({ tag, payload }: Structure): string => `${labelFor(tag)} ${clip(tidy(payload))}`.trim();

/**
 * Adds a note about a structure: to it, or else to the nearest one above that takes notes, where it first says what it
 * is about. The header's one note is not for this.
 */
export function addNote(about: Structure | undefined, text: string, { spec }: Conversion): Structure | undefined {
  const passed: string[] = [];
  for (let holder = about; holder; holder = holder.parent) {
    if ((typeOf(spec, holder)?.slots.get("NOTE")?.max ?? 0) > 1)
      return holder.add("NOTE", [...passed, text].join(" – "));
    passed.unshift(describe(holder));
  }
  return undefined;
}

/** As `addNote`, for a text that itself names the line. */
export function addNoteFor(line: Structure, text: string, conversion: Conversion): Structure | undefined {
  const takesNotes = (typeOf(conversion.spec, line)?.slots.get("NOTE")?.max ?? 0) > 1;
  return addNote(takesNotes ? line : line.parent, text, conversion);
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
  if (!addNoteFor(structure, note, conversion)) structure.add(conversion.extensionTag("PHRASE"), text);
}
