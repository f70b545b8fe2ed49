import type { StructureType } from "../../grammar/spec.js";
import type { Location } from "../../syntax/location.js";
import type { NameParts } from "../../values/name-parts.js";
import { nameParts } from "../../values/name-parts.js";
import type { ChildLinkRow } from "../store/links/child-links.js";
import type { Role } from "../store/links/link-kinds.js";
import { NONE } from "../store/none.js";
import type { TreeStore } from "../store/tree-store.js";
import { DateView } from "./date-view.js";
import type { ChildLink, EventDate, Family, Link, Person, TreeRecord } from "./model.js";
import { isPerson } from "./model.js";

// The interfaces of model.ts, as questions to the store. They share a file because each leads to the others.

class RecordView implements TreeRecord {
  readonly position: number;
  protected readonly store: TreeStore;

  constructor(store: TreeStore, position: number) {
    this.store = store;
    this.position = position;
  }

  get tag(): string {
    return this.store.index.tag(this.position);
  }

  get xref(): string | undefined {
    return this.store.index.xref(this.position);
  }

  get at(): Location {
    return this.store.index.locateRecord(this.position);
  }

  get lastLine(): number {
    return this.store.index.lastLine(this.position);
  }

  get subject(): string | undefined {
    return this.store.index.subject(this.position);
  }

  get description(): string {
    return this.store.index.name(this.position);
  }

  get isDuplicate(): boolean {
    return this.store.index.isDuplicate(this.position);
  }

  get sharesIdentifier(): boolean {
    return this.store.index.sharesIdentifier(this.position);
  }

  is(other: TreeRecord | undefined): boolean {
    return other?.position === this.position;
  }

  links(role: Role): Link[] {
    const { index } = this.store;
    const links: Link[] = [];
    for (let link = index.firstLink(this.position), end = index.endLink(this.position); link < end; link++)
      if (index.kind(link).role === role) links.push(new LinkView(this.store, link));
    return links;
  }

  linkOn(line: number): Link | undefined {
    const link = this.store.index.linkAt(this.position, line);
    return link === NONE ? undefined : new LinkView(this.store, link);
  }
}

export class PersonView extends RecordView implements Person {
  get name(): string {
    return this.store.index.plainName(this.position);
  }

  get nameAndXref(): string {
    return this.store.index.plainName(this.position, true);
  }

  get nameParts(): NameParts {
    return nameParts(this.store.index.label(this.position));
  }

  get nameKey(): number {
    return this.store.names.key(this.position);
  }

  get sex(): Person["sex"] {
    return this.store.index.sex(this.position);
  }

  get birth(): EventDate | undefined {
    return dateAt(this.store, this.store.lives.birth(this.position));
  }

  get death(): EventDate | undefined {
    return dateAt(this.store, this.store.lives.death(this.position));
  }

  get baptism(): EventDate | undefined {
    return dateAt(this.store, this.store.lives.baptism(this.position));
  }

  get burial(): EventDate | undefined {
    return dateAt(this.store, this.store.lives.burial(this.position));
  }

  get firstSeenAlive(): EventDate | undefined {
    return dateAt(this.store, this.store.lives.firstSeenAlive(this.position));
  }

  get lastSeenAlive(): EventDate | undefined {
    return dateAt(this.store, this.store.lives.lastSeenAlive(this.position));
  }

  get birthLink(): ChildLink | undefined {
    const row = this.store.childLinks.birthOf(this.position);
    return row && childLinkOf(this.store, row);
  }

  get families(): Family[] {
    return this.store.couples.familiesOf(this.position).map((family) => new FamilyView(this.store, family));
  }

  get hasSeveralFamilies(): boolean {
    return this.store.couples.hasSeveralFamilies(this.position);
  }
}

export class FamilyView extends RecordView implements Family {
  get husband(): Person | undefined {
    return personAt(this.store, this.store.couples.partner(this.position, "HUSB"));
  }

  get wife(): Person | undefined {
    return personAt(this.store, this.store.couples.partner(this.position, "WIFE"));
  }

  get partners(): Person[] {
    return this.store.couples.partners(this.position).map((person) => new PersonView(this.store, person));
  }

  get marriage(): EventDate | undefined {
    return dateAt(this.store, this.store.lives.marriage(this.position));
  }

  get firstSeenAlive(): EventDate | undefined {
    return dateAt(this.store, this.store.lives.firstSeenAlive(this.position));
  }

  get lastSeenAlive(): EventDate | undefined {
    return dateAt(this.store, this.store.lives.lastSeenAlive(this.position));
  }
}

export class LinkView implements Link {
  private readonly store: TreeStore;
  private readonly link: number;

  constructor(store: TreeStore, link: number) {
    this.store = store;
    this.link = link;
  }

  get from(): TreeRecord {
    return recordAt(this.store, this.store.index.from(this.link));
  }

  get to(): TreeRecord | undefined {
    const record = this.store.index.to(this.link);
    return record === NONE ? undefined : recordAt(this.store, record);
  }

  get person(): Person | undefined {
    const { to } = this;
    return isPerson(to) ? to : undefined;
  }

  get isLoose(): boolean {
    return this.store.index.toSoFar(this.link) === NONE;
  }

  get pointer(): string {
    return this.store.index.pointer(this.link);
  }

  get role(): Role {
    return this.store.index.kind(this.link).role;
  }

  get path(): string {
    return this.store.index.kind(this.link).path;
  }

  get type(): StructureType | undefined {
    return this.store.index.kind(this.link).type;
  }

  get line(): number {
    return this.store.index.lineOf(this.link);
  }

  get at(): Location {
    return this.store.index.locateLink(this.link);
  }
}

class KeptDateView extends DateView {
  private readonly store: TreeStore;
  private readonly date: number;

  constructor(store: TreeStore, date: number) {
    super(store.dates.earliest(date), store.dates.latest(date));
    this.store = store;
    this.date = date;
  }

  get tag(): string {
    return this.store.dates.tag(this.date);
  }

  get isStandIn(): boolean {
    return this.store.dates.isStandIn(this.date);
  }

  get written(): string {
    return this.store.dates.written(this.date);
  }

  get at(): Location {
    return this.store.dates.locate(this.date);
  }

  get owner(): TreeRecord {
    return recordAt(this.store, this.store.dates.owner(this.date));
  }
}

export function recordAt(store: TreeStore, position: number): TreeRecord {
  const tag = store.index.tag(position);
  if (tag === "INDI") return new PersonView(store, position);
  return tag === "FAM" ? new FamilyView(store, position) : new RecordView(store, position);
}

export function personAt(store: TreeStore, position: number): Person | undefined {
  return position === NONE ? undefined : new PersonView(store, position);
}

/** A date in the future is mistyped, and future-date says so. To all other rules it is no date. */
export function dateAt(store: TreeStore, date: number): EventDate | undefined {
  return !date || store.dates.isFuture(date) ? undefined : new KeptDateView(store, date);
}

export function childLinkOf(store: TreeStore, row: ChildLinkRow): ChildLink {
  return {
    child: new PersonView(store, row.child),
    family: new FamilyView(store, row.family),
    father: personAt(store, row.father),
    mother: personAt(store, row.mother),
    isByBirth: row.isByBirth,
    isOwn: row.isOwn,
    link: new LinkView(store, row.link),
  };
}
