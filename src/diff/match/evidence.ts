import { likeness, MOST_APART, type Portrait } from "../../tree/similar/likeness.js";
import { fits, isSpelledAlike } from "../../tree/similar/word-likeness.js";
import { NONE } from "../../tree/store/none.js";
import { type Interval, intervalOf, YEAR } from "../../values/dates/interval.js";
import { readTypedDate } from "../../values/dates/typed/index.js";
import { fold } from "../../values/name.js";
import { type NameParts, nameParts } from "../../values/name-parts.js";
import type { Fits, Pairing } from "./pairing.js";
import { type RecordSummaries, roleOf } from "./record-summaries.js";

const [HUSB, WIFE, CHIL, FAMS, FAMC] = ["HUSB", "WIFE", "CHIL", "FAMS", "FAMC"].map(roleOf);
const MOST_MEMBERS = 400;
/** The share of people who must have kept their identifiers, for a new identifier to mean a new person. */
const KEPT_IDENTIFIERS = 0.9;

export const wordsIn = (text: string): string[] => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** Whether one title has all the words of the other, as when a program writes the author and publisher into it. */
function isPartOfOther(...titles: [string, string]): boolean {
  const [short = [], long = []] = titles.map(wordsIn).sort((a, b) => a.length - b.length);
  return short.length > 1 && short.every((word) => long.includes(word));
}

function daysOf(text: string): Interval | undefined {
  const value = readTypedDate(text)?.value;
  return value && intervalOf(value, 5 * YEAR);
}

/** A name with no slashes is read both ways: with its last word as the surname, and with no surname. */
function namesOf(file: RecordSummaries, person: number): NameParts[] {
  return file
    .names(person)
    .flatMap((name) => (name.includes("/") ? [name] : [name, `${name} //`]))
    .map(nameParts);
}

function lifeOf(file: RecordSummaries, person: number): Omit<Portrait, "name"> {
  return { sex: file.sexes[person] ?? "", birth: daysOf(file.birth(person)), death: daysOf(file.death(person)) };
}

const areApart = (a: Interval | undefined, b: Interval | undefined): boolean =>
  !!a && !!b && Math.max(a.earliest - b.latest, b.earliest - a.latest) > MOST_APART;

/** Whether a new name keeps a given name, as a given name or as the surname; or only adds given names to a surname. */
function isKeptIn(old: NameParts, current: NameParts): boolean {
  if (old.given.length === 0 || current.given.length === 0)
    return old.surname !== "" && isSpelledAlike(old.surname, current.surname);
  const isTurnedRound = current.given.includes(old.surname) && old.given.includes(current.surname);
  return isTurnedRound || old.given.some((word) => word.length > 1 && current.given.some((other) => fits(word, other)));
}

/** Whether one name is the other with more to it: "Jane" and "Elizabeth Jane Page", or "? Todd" and "John Todd". */
function isFuller(...names: [NameParts, NameParts]): boolean {
  const [short, long] = names.sort((a, b) => a.given.length - b.given.length);
  if (short.surname && long.surname && !isSpelledAlike(short.surname, long.surname)) return false;
  return short.given.every((word) => long.given.some((other) => fits(word, other)));
}

export const partnersOf = (file: RecordSummaries, family: number): number[] => [
  ...file.targets(family, "INDI", HUSB),
  ...file.targets(family, "INDI", WIFE),
];

/** What speaks for and against an old record and a new one being the same, given the pairs that are made so far. */
export class Evidence {
  private readonly before: RecordSummaries;
  private readonly after: RecordSummaries;
  private readonly forward: Int32Array;
  private readonly back: Int32Array;
  private keepsIdentifiers: boolean | undefined = undefined;

  constructor({ sides, matches }: Pairing) {
    [this.before, this.after] = sides;
    [this.forward, this.back] = matches;
  }

  /** How many of some old records have their match among some new ones. */
  private shared(old: number[], current: number[]): number {
    const others = current.slice(0, MOST_MEMBERS);
    return old.filter((record) => others.includes(this.forward[record] as number)).length;
  }

  /** Points for two people's names and dates or two sources' titles, or the number of members that two families share. */
  likeness(old: number, current: number): number {
    const { before, after } = this;
    if (before.tags[old] === "FAM") return this.shared(before.targets(old, "INDI"), after.targets(current, "INDI"));
    if (before.tags[old] === "SOUR") return Number(isPartOfOther(before.title(old), after.title(current)));
    if (before.tags[old] !== "INDI") return 0;
    const [a, b, others] = [lifeOf(before, old), lifeOf(after, current), namesOf(after, current)];
    const points = (name: NameParts, other: NameParts): number =>
      likeness({ ...a, name }, { ...b, name: other })?.points ?? 0;
    return Math.max(...namesOf(before, old).flatMap((name) => others.map((other) => points(name, other))));
  }

  private keepsName(old: number, current: number): boolean {
    if (this.before.title(old) + this.after.title(current) === "") return true;
    const others = namesOf(this.after, current);
    return namesOf(this.before, old).some((name) => others.some((other) => isKeptIn(name, other)));
  }

  /** In how many of sex, birth and death two people contradict each other. */
  conflicts(old: number, current: number): number {
    const [a, b] = [lifeOf(this.before, old), lifeOf(this.after, current)];
    const isOtherSex = a.sex + b.sex === "MF" || a.sex + b.sex === "FM";
    return [isOtherSex, areApart(a.birth, b.birth), areApart(a.death, b.death)].filter(Boolean).length;
  }

