import { intern } from "../encoding/strings.js";
import { EXTENSION_TAG, isStandardTag, STANDARD_TAGS } from "./tag-names.js";

export interface Tag {
  /** Interned, so that it compares by address. */
  name: string;
  /** From 1 for the standard tags, to look them up in an array; 0 for all others. */
  number: number;
}

/** A tag with the four bytes at each of its ends. With the length, they are the whole of a short one. */
interface Seen {
  tag: Tag;
  head: number;
  tail: number;
  length: number;
}

const SLOTS = 4096;
const LONGEST_KEPT = 64;

const known = new Map<string, Tag>();
const seen = new Array<Seen>(SLOTS).fill({ tag: { name: "", number: 0 }, head: 0, tail: 0, length: 0 });

export function tagOf(name: string): Tag {
  let tag = known.get(name);
  if (tag) return tag;
  tag = { name: intern(name), number: STANDARD_TAGS.indexOf(name) + 1 };
  if (tag.number > 0 || (known.size < SLOTS && name.length <= LONGEST_KEPT)) known.set(tag.name, tag);
  return tag;
}

/** A place for each tag number. */
export function byTagNumber<T>(): (T | undefined)[] {
  return new Array(STANDARD_TAGS.length + 1).fill(undefined);
}

/** The standard or extension tag between two offsets, which have two characters between them and two before. */
export function plainTag(text: string, units: DataView, start: number, end: number): Tag | undefined {
  const length = end - start;
  const tail = units.getInt32(end - 4, true);
  const head = length > 4 ? units.getInt32(start, true) : 0;
  const slot = Math.imul(tail ^ (head >> 5), 0x9e3779b1) >>> 20;
  const last = seen[slot] as Seen;
  const isSame = last.tail === tail && last.head === head && last.length === length;
  if (isSame && (length <= 8 || text.startsWith(last.tag.name, start))) return last.tag;
  const name = text.slice(start, end);
  if (!isStandardTag(name) && !EXTENSION_TAG.test(name)) return undefined;
  const tag = tagOf(name);
  if (length <= LONGEST_KEPT) seen[slot] = { tag, head, tail, length };
  return tag;
}
