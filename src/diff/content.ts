import { Flag, type Structure } from "../syntax/structure.js";
import { hashText, mix, sum } from "../values/hash.js";

export const isNote = ({ tag }: Structure): boolean => tag === "NOTE" || tag === "SNOTE";

/** A pointer has no text, since a new export may change its identifier. */
export const textOf = ({ payload, isPointer }: Structure): string => (isPointer ? "" : payload);

function withOwnText(structure: Structure, below: number): number {
  const own = hashText(textOf(structure), structure.tagNumber || hashText(structure.tag));
  return below === 0 ? own : mix(own, below);
}

/** Equal for structures that say the same, in any order. `targetOf` says what a pointer leads to. */
export function hashOf(structure: Structure, targetOf?: (xref: string) => number): number {
  let hash = structure.isPointer && targetOf ? targetOf(structure.payload) : 0;
  for (const child of structure.children) if (!child.has(Flag.removed)) hash = sum(hash, hashOf(child, targetOf));
  return withOwnText(structure, hash);
}

/** What `hashOf` would give if the structure had no notes. */
export function hashWithoutNotes(structure: Structure): number {
  let hash = 0;
  for (const child of structure.children)
    if (!child.has(Flag.removed) && !isNote(child)) hash = sum(hash, hashWithoutNotes(child));
  return withOwnText(structure, hash);
}
