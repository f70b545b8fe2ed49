import type { Structure } from "../syntax/structure.js";
import { counts, hashOf, textOf } from "./content.js";

/** One line that differs. A side that does not have it is left out. */
export interface DiffDetail {
  path: string;
  before?: string;
  after?: string;
}

/** What the pointers of one file mean. */
export interface Pointers {
  /** Equal in both files for records that are the same. */
  identify(xref: string): number;
  describe(xref: string): string;
}

const MOST_COMPARED = 2500;

const payloadOf = (line: Structure, pointers: Pointers): string =>
  line.isPointer ? pointers.describe(line.payload) : textOf(line);

/** All that a structure says, on one line. */
function spell(line: Structure, pointers: Pointers): string {
  const own = line.payload === "Y" && line.children.length > 0 ? "" : payloadOf(line, pointers);
  return [own, ...line.children.filter(counts).map((child) => spell(child, pointers))].filter(Boolean).join("; ");
}

/** The lines of each side that the other lacks. */
function unshared(
  old: Structure,
  current: Structure,
  [before, after]: [Pointers, Pointers],
): [Structure[], Structure[]] {
  const left = new Map<number, Structure[]>();
  for (const line of old.children.filter(counts)) {
    const hash = hashOf(line, before.identify);
    if (!left.get(hash)?.push(line)) left.set(hash, [line]);
  }
  const added = current.children.filter((line) => counts(line) && !left.get(hashOf(line, after.identify))?.pop());
  return [[...left.values()].flat().sort((a, b) => a.line - b.line), added];
}

/** How much two lines have in common; below 0 if one cannot be an edit of the other. */
function overlap(old: Structure, current: Structure, sides: [Pointers, Pointers]): number {
  if (old.tag !== current.tag) return -1;
  if (old.isPointer && current.isPointer && sides[0].identify(old.payload) !== sides[1].identify(current.payload))
    return /^(HUSB|WIFE)$/.test(old.tag) ? 0 : -1;
  return (textOf(old) === textOf(current) ? 2 : 0) + current.children.length - unshared(old, current, sides)[1].length;
}

/** What differs in two structures that are taken to be one. */
export function detailsOf(old: Structure, current: Structure, sides: [Pointers, Pointers]): DiffDetail[] {
  const [before, after] = sides;
  const isSame =
    old.isPointer && current.isPointer
      ? before.identify(old.payload) === after.identify(current.payload)
      : old.isPointer === current.isPointer && textOf(old) === textOf(current);
  const details: DiffDetail[] = isSame
    ? []
    : [{ path: old.path, before: payloadOf(old, before) || undefined, after: payloadOf(current, after) || undefined }];
  const [gone, come] = unshared(old, current, sides);
  const pairs =
    gone.length * come.length > MOST_COMPARED
      ? []
      : gone.flatMap((a) => come.map((b) => ({ a, b, points: overlap(a, b, sides) })));
  const [edits, taken] = [new Map<Structure, Structure>(), new Set<Structure>()];
  for (const { a, b, points } of pairs.sort((one, other) => other.points - one.points)) {
    if (points < 0 || edits.has(a) || taken.has(b)) continue;
    edits.set(a, b);
    taken.add(b);
  }
  const changed = gone.flatMap((line) => {
    const edit = edits.get(line);
    return edit ? detailsOf(line, edit, sides) : { path: line.path, before: spell(line, before) };
  });
  return [
    ...details,
    ...changed,
    ...come.filter((line) => !taken.has(line)).map((line) => ({ path: line.path, after: spell(line, after) })),
  ];
}

/** All that a record says, for one that was added or removed. */
export function contentsOf(root: Structure, side: "before" | "after", pointers: Pointers): DiffDetail[] {
  const own = root.payload === "" ? [] : [{ path: root.path, [side]: textOf(root) }];
  return [...own, ...root.children.filter(counts).map((line) => ({ path: line.path, [side]: spell(line, pointers) }))];
}
