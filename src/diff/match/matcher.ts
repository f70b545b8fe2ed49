import { likeness, type Portrait } from "../../tree/similar/likeness.js";
import { NONE } from "../../tree/store/none.js";
import { intervalOf, YEAR } from "../../values/interval.js";
import { nameParts } from "../../values/name-parts.js";
import { readTypedDate } from "../../values/typed-date/index.js";
import { neighbourHashesOf, ROUNDS } from "./neighbour-hashes.js";
import type { RecordSummaries } from "./record-summaries.js";

type Side = 0 | 1;
type Key = (record: number, side: Side) => number | string | undefined;
type Groups = [number[], number[]];

const MOST_COMPARED = 400;
const SEVERAL = -2;

function portraitOf(file: RecordSummaries, person: number): Portrait {
  const daysOf = (text: string): Portrait["birth"] => {
    const value = readTypedDate(text)?.value;
    return value && intervalOf(value, 5 * YEAR);
  };
  const [birth, death] = [daysOf(file.birth(person)), daysOf(file.death(person))];
  return { name: nameParts(file.title(person)), sex: file.sexes[person] ?? "", birth, death };
}

/** The records that a record points to. */
function targetsOf(file: RecordSummaries, record: number): number[] {
  const targets: number[] = [];
  for (let link = file.firstLink(record); link < file.endLink(record); link++)
    if (file.to(link) !== NONE) targets.push(file.to(link));
  return targets;
}

function unpaired(records: number[], matches: Int32Array): number[] {
  const isOpen = (record: number): boolean => matches[record] === NONE;
  return records.every(isOpen) ? records : records.filter(isOpen);
}

function nameAndBirth(file: RecordSummaries, record: number): string {
  const title = file.title(record);
  return title && title + file.birth(record);
}

/** Pairs the records of two files: the sure ones first, and from each pair outward along its links. */
class Matcher {
  readonly matches: [Int32Array, Int32Array];
  private readonly sides: [RecordSummaries, RecordSummaries];
  /** From the hash that sees furthest, down to a record's own content. */
  private readonly byNeighbourHash: Key[];
  private readonly fresh: number[] = [];
  /** Relatives of a pair that only a guess can tell apart. */
  private readonly doubtful: Groups[] = [];

  constructor(old: RecordSummaries, current: RecordSummaries) {
    this.sides = [old, current];
    this.matches = [new Int32Array(old.count).fill(NONE), new Int32Array(current.count).fill(NONE)];
    const hashes = [neighbourHashesOf(old), neighbourHashesOf(current)];
    this.byNeighbourHash = (hashes[0] ?? []).map((_, level) => (record, side) => hashes[side]?.[level]?.[record]);
  }

  private by(key: (file: RecordSummaries, record: number) => string | number | undefined): Key {
    return (record, side) => {
      const value = key(this.sides[side], record);
      return value ? `${this.sides[side].tags[record]} ${value}` : undefined;
    };
  }

  /** The records of each side that have no match yet. */
  private open(groups: Groups): Groups {
    const [old, current] = this.matches;
    return [unpaired(groups[0], old), unpaired(groups[1], current)];
  }

  private pair(old = NONE, current = NONE): boolean {
    if (
      this.matches[0][old] !== NONE ||
      this.matches[1][current] !== NONE ||
      this.sides[0].tags[old] !== this.sides[1].tags[current]
    )
      return false;
    this.matches[0][old] = current;
    this.matches[1][current] = old;
    this.fresh.push(old);
    return true;
  }

  /** The open records with each key that both sides have. */
  private groups(among: Groups, key: Key): Groups[] {
    const groups = new Map<number | string, Groups>();
    const [old, current] = this.open(among);
    for (const record of current.length > 0 ? old : []) {
      const value = key(record, 0);
      if (value !== undefined && !groups.get(value)?.[0].push(record)) groups.set(value, [[record], []]);
    }
    for (const record of groups.size > 0 ? current : []) groups.get(key(record, 1) ?? "")?.[1].push(record);
    return [...groups.values()].filter(([, others]) => others.length > 0);
  }

  /** By key: the one open record that has it, or SEVERAL. */
  private soleHolders(records: number[], side: Side, key: Key): Map<number | string, number> {
    const holders = new Map<number | string, number>();
    for (const record of records) {
      const value = key(record, side);
      if (value !== undefined) holders.set(value, holders.has(value) ? SEVERAL : record);
    }
    return holders;
  }

  private pairUnique(among: Groups, key: Key, fits = (_old: number, _current: number): boolean => true): void {
    const [some, others] = this.open(among);
    if (some.length === 0 || others.length === 0) return;
    const matches = this.soleHolders(others, 1, key);
    for (const [value, old] of this.soleHolders(some, 0, key)) {
      const current = matches.get(value) ?? SEVERAL;
      if (old !== SEVERAL && current !== SEVERAL && fits(old, current)) this.pair(old, current);
    }
  }

  private pairInTurn(among: Groups, key: Key): void {
    for (const [some, others] of this.groups(among, key))
      for (const [at, each] of some.entries()) this.pair(each, others[at]);
  }

  /** Adds the open records that a record points to, by the role of the pointer. */
  private addRelatives(byRole: Map<number, Groups>, record: number, side: Side): void {
    const file = this.sides[side];
    for (let link = file.firstLink(record), end = file.endLink(record); link < end; link++) {
      if (file.to(link) === NONE || this.matches[side][file.to(link)] !== NONE) continue;
      const groups = byRole.get(file.role(link)) ?? [[], []];
      byRole.set(file.role(link), groups);
      groups[side].push(file.to(link));
    }
  }

