import { detach } from "../encoding/strings.js";
import type { Structure } from "../syntax/structure.js";
import { NONE } from "../tree/store/none.js";
import { mix, sum } from "../values/hash.js";
import { combine } from "./combine.js";
import { hashOf } from "./content.js";
import { contentsOf, type DiffDetail, type Difference, differencesOf } from "./details.js";
import { Ledger } from "./ledger.js";
import { matchRecords } from "./match/matcher.js";
import { otherSide, type Pairing, SIDES, type Side } from "./match/pairing.js";
import { isPersonOrFamily } from "./match/record-summaries.js";
import { MISSING } from "./normalise.js";
import type { Pointers, Sides } from "./pointers.js";
import type { Snapshot } from "./snapshot.js";
import type { Totals } from "./totals.js";

export interface DiffRecord {
  change: "added" | "removed" | "changed";
  tag: string;
  subject: string;
  /** Its identifier in each file that has it. */
  old?: string;
  new?: string;
  /**
   * For a second record of a person or family, which the other file has in one: the identifier of that one.
   * The details are then only what the two do not share.
   */
  sameAs?: string;
  details: DiffDetail[];
}

export interface DiffResult {
  /** Only if a file has no trailer, and so may be cut short: the last line of each such file. */
  cutAtLine?: { old?: number; new?: number };
  /** People first, then families, then the rest. */
  records: DiffRecord[];
  counts: Record<DiffRecord["change"], number>;
  /** How many things of each kind only the old file has, and only the new one. */
  lost: Totals;
  gained: Totals;
}

const rankOf = ({ tag }: DiffRecord): number => (tag === "INDI" ? 0 : tag === "FAM" ? 1 : 2);

/** A record of one of the files, as it was read. */
interface Member {
  side: Side;
  record: number;
  root: Structure;
}

class Comparison {
  readonly records: DiffRecord[] = [];
  readonly ledger: Ledger;
  private readonly files: [Snapshot, Snapshot];
  private readonly pairing: Pairing;
  private readonly sides: Sides = [this.pointersOf(0), this.pointersOf(1)];
  /** For each file, by a paired record: the others that are joined to its pair. */
  private readonly copies: [Map<number, number[]>, Map<number, number[]>] = [new Map(), new Map()];

  constructor(old: Snapshot, current: Snapshot) {
    this.files = [old, current];
    this.pairing = matchRecords(old.summaries, current.summaries);
    this.ledger = new Ledger(this.sides);
    for (const side of SIDES)
      for (let record = 0; record < this.files[side].summaries.count; record++) {
        const paired = this.pairing.paired(side, record);
        if (paired !== record && !this.copies[side].get(paired)?.push(record)) this.copies[side].set(paired, [record]);
      }
  }

  /** Equal in both files for records that are the same. */
  private identify(side: Side, record: number): number {
    if (record === NONE) return 1;
    const { sides, matches } = this.pairing;
    const old = side === 0 ? this.pairing.paired(0, record) : (matches[1][record] as number);
    const [{ tags, contents }, own, offset] = old === NONE ? [sides[1], record, sides[0].count] : [sides[0], old, 0];
    // Of two sources or notes that say the same, it does not matter which is cited.
    return isPersonOrFamily(tags[own]) ? own + offset + 2 : (contents[own] as number);
  }

  private pointersOf(side: Side): Pointers {
    const find = (xref: string): number => this.files[side].summaries.find(xref);
    return {
      identify: (xref) => this.identify(side, find(xref)),
      describe: (xref) => (find(xref) === NONE ? MISSING : this.files[side].subject(find(xref))),
      isOnlyHere: (xref) => {
        const [record, { pairing }] = [find(xref), this];
        const isSecond = isPersonOrFamily(pairing.sides[side].tags[record]) && pairing.paired(side, record) !== record;
        return isSecond || pairing.matches[side][record] === NONE;
      },
    };
  }

  /** A hash of a record as it is written, and of where its links lead. */
  private hash(side: Side, record: number): number {
    const file = this.files[side].summaries;
    let total = file.written[record] as number;
    for (let link = file.firstLink(record), end = file.endLink(record); link < end; link++)
      total = sum(total, mix(this.identify(side, file.to(link)), file.place(link)));
    return total;
  }

  /** A paired record, and those joined to it that have to be read. */
  private membersOf(side: Side, paired: number): number[] {
    const members = [paired, ...(this.copies[side].get(paired) ?? [])];
    if (members.length === 1 || isPersonOrFamily(this.files[side].summaries.tags[paired])) return members;
    const seen = new Set<number>();
    return members.filter((record) => seen.size < seen.add(this.hash(side, record)).size);
  }

