import type { Structure } from "../syntax/structure.js";
import { isBookkeeping } from "./bookkeeping.js";
import { isWords } from "./formats.js";
import { kindOf } from "./lookup.js";

/** GEDKeeper and the programs of GEDCOM-L point to their record from under the PLAC. Others go by the place's name. */
const LINKED_PLACE = "_LOC";

/** A program's own record of a place. */
export interface PlaceRecord {
  /** The text by which events name it, unless they point to it. */
  name: string | undefined;
  map: Structure | undefined;
}

export function placeRecordOf(record: Structure): PlaceRecord | undefined {
  if (kindOf(record) !== "place") return undefined;
  if (record.tag === LINKED_PLACE) return { name: undefined, map: record.first("MAP") };
  // Legacy's record has the name on a line of its own.
  const place = record.first("PLAC") ?? record;
  return { name: place.payload, map: place.first("MAP") };
}

/** The line under a PLAC that points to its record. */
export const linkToPlaceRecord = (place: Structure): Structure | undefined => place.first(LINKED_PLACE);

/** Whether a place record holds only what the events that name it have too: its name, its coordinates, and stamps. */
export function holdsOnlyPlace(record: Structure): boolean {
  const isPlain = (line: Structure): boolean =>
    isBookkeeping(line) ||
    ((/^(PLAC|NAME|ABBR|FORM|MAP|LATI|LONG)$/.test(line.tag) || !isWords(line.payload)) &&
      !line.isPointer &&
      line.children.every(isPlain));
  return kindOf(record) === "place" && record.all("NAME").length < 2 && record.children.every(isPlain);
}
