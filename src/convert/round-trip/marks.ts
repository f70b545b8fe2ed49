import type { Structure } from "../../syntax/structure.js";
import { liveChildren } from "../structures.js";

// The extensions with which 5.x output holds 7.0. They are a stored format: every later release must read them.

/** Before the tag of a 7.0 structure that is to be restored. No program uses it, so no vendor's tag is mistaken for one. */
export const KEPT_FOR_7 = "_G7_";
/** Under a structure whose payload is a stand-in, the 7.0 payload. */
export const ORIGINAL_VALUE = "_G7_VALUE";
/** Under a structure whose tag is a stand-in, the 7.0 tag. */
export const ORIGINAL_TAG = "_G7_TAG_WAS";
/** In place of a pointer to nothing, with that line's tag as its payload. Importers take any "@VOID@" for a record. */
export const VOID_POINTER = "_G7_VOID";
/** Under a line that only shows what is kept: that line's checksum. Its substructures are to take that line's place. */
export const HELPER = "_G7_HELP";
/** Under a note whose end only shows what is kept: the length of that end, and its checksum. */
export const HELPING_END = "_G7_END";
/** In the header of a file that was 7.0. */
export const ORIGIN = "_G7_FROM";

/** FNV-1a of the text without its white space, which editors and programs change at will. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text.replace(/\s/g, "")) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** All that someone could edit in a helping line. */
export function visibleText(structure: Structure): string {
  const children = liveChildren(structure).filter(({ tag }) => !tag.startsWith(KEPT_FOR_7));
  return `${structure.tag}${structure.payload}(${children.map(visibleText).join("")})`;
}
