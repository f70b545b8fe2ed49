import type { Dataset } from "../../../grammar/dataset.js";
import { type StructureType, VOID } from "../../../grammar/spec.js";
import type { Location } from "../../../syntax/location.js";
import type { ParsedRecord } from "../../../syntax/record.js";
import type { Structure } from "../../../syntax/structure.js";
import { type LinkKind, LinkKinds } from "../links/link-kinds.js";
import { NONE } from "../none.js";
import { Rows } from "../tables/rows.js";
import { describeRecord, personName } from "./labels.js";
import { RecordTable } from "./record-table.js";

enum Link {
  from = 0,
  name = 1,
  to = 2,
  line = 3,
  kind = 4,
}

/** The records of a file with the pointers between them. Each pointer is a link, which goes by number as records do. */
export class RecordIndex extends RecordTable {
  /** The links whose identifier no record has just so. Known after `resolve`. */
  readonly looseLinks: number[] = [];
  private readonly links: Rows;
  private readonly kinds: LinkKinds;
  private readonly hasVoid: boolean;

  /** Without labels, records have no subject. */
  constructor(dataset: Dataset, keepsLabels = true) {
    super(dataset, keepsLabels);
    this.links = new Rows(5, 3 * this.room);
    this.kinds = new LinkKinds(dataset);
    this.hasVoid = dataset.spec.features.voidPointer === true;
  }

  get linkCount(): number {
    return this.links.length;
  }

  /** With `owner`, the record is only more links of that earlier one. */
  add(parsed: ParsedRecord, owner = NONE): number {
    const record = this.addRecord(parsed, this.links.length, owner === NONE);
    for (const pointer of parsed.pointers) {
      if (pointer.payload !== VOID || !this.hasVoid) this.addLink(owner === NONE ? record : owner, pointer);
    }
    return record;
  }

  private addLink(record: number, pointer: Structure): void {
    const { links } = this;
    const link = links.add();
    links.set(link, Link.from, record);
    links.set(link, Link.name, this.identifiers.mention(pointer.payload));
    links.set(link, Link.line, pointer.line);
    links.set(link, Link.kind, this.kinds.of(pointer).id);
  }

  /** Finds each pointer's record. Call it once, when all records are in. */
  resolve(): void {
    for (let link = 0; link < this.links.length; link++) {
      if (this.toSoFar(link) === NONE) this.looseLinks.push(link);
      this.links.set(link, Link.to, this.recordFor(this.links.get(link, Link.name), this.kind(link).type));
    }
    if (this.identifiers.hasSharers) this.resolveByBackLinks();
  }

  /** Of two people or families with one identifier, a family link means the one that points back. */
  private resolveByBackLinks(): void {
    const keyOf = (from: number, name: number, { role }: LinkKind): string =>
      `${from} ${name} ${role === "CHIL" || role === "FAMC"}`;
    const claims = new Set<string>();
    for (let link = 0; link < this.links.length; link++) {
      if (this.kind(link).role === "" || !this.identifiers.sharersOf(this.identifierOf(this.from(link)))) continue;
      claims.add(keyOf(this.from(link), this.links.get(link, Link.name), this.kind(link)));
    }
    for (let link = 0; link < this.links.length; link++) {
      const sharers =
        this.kind(link).role === "" ? undefined : this.identifiers.sharersOf(this.links.get(link, Link.name));
      const meant = sharers?.find(
        (sharer) =>
          this.tag(sharer) === this.tag(this.to(link)) &&
          claims.has(keyOf(sharer, this.identifierOf(this.from(link)), this.kind(link))),
      );
      if (meant !== undefined) this.links.set(link, Link.to, meant);
    }
  }

  /** The record that an identifier means to a pointer of some type, or NONE. */
  recordFor(name: number, type: StructureType | undefined): number {
    const record = this.identifiers.recordOf(name);
    const sharers = this.identifiers.sharersOf(name);
    if (!sharers || !type) return record;
    return sharers.find((sharer) => type.targets.includes(this.tag(sharer))) ?? record;
  }

  subject(record: number): string | undefined {
    return describeRecord(this, record);
  }

  /** The subject, or failing that the identifier, for a message. */
  name(record: number): string {
    return this.subject(record) ?? this.xref(record) ?? `the record on line ${this.line(record)}`;
  }

  /** A person's name without their years, for a message that quotes dates. */
  plainName(person: number, withXref = false): string {
    const [name, xref] = [personName(this, person), this.xref(person)];
    return (name && withXref && xref ? `${name} ${xref}` : name) || xref || "this person";
  }

  /** A record's pointers are the links from `firstLink` up to, but not including, this one. */
  endLink(record: number): number {
    return record + 1 < this.recordCount ? this.firstLink(record + 1) : this.links.length;
  }

  from(link: number): number {
    return this.links.get(link, Link.from);
  }

  /** The record pointed to, or NONE. Known after `resolve`. */
  to(link: number): number {
    return this.links.get(link, Link.to);
  }

  /** Like `to`, among the records read so far. */
  toSoFar(link: number): number {
    return this.identifiers.definedAs(this.links.get(link, Link.name));
  }

  /** The pointer as written. */
  pointer(link: number): string {
    return this.identifiers.text(this.links.get(link, Link.name)) ?? "";
  }

  kind(link: number): LinkKind {
    return this.kinds.get(this.links.get(link, Link.kind));
  }

  /** The link that a record has on some line, or NONE. */
  linkAt(record: number, line: number): number {
    for (let low = this.firstLink(record), high = this.endLink(record); low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.lineOf(middle) === line) return middle;
      if (this.lineOf(middle) < line) low = middle + 1;
      else high = middle;
    }
    return NONE;
  }

  lineOf(link: number): number {
    return this.links.get(link, Link.line);
  }

  locateLink(link: number): Location {
    const { column, path } = this.kind(link);
    const line = this.lineOf(link);
    return {
      line,
      column,
      endColumn: column + this.pointer(link).length,
      path,
      record: this.from(link),
    };
  }
}