  private pairRelatives(old: number): void {
    const byRole = new Map<number, Groups>();
    this.addRelatives(byRole, old, 0);
    if (byRole.size > 0) this.addRelatives(byRole, this.matches[0][old] as number, 1);
    for (const groups of byRole.values()) {
      const [[a = NONE], [b = NONE]] = groups;
      if (a === NONE || b === NONE) continue;
      // Records of one hash cannot be told apart, so any pairing of them is right.
      if (groups[0].length + groups[1].length > 2) this.pairInTurn(groups, this.byNeighbourHash[0] as Key);
      else if (this.byNeighbourHash[0]?.(a, 0) === this.byNeighbourHash[0]?.(b, 1) && this.pair(a, b)) continue;
      if (this.open(groups).every((records) => records.length > 0)) this.doubtful.push(groups);
    }
  }

  private likeness(old: number, current: number): number {
    const [before, after] = this.sides;
    if (before.tags[old] === "INDI") return likeness(portraitOf(before, old), portraitOf(after, current))?.points ?? 0;
    if (before.tags[old] !== "FAM") return 0;
    const members = new Set(targetsOf(after, current).slice(0, MOST_COMPARED));
    const isShared = (member: number): boolean =>
      before.tags[member] === "INDI" && members.has(this.matches[0][member] as number);
    return targetsOf(before, old).filter(isShared).length;
  }

  /** Among the relatives of one pair in one role, little is needed. */
  private guess(groups: Groups): void {
    const byNameAndBirth = this.by(nameAndBirth);
    for (const key of this.byNeighbourHash) this.pairInTurn(groups, key);
    this.pairUnique(groups, byNameAndBirth);
    const byRest = this.by((file, record) => file.rests[record]);
    this.pairUnique(groups, byRest);
    this.pairInTurn(groups, byNameAndBirth);
    // Of namesakes, one may be left who was renamed.
    this.pairUnique(groups, byRest);
    this.pairUnique(
      groups,
      this.by((file, record) => file.title(record)),
    );
    const [old, current] = this.open(groups);
    const pairs =
      old.length * current.length > MOST_COMPARED
        ? []
        : old.flatMap((a) => current.map((b) => ({ a, b, points: this.likeness(a, b) })));
    for (const { a, b, points } of pairs.sort((one, other) => other.points - one.points)) {
      const [tag, birth] = [this.sides[0].tags[a], this.sides[0].birth(a)];
      // The only note, family or partner in its place is the same one, unless it is a person with nothing in common.
      const isAlone =
        pairs.length === 1 && (tag === "SNOTE" || tag === "FAM" || (birth !== "" && birth === this.sides[1].birth(b)));
      if (points > (tag === "FAM" ? 1 : 0) || isAlone) this.pair(a, b);
    }
  }

  private spread(mayGuess: boolean): void {
    for (let next = 0; ; next++) {
      for (let old = this.fresh.pop(); old !== undefined; old = this.fresh.pop()) this.pairRelatives(old);
      if (!mayGuess) return;
      const groups = this.doubtful[next];
      if (!groups) break;
      this.guess(groups);
    }
    this.doubtful.length = 0;
  }

  run(): void {
    const [before, after] = this.sides;
    let all = this.sides.map(({ tags }) => tags.map((_, record) => record)) as Groups;
    const step = (key: Key, mayGuess: boolean, fits?: (old: number, current: number) => boolean): void => {
      this.pairUnique(all, key, fits);
      this.spread(mayGuess);
      all = this.open(all);
    };
    step((record, side) => this.sides[side].firstIds[record] || undefined, false);
    step((record, side) => this.sides[side].lastIds[record] || undefined, false);
    // A record that says little, such as a bare family, is known only by what lies around it.
    const saysEnough = (old: number): boolean => before.tags[old] !== "FAM" || before.title(old) !== "";
    for (const [level, key] of this.byNeighbourHash.entries())
      step(key, false, level < ROUNDS.length ? undefined : saysEnough);
    this.spread(true);
    // What is left in equal groups is symmetrical: one pair is chosen, and the rest follows from it.
    const seed = (key: Key): void => {
      // The rarest first, since a hash that many share may hide a difference that lies further off.
      for (const [some, others] of this.groups(all, key).sort(([a], [b]) => a.length - b.length)) {
        let at = 0;
        for (const each of some.filter(saysEnough)) {
          while (at < others.length && this.matches[1][others[at] ?? NONE] !== NONE) at++;
          if (this.pair(each, others[at])) this.spread(true);
        }
      }
      all = this.open(all);
    };
    this.byNeighbourHash.forEach(seed);
    step(this.by(nameAndBirth), true);
    step(
      this.by((file, record) => file.birth(record) && file.rests[record]),
      true,
    );
    step(
      this.by((file, record) => file.title(record)),
      true,
      (old, current) =>
        before.tags[old] !== "INDI" ||
        this.likeness(old, current) > 0 ||
        before.xref(old) === after.xref(current) ||
        before.death(old) === after.death(current),
    );
    step(
      this.by((file, record) => file.birth(record)),
      true,
      (old, current) => this.likeness(old, current) > 0,
    );
    step(
      this.by((file, record) => file.xref(record)),
      true,
      (old, current) => this.likeness(old, current) > 0 || before.rests[old] === after.rests[current],
    );
    this.pairInTurn(all, this.byNeighbourHash[0] as Key);
  }
}

/** For each record of either file, its match in the other, or NONE. No step compares all with all. */
export function matchRecords(old: RecordSummaries, current: RecordSummaries): [Int32Array, Int32Array] {
  const matcher = new Matcher(old, current);
  matcher.run();
  return matcher.matches;
}
