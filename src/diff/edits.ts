import { VOID } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";
import { hashOf, textOf } from "./content.js";
import { MISSING } from "./normalise.js";
import { type Pointers, payloadOf, type Sides, spell } from "./pointers.js";

// Which line of the new file is an edit of which line of the old. What is left over is lost or gained.

/** The most pairs of lines with one tag that are weighed one by one. */
const MOST_COMPARED = 2500;
/** Two notes are known for one by this many of their first characters. */
const MOST_READ = 2000;
const FEW_WORDS = 4;

/** The lines of a structure. Links to two families that the other file has as one count as one link. */
function linesOf({ children }: Structure, side: Pointers): readonly Structure[] {
  const first = new Map<number, string>();
  return children.filter((line) => {
    if (line.tag !== "FAMS" || !line.isPointer) return true;
    const hash = hashOf(line, side.identify);
    if (!first.has(hash)) first.set(hash, line.payload);
    return first.get(hash) === line.payload;
  });
}

/** The lines of each side that the other lacks. */
export function unshared(old: Structure, current: Structure, [before, after]: Sides): [Structure[], Structure[]] {
  const left = new Map<number, Structure[]>();
  for (const line of linesOf(old, before)) {
    const hash = hashOf(line, before.identify);
    if (!left.get(hash)?.push(line)) left.set(hash, [line]);
  }
  const added = linesOf(current, after).filter((line) => !left.get(hashOf(line, after.identify))?.pop());
  return [[...left.values()].flat().sort((a, b) => a.line - b.line), added];
}

/** How many different words two texts have in common, and how many the shorter and the longer have. */
function countWords(one: string, other: string): [shared: number, fewest: number, most: number] {
  const distinctWords = (text: string): Set<string> => new Set(text.slice(0, MOST_READ).match(/[\p{L}\p{N}]+/gu));
  const [some, others] = [distinctWords(one), distinctWords(other)];
  const shared = [...some].filter((word) => others.has(word)).length;
  return [shared, Math.min(some.size, others.size), Math.max(some.size, others.size)];
}

/** From 0 up for a text that keeps half the words of the shorter. Texts of a few words may be one whatever they say. */
function textOverlap(one: string, other: string): number {
  const [shared, fewest, most] = countWords(one, other);
  const points = shared / (fewest || 1) - 0.5;
  if (most <= FEW_WORDS) return Math.max(points, 0);
  // Any long text has a word or two of a short one.
  return shared < fewest && 4 * shared < most && shared <= FEW_WORDS ? -1 : points;
}

const hasRecord = ({ isPointer, payload }: Structure): boolean => isPointer && payload !== VOID;

/** Whether a link and a line that only names someone or something, or has lost its record, may mean the same. */
function mayName(link: Structure, linkSide: Pointers, line: Structure, side: Pointers): boolean {
  if (line.payload === MISSING) return linkSide.isOnlyHere(link.payload);
  const [shared, fewest] = countWords(payloadOf(link, linkSide), (line.isPointer ? spell : payloadOf)(line, side));
  return shared > 0 && shared >= Math.min(fewest, 2);
}

/** Programs write an event or fact that has a TYPE with either tag. */
const tagOf = ({ tag }: Structure): string => (tag === "FACT" ? "EVEN" : tag);

/** How much two lines of one tag have in common; below 0 if one cannot be an edit of the other. */
function overlap(old: Structure, current: Structure, sides: Sides): number {
  const [before, after] = sides;
  const isOtherTarget = hasRecord(old)
    ? hasRecord(current)
      ? before.identify(old.payload) !== after.identify(current.payload)
      : !mayName(old, before, current, after)
    : hasRecord(current) && !mayName(current, after, old, before);
  if (isOtherTarget) return /^(HUSB|WIFE)$/.test(old.tag) ? 0 : -1;
  const isSameText = textOf(old) === textOf(current);
  // A note that gives way to an unrelated one is lost, and must be counted as that. So is an event of another type.
  if (old.tag === "NOTE" && !isSameText) return textOverlap(old.payload, current.payload);
  const shared = current.children.length - unshared(old, current, sides)[1].length;
  const isOtherType = tagOf(old) === "EVEN" && old.text("TYPE") !== current.text("TYPE");
  if (isOtherType && shared === 0 && (!isSameText || old.payload === "")) return -1;
  return (isSameText ? 2 : 0) + shared;
}

type Lines = [gone: Structure[], come: Structure[]];

function groupLines(lines: Lines, keyOf: (line: Structure, side: 0 | 1) => string): Lines[] {
  const groups = new Map<string, Lines>();
  for (const side of [0, 1] as const)
    for (const line of lines[side]) {
      const key = keyOf(line, side);
      const group = groups.get(key) ?? [[], []];
      groups.set(key, group);
      group[side].push(line);
    }
  return [...groups.values()];
}

type Pair = [old: Structure, current: Structure];

const allPairs = ([gone, come]: Lines): Pair[] => gone.flatMap((a) => come.map((b): Pair => [a, b]));
const pairsInTurn = ([gone, come]: Lines): Pair[] =>
  gone.slice(0, come.length).map((a, at) => [a, come[at] as Structure]);

/** The pairs that are worth weighing. Of very many lines, those with one value and date, or in one position. */
function candidatesOf(lines: Lines, sides: Sides): Pair[] {
  const keyOf = (line: Structure, side: 0 | 1): string =>
    `${line.isPointer ? sides[side].identify(line.payload) : line.payload} ${line.text("DATE")}`;
  return groupLines(lines, tagOf).flatMap((group) =>
    group[0].length * group[1].length <= MOST_COMPARED
      ? allPairs(group)
      : [...groupLines(group, keyOf), group].flatMap(pairsInTurn),
  );
}

/** For each line that is gone, the line that has come in its place, if any has. */
export function editsAmong(lines: Lines, sides: Sides): Map<Structure, Structure> {
  const [edits, taken] = [new Map<Structure, Structure>(), new Set<Structure>()];
  if (lines[0].length === 0 || lines[1].length === 0) return edits;
  const pairs = candidatesOf(lines, sides).map(([a, b]) => ({ a, b, points: overlap(a, b, sides) }));
  for (const { a, b, points } of pairs.sort((one, other) => other.points - one.points)) {
    if (points < 0 || edits.has(a) || taken.has(b)) continue;
    edits.set(a, b);
    taken.add(b);
  }
  return edits;
}
