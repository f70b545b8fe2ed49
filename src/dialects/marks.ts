import { denies } from "../grammar/events.js";
import type { Structure } from "../syntax/structure.js";
import { kindOf, rowOf } from "./lookup.js";
import type { TagKind } from "./program-tag.js";

// The marks that a line can put on the structure above it.

/** Looking at no more of a record's lines keeps one of many bare events linear. */
const MOST_LINES = 200;

/** How a copy in 5.x says NO DEAT. Converted files hold it, so it must not change. */
const NO_DEATH = /^No death(\n|$)/;

function marks(line: Structure, kind: TagKind): boolean {
  const own = kindOf(line);
  return own === kind || (own === "marks" && line.children.some((flag) => kindOf(flag) === kind));
}

/** Whether a line says that the structure above it is confidential or private. A misplaced RESN does so too. */
export function marksPrivate(line: Structure): boolean {
  const { tag, payload } = line;
  if (line.tagNumber > 0 ? tag === "RESN" : tag.endsWith("_RESN"))
    return /confidential|priva/i.test(`${payload} ${line.text("_G7_VALUE")}`);
  return marks(line, "private");
}

/** Whether a tag that has no row says of its own text that it is private, as _PRIVNOTE does. */
const namesPrivacy = (line: Structure): boolean =>
  line.isExtension &&
  /PRIV(?!ILEG|ATEER)|SECRET(?!AR)|CONFID|HIDDEN/.test(line.tag) &&
  /\p{L}{2}.*\p{L}/su.test(line.payload);

export const isPrivate = (line: Structure): boolean =>
  line.children.some(marksPrivate) || (line.tagNumber === 0 && namesPrivacy(line) && !rowOf(line));

const marksRejected = (line: Structure): boolean => line.tagNumber === 0 && marks(line, "rejected");

/** Whether the owner has recorded a fact only to say that it is wrong. */
export const isRejected = ({ children }: Structure): boolean => children.some(marksRejected);

/** Whether the owner has marked a fact as wrong, or as not yet proven. */
export const isMarkedDoubtful = ({ children }: Structure): boolean =>
  children.some((line) => marksRejected(line) || marks(line, "doubted"));

export const marksPreferred = (line: Structure): boolean => !line.isPointer && marks(line, "preferred");

/** Whether an event, a name or a picture is marked as the preferred one of its kind. */
export const isMarkedPreferred = ({ children }: Structure): boolean => children.some(marksPreferred);

export const marksDead = (line: Structure): boolean => marks(line, "dead");

function deniesEvent(line: Structure, event: string): boolean {
  const { tag, payload } = line;
  if (tag === "NO") return payload === event;
  if (tag === event) return denies(event, payload);
  if (event === "DEAT") return tag === "NOTE" ? NO_DEATH.test(payload) : marks(line, "living");
  const [denied, value] = rowOf(line)?.denies ?? [];
  return denied === event && (value?.test(payload.trim()) || denies(event, payload));
}

/** Whether a line of a record denies an event. */
export const saysOtherwise = ({ children }: Structure, event: string): boolean =>
  children.slice(0, MOST_LINES).some((line) => deniesEvent(line, event));

export const isMarkedLiving = (person: Structure): boolean => saysOtherwise(person, "DEAT");

/** Whether a line is a mark that no copy may drop or turn into mere words. */
export const isLastingMark = (line: Structure): boolean =>
  marksPrivate(line) || marks(line, "living") || marks(line, "dead") || marks(line, "rejected");
