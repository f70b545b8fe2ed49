import { isDenied } from "../spec/events.js";
import type { StructureType } from "../spec/spec.js";
import type { Structure } from "../syntax/structure.js";
import { tagName } from "../syntax/tag-names.js";
import type { DateValue } from "../values/date.js";
import { type Interval, intervalOf, NEVER } from "../values/interval.js";
import { clip, tidy } from "../values/value-fault.js";
import { NONE, Rows, Texts } from "./compact.js";
import { isFamilyLink, partnerLink } from "./family-links.js";
import type { Location } from "./finding.js";
import { isByBirth } from "./pedigree.js";
import type { RecordIndex } from "./record-index.js";

/** An event of the record being read, with the days on which it may have happened. */
export interface DatedEvent extends Interval {
  structure: Structure;
  date: Structure;
  /** Whether it is the first of its tag. */
  isPreferred: boolean;
  /** Set if it stands in for a birth or death that has no date, and says only that it happened by then. */
  isBound?: boolean;
}

/** A child's place in a family. A parent is NONE if absent, or not a parent by birth. */
export interface Childhood {
  child: number;
  family: number;
  link: number;
  father: number;
  mother: number;
  isByBirth: boolean;
}

enum Life {
  birth = 0,
  death = 1,
  isAdopted = 2,
}
enum Kept {
  earliest = 0,
  latest = 1,
  line = 2,
  column = 3,
  endColumn = 4,
  text = 5,
  record = 6,
}

/** The few dates that are kept across records: each person's birth and death, and each family's marriage. */
export class Lives {
  /** The dated events of the record being read. */
  events: DatedEvent[] = [];
  private readonly index: RecordIndex;
  private readonly margin: number;
  private readonly lives: Rows;
  private readonly kept: Rows;
  private readonly texts: Texts;
  private childhoodList: Childhood[] | undefined = undefined;

  /** `margin` is the days by which ABT, EST and CAL may be off. */
  constructor(index: RecordIndex, margin: number) {
    this.index = index;
    this.margin = margin;
    this.lives = new Rows(3, index.room);
    this.kept = new Rows(7, 2 * index.room);
    this.texts = new Texts(index.room);
    // Number 0 stands for no date.
    this.kept.add();
  }

  add(root: Structure, type: StructureType | undefined, dateOf: (date: Structure) => DateValue | undefined): void {
    const record = this.lives.add();
    this.events = [];
    if (!type || (root.tag !== "INDI" && root.tag !== "FAM")) return;
    const seen: string[] = [];
    for (const structure of root.children) {
      const { tag } = structure;
      if (tag === "ADOP" && !structure.first("FAMC")) this.lives.set(record, Life.isAdopted, 1);
      const slot = type.numberedSlots[structure.tagNumber];
      if (!slot?.type.isEvent || isDenied(structure)) continue;
      const isPreferred = !seen.includes(tag);
      if (isPreferred) seen.push(tag);
      const date = structure.first("DATE");
      const value = date && dateOf(date);
      const interval = value && intervalOf(value, this.margin);
      if (!interval) continue;
      const event = { earliest: interval.earliest, latest: interval.latest, structure, date, isPreferred };
      this.events.push(event);
      if (isPreferred && (tag === "BIRT" || tag === "MARR"))
        this.lives.set(record, Life.birth, this.keep(event, record));
      if (isPreferred && tag === "DEAT") this.lives.set(record, Life.death, this.keep(event, record));
    }
    if (root.tag !== "INDI" || this.events.length === 0) return;
    const baptism = this.birth(record) ? undefined : this.bound("CHR", "BAPM");
    const burial = this.death(record) ? undefined : this.bound("BURI", "CREM");
    if (baptism) this.lives.set(record, Life.birth, this.keep(baptism, record));
    if (burial) this.lives.set(record, Life.death, this.keep(burial, record));
  }

  /** A baptism as the latest day of a birth, or a burial as that of a death. */
  bound(tag: string, other: string): DatedEvent | undefined {
    const event = this.preferred(tag) ?? this.preferred(other);
    return event && { ...event, earliest: -NEVER, isBound: true };
  }

  /** Keeps an event's date past its record, and gives its number. */
  keep({ earliest, latest, date, isBound, structure }: DatedEvent, record: number): number {
    const { kept } = this;
    const id = kept.add();
    kept.set(id, Kept.earliest, earliest);
    kept.set(id, Kept.latest, latest);
    kept.set(id, Kept.line, date.line);
    kept.set(id, Kept.column, date.column);
    kept.set(id, Kept.endColumn, date.endColumn);
    kept.set(id, Kept.text, this.texts.add(date.payload, isBound ? structure.tag : ""));
    kept.set(id, Kept.record, record);
    return id;
  }

