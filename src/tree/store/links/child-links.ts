import type { Lives } from "../dates/lives.js";
import { NONE } from "../none.js";
import type { RecordIndex } from "../records/record-index.js";
import { Rows } from "../tables/rows.js";
import type { Couples } from "./couples.js";
import { isFamilyLink } from "./family-links.js";
import { isByBirth, type Pedigree } from "./pedigree.js";

/** A child's place in a family. A parent is NONE if absent, or not a parent by birth. */
export interface ChildLinkRow {
  child: number;
  family: number;
  link: number;
  father: number;
  mother: number;
  isByBirth: boolean;
  /** As `isByBirth`, whatever the sexes of the partners. */
  isOwn: boolean;
}

enum Column {
  child = 0,
  family = 1,
  link = 2,
  father = 3,
  mother = 4,
  isByBirth = 5,
  isOwn = 6,
}

/** Each child of each family once, family by family. */
export class ChildLinks {
  private readonly rows: Rows;
  /** For each person, the position of their first link to a family of birth, plus 1. */
  private readonly births: Int32Array;

  constructor(recordCount: number) {
    this.rows = new Rows(7, recordCount);
    this.births = new Int32Array(recordCount);
  }

  get length(): number {
    return this.rows.length;
  }

  add({ child, family, link, father, mother, isByBirth, isOwn }: ChildLinkRow): void {
    const { rows } = this;
    const row = rows.add();
    rows.set(row, Column.child, child);
    rows.set(row, Column.family, family);
    rows.set(row, Column.link, link);
    rows.set(row, Column.father, father);
    rows.set(row, Column.mother, mother);
    rows.set(row, Column.isByBirth, Number(isByBirth));
    rows.set(row, Column.isOwn, Number(isOwn));
    if (isByBirth) this.births[child] ||= row + 1;
  }

  at(row: number): ChildLinkRow {
    const { rows } = this;
    return {
      child: rows.get(row, Column.child),
      family: rows.get(row, Column.family),
      link: rows.get(row, Column.link),
      father: rows.get(row, Column.father),
      mother: rows.get(row, Column.mother),
      isByBirth: rows.get(row, Column.isByBirth) === 1,
      isOwn: rows.get(row, Column.isOwn) === 1,
    };
  }

  forEach(visit: (childhood: ChildLinkRow) => void): void {
    for (let row = 0; row < this.length; row++) visit(this.at(row));
  }

  /** A person's place in the first family that they are born into. */
  birthOf(person: number): ChildLinkRow | undefined {
    const next = this.births[person];
    return next ? this.at(next - 1) : undefined;
  }
}

enum Born {
  toNeither = 0,
  toHusband = 1,
  toWife = 2,
  toBoth = 3,
}

function bornTo({ father, mother, isDoubted }: Pedigree): Born {
  if (isDoubted) return Born.toNeither;
  return (isByBirth(father) ? Born.toHusband : 0) | (isByBirth(mother) ? Born.toWife : 0);
}

/** The links that put a child in a family, in the order of the families; and each adoption, as "child family". */
function findLinks(index: RecordIndex, backLinks: Int32Array): { links: number[]; adoptions: Set<string> } {
  const links: number[] = [];
  const adoptions = new Set<string>();
  let isInOrder = true;
  for (let link = 0; link < index.linkCount; link++) {
    const { role, path } = index.kind(link);
    if (role === "" && path === "INDI.ADOP.FAMC") adoptions.add(`${index.from(link)} ${index.to(link)}`);
    if (!(role === "CHIL" || (role === "FAMC" && backLinks[link] === NONE)) || !isFamilyLink(index, link)) continue;
    links.push(link);
    isInOrder &&= role === "CHIL";
  }
  if (!isInOrder) links.sort((a, b) => familyOf(index, a) - familyOf(index, b));
  return { links, adoptions };
}

function familyOf(index: RecordIndex, link: number): number {
  return index.kind(link).role === "CHIL" ? index.from(link) : index.to(link);
}

/** From the links of either side. */
export function findChildLinks(index: RecordIndex, lives: Lives, couples: Couples, backLinks: Int32Array): ChildLinks {
  const { links, adoptions } = findLinks(index, backLinks);
  const known = new Map<Pedigree, Born>();
  const bornBy = (pedigree: Pedigree): Born => {
    if (!known.has(pedigree)) known.set(pedigree, bornTo(pedigree));
    return known.get(pedigree) as Born;
  };
  const lastFamily = new Int32Array(index.recordCount).fill(NONE);
  const found = new ChildLinks(index.recordCount);
  let [current, husband, wife] = [NONE, NONE, NONE];
  links.forEach((link) => {
    const family = familyOf(index, link);
    const child = index.from(link) === family ? index.to(link) : index.from(link);
    if (lastFamily[child] === family) return;
    lastFamily[child] = family;
    if (family !== current) {
      current = family;
      husband = couples.partner(family, "HUSB");
      wife = couples.partner(family, "WIFE");
    }
    const backLink = backLinks[link] ?? NONE;
    const own = index.kind(link).pedigree;
    const other = backLink === NONE ? own : index.kind(backLink).pedigree;
    // An adoption that names no family may be into any family that is not marked as the birth family.
    const mayBeAdopted = lives.isAdopted(child) && !own.father && !other.father;
    // Of two men or two women, the file cannot say which is a parent by birth.
    const isSameSex = index.sex(husband) !== "U" && index.sex(husband) === index.sex(wife);
    const isOut = mayBeAdopted || (adoptions.size > 0 && adoptions.has(`${child} ${family}`));
    const stated = isOut ? Born.toNeither : bornBy(own) & bornBy(other);
    const born = isSameSex ? Born.toNeither : stated;
    const first = born & Born.toHusband ? husband : NONE;
    const second = born & Born.toWife ? wife : NONE;
    const isSwapped = index.sex(husband) === "F" || index.sex(wife) === "M";
    const father = isSwapped ? second : first;
    const mother = isSwapped ? first : second;
    found.add({ child, family, link, father, mother, isByBirth: born === Born.toBoth, isOwn: stated === Born.toBoth });
  });
  return found;
}
