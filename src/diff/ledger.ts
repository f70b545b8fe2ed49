import type { Structure } from "../syntax/structure.js";
import { hashText, mix, sum } from "../values/hash.js";
import type { DiffDetail, Difference } from "./details.js";
import type { Side } from "./match/pairing.js";
import type { Sides } from "./pointers.js";
import { type Category, categoriesIn, noTotals, type Totals } from "./totals.js";

/** What only one side has, as it was counted. */
interface Entry {
  detail: DiffDetail;
  side: Side;
  categories: Category[];
}

/** Where programs put what they have no place for, besides their own tags. */
const LOOSE = new Set(["NOTE", "TEXT", "TYPE", "PHRASE", "EVEN", "FACT"]);
/** What a shared source or picture says, each link to it may say in its place. */
const SHARED = new Set(["SOUR", "OBJE"]);
/** Shorter values, such as "2", are equal by chance. */
const FEWEST_LETTERS = 4;
/** As in "Date as written: ". */
const LABEL = /^[^:\n]{1,60}: /;
/** The most lines beside a note that are searched for links to pictures. */
const MOST_SEARCHED = 100;

const textOf = ({ detail }: Entry): string => detail.before || detail.after || "";
const hasMoved = ({ movedTo, movedFrom }: DiffDetail): boolean => (movedTo ?? movedFrom) !== undefined;

/** A hash of a text's words in any order; 0 if it says too little. */
function hashOfWords(text: string): number {
  const words = text.match(/[\p{L}\p{N}_]{1,99}/gu)?.filter((word) => word !== "Y") ?? [];
  return words.join("").length < FEWEST_LETTERS ? 0 : words.reduce((hash, word) => sum(hash, hashText(word)), 0);
}

/** A line's words with what names them, which is a program's own tag or a note's label; and without that, if it has one. */
function wordHashesOf(text: string, line: Structure): { whole: number; bare: number } {
  if (line.isExtension) return { whole: hashOfWords(`${line.tag} ${text}`), bare: hashOfWords(text) };
  const hasLabel = line.tag === "NOTE" && LABEL.test(text);
  return { whole: hashOfWords(text), bare: hasLabel ? hashOfWords(text.replace(LABEL, "")) : 0 };
}

/** Of two places with the same words, one must be of this kind. A birth that has become a baptism is lost. */
const isLoose = (line: Structure): boolean =>
  line.isPointer ? line.parent?.tag === "NOTE" : line.isExtension || LOOSE.has(line.tag);

/** The links to sources and pictures that a line may speak of: the one that it stands under, and pictures beside a note. */
function linksNear({ tag, parent }: Structure): Structure[] {
  const links = tag === "NOTE" ? (parent?.children.slice(0, MOST_SEARCHED) ?? []).filter((l) => l.tag === "OBJE") : [];
  for (let above = parent; above; above = above.parent) if (SHARED.has(above.tag)) links.push(above);
  return links.filter(({ isPointer }) => isPointer);
}

function addAt<Item>(lists: Map<number, Item[]>, key: number, item: Item): void {
  if (key !== 0 && !lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Counts what is lost and what is gained. A text that has only moved is neither, and its details are marked so. */
export class Ledger {
  readonly totals: [lost: Totals, gained: Totals] = [noTotals(), noTotals()];
  private readonly sides: Sides;
  /** By a source or picture and some words: the entries in its record, and those at links to it. */
  private readonly inRecords = new Map<number, Entry[]>();
  private readonly atLinks = new Map<number, Entry[]>();

  constructor(sides: Sides) {
    this.sides = sides;
  }

  private count(side: Side, categories: Category[], by: number): void {
    for (const category of categories) this.totals[side][category] += by;
  }

  /** For a record that only one side has. */
  addRecord(side: Side, root: Structure): void {
    this.count(side, categoriesIn(root, this.sides[side]), 1);
  }

  /** For all that differs in one record. */
  addDifferences(differences: Difference[]): void {
    const [gone, come]: [[Entry, Structure][], [Entry, Structure][]] = [[], []];
    for (const { detail, old, current } of differences) {
      const isText = !!old && !!current;
      if (hasMoved(detail) || (isText && detail.before && detail.after)) continue;
      const side = (isText ? detail.before : old) ? 0 : 1;
      const line = (side === 0 ? old : current) as Structure;
      const categories: Category[] = isText ? ["other"] : categoriesIn(line, this.sides[side]);
      this.count(side, categories, 1);
      (side === 0 ? gone : come).push([{ detail, side, categories }, line]);
    }
    if (gone.length > 0 && come.length > 0) this.settleWithin(gone, come);
    for (const [entry, line] of gone.concat(come)) if (!hasMoved(entry.detail)) this.keepIfShared(entry, line);
  }

  private move({ detail, side, categories }: Entry, other: Entry): void {
    if (hasMoved(detail)) return;
    this.count(side, categories, -1);
    detail[side === 0 ? "movedTo" : "movedFrom"] = other.detail.path;
  }

  private settleWithin(gone: [Entry, Structure][], come: [Entry, Structure][]): void {
    const [byWhole, byBare] = [new Map<number, typeof come>(), new Map<number, typeof come>()];
    for (const each of come.toReversed()) {
      const { whole, bare } = wordHashesOf(textOf(each[0]), each[1]);
      addAt(byWhole, whole, each);
      addAt(byBare, bare, each);
    }
    for (const [entry, line] of gone) {
      const { whole, bare } = wordHashesOf(textOf(entry), line);
      const others = [byWhole.get(whole), byWhole.get(bare), byBare.get(whole)].find((list) => list?.length);
      const [other, otherLine] = others?.at(-1) ?? [];
      if (!other || !otherLine || line.isPointer !== otherLine.isPointer || hasMoved(other.detail)) continue;
      // Words that went from one event to another of its kind are lost to the first.
      if (!(isLoose(line) || isLoose(otherLine)) || other.detail.path === entry.detail.path) continue;
      others?.pop();
      this.move(entry, other);
      this.move(other, entry);
    }
  }

  private keepIfShared(entry: Entry, line: Structure): void {
    const [{ record }, links] = [line, linksNear(line)];
    const own = SHARED.has(record.tag) ? record.xref : undefined;
    const words = line.isPointer || (own === undefined && links.length === 0) ? 0 : hashOfWords(textOf(entry));
    if (words === 0) return;
    const keyOf = (xref: string): number => mix(this.sides[entry.side].identify(xref), words);
    if (own !== undefined) addAt(this.inRecords, keyOf(own), entry);
    for (const { payload } of links) addAt(this.atLinks, keyOf(payload), entry);
  }

  /** Settles what moved between a source or picture and the links to it. Call it once, when all records are in. */
  close(): void {
    for (const [key, own] of this.inRecords) {
      const linked = this.atLinks.get(key) ?? [];
      for (const side of [0, 1]) {
        const [some, others] = [own.filter((each) => each.side === side), linked.filter((each) => each.side !== side)];
        if (!some[0] || !others[0]) continue;
        for (const entry of some) this.move(entry, others[0]);
        for (const entry of others) this.move(entry, some[0]);
      }
    }
  }
}
