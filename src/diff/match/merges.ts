import { NONE } from "../../tree/store/none.js";
import { mix, sum } from "../../values/hash.js";
import { type Evidence, partnersOf, wordsIn } from "./evidence.js";
import { type Fits, type Groups, MOST_COMPARED, otherSide, type Pairing, SIDES, type Side } from "./pairing.js";
import { isPersonOrFamily, type RecordSummaries } from "./record-summaries.js";

// One file may have several records for what the other has in one: a person who was entered twice, or a source that is
// written out in each citation. Pairing leaves all but one of them over. This file joins those to their pair.

type Saying = number | string;

/** Equal for two pictures with one path, and for other records that say the same and point to records that do. */
function sayingOf(file: RecordSummaries, record: number): Saying {
  if (file.pathHash(record)) return file.pathHash(record);
  let hash = file.contents[record] as number;
  for (let link = file.firstLink(record); link < file.endLink(record); link++)
    // A note's text is in the contents already.
    if (file.tags[file.to(link)] !== "SNOTE") hash = sum(hash, mix(file.contents[file.to(link)] ?? 0, file.role(link)));
  return hash;
}

/** Two people who are written alike are still two, and a note that is pointed to is compared where it is. */
const mayBeCopy = (file: RecordSummaries, record: number): boolean =>
  !isPersonOrFamily(file.tags[record]) && !file.noteUses.has(record);

/** A source's title or a picture's path. */
const titleOf = (file: RecordSummaries, record: number): string =>
  file.pathHash(record) || (file.title(record) && `${file.titleHash(record)} ${file.title(record)}`);

const partnerNames = (file: RecordSummaries, family: number): string =>
  partnersOf(file, family)
    .flatMap((partner) => wordsIn(file.title(partner)))
    .sort()
    .join();

const dateOf = (file: RecordSummaries, person: number): string => file.birth(person) || file.death(person);
const nameAndDate = (file: RecordSummaries, person: number): string => `${file.title(person)} ${dateOf(file, person)}`;

/** A record of one side and a record of the other, with the old one first. */
const inOrder = (side: Side, record: number, other: number): [number, number] =>
  side === 0 ? [record, other] : [other, record];

class Merges {
  private readonly pairing: Pairing;
  private readonly evidence: Evidence;
  private readonly isAlike: Fits = (old, current) => this.evidence.likeness(old, current) > 0;

  constructor(pairing: Pairing, evidence: Evidence) {
    this.pairing = pairing;
    this.evidence = evidence;
  }

  private isOpen(side: Side, record: number): boolean {
    return this.pairing.matches[side][record] === NONE;
  }

  private openRecords(isWanted: (file: RecordSummaries, record: number) => boolean): Groups {
    return SIDES.map((side) => {
      const [file, matches] = [this.pairing.sides[side], this.pairing.matches[side]];
      const open: number[] = [];
      for (let record = matches.indexOf(NONE); record >= 0; record = matches.indexOf(NONE, record + 1))
        if (isWanted(file, record)) open.push(record);
      return open;
    }) as Groups;
  }

  /** By what they say, the matched records of a side that may have copies. */
  private matchedBySaying(side: Side): Map<Saying, number> {
    const file = this.pairing.sides[side];
    const records = new Map<Saying, number>();
    for (const [record, tag] of file.tags.entries())
      if (!isPersonOrFamily(tag) && !this.isOpen(side, record)) records.set(sayingOf(file, record), record);
    return records;
  }

  /** A record that the other file has too, where it is paired with a copy. */
  joinEqual(): void {
    const open = this.openRecords(mayBeCopy);
    for (const side of SIDES.filter((each) => open[each].length > 0)) {
      const others = this.matchedBySaying(otherSide(side));
      for (const record of open[side]) {
        const other = others.get(sayingOf(this.pairing.sides[side], record));
        if (other !== undefined) this.pairing.join(side, record, other);
      }
    }
  }

