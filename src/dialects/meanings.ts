import type { Structure } from "../syntax/structure.js";
import { kindOf, rowOf } from "./lookup.js";
import { tagSet } from "./tag-set.js";

// Programs' own tags for things that the standard has too, by what they hold.

const NAMES = tagSet("NAME GIVN NICK SURN TRAN FONE ROMN ALIA _G7_TRAN");
const FILES = tagSet("FILE _FILE");
const CONTACTS = tagSet("PHON EMAIL FAX WWW");
const ADDRESSES = tagSet("ADDR ADR1 ADR2 ADR3");
const PEDIGREES = tagSet("PEDI _PEDI");
const ROLES = ["ROLE", "RELA", "_ROLE"];

/** How a child belongs to each parent apart, as Family Tree Maker and others write it under FAMC or CHIL. */
export const RELATION_TO = { father: "_FREL", mother: "_MREL" } as const;

/** Whether a line holds a person's name, or a piece of one. */
export const holdsName = (line: Structure): boolean => NAMES.has(line.tag) || kindOf(line) === "name";

export function holdsMarriedName(line: Structure): boolean {
  const becomes = rowOf(line)?.becomes;
  return becomes?.kind === "name" && becomes.type === "MARRIED";
}

/** The standard tag that a line has, or gets in a conversion. */
export function standardTagOf(line: Structure): string {
  const becomes = rowOf(line)?.becomes;
  return becomes?.kind === "line" ? becomes.tag : line.tag;
}

export const holdsContact = (line: Structure): boolean => CONTACTS.has(standardTagOf(line));

/** Whether a line says where someone lives, or how to reach them. A misplaced line gets an underscore, and still does. */
export function tellsHowToReach(line: Structure): boolean {
  const tag = line.isExtension ? line.tag.slice(1) : line.tag;
  return CONTACTS.has(tag) || ADDRESSES.has(tag) || kindOf(line) === "contact";
}

export const holdsPedigree = ({ tag }: Structure): boolean => PEDIGREES.has(tag);
export const namesFile = (line: Structure): boolean => FILES.has(line.tag) && !line.isPointer && !line.isBlank;

/** The line under an associate that gives their role. */
export function roleLineOf(associate: Structure): Structure | undefined {
  return ROLES.map((tag) => associate.first(tag)).find(Boolean);
}

/** Undefined if a line is no association. */
export function roleOfAssociate(line: Structure): string | undefined {
  const row = rowOf(line);
  const implied = line.tag === "ASSO" ? "" : row?.becomes?.kind === "associate" ? row.means : undefined;
  const own = implied === undefined ? undefined : roleLineOf(line);
  return (own?.payload === "OTHER" && own.text("PHRASE")) || own?.payload.trim() || implied;
}

/** A program's pointer to a person's portrait. */
export const portraitLinkOf = ({ children }: Structure): Structure | undefined =>
  children.find((line) => line.isPointer && kindOf(line) === "preferred");
