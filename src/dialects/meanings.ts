import type { Structure } from "../syntax/structure.js";
import { DIALECTS } from "./equivalents.js";
import { tagSet } from "./tag-set.js";

// Programs' own tags for things that the standard has too, by what they hold.

const NAMES = /^(NAME|GIVN|NICK|SURN|TRAN|FONE|ROMN|ALIA|_G7_TRAN|_MARNM?|_AKAN?|_[A-Z]{3}N)$/;
const MARRIED_NAMES = tagSet("_MARNM _MARN");
const FILES = tagSet("FILE _FILE");
const CONTACTS = tagSet("PHON EMAIL _EMAIL FAX WWW");
const PEDIGREES = tagSet("PEDI _PEDI");
const ROLES = ["ROLE", "RELA", "_ROLE"];

/** How a child belongs to each parent apart, as Family Tree Maker and others write it under FAMC or CHIL. */
export const RELATION_TO = { father: "_FREL", mother: "_MREL" } as const;

/** Whether a line holds a person's name, or a piece of one. */
export const holdsName = ({ tag }: Structure): boolean => NAMES.test(tag);
export const holdsMarriedName = ({ tag }: Structure): boolean => MARRIED_NAMES.has(tag);
export const holdsContact = ({ tag }: Structure): boolean => CONTACTS.has(tag);
export const holdsPedigree = ({ tag }: Structure): boolean => PEDIGREES.has(tag);
export const namesFile = (line: Structure): boolean => FILES.has(line.tag) && !line.isPointer && !line.isBlank;

/** The line under an associate that gives their role. */
export function roleLineOf(associate: Structure): Structure | undefined {
  return ROLES.map((tag) => associate.first(tag)).find(Boolean);
}

/** By tag, the role that an associate has unless the line names another. */
const IMPLIED_ROLES = new Map([
  ["ASSO", ""],
  ...DIALECTS.flatMap(({ tag, equivalent }) =>
    equivalent.kind === "associate" ? [[tag, equivalent.role] as const] : [],
  ),
]);

/** Undefined if a line is no association. */
export function roleOfAssociate(line: Structure): string | undefined {
  const implied = IMPLIED_ROLES.get(line.tag);
  const own = implied === undefined ? undefined : roleLineOf(line);
  return (own?.payload === "OTHER" && own.text("PHRASE")) || own?.payload.trim() || implied;
}

/** Family Tree Maker's pointer to a person's portrait. */
export function portraitLinkOf(person: Structure): Structure | undefined {
  const line = person.first("_PHOTO");
  return line?.isPointer ? line : undefined;
}
