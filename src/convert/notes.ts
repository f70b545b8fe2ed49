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

/** "Sex M", or for a picture its title or file. */
export function describeLine(line: Structure): string {
  const file = line.tag === "OBJE" ? line.first("FILE") : undefined;
  const text = line.payload || line.text("TITL") || file?.text("TITL") || file?.payload || "";
  return `${labelFor(line.tag)} ${clip(tidy(text))}`.trim();
}

/**
 * Adds a note about a structure: to it, or else to the nearest one above that takes notes, where it first says what it
 * is about. A shared note takes the words at its end. The header's one note is not for this.
 */
export function addNote(about: Structure | undefined, text: string, { spec }: Conversion): Structure | undefined {
  const passed: string[] = [];
  for (let holder = about; holder; holder = holder.parent) {
    if ((typeOf(spec, holder)?.slots.get("NOTE")?.max ?? 0) > 1)
      return holder.add("NOTE", [...passed, text].join(" – "));
    if (!holder.parent && (holder.tag === "NOTE" || holder.tag === "SNOTE") && !holder.isPointer) {
      holder.payload = [holder.payload, [...passed, text].join(" – ")].filter(Boolean).join("\n");
      return holder;
    }
    passed.unshift(describeLine(holder));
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
  // Away from its line, even a text that needs no label there must say what it is about.
  const isAway = label === "" && !type.slots.has("NOTE");
  const heading = isAway ? labelFor(structure.tag) : (label ?? `${labelFor(structure.tag)} as written`);
  const note = heading === "" ? text : `${heading}: ${text}`;
  if (!addNoteFor(structure, note, conversion)) structure.add(conversion.extensionTag("PHRASE"), text);
}
