import { loadSpec } from "../grammar/compile.js";
import { respell } from "../grammar/respell.js";
import { type StructureType, typeOf } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";
import { isStandardTag, tagName } from "../syntax/tag-names.js";
import { NONE } from "../tree/store/none.js";
import { describePerson, personName } from "../tree/store/records/labels.js";
import { capitalise, clip, tidy } from "../values/text.js";
import { withoutBanned } from "./conform/characters.js";
import type { Conversion } from "./conversion.js";
import { MOST_SIBLINGS } from "./structures.js";

/** "Quality of data (QUAY)", or just "Date" where the name is the tag. */
export function labelFor(tag: string): string {
  const name = tagName(tag);
  if (!isStandardTag(tag)) return tag;
  return capitalise(name) + (name.toUpperCase() === tag ? "" : ` (${tag})`);
}

const isPartnerTag = (tag: string): boolean => tag === "HUSB" || tag === "WIFE";
const dateTypeIn7 = (): StructureType | undefined =>
  loadSpec("7.0").root.slots.get("INDI")?.type.slots.get("BIRT")?.type.slots.get("DATE")?.type;

/** The partners of a family in the copy, with those whose link was added. */
function partnersOf(family: number, { plan: { index, families, namer } }: Conversion): number[] {
  const partners: number[] = [];
  const end = Math.min(index.endLink(family), index.firstLink(family) + MOST_SIBLINGS);
  for (let link = index.firstLink(family); link < end; link++)
    if (isPartnerTag(index.kind(link).role) && families.edits[link]?.action !== "doubt") partners.push(index.to(link));
  for (const { structure } of families.additions.get(family) ?? [])
    if (isPartnerTag(structure.tag)) partners.push(namer.recordNamed(structure.payload));
  return partners.filter((partner) => index.tag(partner) === "INDI");
}

/** How a note names a record. A portable copy goes by the file's 7.0 reading, in which 2 FEB 1700/01 lies in 1701. */
export function nameOfRecord(record: number, conversion: Conversion): string | undefined {
  const { index } = conversion.plan;
  const tag = conversion.route.writesPortable ? index.tag(record) : "";
  if (tag === "FAM") {
    const names = partnersOf(record, conversion).flatMap((partner) => personName(index, partner) || []);
    return names.length > 0 ? `Family of ${names.slice(0, 2).join(" and ")}` : undefined;
  }
  const type = tag === "INDI" && dateTypeIn7();
  if (!type) return index.subject(record);
  const [birth, death] = [1, 2].map((part) => respell(index.label(record, part), type, conversion.source)?.text);
  return describePerson(index.label(record), birth, death);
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
  holder.payload = [holder.payload, text].filter(Boolean).join("\n");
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
