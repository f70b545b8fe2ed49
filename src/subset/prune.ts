import type { ParsedRecord } from "../syntax/record.js";
import { Flag, type Structure } from "../syntax/structure.js";

/** Takes out each substructure that `goes`: at any depth, unless `isDeep` is false. */
export function prune(structure: Structure, goes: (line: Structure) => boolean, isDeep = true): void {
  let isCut = false;
  for (const child of structure.children) {
    if (goes(child)) child.remove();
    else if (isDeep && child.children.length > 0) prune(child, goes);
    isCut ||= child.has(Flag.removed);
  }
  if (isCut) structure.children = structure.children.filter((child) => !child.has(Flag.removed));
}

/** Whether a line is still part of its record. */
export function isKept(line: Structure | undefined): boolean {
  return !line || (!line.has(Flag.removed) && isKept(line.parent));
}

/** Makes a record that was cut read as if it had been written so. Its faults were the original's, and go unreported. */
export function asRewritten(parsed: ParsedRecord): ParsedRecord {
  return Object.assign(parsed, { pointers: parsed.pointers.filter(isKept), rewritten: [], faults: [] });
}
