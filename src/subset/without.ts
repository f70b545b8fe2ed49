import { KEPT_FOR_7, VOID_POINTER } from "../convert/round-trip/marks.js";
import { holdsFactValue, isPlainSetting } from "../dialects/fact-values.js";
import { kindOf, rowOf } from "../dialects/lookup.js";
import { marksPrivate } from "../dialects/marks.js";
import { tagSet } from "../dialects/tag-set.js";
import { loadSpec } from "../grammar/compile.js";
import type { Structure } from "../syntax/structure.js";
import { isStandardTag } from "../syntax/tag-names.js";
import { PRESUMED_FROM_TEXT } from "../tree/infer/living.js";
import { PRESUMED_DEAD } from "../tree/infer/said-of-death.js";
import { firstLineOf } from "../values/text.js";
import { MATERIALS, type Material } from "./materials.js";
import { pruneWithEmptied } from "./prune.js";

/** The tables give these as plain text, but each is a piece of a name, a place, a fact or the header. */
const PIECES = tagSet(
  "NPFX GIVN NICK SPFX SURN NSFX ADDR ADR1 ADR2 ADR3 CITY STAE POST CTRY PHON EMAIL FAX WWW " +
    "AGNC CAUS RELA TEMP PHRASE REFN RIN RFN AFN UID EXID VERS DEST CHAR",
);
/** The titles and texts under these belong to a source or a picture, and go only with it. */
const SOURCES_AND_MEDIA = tagSet("SOUR REPO OBJE");
/** The owner's words in a header. */
const HEADER_TEXTS = tagSet("FILE COPR DATA");
/** Notes in our own words that say whether someone lives. Without them, `redact` would judge the copy differently. */
const NOTES_OF_LIFE = [PRESUMED_DEAD, PRESUMED_FROM_TEXT, "No death"];
const FLAG = /^[YN]?$/i;

/** The standard tags that hold no free text: events and attributes, values of a set form, and the pieces of these. */
function valueTags(): Set<string> {
  const types = [loadSpec("5.5.1"), loadSpec("7.0")].flatMap((spec) => [...spec.types.values()]);
  const tags = new Set([
    ...PIECES,
    ...types.flatMap((type) => (type.isEvent || type.payload !== "text" ? type.tag : [])),
  ]);
  for (const tag of ["FILE", "SUBN"]) tags.delete(tag);
  return tags;
}

/** The standard tag that a line has, or had before a conversion made an extension of it. */
function tagBehind(line: Structure): string {
  const { tag } = line;
  if (!line.isExtension) return tag;
  if (tag === VOID_POINTER) return line.payload;
  return tag.slice(tag.startsWith(KEPT_FOR_7) ? KEPT_FOR_7.length : 1);
}

const isOfSourceOrMedia = (line: Structure | undefined): boolean =>
  line !== undefined && (SOURCES_AND_MEDIA.has(tagBehind(line)) || isOfSourceOrMedia(line.parent));

const isNoteOfLife = (line: Structure): boolean =>
  line.tag === "NOTE" && line.parent?.tag === "INDI" && NOTES_OF_LIFE.includes(firstLineOf(line.payload));

/** A conversion takes a line of a person or a family for an event, whatever its tag, if it has a date or a place. */
const isUnknownEvent = (line: Structure): boolean =>
  (line.parent?.tag === "INDI" || line.parent?.tag === "FAM") &&
  !line.isPointer &&
  (line.first("DATE") ?? line.first("PLAC")) !== undefined;

/**
 * What `--without` leaves out. Any text can hold what a note does, so with the notes goes each line that is not known to
 * be a name, a date, a place or the value of a fact, or part of a source or picture that stays.
 */
export class Without {
  readonly isEmpty: boolean;
  readonly takesNotes: boolean;
  private readonly takesAll: boolean;
  private readonly tags: ReadonlySet<string>;
  private readonly valueTags: ReadonlySet<string>;

  constructor(materials: Material[] = []) {
    this.isEmpty = materials.length === 0;
    this.takesNotes = materials.includes("notes");
    this.takesAll = new Set(materials).size === Object.keys(MATERIALS).length;
    this.tags = new Set(materials.flatMap((material) => MATERIALS[material]));
    this.valueTags = this.takesNotes ? valueTags() : new Set();
  }

  /** Whether a line or a record goes, with all that is under it. */
  takes(line: Structure): boolean {
    if (this.isEmpty) return false;
    // The header's SOUR names a program, and is no source.
    if (this.tags.has(tagBehind(line))) return !isNoteOfLife(line) && line.path !== "HEAD.SOUR";
    if (!this.takesNotes) return false;
    if (HEADER_TEXTS.has(line.tag) && line.record.tag === "HEAD") return this.takesAll;
    return !this.holdsValue(line);
  }

  /** Whether a line goes, or one above it does. */
  reaches(line: Structure | undefined): boolean {
    return line !== undefined && (this.takes(line) || this.reaches(line.parent));
  }

  private holdsValue(line: Structure): boolean {
    if (this.valueTags.has(line.tag) || marksPrivate(line)) return true;
    const { parent } = line;
    const row = rowOf(line);
    if (row) return holdsFactValue(row, line) || (isPlainSetting(row) && isOfSourceOrMedia(parent));
    const tag = tagBehind(line);
    if (line.tag.startsWith(KEPT_FOR_7) && (this.valueTags.has(tag) || !isStandardTag(tag)))
      return parent !== undefined;
    if (isStandardTag(tag) && isOfSourceOrMedia(line)) return true;
    if (tag === "ABBR") return kindOf(line.record) === "place";
    return isUnknownEvent(line) || (parent !== undefined && !isStandardTag(tag) && FLAG.test(line.payload));
  }

  /** Cuts a record that stays. `onRemoval` gets each line before it goes, or loses its words. */
  cut(root: Structure, onRemoval?: (line: Structure) => void): void {
    if (this.isEmpty) return;
    pruneWithEmptied(root, (line) => {
      const goes = this.takes(line);
      const payload = goes || !this.takesNotes ? line.payload : this.payloadWithoutWords(line);
      if (goes || payload !== line.payload) onRemoval?.(line);
      line.payload = payload;
      return goes;
    });
  }

  /** Some lines stay for what they mark or date, though anything may be written on them. */
  private payloadWithoutWords(line: Structure): string {
    if (isNoteOfLife(line)) return firstLineOf(line.payload);
    if (this.valueTags.has(line.tag) || line.isPointer || FLAG.test(line.payload)) return line.payload;
    const kind = kindOf(line);
    if (kind === "private" || kind === "dead" || kind === "preferred" || kind === "marks") return "Y";
    return kind === undefined && !line.tag.startsWith(KEPT_FOR_7) && isUnknownEvent(line) ? "" : line.payload;
  }
}
