import type { Structure } from "../../../syntax/structure.js";
import { NONE } from "../none.js";
import type { RecordIndex } from "./record-index.js";

/** The earlier person whose identifier a record repeats, if it holds only links and so adds no one. Else NONE. */
export function ownerOfLinks({ tag, xref, children, payload }: Structure, index: RecordIndex): number {
  const isLink = (line: Structure): boolean => line.isPointer && (line.tag === "FAMS" || line.tag === "FAMC");
  if (tag !== "INDI" || xref === undefined || payload !== "" || !children.every(isLink)) return NONE;
  const owner = index.identifiers.definedAs(index.identifiers.find(xref));
  return index.tag(owner) === "INDI" ? owner : NONE;
}