  /** An edit to a note record is told once, of that record, and not of everyone who points to it in both files. */
  private editedNotes(members: number[][]): Set<number>[] {
    const [some = [], others] = SIDES.map((side) =>
      members[side]?.flatMap((record) => this.files[side].summaries.targets(record, "SNOTE")),
    );
    const [kept, forward] = [new Set(others), this.pairing.matches[0]];
    const edited = some.filter(
      (note) => kept.has(forward[note] as number) && this.hash(0, note) !== this.hash(1, forward[note] as number),
    );
    return [new Set(edited), new Set(edited.map((note) => forward[note] as number))];
  }

  private addOneSided({ side, record, root }: Member, details: DiffDetail[], sameAs?: string): void {
    const file = this.files[side];
    const [tag, subject, xref] = [root.tag, detach(file.subject(record, root)), file.summaries.xref(record)];
    this.records.push({
      change: side === 0 ? "removed" : "added",
      tag,
      subject,
      [side === 0 ? "old" : "new"]: xref,
      ...(sameAs && { sameAs }),
      details,
    });
  }

  private addChanged(old: number, current: number, subject: string, details: DiffDetail[]): void {
    const [before, after] = this.pairing.sides;
    const tag = after.tags[current] as string;
    if (details.length > 0)
      this.records.push({ change: "changed", tag, subject, old: before.xref(old), new: after.xref(current), details });
  }

  /** Each difference is told of the record that has its line. */
  private addDifferences(old: Member[], current: Member[], subject: string, differences: Difference[]): void {
    const pair = [old[0], current[0]] as [Member, Member];
    const own: DiffDetail[] = [];
    const copies = new Map([...old.slice(1), ...current.slice(1)].map(({ root }) => [root, [] as DiffDetail[]]));
    const listOf = (line: Structure | undefined): DiffDetail[] | undefined => line && copies.get(line.record);
    for (const each of differences) (listOf(each.old) ?? listOf(each.current) ?? own).push(each.detail);
    this.addChanged(pair[0].record, pair[1].record, subject, own);
    for (const copy of [...old.slice(1), ...current.slice(1)]) {
      const [details = [], other] = [copies.get(copy.root), pair[otherSide(copy.side)]];
      if (isPersonOrFamily(copy.root.tag))
        this.addOneSided(copy, details, this.files[other.side].summaries.xref(other.record));
      else if (copy.side === 0) this.addChanged(copy.record, other.record, subject, details);
      else this.addChanged(other.record, copy.record, subject, details);
    }
  }

  private comparePair(old: number, current: number): void {
    const isUnchanged = this.hash(0, old) === this.hash(1, current);
    if (isUnchanged && !this.copies[0].has(old) && !this.copies[1].has(current)) return;
    const records = [this.membersOf(0, old), this.membersOf(1, current)];
    if (isUnchanged && records.every(({ length }) => length === 1)) return;
    const edited = this.editedNotes(records);
    const members = SIDES.map((side) =>
      records[side]?.map((record) => ({ side, record, root: this.files[side].readWithNotes(record, edited[side]) })),
    ) as [Member[], Member[]];
    const roots = members.map(([first]) => first?.root) as [Structure, Structure];
    const subject = detach(this.files[1].subject(current, roots[1]));
    for (const side of SIDES.filter((each) => members[each].length > 1)) {
      const other = otherSide(side);
      const kept = new Set(roots[other].children.map((line) => hashOf(line, this.sides[other].identify)));
      const copies = members[side].slice(1).map(({ root }) => root);
      combine(roots[side], copies, this.sides[side], kept);
    }
    const differences = differencesOf(...roots, this.sides);
    this.ledger.addDifferences(differences);
    this.addDifferences(...members, subject, differences);
  }

  private addUnmatched(side: Side, record: number): void {
    if (this.files[side].isInlineNote(record)) return;
    const root = this.files[side].readWithNotes(record);
    this.ledger.addRecord(side, root);
    this.addOneSided({ side, record, root }, contentsOf(root, side === 0 ? "before" : "after", this.sides[side]));
  }

  run(): void {
    const [forward, back] = this.pairing.matches;
    for (let record = 0; record < back.length; record++) {
      const match = back[record] as number;
      if (match === NONE) this.addUnmatched(1, record);
      else if (forward[match] === record) this.comparePair(match, record);
    }
    for (let record = 0; record < forward.length; record++) if (forward[record] === NONE) this.addUnmatched(0, record);
    this.ledger.close();
  }
}

export function compare(old: Snapshot, current: Snapshot): DiffResult {
  const comparison = new Comparison(old, current);
  comparison.run();
  const records = comparison.records.sort((a, b) => rankOf(a) - rankOf(b));
  const counts = { added: 0, removed: 0, changed: 0 };
  for (const { change } of records) counts[change]++;
  const [lost, gained] = comparison.ledger.totals;
  const cutAtLine = {
    ...(old.cutAtLine !== undefined && { old: old.cutAtLine }),
    ...(current.cutAtLine !== undefined && { new: current.cutAtLine }),
  };
  return { ...(Object.keys(cutAtLine).length > 0 && { cutAtLine }), records, counts, lost, gained };
}
