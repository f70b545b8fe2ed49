import { Flag, type Structure } from "../../syntax/structure.js";
import { tagOf } from "../../syntax/tag-cache.js";
import { NONE } from "../../tree/store/none.js";
import { Identifiers } from "../../tree/store/records/identifiers.js";
import { Rows } from "../../tree/store/tables/rows.js";
import { LONGEST_TEXT, Texts } from "../../tree/store/tables/texts.js";
import { localPathOf, percentDecode } from "../../values/file-path.js";
import { hashText, mix, SMALL, sum } from "../../values/hash.js";
import { clip } from "../../values/text.js";
import { clipPath } from "../clip-path.js";
import { hashOf, hashWithoutNotes, isNote, textOf } from "../content.js";

enum Row {
  name = 0,
  texts = 1,
  endLink = 2,
  /** A person's other names, a family's date of marriage, or a picture's file name, caption and path's hash. */
  otherTexts = 3,
}
enum Link {
  /** The number of an identifier, until `resolve` makes it that of a record. */
  to = 0,
  role = 1,
  place = 2,
}

/** The role of a pointer that stands directly under its record. */
export const roleOf = (tag: string): number => mix(0, tagOf(tag).number) & SMALL;

export const isPersonOrFamily = (tag: string | undefined): boolean => tag === "INDI" || tag === "FAM";

const NOTE = tagOf("NOTE").number;
/** What `hashOf` gives for an inline note with this text and nothing under it. */
const noteHash = ({ payload }: Structure): number => hashText(payload, NOTE);

function firstDate(root: Structure, tags: string[]): string {
  for (const tag of root.tag === "INDI" ? tags : []) {
    const date = root.first(tag)?.text("DATE");
    if (date) return date;
  }
  return "";
}

function titleOf(root: Structure): string {
  // Some converters put a source that was described in its citation into a record with only a note.
  const description = root.tag === "SOUR" ? root.first("NOTE") : undefined;
  const { tag, payload } = root.first("NAME") ?? root.first("TITL") ?? root.first("FILE") ?? description ?? root;
  return tag === "FILE" ? clipPath(localPathOf(payload) ?? payload, LONGEST_TEXT) : clip(payload, LONGEST_TEXT);
}

function otherTextsOf(root: Structure): string[] {
  if (root.tag === "INDI") {
    const names: string[] = [];
    for (const line of root.children) if (line.tag === "NAME" && !line.has(Flag.removed)) names.push(line.payload);
    return names.slice(1);
  }
  if (root.tag === "FAM") return [root.first("MARR")?.text("DATE") ?? ""];
  const file = root.tag === "OBJE" ? root.first("FILE") : undefined;
  if (!file) return [];
  const name = percentDecode(file.payload.slice(file.payload.lastIndexOf("/") + 1)).toLowerCase();
  return [name, file.text("TITL"), hashText(file.payload).toString(36)];
}

/** As little of each record of a file as is needed to find its match in another, and to tell whether it changed. */
export class RecordSummaries {
  readonly tags: string[] = [];
  readonly sexes: string[] = [];
  /** The hash of a record as it is written, but for where its links lead. */
  readonly written: number[] = [];
  /** The same, but equal whether a note is inline or in a record; and that without the record's names or title. */
  readonly contents: number[] = [];
  readonly rests: number[] = [];
  /** By note record, how many pointers lead to it from records that are no notes. */
  readonly noteUses = new Map<number, number>();
  /** The hashes of its first and last lasting identifier, or 0. */
  readonly firstIds: number[] = [];
  readonly lastIds: number[] = [];
  private readonly identifiers: Identifiers;
  private readonly records: Rows;
  private readonly links: Rows;
  private readonly texts: Texts;
  /** By note record, the hash of its text. */
  private readonly noteTexts = new Map<number, number>();
  /** For the record that is being added: how many notes it has so far, and the hash of the texts of those inline. */
  private readonly notes = { count: 0, hash: 0 };

  /** `room` is the number of records that are expected. */
  constructor(room: number) {
    this.identifiers = new Identifiers(room);
    this.records = new Rows(4, room);
    this.links = new Rows(3, 3 * room);
    this.texts = new Texts(room);
  }

  get count(): number {
    return this.records.length;
  }

  /** Takes a normalised record, and the identifiers that its program keeps from one export to the next. */
  add(root: Structure, lastingIds: string[]): void {
    const { records, notes } = this;
    const kind = hashText(root.tag);
    let written = hashText(textOf(root), kind);
    let [rest, names] = [written, 0];
    notes.hash = 0;
    for (const line of root.children) {
      if (line.has(Flag.removed)) continue;
      const hash = hashOf(line);
      const notesSoFar = notes.count;
      written = sum(written, hash);
      this.addLinksAndNotes(line, 0, hash);
      if (isNote(line)) continue;
      const content = notes.count === notesSoFar ? hash : hashWithoutNotes(line);
      if (line.tag === "NAME" || line.tag === "TITL") names = sum(names, content);
      else rest = sum(rest, content);
    }
    rest = sum(rest, notes.hash);
    const record = records.add();
    const birth = firstDate(root, ["BIRT", "CHR", "BAPM"]);
    records.set(record, Row.name, root.xref === undefined ? NONE : this.identifiers.define(root.xref, record));
    records.set(record, Row.texts, this.texts.add(titleOf(root), birth, firstDate(root, ["DEAT", "BURI"])));
    records.set(record, Row.endLink, this.links.length);
    const others = otherTextsOf(root);
    records.set(record, Row.otherTexts, this.texts.add(others[0] ?? "", others[1], others[2]));
    if (root.tag === "SNOTE") this.noteTexts.set(record, noteHash(root));
    const ids = lastingIds.map((id) => hashText(id, kind));
    this.tags.push(root.tag);
    this.sexes.push(root.text("SEX").charAt(0));
    this.written.push(written);
    this.contents.push(sum(rest, names));
    this.rests.push(rest);
    this.firstIds.push(ids[0] ?? 0);
    this.lastIds.push(ids.at(-1) ?? 0);
  }