  /** A copy of a matched record goes where that one went; to a copy of its match, as long as there are any. */
  joinCopies(): void {
    const { pairing } = this;
    const open = this.openRecords(mayBeCopy);
    const spare = new Map<Saying, number[]>();
    for (const record of open[1].toReversed()) {
      const saying = sayingOf(pairing.sides[1], record);
      if (!spare.get(saying)?.push(record)) spare.set(saying, [record]);
    }
    for (const side of SIDES.filter((each) => open[each].length > 0)) {
      const matched = this.matchedBySaying(side);
      for (const record of open[side].filter((each) => this.isOpen(side, each))) {
        const other = pairing.matches[side][matched.get(sayingOf(pairing.sides[side], record)) ?? NONE];
        if (other === undefined) continue;
        if (side === 1 || !pairing.pair(record, spare.get(sayingOf(pairing.sides[1], other))?.pop()))
          pairing.join(side, record, other);
      }
    }
  }

  /** Someone whose name and date have gone to a namesake, who had not that date before. */
  joinAbsorbed(): void {
    const { pairing } = this;
    const open = this.openRecords((file, record) => file.tags[record] === "INDI");
    for (const side of SIDES.filter((each) => open[each].length > 0)) {
      const other = otherSide(side);
      const [file, otherFile] = [pairing.sides[side], pairing.sides[other]];
      const heirs = new Map<string, number>();
      for (const [record, match] of pairing.matches[other].entries()) {
        const date = match !== NONE && otherFile.tags[record] === "INDI" && dateOf(otherFile, record);
        if (!date || date === file.birth(match) || date === file.death(match)) continue;
        const key = nameAndDate(otherFile, record);
        heirs.set(key, heirs.has(key) ? NONE : record);
      }
      for (const record of heirs.size > 0 ? open[side] : []) {
        const heir = heirs.get(nameAndDate(file, record)) ?? NONE;
        if (heir !== NONE && this.evidence.conflicts(...inOrder(side, record, heir)) === 0)
          pairing.join(side, record, heir);
      }
    }
  }

  /** Families that nothing has paired, since each partner's record gave way to another. */
  pairFamilies(): void {
    const { pairing } = this;
    const open = this.openRecords((file, record) => file.tags[record] === "FAM");
    const keys = [
      pairing.by(partnerNames),
      pairing.by((file, family) => file.plainXref(family)),
      pairing.by((file, family) => file.rests[family]),
    ];
    for (const key of keys)
      pairing.pairUnique(open, key, (old, current) => this.evidence.mayBeMergedCouple(old, current));
  }

  /** A couple who were entered twice, of whose two families the other file has one. A second wedding is no such thing. */
  joinRepeatedCouples(): void {
    const { pairing, evidence } = this;
    const open = this.openRecords((file, record) => file.tags[record] === "FAM");
    for (const side of SIDES) {
      const other = otherSide(side);
      const [file, otherFile] = [pairing.sides[side], pairing.sides[other]];
      for (const family of open[side]) {
        const partners = partnersOf(file, family);
        const known = partners.find((partner) => !this.isOpen(side, partner));
        if (partners.length !== 2 || known === undefined) continue;
        const families = otherFile.targets(pairing.matches[side][known] as number, "FAM");
        const [heir, rival] = (families.length > MOST_COMPARED ? [] : families).filter(
          (each) =>
            !this.isOpen(other, each) &&
            ["", otherFile.marriage(each)].includes(file.marriage(family)) &&
            evidence.haveSamePartners(...inOrder(side, family, each), this.isAlike),
        );
        if (heir === undefined || rival !== undefined) continue;
        pairing.join(side, family, heir);
        const second = partners.find((partner) => this.isOpen(side, partner));
        const spouse = partnersOf(otherFile, heir).find((each) => each !== pairing.matches[side][known]);
        if (second !== undefined && spouse !== undefined) pairing.join(side, second, spouse);
      }
    }
  }

