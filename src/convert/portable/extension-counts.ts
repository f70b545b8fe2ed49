import { isDisposable } from "../../dialects/bookkeeping.js";
import { hasEquivalent } from "../../dialects/equivalents.js";
import { isWidelyRead, settingsOf } from "../../dialects/settings.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { KEPT_FOR_7 } from "../round-trip/marks.js";

/** A file may have any number of different tags. */
const MOST_TAGS = 1000;

/** Counts the extensions of a copy that most programs will not read. Those under another extension go with it. */
export function countExtensions(structure: Structure, counts: Map<string, number>): void {
  const { tag } = structure;
  if (structure.has(Flag.removed)) return;
  if (!structure.isExtension) for (const child of structure.children) countExtensions(child, counts);
  else if (!isWidelyRead(tag) && (counts.size < MOST_TAGS || counts.has(tag)))
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
}

/** Whether a portable copy would do better with a tag than leave it. */
export function portableMends(tag: string, program: string): boolean {
  return tag.startsWith(KEPT_FOR_7) || hasEquivalent(tag) || isDisposable({ tag }) || settingsOf(program).has(tag);
}
