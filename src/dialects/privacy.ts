import type { Structure } from "../syntax/structure.js";
import { listsFlag } from "./flags.js";
import { tagSet } from "./tag-set.js";

const PRIVACY_MARKS = tagSet("_PRIV _PRIVATE _PRIVACY _CONFIDENTIAL");

const isYes = (text: string): boolean => !/^\s*(n|no|0|false)\s*$/i.test(text);

/** Whether a line says that the structure above it is confidential or private. */
export function marksPrivate(line: Structure): boolean {
  const { tag, payload } = line;
  if (line.tagNumber > 0 && tag !== "RESN") return false;
  if (tag === "RESN" || tag.endsWith("_RESN"))
    return /confidential|priva/i.test(`${payload} ${line.text("_G7_VALUE")}`);
  if (!line.isExtension) return false;
  return listsFlag(line, "__PRIVATE") || (PRIVACY_MARKS.has(tag) && isYes(payload));
}

export const isPrivate = ({ children }: Structure): boolean => children.some(marksPrivate);
