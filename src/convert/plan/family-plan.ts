import type { Dataset } from "../../grammar/dataset.js";
import { valuesFor } from "../../grammar/enum-words.js";
import type { ParsedRecord } from "../../syntax/record.js";
import { Structure } from "../../syntax/structure.js";
import { isFamilyLink, missingBackLinks, pairFamilyLinks } from "../../tree/store/links/family-links.js";
import { isByBirth } from "../../tree/store/links/pedigree.js";
import { NONE } from "../../tree/store/none.js";
import type { RecordIndex } from "../../tree/store/records/record-index.js";
import { remembered } from "../../values/remembered.js";
import type { ChangeCode } from "../log/changes.js";
import { copyOf, finalPointer, linkToFamily, pointAt } from "../structures.js";
import type { Namer } from "./namer.js";
import type { OneWayLink } from "./one-way-links.js";
import { judgeOneWayLinks, wasDoubted } from "./one-way-links.js";

/** What to do with a pointer. */
export type LinkEdit =
  | { action: "role"; tag: string }
  | { action: "associate"; isStillPartner: boolean }
  | { action: "repoint"; xref: string }
  | { action: "describe"; text: string }
  | { action: "doubt"; text: string }
  | { action: "pedigree"; word: string }
  | { action: "drop-pedigree"; word: string };

/** The words, in the tags that programs have for each parent, that say how a child belongs. Others, such as "Unknown", stay as they are. */
const isPedigreeWord = remembered(
  (word) => /^(step|guardian|sealing)$/i.test(word) || valuesFor("PEDI", word).length > 0,
);

/** PEDI speaks of both parents at once, so where they differ only a note can say it. */
function describePedigree(father: string, mother: string): string | undefined {
  if ([father, mother].every((word) => isByBirth(word) || /^(unknown|private)$/i.test(word))) return undefined;
  return [father && `Relationship to father: ${father}`, mother && `Relationship to mother: ${mother}`]
    .filter(Boolean)
    .join("; ");
}

export interface FamilyChoices {
  /** Whether the target has ASSO in a family. */
  hasFamilyAssociates: boolean;
  /** Whether the tags that programs have for each parent become PEDI. */
  statesPedigrees: boolean;
}

/** The changes to family links that need both records, worked out before either is written. */
export class FamilyPlan {
  /** By link. */
  edits: (LinkEdit | undefined)[] = [];
  /** Substructures for a record, and new records to follow it. */
  readonly additions = new Map<number, { structure: Structure; code: ChangeCode; about?: string }[]>();
  readonly newFamilies = new Map<number, Structure[]>();
  /** The lines of the events that move from a family's CHIL to the child. */
  readonly movedEvents = new Set<number>();
  /** The records whose links go to an earlier one. */
  readonly merged = new Set<number>();
  private readonly index: RecordIndex;
  private readonly associates: { link: number; line: Structure }[] = [];
  /** The links that an earlier conversion doubted, and the families that it took such a link out of. */
  private readonly doubted = new Set<number>();
  private readonly doubtedFamilies = new Set<number>();
  private readonly mergedLinks: { link: number; line: Structure }[] = [];
  private readonly childEvents: { link: number; event: Structure }[] = [];
  /** Edits are shared, because a large tree has the same one for every child. */
  private readonly pedigreeEdits = new Map<string, [LinkEdit, LinkEdit]>();

  constructor(index: RecordIndex) {
    this.index = index;
  }

  /** Before 5.4, a child's sealing and adoption stood in the family record. In 5.5, a person may be a family's associate. */
  collect({ root, pointers }: ParsedRecord, record: number): void {
    if (root.tag === "FAM" && wasDoubted(root)) this.doubtedFamilies.add(record);
    for (const pointer of pointers) {
      if (pointer.tag === "ASSO" && pointer.parent?.tag === "INDI")
        this.associates.push({ link: this.index.linkAt(record, pointer.line), line: copyOf(pointer) });
      if (pointer.children.length === 0) continue;
      if (wasDoubted(pointer)) this.doubted.add(this.index.linkAt(record, pointer.line));
      if (pointer.tag !== "CHIL") continue;
      for (const event of pointer.children) {
        if (event.tag !== "SLGC" && event.tag !== "ADOP") continue;
        const link = this.index.linkAt(record, pointer.line);
        if (link !== NONE) this.childEvents.push({ link, event: copyOf(event) });
      }
    }
  }

