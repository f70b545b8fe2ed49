import { isLeftOut } from "../../dialects/bookkeeping.js";
import { rowOf } from "../../dialects/lookup.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import type { ChangeLog } from "../log/change-log.js";
import { KEPT_FOR_7 } from "../round-trip/marks.js";
import type { ConversionSource } from "../route.js";
import { hasWords } from "./words.js";

/** A file may have any number of different tags. */
const MOST_TAGS = 1000;

/** Counts the extensions of a copy that most programs will not read. Those under another extension go with it. */
export function countExtensions(structure: Structure, log: ChangeLog, source: ConversionSource): void {
  const { tag, children } = structure;
  if (structure.has(Flag.removed)) return;
  if (!structure.isExtension) {
    for (let at = 0; at < children.length; at++) countExtensions(children[at] as Structure, log, source);
    return;
  }
  const { extensions } = log;
  if (rowOf(structure, source.program)?.isWidelyRead) return;
  if (extensions.size < MOST_TAGS || extensions.has(tag)) extensions.set(tag, (extensions.get(tag) ?? 0) + 1);
  log.advisesPortable ||=
    tag.startsWith(KEPT_FOR_7) || isLeftOut(structure, source.program) || hasWords(structure, source);
}
