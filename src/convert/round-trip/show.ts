import { isBookkeeping } from "../../dialects/bookkeeping.js";
import { marksPrivate } from "../../dialects/marks.js";
import { typeOf } from "../../grammar/spec.js";
import { Flag, Structure } from "../../syntax/structure.js";
import { tagName } from "../../syntax/tag-names.js";
import { capitalise } from "../../values/text.js";
import { withoutBanned } from "../conform/characters.js";
import type { Conversion } from "../conversion.js";
import { finalPointer, isLeaf, liveChildren, MOST_SIBLINGS } from "../structures.js";
import { checksum, HELPER, HELPING_END, VOID_POINTER, visibleText } from "./marks.js";
import { inWords, isTechnical, tagIn7, unshownLines } from "./words.js";

/** Adds a line that only shows what is kept for 7.0. The way back drops it, unless it was edited. */
export function addHelper(parent: Structure, helper: Structure, conversion: Conversion): Structure {
  // An earlier portable copy has no marks, and may have this very line already.
  if (conversion.route.writesPortable && helper.tag === "NOTE")
    parent.children
      .slice(-MOST_SIBLINGS)
      .find((line) => line.tag === "NOTE" && line.payload === helper.payload && isLeaf(line) && !line.has(Flag.removed))
      ?.remove();
  conversion.helpers.push(parent.append(helper));
  conversion.log.noteAdded("shown", helper);
  return helper;
}

/** Puts a helping line in the place of a structure, which it then holds. */
export function standIn(helper: Structure, kept: Structure, conversion: Conversion): void {
  const holder = kept.parent as Structure;
  (holder.children as Structure[])[holder.children.indexOf(kept)] = helper;
  helper.parent = holder;
  helper.add(HELPER).append(kept);
  conversion.helpers.push(helper);
  conversion.log.noteAdded("shown", helper);
}

function sharedNotesIn(structure: Structure): Structure[] {
  return tagIn7(structure) === "SNOTE" && structure.isPointer
    ? [structure]
    : liveChildren(structure).flatMap(sharedNotesIn);
}

/** A shared note and the header take no further note, so the words go at the end of their text. */
function showAtEnd(note: Structure, text: string): void {
  const mark = note.first(HELPING_END) ?? note.add(HELPING_END, "0");
  const length = Number.parseInt(mark.payload, 10) + text.length + 2;
  note.payload += `\n\n${text}`;
  mark.payload = `${length} ${checksum(note.payload.slice(-length))}`;
}

function isStandard(structure: Structure | undefined): boolean {
  return !structure || (!structure.has(Flag.removed) && !structure.isExtension && isStandard(structure.parent));
}

function show(kept: Structure, conversion: Conversion): void {
  const { spec } = conversion;
  const { record, parent } = kept;
  // Importers make an event of any unknown tag of a person or family, so there even a technical one needs a cover.
  const needsCover = parent === record && (record.tag === "INDI" || record.tag === "FAM");
  if (!isStandard(parent) || (isTechnical(kept, conversion) && (!needsCover || conversion.route.writesPortable)))
    return;
  // A child whom the file does not name is a fact. Another link to nothing is not.
  if (conversion.route.writesPortable && kept.tag === VOID_POINTER && kept.payload !== "CHIL" && isLeaf(kept)) return;
  kept.flags |= Flag.shown;
  let holder = parent;
  while (holder && (typeOf(spec, holder)?.slots.get("NOTE")?.max ?? 0) < 2) holder = holder.parent;
  const isOwnLine = /PHRASE|VALUE/.test(kept.tag);
  const about = isOwnLine ? parent?.parent : parent;
  // The words may quote another record, which `conform` has not seen with this one.
  const words = withoutBanned(inWords(kept, conversion), conversion);
  const text =
    about?.parent && about !== holder && parent !== holder
      ? `${capitalise(tagName(about.tag))}, ${words.charAt(0).toLowerCase()}${words.slice(1)}`
      : words;
  const note = record.tag === "NOTE" ? record : !holder && record.first("NOTE");
  const shown = note || new Structure("NOTE", text, kept.line);
  if (note && !conversion.helpers.includes(note)) showAtEnd(note, text);
  else if (note) note.payload += `\n${text}`;
  // Under a note, a mark of privacy would hide only the note.
  else if (needsCover && !marksPrivate(kept)) standIn(shown, kept, conversion);
  else addHelper(holder ?? record, shown, conversion);
  if (conversion.route.writesPortable)
    for (const line of unshownLines(kept, conversion)) if (!isBookkeeping(line)) line.moveTo(shown);
  const { targetTags, namer } = conversion.plan;
  for (const { payload, line } of sharedNotesIn(kept))
    if (holder && /^S?NOTE$/.test(targetTags[namer.recordNamed(payload)] ?? ""))
      addHelper(holder, finalPointer("NOTE", payload, line), conversion);
}

/** After `conform`: says in a note what each kept structure holds, and seals the helping lines. */
export function showKept(conversion: Conversion): void {
  if (conversion.kept.length + conversion.helpers.length === 0) return;
  for (const kept of conversion.kept.splice(0)) if (!kept.has(Flag.shown)) show(kept, conversion);
  for (const helper of conversion.helpers.splice(0)) {
    (helper.first(HELPER) ?? helper.add(HELPER)).payload = checksum(visibleText(helper));
  }
}