  merge({ children }: Structure, record: number, owner: number): void {
    this.merged.add(record);
    for (const line of children.map(copyOf)) {
      this.add(owner, line, "relocated");
      this.mergedLinks.push({ link: this.index.linkAt(record, line.line), line });
    }
  }

  async complete(
    dataset: Dataset,
    namer: Namer,
    { hasFamilyAssociates, statesPedigrees }: FamilyChoices,
  ): Promise<void> {
    const { index } = this;
    this.edits = new Array(index.linkCount);
    const backLinks = pairFamilyLinks(index);
    for (let family = 0; family < index.recordCount; family++) {
      if (index.tag(family) === "FAM") this.planPartners(family, backLinks, namer);
    }
    const added = await this.completeLinks(dataset, backLinks, namer);
    for (const { link, line } of this.mergedLinks) {
      if (link !== NONE && isFamilyLink(index, link) && index.isDuplicate(index.to(link)))
        pointAt(line, namer.require(index.to(link)));
    }
    for (const { link, event } of this.childEvents) {
      if (!isFamilyLink(index, link)) continue;
      linkToFamily(event, finalPointer("FAMC", namer.require(index.from(link)), event.line));
      this.add(index.to(link), event, "relocated");
      this.movedEvents.add(event.line);
    }
    for (const { link, line } of hasFamilyAssociates ? this.associates : []) {
      if (link === NONE || index.tag(index.to(link)) !== "FAM") continue;
      pointAt(line, namer.require(index.from(link)));
      line.first("TYPE")?.remove();
      this.add(index.to(link), line, "relocated");
    }
    for (let link = 0; statesPedigrees && link < index.linkCount; link++) {
      if (index.kind(link).pedigree.isVendors && isFamilyLink(index, link) && this.edits[link]?.action !== "doubt")
        this.planPedigree(link, backLinks[link] ?? NONE, added.get(link));
    }
  }

  /** Gives each link that got a link back, with that. */
  private async completeLinks(dataset: Dataset, backLinks: Int32Array, namer: Namer): Promise<Map<number, Structure>> {
    const { index } = this;
    const added = new Map<number, Structure>();
    let judge: ((link: number) => OneWayLink) | undefined;
    for (const { link, back, isFirst } of missingBackLinks(index, backLinks, this.takenRoles())) {
      const edit = this.edits[link];
      if (!back || this.doubted.has(link) || (edit?.action === "associate" && !edit.isStillPartner)) continue;
      judge ??= await judgeOneWayLinks(dataset);
      const { place, objection } = judge(link);
      if (objection) this.edits[link] = { action: "doubt", text: `${place}. It is doubtful, since ${objection}.` };
      if (objection || !isFirst) continue;
      const pointer = finalPointer(back, namer.require(index.from(link)), index.lineOf(link));
      this.add(index.to(link), pointer, "link-added", place);
      added.set(link, pointer);
    }
    return added;
  }

  /** Whether a role in a family is filled. A line that leads to no one fills none. Where a link was doubted, none is free. */
  private takenRoles(): (family: number, role: "HUSB" | "WIFE") => boolean {
    const { index } = this;
    const known = new Map<string, boolean>();
    const find = (family: number, role: "HUSB" | "WIFE"): boolean => {
      for (let link = index.firstLink(family); link < index.endLink(family); link++) {
        const edit = this.edits[link];
        if ((edit?.action === "role" ? edit.tag : index.kind(link).role) === role && isFamilyLink(index, link))
          return true;
      }
      return false;
    };
    return (family, role) => {
      const key = `${family} ${role}`;
      if (!known.has(key)) known.set(key, this.doubtedFamilies.has(family) || find(family, role));
      return known.get(key) === true;
    };
  }

  private add(record: number, structure: Structure, code: ChangeCode, about?: string): void {
    const list = this.additions.get(record) ?? [];
    list.push({ structure, code, about });
    this.additions.set(record, list);
  }

