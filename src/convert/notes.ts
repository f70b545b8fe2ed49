import { type StructureType, typeOf } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";
import { isStandardTag, tagName } from "../syntax/tag-names.js";
import { NONE } from "../tree/store/none.js";
import { capitalise, clip, tidy } from "../values/text.js";
import { withoutBanned } from "./conform/characters.js";
import type { Conversion } from "./conversion.js";
import { nameOfRecord } from "./record-names.js";

/** "Quality of data (QUAY)", or just "Date" where the name is the tag. */
export function labelFor(tag: string): string {
  const name = tagName(tag);
  if (!isStandardTag(tag)) return tag;
  return capitalise(name) + (name.toUpperCase() === tag ? "" : ` (${tag})`);
}

/** "Sex M", or for a picture its title or file. */
export function describeLine(line: Structure, conversion: Conversion): string {
  const file = line.tag === "OBJE" ? line.first("FILE") : undefined;
  const record = conversion.route.writesPortable ? conversion.recordAt(line) : NONE;
  const named = record === NONE ? undefined : nameOfRecord(record, conversion);
  const text = named || line.payload || line.text("TITL") || file?.text("TITL") || file?.payload || "";
  return `${labelFor(line.tag)} ${clip(withoutBanned(tidy(text), conversion))}`.trim();
}

/** The nearest structure that can take a note about another, and the note's text there, which first says what it is about. */
export function placeForNote(
  about: Structure | undefined,
  text: string,
  conversion: Conversion,
): { holder: Structure; text: string; takesNotes: boolean } | undefined {
  const passed: string[] = [];
  for (let holder = about; holder; holder = holder.parent) {
    const takesNotes = (typeOf(conversion.spec, holder)?.slots.get("NOTE")?.max ?? 0) > 1;
    const isSharedNote = !holder.parent && (holder.tag === "NOTE" || holder.tag === "SNOTE") && !holder.isPointer;
    if (takesNotes || isSharedNote) return { holder, text: [...passed, text].join(" – "), takesNotes };
    passed.unshift(describeLine(holder, conversion));
  }
  return undefined;
}

/** Adds a note about a structure. A shared note takes the words at its end. The header's one note is not for this. */
export function addNote(about: Structure | undefined, words: string, conversion: Conversion): Structure | undefined {
  const place = placeForNote(about, words, conversion);
  if (!place) return undefined;
  const { holder, text, takesNotes } = place;
  if (takesNotes) return holder.add("NOTE", text);
  // `conform` may be past the shared note's own text by now.
  holder.payload = [holder.payload, withoutBanned(text, conversion)].filter(Boolean).join("\n");
  return holder;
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
  const holder = addNoteFor(structure, note, conversion);
  if (!holder) structure.add(conversion.extensionTag("PHRASE"), text);
  // A portable copy leaves out a pointer to nothing, and the note is then all that there is of the line.
  else if (isAway && type.payload === "pointer") conversion.log.became(holder);
}
