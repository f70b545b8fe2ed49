import { NONE } from "../none.js";
import type { RecordIndex } from "../records/record-index.js";
import { isFamilyLink } from "./family-links.js";

/** A partner whom a family does not name. */
export interface AddedPartner {
  family: number;
  role: "HUSB" | "WIFE";
  person: number;
}

/** Who the partners of each family are, by its first HUSB and WIFE lines; and the same the other way round. */
export class Couples {
  /** For each family, its husband and its wife side by side, or NONE. */
  private readonly partnersByFamily: Int32Array;
  /** For each person, a position in `partnersByFamily` that holds them; for each such position, the next one. */
  private readonly firstByPerson: Int32Array;
  private readonly next: Int32Array;

  constructor(index: RecordIndex, added: AddedPartner[] = []) {
    const partners = new Int32Array(2 * index.recordCount).fill(NONE);
    for (let link = index.linkCount - 1; link >= 0; link--) {
      const { role } = index.kind(link);
      if (role === "HUSB" || role === "WIFE")
        partners[2 * index.from(link) + (role === "HUSB" ? 0 : 1)] = isFamilyLink(index, link) ? index.to(link) : NONE;
    }
    for (const { family, role, person } of added) partners[2 * family + (role === "HUSB" ? 0 : 1)] = person;
    this.partnersByFamily = partners;
    this.firstByPerson = new Int32Array(index.recordCount).fill(NONE);
    this.next = new Int32Array(partners.length);
    for (let at = partners.length - 1; at >= 0; at--) {
      const person = partners[at] as number;
      if (person === NONE || (at % 2 === 1 && partners[at - 1] === person)) continue;
      this.next[at] = this.firstByPerson[person] as number;
      this.firstByPerson[person] = at;
    }
  }

  /** The person in a partner's role, or NONE. */
  partner(family: number, role: "HUSB" | "WIFE"): number {
    return this.partnersByFamily[2 * family + (role === "HUSB" ? 0 : 1)] ?? NONE;
  }

  /** The one or two people of a family. */
  partners(family: number): number[] {
    const husband = this.partner(family, "HUSB");
    const wife = this.partner(family, "WIFE");
    if (husband === NONE || husband === wife) return wife === NONE ? [] : [wife];
    return wife === NONE ? [husband] : [husband, wife];
  }

  /** The families that name a person as a partner, in the order of the file. */
  familiesOf(person: number): number[] {
    const families: number[] = [];
    for (let at = this.firstByPerson[person] as number; at !== NONE; at = this.next[at] as number)
      families.push(at >> 1);
    return families;
  }

  hasSeveralFamilies(person: number): boolean {
    const first = this.firstByPerson[person] as number;
    return first !== NONE && this.next[first] !== NONE;
  }
}
