import type { Structure } from "../syntax/structure.js";
import { tagSet } from "./tag-set.js";

/** When a record was made or changed. */
const STAMPS = "CHAN CREA _CHAN _CREA _UPD";
/** A program's own numbers for a record, and checksums of it. */
const NUMBERS = "UID EXID RIN RFN AFN _UID _GUID _RIN _RFN _AFN _HASH _LHASH _XREF";
/** Codes that may mean something to the file's owner, but nothing to the reader of a note. */
const CODES = "BLOB FSID NUMB QUAY REFN";

/** What is of no use in any other program. */
const DISPOSABLE = tagSet("_CHAN _CREA _UPD _RIN _HASH _LHASH _XREF");
const BOOKKEEPING = tagSet(`${STAMPS} ${NUMBERS}`);
const NOT_FOR_READERS = tagSet(`${STAMPS} ${NUMBERS} ${CODES}`);
/** The identifiers that a program keeps from one export to the next. Baselines rest on this list, so it must not change. */
const LASTING_IDENTIFIERS = tagSet("UID _UID AFN _FSFTID");

/** Whether a line is a program's record of its own work, and says nothing about the family. */
export const isBookkeeping = ({ tag }: Pick<Structure, "tag">): boolean => BOOKKEEPING.has(tag);

/** Whether a line is a stamp or a number that only the program that wrote it can use. */
export const isDisposable = ({ tag }: Pick<Structure, "tag">): boolean => DISPOSABLE.has(tag);

/** Whether no one would want to read a line in a note. */
export const isCode = ({ tag }: Pick<Structure, "tag">): boolean => NOT_FOR_READERS.has(tag);

/** A record number is none, since programs number their records anew. */
export function isLastingIdentifier(line: Structure): boolean {
  return LASTING_IDENTIFIERS.has(line.tag) || (line.tag === "EXID" && !/\/R[IF]N/.test(line.text("TYPE")));
}

/** Whether a line has no value, and nothing under it but bookkeeping. */
export const isBare = (line: Structure): boolean => line.isBlank && line.children.every(isBookkeeping);