  /** Whether two people have the same place in a family: one that is paired, or else one with the same identifier. */
  private familyOf(old: number, current: number): "paired" | "same identifier" | "none" | "other" {
    const { before, after } = this;
    const roles = [FAMS, FAMC].map(
      (role) => [before.targets(old, "FAM", role), after.targets(current, "FAM", role)] as const,
    );
    if (roles.some(([some, others]) => this.shared(some, others) > 0)) return "paired";
    const hasSameIdentifier = ([some, others]: (typeof roles)[number]): boolean => {
      const xrefs = new Set(others.map((family) => after.plainXref(family)));
      return some.some((family) => this.forward[family] === NONE && xrefs.has(before.plainXref(family)));
    };
    if (roles.some(hasSameIdentifier)) return "same identifier";
    return roles.every(([some, others]) => some.length + others.length === 0) ? "none" : "other";
  }

  /** Whether two records with one identifier are the same. A program that numbers anew gives it to anyone. */
  bearsOutIdentifier(old: number, current: number): boolean {
    const { before, after } = this;
    const differOnlyInName = before.rests[old] === after.rests[current];
    if (this.likeness(old, current) > 0) return true;
    // A family is known by its members, and not by the little else that it says.
    if (before.tags[old] === "FAM") return differOnlyInName && partnersOf(before, old).length === 0;
    if (before.tags[old] !== "INDI") return differOnlyInName;
    const [family, conflicts] = [this.familyOf(old, current), this.conflicts(old, current)];
    const keepsName = this.keepsName(old, current);
    if (family === "paired") return conflicts <= (keepsName ? 1 : 0);
    if (keepsName) return differOnlyInName || (family !== "other" && conflicts === 0);
    // Of a couple with new names, no dates and no known relative, nothing says that they are the same people.
    return differOnlyInName && (family === "none" || before.birth(old) + before.death(old) !== "");
  }

  /** The same, for two records that one pair also points to in one role. */
  bearsOutIdentifierAndPlace(old: number, current: number): boolean {
    const { before, after } = this;
    if (before.tags[old] !== "SOUR" && before.tags[old] !== "REPO") return this.bearsOutIdentifier(old, current);
    const [some, others] = [wordsIn(before.title(old)), wordsIn(after.title(current))];
    return 2 * some.filter((word) => others.includes(word)).length >= Math.min(some.length, others.length);
  }

  /** Whether two relatives of one pair, in one role, may be one person of whom more is known; or the family of one. */
  isFilledIn(old: number, current: number): boolean {
    const { before, after } = this;
    if (before.tags[old] === "FAM") {
      const [some, others] = [partnersOf(before, old), partnersOf(after, current)];
      const isFilledIn = (one: number): boolean =>
        this.forward[one] === NONE && others.some((other) => this.back[other] === NONE && this.isFilledIn(one, other));
      return this.shared(some, others) > 0 && some.some(isFilledIn);
    }
    if (before.tags[old] !== "INDI" || this.conflicts(old, current) > 0) return false;
    // Twins share a day of birth, so the caller must see that each has no other candidate.
    if (/^\d+ [A-Z]/.test(before.birth(old)) && before.birth(old) === after.birth(current)) return true;
    const others = namesOf(after, current);
    return namesOf(before, old).some((name) => others.some((other) => isFuller(name, other)));
  }

  /** Whether two relatives of one pair, who differ only in their names, are one person who was renamed. */
  mayBeRenamed(old: number, current: number): boolean {
    const { before, after } = this;
    if (before.tags[old] !== "INDI" || before.plainXref(old) === after.plainXref(current)) return true;
    if (before.birth(old) + before.death(old) !== "" || this.keepsName(old, current)) return true;
    this.keepsIdentifiers ??= this.shareOfKeptIdentifiers() >= KEPT_IDENTIFIERS;
    return !this.keepsIdentifiers;
  }

  private shareOfKeptIdentifiers(): number {
    let [kept, all] = [0, 0];
    for (const [old, current] of this.forward.entries()) {
      if (current === NONE || this.before.tags[old] !== "INDI") continue;
      all++;
      if (this.before.plainXref(old) === this.after.plainXref(current)) kept++;
    }
    return kept / (all || 1);
  }

  /** Whether each partner of one family is a partner of the other, or passes for a second record of one. */
  haveSamePartners(old: number, current: number, passes: Fits): boolean {
    const [some, others] = [partnersOf(this.before, old), partnersOf(this.after, current)];
    const isSame: Fits = (one, other) => {
      const [match, otherMatch] = [this.forward[one], this.back[other]];
      // A second record is in one file only, and the person whom it repeats is in both.
      if ((match === NONE) !== (otherMatch === NONE)) return passes(one, other);
      return match === other || otherMatch === one;
    };
    if (some.length === 0 || some.length > 2 || some.length !== others.length) return false;
    return some.every((one) => others.some((other) => isSame(one, other)));
  }

  /** A second record of a wife often has her married name. */
  mayBeMergedCouple(old: number, current: number): boolean {
    return this.haveSamePartners(
      old,
      current,
      (one, other) => this.keepsName(one, other) && this.conflicts(one, other) === 0,
    );
  }

  /** Whether two families have no partner in common. A lone parent who is replaced leaves the children one family. */
  areOtherCouples(old: number, current: number): boolean {
    const { before, after } = this;
    const [some, others] = [partnersOf(before, old), partnersOf(after, current)];
    if (some.length === 0 || others.length === 0 || this.shared(some, others) > 0) return false;
    if (this.mayBeMergedCouple(old, current)) return false;
    if (some.length > 1 && others.length > 1) return true;
    return this.shared(before.targets(old, "INDI", CHIL), after.targets(current, "INDI", CHIL)) === 0;
  }
}
