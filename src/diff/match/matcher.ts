import { NONE } from "../../tree/store/none.js";
import { hashText } from "../../values/hash.js";
import { Evidence, partnersOf, wordsIn } from "./evidence.js";
import { joinMerged } from "./merges.js";
import { neighbourHashesOf, ROUNDS } from "./neighbour-hashes.js";
import { type Fits, type Groups, type Key, MOST_COMPARED, Pairing, type Side } from "./pairing.js";
import { isPersonOrFamily, type RecordSummaries } from "./record-summaries.js";

function nameAndBirth(file: RecordSummaries, record: number): string {
  const title = file.title(record);
  return title && title + file.birth(record);
}

/** The words of all of a person's names, in whatever order and with whatever marks they are written. */
function nameWords(file: RecordSummaries, record: number): string {
  return file.tags[record] === "INDI" ? wordsIn(file.names(record).join()).sort().join() : "";
}

/** What is left of a person after any program has had its way with the rest: name, sex and dates. */
function essentials(file: RecordSummaries, record: number): string {
  if (file.tags[record] !== "INDI") return "";
  const sex = file.sexes[record] === "U" ? "" : file.sexes[record];
  return `${nameWords(file, record)}|${sex}|${file.birth(record)}|${file.death(record)}`;
}

/** Pairs the records of two files: the sure ones first, and from each pair outward along its links. */
class Matcher extends Pairing {
  private readonly evidence = new Evidence(this);
  /** From the hash that sees furthest, down to a record's own content. A note's text is part of that content. */
  private readonly byNeighbourHash = this.byNeighbours(
    (file) => Float64Array.from(file.contents),
    (tag) => tag !== "SNOTE",
  );
  private readonly byIdentifier = this.by((file, record) => file.plainXref(record));
  private readonly byFileName = this.by((file, record) => file.fileName(record));
  private readonly byFileNameAndCaption = this.by(
    (file, record) => file.caption(record) && `${file.fileName(record)} ${file.caption(record)}`,
  );
  private readonly byTitle = this.by((file, record) => file.title(record));
  private readonly isAlike: Fits = (old, current) => this.evidence.likeness(old, current) > 0;
  private readonly hasSameIdentifier: Fits = (old, current) =>
    this.byIdentifier(old, 0) === this.byIdentifier(current, 1);
  /** Relatives of a pair that only a guess can tell apart. */
  private readonly doubtful: Groups[] = [];
  /** Those of them that the guess left over. */
  private readonly unsettled: Groups[] = [];
  /** The records that had no match after the last step. */
  private left = this.sides.map(({ tags }) => tags.map((_, record) => record)) as Groups;