  /** The records that the match of `owner` points to in a role more often than `owner` does, with how much more often. */
  private newTargets(side: Side, owner: number, tag: string, role: number): Map<number, number> {
    const { pairing } = this;
    const other = otherSide(side);
    const counts = new Map<number, number>();
    const add = (record: number, count: number): unknown => counts.set(record, (counts.get(record) ?? 0) + count);
    for (const target of pairing.sides[other].targets(pairing.matches[side][owner] as number, tag, role))
      add(pairing.paired(other, target), 1);
    for (const target of pairing.sides[side].targets(owner, tag, role))
      add(pairing.matches[side][target] as number, -1);
    return new Map([...counts].filter(([, count]) => count > 0));
  }

  /** Gives for an open record the one among some of the other file that has taken its place. */
  private finderAmong(side: Side, others: number[], openCount: number): (record: number) => number | undefined {
    const { sides, matches } = this.pairing;
    const [file, otherFile] = [sides[side], sides[otherSide(side)]];
    const tag = otherFile.tags[others[0] ?? NONE];
    const matched = others.filter((other) => !this.isOpen(otherSide(side), other));
    if (!isPersonOrFamily(tag)) {
      const byTitle = new Map<string, number>();
      for (const other of matched)
        for (const title of [titleOf(otherFile, other), titleOf(file, matches[otherSide(side)][other] as number)])
          if (title !== "") byTitle.set(title, other);
      return (record) => byTitle.get(titleOf(file, record));
    }
    const candidates = others.length * openCount > MOST_COMPARED ? [] : tag === "FAM" ? others : matched;
    const fits: Fits = (old, current) =>
      tag === "FAM" ? this.evidence.haveSamePartners(old, current, this.isAlike) : this.isAlike(old, current);
    return (record) => {
      const found = candidates.filter((other) => fits(...inOrder(side, record, other)));
      return found.length === 1 ? found[0] : undefined;
    };
  }

  /** Matches the open records that a matched one points to, where a like record has taken their place. Gives those. */
  private followLinks(side: Side, owner: number): number[] {
    const { pairing } = this;
    const file = pairing.sides[side];
    const [found, roles] = [[] as number[], new Set<number>()];
    for (let link = file.firstLink(owner); link < file.endLink(owner); link++) {
      const [tag = "", role] = [file.tags[file.to(link)], file.role(link)];
      if (!this.isOpen(side, file.to(link)) || tag === "SNOTE" || roles.has(role)) continue;
      roles.add(role);
      const open = file.targets(owner, tag, role).filter((target) => this.isOpen(side, target));
      const counts = this.newTargets(side, owner, tag, role);
      const find = this.finderAmong(side, [...counts.keys()], open.length);
      for (const record of open) {
        const other = find(record) ?? NONE;
        const count = counts.get(other);
        if (!count || !this.isOpen(side, record)) continue;
        counts.set(other, count - 1);
        if (!pairing.pair(...inOrder(side, record, other))) pairing.join(side, record, other);
        found.push(record);
      }
    }
    return found;
  }

  joinReplaced(side: Side): void {
    const [file, matches] = [this.pairing.sides[side], this.pairing.matches[side]];
    if (!matches.includes(NONE)) return;
    const owners: number[] = [];
    for (let record = 0, link = 0; record < file.count; record++)
      for (const end = file.endLink(record); link < end; link++)
        if (matches[file.to(link)] === NONE && matches[record] !== NONE && owners.at(-1) !== record)
          owners.push(record);
    for (let owner = owners.pop(); owner !== undefined; owner = owners.pop())
      for (const record of this.followLinks(side, owner)) owners.push(record);
  }
}

/** Call it when all pairs are made. */
export function joinMerged(pairing: Pairing, evidence: Evidence): void {
  const merges = new Merges(pairing, evidence);
  merges.pairFamilies();
  merges.joinAbsorbed();
  for (const side of SIDES) merges.joinReplaced(side);
  merges.joinRepeatedCouples();
  merges.joinEqual();
  merges.joinCopies();
}
