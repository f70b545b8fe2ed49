import { isBare } from "../dialects/bookkeeping.js";
import { isLastingMark } from "../dialects/marks.js";
import type { ParsedRecord } from "../syntax/record.js";
import { Flag, isLive, type Structure } from "../syntax/structure.js";
import { tagName } from "../syntax/tag-names.js";
import { capitalise } from "../values/text.js";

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

/** An adoption or a sealing took place, though the family is left out. A sealing needs one, and so becomes an event. */
function keepWithoutFamily(event: Structure): void {
  if (event.tag === "ADOP" && isBare(event)) event.payload = "Y";
  if (event.tag !== "SLGC") return;
  event.add("TYPE", capitalise(tagName(event.tag)));
  event.rename("EVEN");
}

/** As `prune`, and each line that held nothing else goes too. A bare DEAT would say more than one with a source did. */
export function pruneWithEmptied(structure: Structure, goes: (line: Structure) => boolean): void {
  prune(
    structure,
    (line) => {
      if (goes(line)) return true;
      const count = line.children.length;
      if (count === 0) return false;
      const wasLinked = line.first("FAMC") !== undefined;
      pruneWithEmptied(line, goes);
      if (wasLinked && !line.first("FAMC")) keepWithoutFamily(line);
      return line.children.length < count && isBare(line) && !isLastingMark(line);
    },
    false,
  );
}

/** Makes a record that was cut read as if it had been written so. Its faults were the original's, and go unreported. */
export function asRewritten(parsed: ParsedRecord): ParsedRecord {
  return Object.assign(parsed, { pointers: parsed.pointers.filter(isLive), rewritten: [], faults: [] });
}