  private addLinksAndNotes(line: Structure, above: number, place: number): void {
    if (isNote(line)) {
      this.notes.count++;
      // Most notes stand alone under their record, and their long texts need not be hashed twice.
      const isHashed = above === 0 && line.children.length === 0;
      if (!line.isPointer) this.notes.hash = sum(this.notes.hash, isHashed ? place : noteHash(line));
    }
    if (!line.isPointer && line.children.length === 0) return;
    const { links } = this;
    const role = mix(above, line.tagNumber);
    if (line.isPointer) {
      const link = links.add();
      links.set(link, Link.to, this.identifiers.mention(line.payload));
      links.set(link, Link.role, role & SMALL);
      links.set(link, Link.place, mix(place, role) & SMALL);
    }
    for (const child of line.children) if (!child.has(Flag.removed)) this.addLinksAndNotes(child, role, place);
  }

  /** Finds each link's record. Call it once, when all records are in. */
  resolve(): void {
    const { links } = this;
    for (let link = 0; link < links.length; link++)
      links.set(link, Link.to, this.identifiers.definedAs(links.get(link, Link.to)));
    for (let record = 0; record < this.count && this.noteTexts.size > 0; record++)
      if (this.tags[record] !== "SNOTE") this.addSharedNotes(record);
  }

  private addSharedNotes(record: number): void {
    for (let link = this.firstLink(record); link < this.endLink(record); link++) {
      const note = this.to(link);
      const text = this.tags[note] === "SNOTE" ? this.noteTexts.get(note) : undefined;
      if (text === undefined) continue;
      this.noteUses.set(note, (this.noteUses.get(note) ?? 0) + 1);
      this.contents[record] = sum(this.contents[record] as number, text);
      this.rests[record] = sum(this.rests[record] as number, text);
    }
  }

  /** The record with an identifier, or NONE. */
  find(xref: string): number {
    return this.identifiers.definedAs(this.identifiers.find(xref));
  }

  xref(record: number): string | undefined {
    return this.identifiers.text(this.records.get(record, Row.name));
  }

  /** The identifier without the zeros that some programs pad its number with. */
  plainXref(record: number): string | undefined {
    return this.xref(record)?.replace(/(?<!\d)0+(?=\d)/, "");
  }

  title(record: number): string {
    return this.texts.get(this.records.get(record, Row.texts));
  }

  /** The hash of a record's names or title in full, which is what `rests` leaves out of `contents`. */
  titleHash(record: number): number {
    return sum(this.contents[record] as number, 2 ** 52 - (this.rests[record] as number));
  }

  birth(record: number): string {
    return this.texts.get(this.records.get(record, Row.texts), 1);
  }

  death(record: number): string {
    return this.texts.get(this.records.get(record, Row.texts), 2);
  }

  private otherText(record: number, tag: string, part: number): string {
    return this.tags[record] === tag ? this.texts.get(this.records.get(record, Row.otherTexts), part) : "";
  }

  /** A person's first four names. */
  names(person: number): string[] {
    return [this.title(person), ...[0, 1, 2].map((part) => this.otherText(person, "INDI", part)).filter(Boolean)];
  }

  marriage(family: number): string {
    return this.otherText(family, "FAM", 0);
  }

  /** The name of a picture's file, without its folder and in lower case. */
  fileName(record: number): string {
    return this.otherText(record, "OBJE", 0);
  }

  /** Equal for two pictures with one path, however long. */
  pathHash(record: number): string {
    return this.otherText(record, "OBJE", 2);
  }

  caption(record: number): string {
    return this.otherText(record, "OBJE", 1);
  }

  /** The records with a tag that a record points to; in one role, if that is given. */
  targets(record: number, tag: string, role?: number): number[] {
    const targets: number[] = [];
    for (let link = this.firstLink(record), end = this.endLink(record); link < end; link++)
      if (this.tags[this.to(link)] === tag && (role === undefined || role === this.role(link)))
        targets.push(this.to(link));
    return targets;
  }

  /** A record's pointers are the links from `firstLink` up to `endLink`. */
  firstLink(record: number): number {
    return record === 0 ? 0 : this.endLink(record - 1);
  }

  endLink(record: number): number {
    return this.records.get(record, Row.endLink);
  }

  /** The record pointed to, or NONE. */
  to(link: number): number {
    return this.links.get(link, Link.to);
  }

  /** A number for the pointer's tag path. */
  role(link: number): number {
    return this.links.get(link, Link.role);
  }

  /** A number for its role together with all that its line of the record says. */
  place(link: number): number {
    return this.links.get(link, Link.place);
  }
}
