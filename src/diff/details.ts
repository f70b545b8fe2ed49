import type { Structure } from "../syntax/structure.js";
import { textOf } from "./content.js";
import { editsAmong, unshared } from "./edits.js";
import { hasImpliedY, piecesRepeating } from "./normalise.js";
import { type Pointers, payloadOf, type Sides, spell } from "./pointers.js";

/** One line that differs. A side that does not have it is left out, and one that has it without a text is "". */
export interface DiffDetail {
  path: string;
  before?: string;
  after?: string;
  /** For a line that one file lacks: the path at which that file has the same words. */
  movedTo?: string;
  movedFrom?: string;
}

/** A detail with the line that it is about, in each file that has that line. */
export interface Difference {
  detail: DiffDetail;
  old?: Structure;
  current?: Structure;
}

/** What differs in the texts or targets of the two lines themselves. */
function ownDetail(old: Structure, current: Structure, sides: Sides): DiffDetail[] {
  const isSame =
    old.isPointer && current.isPointer
      ? sides[0].identify(old.payload) === sides[1].identify(current.payload)
      : old.isPointer === current.isPointer && old.payload === current.payload;
  if (isSame || (hasImpliedY(old) && current.payload === "") || (hasImpliedY(current) && old.payload === "")) return [];
  const [before, after] = [old, current].map((line, side) =>
    hasImpliedY(line) ? "" : payloadOf(line, sides[side] as Pointers),
  );
  if (before !== after) return [{ path: old.path, before, after }];
  // Two namesakes can be told apart only by their identifiers.
  const withXref = ({ isPointer, payload }: Structure): string => (isPointer ? `${before} ${payload}` : payload);
  return [{ path: old.path, before: withXref(old), after: withXref(current) }];
}

/** For a fact that has become an event of the same type, or the other way. */
function retagged(old: Structure, current: Structure): DiffDetail[] {
  if (old.tag === current.tag) return [];
  const nameOf = (line: Structure): string => [line.text("TYPE"), line.payload].filter(Boolean).join(": ");
  return [
    { path: old.path, before: nameOf(old), movedTo: current.path },
    { path: current.path, after: nameOf(current), movedFrom: old.path },
  ];
}

/** What differs in two structures that are taken to be one. */
export function differencesOf(old: Structure, current: Structure, sides: Sides): Difference[] {
  // A piece that an edit of the name has left as it was is in both files, though one has it normalised away.
  const stale =
    old.tag === "NAME" ? [...piecesRepeating(old, current.payload), ...piecesRepeating(current, old.payload)] : [];
  const [gone = [], come = []] = unshared(old, current, sides).map((lines) =>
    lines.filter((line) => !stale.includes(line)),
  );
  const edits = editsAmong([gone, come], sides);
  const taken = new Set(edits.values());
  return [
    ...[...retagged(old, current), ...ownDetail(old, current, sides)].map((detail) => ({ detail, old, current })),
    ...gone.flatMap((line) => {
      const edit = edits.get(line);
      if (edit) return differencesOf(line, edit, sides);
      return { detail: { path: line.path, before: spell(line, sides[0]) }, old: line };
    }),
    ...come
      .filter((line) => !taken.has(line))
      .map((line) => ({ detail: { path: line.path, after: spell(line, sides[1]) }, current: line })),
  ];
}

/** All that a record says, for one that was added or removed. */
export function contentsOf(root: Structure, field: "before" | "after", side: Pointers): DiffDetail[] {
  const own = root.payload === "" ? [] : [{ path: root.path, [field]: textOf(root) }];
  return [...own, ...root.children.map((line) => ({ path: line.path, [field]: spell(line, side) }))];
}
