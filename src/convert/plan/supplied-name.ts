import { rowOf } from "../../dialects/lookup.js";
import type { Structure } from "../../syntax/structure.js";
import { NAME_PIECES } from "../../values/name.js";
import { firstLineOf } from "../../values/text.js";
import { nameFromPieces } from "../structures.js";

/** A pointer where a name belongs names no one, and nor does the text that a conversion makes of it. */
const hasText = (line: Structure): boolean => !line.isBlank && !/@\w+@/.test(firstLineOf(line.payload));
const hasPieces = ({ children }: Structure): boolean => children.some(({ tag }) => NAME_PIECES.includes(tag));
const isOtherName = (line: Structure): boolean => line.tag === "ALIA" || rowOf(line)?.becomes?.kind === "name";

/** For a person whose first NAME has no text, the name that a conversion puts first: a later one, or one made of other lines. */
export function suppliedName(person: Structure): string | undefined {
  const first = person.first("NAME");
  if (first && hasText(first)) return undefined;
  const names = person.all("NAME");
  const name = names.find((each) => hasText(each) || (each.isBlank && hasPieces(each)));
  if (name) return name.isBlank ? nameFromPieces(name) : name.payload;
  const lines = person.children.flatMap((line) => (line.tag === "NAME" ? line.children : line));
  return lines.find((line) => isOtherName(line) && hasText(line))?.payload ?? (first && "");
}