  private planPartners(family: number, backLinks: Int32Array, namer: Namer): void {
    const { index } = this;
    const holders: Record<string, number | undefined> = { HUSB: undefined, WIFE: undefined };
    let seen: Set<number> | undefined;
    let opposites: Record<string, number> | undefined;
    for (let link = index.firstLink(family), end = index.endLink(family); link < end; link++) {
      const { role } = index.kind(link);
      if ((role !== "HUSB" && role !== "WIFE") || !isFamilyLink(index, link)) continue;
      const person = index.to(link);
      holders[role] ??= person;
      if (holders[role] === person || seen?.has(person)) continue;
      seen = (seen ?? new Set<number>()).add(person);
      const other = role === "HUSB" ? "WIFE" : "HUSB";
      if (!index.hasPartner(family, other) && holders[other] === undefined) {
        holders[other] = person;
        this.edits[link] = { action: "role", tag: other };
        continue;
      }
      opposites ??= { HUSB: this.holderOf(family, "HUSB"), WIFE: this.holderOf(family, "WIFE") };
      const opposite = opposites[other] ?? NONE;
      // Someone listed in both roles must not found a family with themselves.
      if (opposite !== NONE && index.to(opposite) === person)
        this.edits[link] = { action: "associate", isStillPartner: true };
      else this.split(link, backLinks[link] ?? NONE, opposite, namer);
    }
  }

  /** The first link in a role that leads to a person, or NONE. */
  private holderOf(family: number, role: "HUSB" | "WIFE"): number {
    const { index } = this;
    for (let link = index.firstLink(family); link < index.endLink(family); link++) {
      if (index.kind(link).role === role && isFamilyLink(index, link)) return link;
    }
    return NONE;
  }

  /** A further partner stays in the family as an associate, and forms a new one with the partner of the other role. */
  private split(link: number, backLink: number, opposite: number, namer: Namer): void {
    const { index } = this;
    const line = index.lineOf(link);
    const family = new Structure("FAM", "", line);
    const xref = namer.fresh("F");
    family.xref = xref;
    for (const member of opposite === NONE ? [link] : [link, opposite]) {
      family.append(finalPointer(index.kind(member).role, namer.require(index.to(member)), line));
      if (member === link && backLink !== NONE) this.edits[backLink] = { action: "repoint", xref };
      else this.add(index.to(member), finalPointer("FAMS", xref, line), "link-added");
    }
    this.edits[link] = { action: "associate", isStillPartner: false };
    const families = this.newFamilies.get(index.from(link)) ?? [];
    families.push(family);
    this.newFamilies.set(index.from(link), families);
  }

  private planPedigree(link: number, backLink: number, addedBackLink: Structure | undefined): void {
    const { index } = this;
    const isChil = index.kind(link).role === "CHIL";
    const family = isChil ? index.from(link) : index.to(link);
    const { father, mother } = index.kind(link).pedigree;
    const word = father || mother;
    const agrees = (said: string, isPresent: boolean): boolean =>
      said === "" ? !isPresent : said.toLowerCase() === word.toLowerCase();
    if (
      !isPedigreeWord(word) ||
      !agrees(father, index.hasPartner(family, "HUSB")) ||
      !agrees(mother, index.hasPartner(family, "WIFE"))
    ) {
      const text = describePedigree(father, mother);
      const own = isChil ? backLink : link;
      if (text && own !== NONE) this.edits[own] ??= { action: "describe", text };
      else if (text) addedBackLink?.add("NOTE", text);
      return;
    }
    const edits = this.pedigreeEdits.get(word) ?? [
      { action: "pedigree", word },
      { action: "drop-pedigree", word },
    ];
    this.pedigreeEdits.set(word, edits);
    if (!isChil) {
      this.edits[link] = edits[0];
      return;
    }
    const stated = backLink === NONE ? "" : index.kind(backLink).pedigree.father;
    if (stated !== "" && stated.toLowerCase() !== word.toLowerCase() && !(isByBirth(stated) && isByBirth(word))) return;
    if (backLink === NONE ? !addedBackLink : (this.edits[backLink] ?? edits[0]) !== edits[0]) return;
    if (addedBackLink) addedBackLink.add("PEDI", word);
    else this.edits[backLink] = edits[0];
    this.edits[link] = edits[1];
  }
}