  private byNeighbours(
    contentsOf: (file: RecordSummaries) => Float64Array,
    follows: (tag: string | undefined) => boolean,
  ): Key[] {
    const hashes = this.sides.map((file) => neighbourHashesOf(file, contentsOf(file), follows));
    return (hashes[0] ?? []).map((_, level) => (record, side) => hashes[side]?.[level]?.[record]);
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

  /** Among the relatives of one pair in one role, little is needed. */
  private guess(groups: Groups): void {
    const { evidence } = this;
    const byNameAndBirth = this.by(nameAndBirth);
    const byRest = this.by((file, record) => file.rests[record]);
    const mayBeRenamed: Fits = (old, current) => evidence.mayBeRenamed(old, current);
    for (const key of this.byNeighbourHash) this.pairInTurn(groups, key);
    this.pairUnique(groups, byNameAndBirth);
    this.pairUnique(groups, byRest, this.hasSameIdentifier);
    // A corrected year may be the one that a brother had, so a name goes before the rest.
    this.pairUnique(groups, this.byTitle, this.isAlike);
    this.pairUnique(groups, byRest, mayBeRenamed);
    this.pairInTurn(groups, this.by(essentials));
    this.pairInTurn(groups, byNameAndBirth);
    // Of namesakes, one may be left who was renamed.
    this.pairUnique(groups, byRest, mayBeRenamed);
    this.pairUnique(groups, this.byTitle);
    this.pairInTurn(groups, this.byFileNameAndCaption);
    this.pairUnique(groups, this.byFileName);
    this.pairUnique(
      groups,
      this.by((file, record) => file.caption(record)),
    );
    this.pairInTurn(groups, this.byFileName);
    this.pairMostAlike(this.open(groups));
    if (this.open(groups).every((records) => records.length > 0)) this.unsettled.push(groups);
  }

  private pairMostAlike([old, current]: Groups): void {
    const pairs =
      old.length * current.length > MOST_COMPARED
        ? []
        : old.flatMap((a) => current.map((b) => ({ a, b, points: this.evidence.likeness(a, b) })));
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

  /** Pairs the records that are alone with a key, and then their relatives. */
  private step(key: Key, mayGuess: boolean, fits?: Fits): void {
    this.pairUnique(this.left, key, fits);
    this.spread(mayGuess);
    this.left = this.open(this.left);
  }

  /** What is left in equal groups is symmetrical: one pair is chosen, and the rest follows from it. */
  private seed(key: Key, saysEnough: (old: number) => boolean): void {
    // The rarest first, since a hash that many share may hide a difference that lies further off.
    for (const [some, others] of this.groups(this.left, key).sort(([a], [b]) => a.length - b.length)) {
      let at = 0;
      for (const each of some.filter(saysEnough)) {
        while (at < others.length && this.matches[1][others[at] ?? NONE] !== NONE) at++;
        if (this.pair(each, others[at])) this.spread(true);
      }
    }
    this.left = this.open(this.left);
  }

  private pairByContent(): void {
    const [before] = this.sides;
    // A record that says little, such as a bare family, is known only by what lies around it.
    const saysEnough = (old: number): boolean => before.tags[old] !== "FAM" || before.title(old) !== "";
    for (const [level, key] of this.byNeighbourHash.entries())
      this.step(key, false, level < ROUNDS.length ? undefined : saysEnough);
    this.spread(true);
    for (const key of this.byNeighbourHash) this.seed(key, saysEnough);
  }

  /** Where a program has touched every record, namesakes are still known by the names and dates of their relatives. */
  private pairByRelatives(): void {
    const [before] = this.sides;
    if (this.groups(this.left, this.by(essentials)).length === 0) return;
    const keys = this.byNeighbours(
      (file) => Float64Array.from(file.tags, (tag, record) => hashText(tag + essentials(file, record))),
      isPersonOrFamily,
    );
    const isRelated = (old: number): boolean => before.tags[old] === "INDI" && before.targets(old, "FAM").length > 0;
    // After one round, a person's hash has seen only their families, and not yet who is in them.
    for (const key of keys.slice(0, ROUNDS.indexOf(1))) this.seed(key, isRelated);
  }

  private pairByNameOrDate(): void {
    const [before, after] = this.sides;
    const { isAlike } = this;
    const byBirthAndRest = this.by((file, record) => file.birth(record) && file.rests[record]);
    this.step(this.by(nameAndBirth), true);
    this.pairByRelatives();
    this.step(byBirthAndRest, true, this.hasSameIdentifier);
    this.step(this.byTitle, true, isAlike);
    this.step(byBirthAndRest, true);
    this.step(
      this.byTitle,
      true,
      (old, current) =>
        before.tags[old] !== "INDI" ||
        isAlike(old, current) ||
        this.hasSameIdentifier(old, current) ||
        before.death(old) === after.death(current),
    );
    this.step(
      this.by((file, record) => file.birth(record)),
      true,
      isAlike,
    );
    this.step(this.by(nameWords), true, isAlike);
  }

  /** An identifier or a part of a name is weak evidence, and waits until names and dates have paired all that they can. */
  private pairByWeakEvidence(): void {
    const { evidence } = this;
    this.step(this.byIdentifier, true, (old, current) => evidence.bearsOutIdentifier(old, current));
    for (let groups = this.unsettled.pop(); groups; groups = this.unsettled.pop()) {
      this.pairUnique(groups, this.byIdentifier, (old, current) => evidence.bearsOutIdentifierAndPlace(old, current));
      this.pairSoleFits(groups, (old, current) => evidence.isFilledIn(old, current));
      this.spread(true);
    }
  }

  /** The pictures that are left were not found through someone who has them in both files. */
  private pairMovedPictures(): void {
    const shown = this.sides.map((file) => {
      const targets = new Set<number>();
      for (let link = 0, end = file.firstLink(file.count); link < end; link++)
        if (file.tags[file.to(link)] === "OBJE") targets.add(file.to(link));
      return targets;
    });
    this.step(this.byFileNameAndCaption, true);
    // Two people's "portrait.jpg" are two pictures.
    this.step(this.byFileName, true, (old, current) => !shown[0]?.has(old) && !shown[1]?.has(current));
  }

  /** A family is its couple, whatever else led to a pair. */
  private partOtherCouples(): void {
    const parted: Groups = [[], []];
    for (const [old, current] of this.matches[0].entries()) {
      if (current === NONE || this.sides[0].tags[old] !== "FAM" || !this.evidence.areOtherCouples(old, current))
        continue;
      this.part(old, current);
      parted[0].push(old);
      parted[1].push(current);
    }
    const byCouple: Key = (record, side) => {
      const partners = partnersOf(this.sides[side], record).map((each) => (side === 0 ? this.matches[0][each] : each));
      return partners.length > 0 && !partners.includes(NONE) ? partners.sort().join() : undefined;
    };
    this.left = [this.left[0].concat(parted[0]), this.left[1].concat(parted[1])];
    this.pairUnique(this.left, byCouple);
  }

  /** A family that has lost or gained members is known by those who are in both files, if need be by none. */
  private pairByRemainingMembers(): void {
    const { sides, matches, evidence } = this;
    const families = this.left.map((records, side) =>
      records.filter((at) => sides[side]?.tags[at] === "FAM"),
    ) as Groups;
    const remaining = (family: number, side: Side): string =>
      sides[side]
        .targets(family, "INDI")
        .flatMap((member) => (matches[side][member] === NONE ? [] : side === 0 ? member : matches[1][member]))
        .sort()
        .join();
    const isEmpty = (family: number, side: Side): boolean => sides[side].targets(family, "INDI").length === 0;
    const fits: Fits = (old, current) =>
      remaining(old, 0) === "" ? isEmpty(old, 0) || isEmpty(current, 1) : !evidence.areOtherCouples(old, current);
    for (const key of [this.by((file, family) => file.marriage(family)), this.byIdentifier, remaining])
      this.pairUnique(
        families,
        (family, side) => (key(family, side) ? `${key(family, side)} ${remaining(family, side)}` : undefined),
        fits,
      );
  }

  run(): void {
    this.step((record, side) => this.sides[side].firstIds[record] || undefined, false);
    this.step((record, side) => this.sides[side].lastIds[record] || undefined, false);
    this.pairByContent();
    this.pairByNameOrDate();
    this.pairByWeakEvidence();
    this.pairMovedPictures();
    this.pairInTurn(this.left, this.byNeighbourHash[0] as Key);
    this.partOtherCouples();
    joinMerged(this, this.evidence);
    this.pairByRemainingMembers();
  }
}

/** No step compares all with all. */
export function matchRecords(old: RecordSummaries, current: RecordSummaries): Pairing {
  const matcher = new Matcher(old, current);
  matcher.run();
  return matcher;
}
