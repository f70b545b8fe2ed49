import { rowOf } from "../../dialects/lookup.js";
import type { Structure } from "../../syntax/structure.js";
import { NAME_PIECES } from "../../values/name.js";
import { nameFromPieces } from "../structures.js";

/** The name that a conversion gives a person whose record has none: from its pieces, or another name of theirs. */
export function suppliedName(person: Structure): string | undefined {
  const name = person.first("NAME");
  if (name && !name.isBlank) return undefined;
  if (name?.children.some(({ tag }) => NAME_PIECES.includes(tag))) return nameFromPieces(name);
  const isName = (line: Structure): boolean => line.tag === "ALIA" || rowOf(line)?.becomes?.kind === "name";
  return [...(name?.children ?? []), ...person.children].find(
    (line) => isName(line) && !line.isPointer && !line.isBlank,
  )?.payload;
}
