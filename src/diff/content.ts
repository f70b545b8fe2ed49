import { isBookkeeping } from "../dialects/bookkeeping.js";
import { Flag, type Structure } from "../syntax/structure.js";
import { canonicalDate } from "../values/format-date.js";
import { hashText, mix, sum } from "../values/hash.js";

// What counts in a comparison. Both files are in 7.0 by then, so their versions' spellings are alike.

export function counts(line: Structure): boolean {
  return !line.has(Flag.removed) && !isBookkeeping(line);
}

/** A payload without what a new export may change in it. A pointer has none. */
export function textOf({ tag, payload, isPointer }: Structure): string {
  if (isPointer) return "";
  // The identifier of a missing record, which a conversion keeps as text.
  const text = payload.endsWith("@") ? payload.replace(/@[^@\s]{1,99}@$/, "@…@") : payload;
  if (tag === "DATE") return canonicalDate(text);
  return /[^ -~]| $/.test(text) ? text.normalize("NFC").replace(/[ \t]{1,999}$/gm, "") : text;
}

/** Equal for structures that say the same, in any order. `targetOf` says what a pointer leads to. */
export function hashOf(structure: Structure, targetOf?: (xref: string) => number): number {
  let hash = structure.isPointer && targetOf ? targetOf(structure.payload) : 0;
  for (const child of structure.children) if (counts(child)) hash = sum(hash, hashOf(child, targetOf));
  const own = hashText(textOf(structure), structure.tagNumber || hashText(structure.tag));
  return hash === 0 ? own : mix(own, hash);
}
