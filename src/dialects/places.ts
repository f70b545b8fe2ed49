import type { Structure } from "../syntax/structure.js";
import { isBookkeeping } from "./bookkeeping.js";
import { tagSet } from "./tag-set.js";

/** Legacy's record has the name on a line of its own. RootsMagic, Family Historian and MacFamilyTree put it on the first. */
const NAMED_PLACES = tagSet("_PLAC_DEFN _PLAC");
/** GEDKeeper and the programs of GEDCOM-L point to their record from under the PLAC. */
const LINKED_PLACE = "_LOC";

/** A program's own record of a place. */
export interface PlaceRecord {
  /** The text by which events name it, unless they point to it. */
  name: string | undefined;
  map: Structure | undefined;
}

export function placeRecordOf(record: Structure): PlaceRecord | undefined {
  if (record.tag === LINKED_PLACE) return { name: undefined, map: record.first("MAP") };
  if (!NAMED_PLACES.has(record.tag)) return undefined;
  const place = record.first("PLAC") ?? record;
  return { name: place.payload, map: place.first("MAP") };
}

/** The line under a PLAC that points to its record. */
export const linkToPlaceRecord = (place: Structure): Structure | undefined => place.first(LINKED_PLACE);

/** Whether a place record holds only what the events that name it have too: its name, its coordinates, and stamps. */
export function holdsOnlyPlace(record: Structure): boolean {
  const isPlain = (line: Structure): boolean =>
    isBookkeeping(line) || (/^(PLAC|ABBR|MAP|LATI|LONG)$/.test(line.tag) && line.children.every(isPlain));
  return NAMED_PLACES.has(record.tag) && record.children.every(isPlain);
}
