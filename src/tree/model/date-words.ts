import { tagName } from "../../syntax/tag-names.js";
import type { EventDate } from "./model.js";

/** "Ada Quill", or for a family's event "Tom Fenn and Ada Quill". */
export function whose({ people, owner }: EventDate): string {
  return people.map(({ name }) => name).join(" and ") || owner.description;
}

/** "the burial of Ada Quill" */
export const describeEvent = (date: EventDate): string => `the ${tagName(date.tag)} of ${whose(date)}`;

/** "the burial of Ada Quill (1903)" */
export const describeDate = (date: EventDate): string => `${describeEvent(date)} (${date.written})`;

const VERBS: Record<string, string> = {
  BIRT: "was born",
  CHR: "was christened",
  BAPM: "was baptised",
  MARR: "married",
  DEAT: "died",
  BURI: "was buried",
  CREM: "was cremated",
};

/** What follows a name: "died 1903", "has a census dated 1901". */
export function tellDate({ tag, written }: EventDate): string {
  const noun = tagName(tag);
  return `${VERBS[tag] ?? `has ${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun} dated`} ${written}`;
}
