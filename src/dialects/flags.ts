import type { Structure } from "../syntax/structure.js";
import { tagSet } from "./tag-set.js";

/** Tags that say something by being there, with no value. */
const FLAGS = tagSet(
  "_BOOKMARK _INC_NOTES _LIVING _LVG _LVNG _NLIV _NMAR _NMR _UMR _NONE _PATRIARCH _PPEXCLUDE _PREF _PRIM _PRIMARY _PRIV _PRIVATE _HID _ALIVE",
);
const PREFERENCES = tagSet("_PRIM _PRIMARY _PREF");

export const isProgramFlag = ({ tag }: Structure): boolean => FLAGS.has(tag);

/** Whether a line is Family Historian's list of flags, and has one of them. */
export const listsFlag = (line: Structure, flag: string): boolean => line.tag === "_FLGS" && !!line.first(flag);

/** Whether an event, a name or a picture is marked as the preferred one of its kind. */
export function isMarkedPreferred({ children }: Structure): boolean {
  return children.some(
    (line) => (PREFERENCES.has(line.tag) && !/^n/i.test(line.payload)) || listsFlag(line, "__PREFERRED"),
  );
}
