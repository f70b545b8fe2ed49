import type { Structure } from "../syntax/structure.js";
import { listsFlag } from "./flags.js";
import { tagSet } from "./tag-set.js";

const PRIVACY_MARKS = tagSet("_PRIV _PRIVATE _PRIVACY _CONFIDENTIAL _SECRET _HID _HIDE _HIDDEN _NOPUB PRIV");

const isYes = (text: string): boolean => !/^\s*(n|no|0|false)\s*$/i.test(text);

/** Whether a line says that the structure above it is confidential or private. */
export function marksPrivate(line: Structure): boolean {
  const { tag, payload } = line;
  if (line.tagNumber > 0 && tag !== "RESN") return false;
  if (tag === "RESN" || tag.endsWith("_RESN"))
    return /confidential|priva/i.test(`${payload} ${line.text("_G7_VALUE")}`);
  if (tag === "_PUBLISH") return !isYes(payload);
  return listsFlag(line, "__PRIVATE") || (PRIVACY_MARKS.has(tag) && isYes(payload));
}

export const isPrivate = ({ children }: Structure): boolean => children.some(marksPrivate);

/** How programs let a user mark part of a text as private, by how HEAD.SOUR begins. */
const PRIVATE_TEXT: [program: RegExp, text: RegExp][] = [
  [/^(Legacy|FAMILY_HISTORIAN)/i, /\[\[[^[]*?(\]\]|$)/g],
  [/^RootsMagic/i, /\{[^{}]*\}/g],
];

/** What a program's users keep private inside a note, if it has a way. */
export const privateTextOf = (program: string): RegExp | undefined =>
  PRIVATE_TEXT.find(([name]) => name.test(program))?.[1];

const WAYS_TO_REACH = /^_?(ADDR|ADR[123]|PHONE?|EMAIL?|FAX|WWW|WEB|URL|USERNAME)$/;

/** Whether a line says where someone lives, or how to reach them. */
export const tellsHowToReach = ({ tag }: Structure): boolean => WAYS_TO_REACH.test(tag);
