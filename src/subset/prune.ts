import { Flag, type Structure } from "../syntax/structure.js";

/** Takes out, at any depth, each structure that `goes`. */
export function prune(structure: Structure, goes: (line: Structure) => boolean): void {
  let isCut = false;
  for (const child of structure.children) {
    if (goes(child)) child.remove();
    else if (child.children.length > 0) prune(child, goes);
    isCut ||= child.has(Flag.removed);
  }
  if (isCut) structure.children = structure.children.filter((child) => !child.has(Flag.removed));
}

/** Whether a line is still part of its record. */
export function isKept(line: Structure | undefined): boolean {
  return !line || (!line.has(Flag.removed) && isKept(line.parent));
}