  preferred(tag: string): DatedEvent | undefined {
    return this.events.find((event) => event.isPreferred && event.structure.tag === tag);
  }

  /** The number of a kept date, or 0. */
  birth(person: number): number {
    return this.index.tag(person) === "INDI" ? this.lives.get(person, Life.birth) : 0;
  }

  death(person: number): number {
    return this.index.tag(person) === "INDI" ? this.lives.get(person, Life.death) : 0;
  }

  marriage(family: number): number {
    return this.index.tag(family) === "FAM" ? this.lives.get(family, Life.birth) : 0;
  }

  earliest(date: number): number {
    return this.kept.get(date, Kept.earliest);
  }

  latest(date: number): number {
    return this.kept.get(date, Kept.latest);
  }

  /** Whether one kept date lies before another on every reading of both. */
  isBefore(date: number, other: number): boolean {
    return date !== 0 && other !== 0 && this.latest(date) < this.earliest(other);
  }

  text(date: number): string {
    const [text = "", bound] = this.texts.get(this.kept.get(date, Kept.text));
    return bound ? `by their ${tagName(bound)} of ${clip(tidy(text))}` : clip(tidy(text));
  }

  locate(date: number, path: string): Location {
    const at = (column: number): number => this.kept.get(date, column);
    return {
      line: at(Kept.line),
      column: at(Kept.column),
      endColumn: at(Kept.endColumn),
      path: path.replace(/BIRT|DEAT/, (tag) => this.texts.get(at(Kept.text))[1] || tag),
      record: at(Kept.record),
    };
  }

  /** The person in a partner's role, or NONE. */
  partner(family: number, role: "HUSB" | "WIFE"): number {
    const link = partnerLink(this.index, family, role);
    return link !== NONE && isFamilyLink(this.index, link) ? this.index.to(link) : NONE;
  }

  /** The one or two people of a family. */
  partners(family: number): number[] {
    const husband = this.partner(family, "HUSB");
    const wife = this.partner(family, "WIFE");
    if (husband === NONE || husband === wife) return wife === NONE ? [] : [wife];
    return wife === NONE ? [husband] : [husband, wife];
  }

  /** Each child of each family once, family by family, from the links of either side. */
  childhoods(answers: Int32Array): Childhood[] {
    this.childhoodList ??= this.findChildhoods(answers);
    return this.childhoodList;
  }

  private findChildhoods(answers: Int32Array): Childhood[] {
    const { index } = this;
    const links: number[] = [];
    const adoptions = new Set<number>();
    const key = (child: number, family: number): number => child * index.recordCount + family;
    for (let link = 0; link < index.linkCount; link++) {
      const { role, text } = index.path(link);
      if (text === "INDI.ADOP.FAMC") adoptions.add(key(index.from(link), index.to(link)));
      if ((role === "CHIL" || (role === "FAMC" && answers[link] === NONE)) && isFamilyLink(index, link))
        links.push(link);
    }
    const familyOf = (link: number): number => (index.path(link).role === "CHIL" ? index.from(link) : index.to(link));
    const lastFamily = new Int32Array(index.recordCount).fill(NONE);
    const found: Childhood[] = [];
    let [current, husband, wife] = [NONE, NONE, NONE];
    for (const link of links.sort((a, b) => familyOf(a) - familyOf(b))) {
      const family = familyOf(link);
      const child = index.from(link) === family ? index.to(link) : index.from(link);
      if (lastFamily[child] === family) continue;
      lastFamily[child] = family;
      if (family !== current)
        [current, husband, wife] = [family, this.partner(family, "HUSB"), this.partner(family, "WIFE")];
      const answer = answers[link] ?? NONE;
      const [own, other] = [index.pedigree(link), index.pedigree(answer === NONE ? link : answer)];
      // An adoption that names no family may be into any family that is not marked as the birth family.
      const mayBeAdopted = this.lives.get(child, Life.isAdopted) === 1 && !own.father && !other.father;
      const isOut = own.isDoubted || other.isDoubted || mayBeAdopted || adoptions.has(key(child, family));
      const byFather = !isOut && isByBirth(own.father) && isByBirth(other.father);
      const byMother = !isOut && isByBirth(own.mother) && isByBirth(other.mother);
      const [first, second] = [byFather ? husband : NONE, byMother ? wife : NONE];
      const isSwapped = index.sex(husband) === "F" || index.sex(wife) === "M";
      // Of two men or two women, the file cannot say which is a parent by birth.
      const isSameSex = index.sex(husband) !== "U" && index.sex(husband) === index.sex(wife);
      const [father, mother] = isSameSex ? [NONE, NONE] : isSwapped ? [second, first] : [first, second];
      found.push({ child, family, link, father, mother, isByBirth: byFather && byMother && !isSameSex });
    }
    return found;
  }
}
