import { loadSpec } from "../grammar/compile.js";
import { respell, UNKNOWN_TEXT } from "../grammar/respell.js";
import type { StructureType } from "../grammar/spec.js";
import { describePerson } from "../tree/store/records/labels.js";
import { firstLineOf } from "../values/text.js";
import type { Conversion } from "./conversion.js";
import { MOST_SIBLINGS } from "./structures.js";

const isPartnerTag = (tag: string): boolean => tag === "HUSB" || tag === "WIFE";

/** What 7.0 makes of a value at a path in a person. */
function valueIn7(text: string, path: string[], { source }: Conversion): string | undefined {
  let type: StructureType | undefined = loadSpec("7.0").root;
  for (const tag of ["INDI", ...path]) type = type?.slots.get(tag)?.type;
  return type && respell(firstLineOf(text), type, source)?.text;
}

/** The partners of a family in the copy, with those whose link was added. */
function partnersOf(family: number, { plan: { index, families, namer } }: Conversion): number[] {
  const partners: number[] = [];
  const end = Math.min(index.endLink(family), index.firstLink(family) + MOST_SIBLINGS);
  for (let link = index.firstLink(family); link < end; link++)
    if (isPartnerTag(index.kind(link).role) && families.edits[link]?.action !== "doubt") partners.push(index.to(link));
  for (const { structure } of families.additions.get(family) ?? [])
    if (isPartnerTag(structure.tag)) partners.push(namer.recordNamed(structure.payload));
  return [...new Set(partners)].filter((partner) => index.tag(partner) === "INDI");
}

/** How a note names a record. A portable copy goes by the file's 7.0 reading, in which 2 FEB 1700/01 lies in 1701. */
export function nameOfRecord(record: number, conversion: Conversion): string | undefined {
  const { index, targetTags, suppliedNames } = conversion.plan;
  const tag = conversion.route.writesPortable ? targetTags[record] : "";
  // A path and a note's text are themselves changed by the reading, and name nothing.
  if (tag === "OBJE" || tag === "SNOTE") return undefined;
  const nameOf = (person: number): string | undefined =>
    valueIn7(suppliedNames.get(person) ?? index.label(person), ["NAME"], conversion);
  if (tag === "FAM") {
    const names = partnersOf(record, conversion).flatMap((partner) => describePerson(nameOf(partner)) ?? []);
    return names.length > 0 ? `Family of ${names.slice(0, 2).join(" and ")}` : undefined;
  }
  // A conversion gives this name to a source or a submitter that has none.
  if (tag !== "INDI") return tag && index.label(record) === UNKNOWN_TEXT ? undefined : index.subject(record);
  const [birth, death] = [1, 2].map((part) => valueIn7(index.label(record, part), ["BIRT", "DATE"], conversion));
  return describePerson(nameOf(record), birth, death);
}
