import { detach } from "../encoding/strings.js";
import type { Structure } from "../syntax/structure.js";
import { hashOf, textOf } from "./content.js";
import { hasImpliedY, piecesRepeating } from "./normalise.js";
import { addTo, type Totals } from "./totals.js";

/** One line that differs. A side that does not have it is left out. */
export interface DiffDetail {
  path: string;
  before?: string;
  after?: string;
}

/** One of the two files: what its pointers mean, and the count of what only it has. */
export interface Side {
  /** Equal in both files for records that are the same. */
  identify(xref: string): number;
  describe(xref: string): string;
  totals: Totals;
}

const MOST_COMPARED = 2500;
/** Two notes are known for one by this many of their first characters. */
const MOST_READ = 2000;
const FEW_WORDS = 4;

/** A copy, since a part of the record's text would keep all of it in memory. */
const payloadOf = (line: Structure, side: Side): string =>
  detach(line.isPointer ? side.describe(line.payload) : line.payload);

/** All that a structure says, on one line. */
function spell(line: Structure, side: Side): string {
  const own = line.payload === "Y" && line.children.length > 0 ? "" : payloadOf(line, side);
  return [own, ...line.children.map((child) => spell(child, side))].filter(Boolean).join("; ");
}

/** The lines of each side that the other lacks. */
function unshared(old: Structure, current: Structure, [before, after]: [Side, Side]): [Structure[], Structure[]] {
  const left = new Map<number, Structure[]>();
  for (const line of old.children) {
    const hash = hashOf(line, before.identify);
    if (!left.get(hash)?.push(line)) left.set(hash, [line]);
  }
  const added = current.children.filter((line) => !left.get(hashOf(line, after.identify))?.pop());
  return [[...left.values()].flat().sort((a, b) => a.line - b.line), added];
}

/** The share of the shorter text's words that the other has. Texts of a few words may be one whatever they say. */
function sharedWords(one: string, other: string): number {
  const wordsOf = (text: string): Set<string> => new Set(text.slice(0, MOST_READ).match(/[\p{L}\p{N}]+/gu));
  const [some, others] = [wordsOf(one), wordsOf(other)];
  const share = [...some].filter((word) => others.has(word)).length / (Math.min(some.size, others.size) || 1);
  return Math.max(some.size, others.size) <= FEW_WORDS ? Math.max(share, 0.5) : share;
}

/** How much two lines have in common; below 0 if one cannot be an edit of the other. */
function overlap(old: Structure, current: Structure, sides: [Side, Side]): number {
  if (old.tag !== current.tag) return -1;
  if (old.isPointer && current.isPointer && sides[0].identify(old.payload) !== sides[1].identify(current.payload))
    return /^(HUSB|WIFE)$/.test(old.tag) ? 0 : -1;
  const isSameText = textOf(old) === textOf(current);
  // A note that gives way to an unrelated one is lost, and must be counted as that. So is an event of another type.
  if (old.tag === "NOTE" && !isSameText) return sharedWords(old.payload, current.payload) - 0.5;
  const shared = current.children.length - unshared(old, current, sides)[1].length;
  const isOtherType = /^(EVEN|FACT)$/.test(old.tag) && old.text("TYPE") !== current.text("TYPE");
  if (isOtherType && shared === 0 && (!isSameText || old.payload === "")) return -1;
  return (isSameText ? 2 : 0) + shared;
}

/** What differs in the two lines themselves. */
function ownDetails(old: Structure, current: Structure, sides: [Side, Side]): DiffDetail[] {
  const isSame =
    old.isPointer && current.isPointer
      ? sides[0].identify(old.payload) === sides[1].identify(current.payload)
      : old.isPointer === current.isPointer && old.payload === current.payload;
  if (isSame || (hasImpliedY(old) && current.payload === "") || (hasImpliedY(current) && old.payload === "")) return [];
  const [before, after] = [payloadOf(old, sides[0]), payloadOf(current, sides[1])];
  if (!before || !after) sides[before ? 0 : 1].totals.other++;
  // Two namesakes can be told apart only by their identifiers.
  if (before === after)
    return [{ path: old.path, before: `${before} ${old.payload}`, after: `${after} ${current.payload}` }];
  return [{ path: old.path, before: before || undefined, after: after || undefined }];
}

/** Counts a line that only one side has, and says what is in it. */
function oneSided(line: Structure, side: Side): string {
  addTo(side.totals, line);
  return spell(line, side);
}

/** What differs in two structures that are taken to be one. */
export function detailsOf(old: Structure, current: Structure, sides: [Side, Side]): DiffDetail[] {
  const [before, after] = sides;
  // A piece that an edit of the name has left as it was is in both files, though one has it normalised away.
  const stale =
    old.tag === "NAME" ? [...piecesRepeating(old, current.payload), ...piecesRepeating(current, old.payload)] : [];
  const [gone = [], come = []] = unshared(old, current, sides).map((lines) =>
    lines.filter((line) => !stale.includes(line)),
  );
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
    return edit ? detailsOf(line, edit, sides) : { path: line.path, before: oneSided(line, before) };
  });
  return [
    ...ownDetails(old, current, sides),
    ...changed,
    ...come.filter((line) => !taken.has(line)).map((line) => ({ path: line.path, after: oneSided(line, after) })),
  ];
}

/** All that a record says, for one that was added or removed. */
export function contentsOf(root: Structure, field: "before" | "after", side: Side): DiffDetail[] {
  addTo(side.totals, root);
  const own = root.payload === "" ? [] : [{ path: root.path, [field]: textOf(root) }];
  return [...own, ...root.children.map((line) => ({ path: line.path, [field]: spell(line, side) }))];
}
