import type { Structure } from "../../syntax/structure.js";
import { lastingIds } from "../../tree/similar/identities.js";
import { NONE } from "../../tree/store/none.js";
import { Identifiers } from "../../tree/store/records/identifiers.js";
import { Rows } from "../../tree/store/tables/rows.js";
import { LONGEST_TEXT, Texts } from "../../tree/store/tables/texts.js";
import { hashText, mix, SMALL, sum } from "../../values/hash.js";
import { clip } from "../../values/text.js";
import { counts, hashOf, textOf } from "../content.js";

enum Row {
  name = 0,
  texts = 1,
  endLink = 2,
}
enum Link {
  /** The number of an identifier, until `resolve` makes it that of a record. */
  to = 0,
  role = 1,
  place = 2,
}

function firstDate(root: Structure, tags: string[]): string {
  for (const tag of root.tag === "INDI" ? tags : []) {
    const date = root.first(tag)?.text("DATE");
    if (date) return date;
  }
  return "";
}

/** As little of each record of a file as is needed to find its match in another, and to tell whether it changed. */
export class RecordSummaries {
  readonly tags: string[] = [];
  readonly sexes: string[] = [];
  /** The hash of all that a record says but where its links lead; and of that without its names or title. */
  readonly contents: number[] = [];
  readonly rests: number[] = [];
  /** The hashes of its first and last lasting identifier, or 0. */
  readonly firstIds: number[] = [];
  readonly lastIds: number[] = [];
  private readonly identifiers: Identifiers;
  private readonly records: Rows;
  private readonly links: Rows;
  private readonly texts: Texts;

  /** `room` is the number of records that are expected. */
  constructor(room: number) {
    this.identifiers = new Identifiers(room);
    this.records = new Rows(3, room);
    this.links = new Rows(3, 3 * room);
    this.texts = new Texts(room);
  }

  get count(): number {
    return this.records.length;
  }

  add(root: Structure): void {
    const { records } = this;
    const kind = hashText(root.tag);
    let rest = hashText(textOf(root), kind);
    let names = 0;
    for (const line of root.children) {
      if (!counts(line)) continue;
      const hash = hashOf(line);
      if (line.tag === "NAME" || line.tag === "TITL") names = sum(names, hash);
      else rest = sum(rest, hash);
      this.addLinks(line, 0, hash);
    }
    const record = records.add();
    const title = clip((root.first("NAME") ?? root.first("TITL") ?? root.first("FILE") ?? root).payload, LONGEST_TEXT);
    const birth = firstDate(root, ["BIRT", "CHR", "BAPM"]);
    records.set(record, Row.name, root.xref === undefined ? NONE : this.identifiers.define(root.xref, record));
    records.set(record, Row.texts, this.texts.add(title, birth, firstDate(root, ["DEAT", "BURI"])));
    records.set(record, Row.endLink, this.links.length);
    const ids = lastingIds(root).map((id) => hashText(id, kind));
    this.tags.push(root.tag);
    this.sexes.push(root.text("SEX").charAt(0));
    this.contents.push(sum(rest, names));
    this.rests.push(rest);
    this.firstIds.push(ids[0] ?? 0);
    this.lastIds.push(ids.at(-1) ?? 0);
  }

  private addLinks(line: Structure, above: number, place: number): void {
    if (!line.isPointer && line.children.length === 0) return;
    const { links } = this;
    const role = mix(above, line.tagNumber);
    if (line.isPointer) {
      const link = links.add();
      links.set(link, Link.to, this.identifiers.mention(line.payload));
      links.set(link, Link.role, role & SMALL);
      links.set(link, Link.place, mix(place, role) & SMALL);
    }
    for (const child of line.children) if (counts(child)) this.addLinks(child, role, place);
  }

  /** Finds each link's record. Call it once, when all records are in. */
  resolve(): void {
    const { links } = this;
    for (let link = 0; link < links.length; link++)
      links.set(link, Link.to, this.identifiers.definedAs(links.get(link, Link.to)));
  }

  /** The record with an identifier, or NONE. */
  find(xref: string): number {
    return this.identifiers.definedAs(this.identifiers.find(xref));
  }

  xref(record: number): string | undefined {
    return this.identifiers.text(this.records.get(record, Row.name));
  }

  title(record: number): string {
    return this.texts.get(this.records.get(record, Row.texts));
  }

  birth(record: number): string {
    return this.texts.get(this.records.get(record, Row.texts), 1);
  }

  death(record: number): string {
    return this.texts.get(this.records.get(record, Row.texts), 2);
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
