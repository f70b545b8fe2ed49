import { isLeftOut } from "../../dialects/bookkeeping.js";
import { kindOf } from "../../dialects/lookup.js";
import { holdsOnlyPlace } from "../../dialects/places.js";
import { Structure } from "../../syntax/structure.js";
import type { RecordIndex } from "../../tree/store/records/record-index.js";
import { remembered } from "../../values/remembered.js";
import type { ConversionSource } from "../route.js";
import { hasWords } from "./words.js";

interface Fates {
  needless: Set<number>;
  notes: Set<number>;
  index: RecordIndex;
}

/** What a portable copy does with a program's own record. One with neither words nor settings stays as it is. */
export function fateOfRecord(root: Structure, source: ConversionSource): "note" | "needless" | undefined {
  const kind = kindOf(root, source.program);
  // A second header and a submission to a temple speak only of the file.
  if (kind === "setting" || /^_?(HEAD|SUBN)$/.test(root.tag) || holdsOnlyPlace(root)) return "needless";
  return hasWords(root, source) ? "note" : undefined;
}

/** A record of settings stays if a line that we do not know points to it. */
export function keepUsed({ needless, notes, index }: Fates, program: string): void {
  const goes = remembered((path) => {
    let line: Structure | undefined;
    return path.split(".").some((tag) => {
      line = line ? line.add(tag) : new Structure(tag);
      return tag === "SUBN" || isLeftOut(line, program) || (line.parent && kindOf(line) === "place");
    });
  });
  const used: number[] = [];
  for (let link = 0; link < index.linkCount; link++) {
    const [from, to] = [index.from(link), index.to(link)];
    if (needless.has(to) && !needless.has(from) && !notes.has(from) && !goes(index.kind(link).path)) used.push(to);
  }
  for (const record of used) needless.delete(record);
}
