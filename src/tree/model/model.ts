import type { StructureType } from "../../grammar/spec.js";
import type { Location } from "../../syntax/location.js";
import type { Interval } from "../../values/dates/interval.js";
import type { NameParts } from "../../values/name-parts.js";
import type { Role } from "../store/links/link-kinds.js";

// All that a rule sees of the tree. Each of these is a view: a store and a number, made on demand and soon dropped.
// So two views of one record are different objects. Compare them with `is`, and use `position` as a key.

export interface TreeRecord {
  /** Its place among the file's records, counted from 0. */
  readonly position: number;
  readonly tag: string;
  readonly xref: string | undefined;
  /** Its first line, for a finding. */
  readonly at: Location;
  readonly lastLine: number;
  /** "Ada Quill (1871–1903)", "Family of Tom Fenn and Ada Quill", or a title. */
  readonly subject: string | undefined;
  /** The subject, or failing that the identifier. */
  readonly description: string;
  /** Whether an earlier record has the same identifier. */
  readonly isDuplicate: boolean;
  /** Whether any other record has it, as where one record was written in two halves. */
  readonly sharesIdentifier: boolean;
  is(other: TreeRecord | undefined): boolean;
  /** Its pointers in one role, such as a family's CHIL lines, in the order of the file. */
  links(role: Role): Link[];
  /** Its pointer on one line of the file. */
  linkOn(line: number): Link | undefined;
}

export interface Person extends TreeRecord {
  /** Without their years, for a message that quotes dates. */
  readonly name: string;
  readonly nameAndXref: string;
  readonly nameParts: NameParts;
  /** Equal for people whose first NAME is written alike. */
  readonly nameKey: number;
  readonly sex: "M" | "F" | "U";
  /** A baptism stands in for a birth that has no date, and a burial for a death. */
  readonly birth: EventDate | undefined;
  readonly death: EventDate | undefined;
  /** The baptism or christening, if the birth has no date and the baptism gives no age. */
  readonly baptism: EventDate | undefined;
  /** The burial or cremation, if the death has no date. */
  readonly burial: EventDate | undefined;
  /** Their own first and last event that shows them alive. Those of their families do not count. */
  readonly firstSeenAlive: EventDate | undefined;
  readonly lastSeenAlive: EventDate | undefined;
  /** Their place in the first family that they are born into. */
  readonly birthLink: ChildLink | undefined;
  /** The families that name them as a partner. */
  readonly families: Family[];
  readonly hasSeveralFamilies: boolean;
}

export interface Family extends TreeRecord {
  readonly husband: Person | undefined;
  readonly wife: Person | undefined;
  /** The husband and the wife, as far as there are any. Someone in both roles comes once. */
  readonly partners: Person[];
  readonly marriage: EventDate | undefined;
  /** The first and the last event for which both partners must have been alive. */
  readonly firstSeenAlive: EventDate | undefined;
  readonly lastSeenAlive: EventDate | undefined;
}

/** The days on which an event may have happened. A date in the future is mistyped, and counts as none. */
export interface EventDate extends Readonly<Interval> {
  /** The event's tag. */
  readonly tag: string;
  /** Whether it is a baptism or burial that stands in for a birth or death, and so is only its latest day. */
  readonly isStandIn: boolean;
  readonly written: string;
  /** As written; for a stand-in, "by their burial of 1903". */
  readonly text: string;
  readonly at: Location;
  readonly owner: TreeRecord;
  /** The person whose date it is, or the partners of the family. */
  readonly people: Person[];
  /** Whether it lies before another on every reading of both. */
  isBefore(other: EventDate | undefined): boolean;
}

export interface Link {
  readonly from: TreeRecord;
  /** The record that it leads to, if need be in another letter case or in another of several joined files. */
  readonly to: TreeRecord | undefined;
  /** `to`, if that is a person. */
  readonly person: Person | undefined;
  /** Whether no record has the identifier just as it is written. */
  readonly isLoose: boolean;
  readonly pointer: string;
  readonly role: Role;
  readonly path: string;
  readonly type: StructureType | undefined;
  readonly line: number;
  readonly at: Location;
}

/** A child's place in a family, whichever of the two records states it. */
export interface ChildLink {
  readonly child: Person;
  readonly family: Family;
  /** Only a parent by birth. */
  readonly father: Person | undefined;
  readonly mother: Person | undefined;
  /** Whether nothing says that the child is adopted, fostered or a stepchild of either partner. */
  readonly isOwn: boolean;
  /** Whether it is their own child, and they are not of one sex. */
  readonly isByBirth: boolean;
  /** The CHIL line, or failing that the FAMC line. */
  readonly link: Link;
}

/** A child and one parent by birth. */
export interface ParentChild {
  readonly child: Person;
  readonly parent: Person;
  readonly role: "father" | "mother";
}

/** A witness, a godparent or another associate of a person or a family. */
export interface Association {
  readonly owner: TreeRecord;
  readonly associate: Person;
  /** In the file's own words, or as its program's tag implies. */
  readonly role: string;
  /** What that role means, if it is one of these. */
  readonly kind: "godparent" | "witness" | undefined;
  /** The tag of the event that it stands under or names, and that event's date. A godparent's is by default the baptism. */
  readonly event: string | undefined;
  readonly date: EventDate | undefined;
  readonly at: Location;
}

export const isPerson = (record: TreeRecord | undefined): record is Person => record?.tag === "INDI";
export const isFamily = (record: TreeRecord | undefined): record is Family => record?.tag === "FAM";
