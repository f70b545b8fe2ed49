import { isPrivate } from "../dialects/marks.js";
import type { Dataset } from "../grammar/dataset.js";
import { prune } from "../subset/prune.js";
import { type Rewrite, Subset } from "../subset/subset.js";
import type { Without } from "../subset/without.js";
import type { ParsedRecord } from "../syntax/record.js";
import { POSSIBLE } from "../tree/infer/birth-ranges.js";
import { Living } from "../tree/infer/living.js";
import { Tree } from "../tree/model/tree.js";
import { recordAt } from "../tree/model/views.js";
import { yearOf } from "../values/dates/year-of.js";
import { closeRecords, householdOf, MOST_FAMILIES } from "./kin.js";
import type { Choices, People, Signs, Why } from "./people.js";
import { choosePeople } from "./people.js";
import { type Picture, PicturesOfHidden, pictureOf } from "./pictures.js";
import type { RemovalKind } from "./removal.js";
import { addressesOf } from "./text/details.js";
import type { HiddenPerson } from "./text/hidden-names.js";
import { HiddenNames } from "./text/hidden-names.js";
import { MentionFinder, NO_SETTING } from "./text/mentions.js";
import type { Names } from "./text/names.js";
import { namesOf } from "./text/names.js";
import type { Setting } from "./text/search.js";

const FAMILY_LINK = /^(FAM[SC]|HUSB|WIFE|CHIL)$/;
/** A note or a picture that more people point to is about none of them in particular. */
const MOST_OWNERS = 8;
/** How far off a recorded year of birth may be. */
const BIRTH_MARGIN = 5;

/** What a first pass learns: who is hidden, by what names, and which records go with them. */
export class RedactionPlan {
  readonly subset: Subset;
  people: People = { hidden: new Map(), bare: new Set(), presumed: new Map() };
  readonly hiddenNames = new HiddenNames();
  readonly finder = new MentionFinder(this.hiddenNames);
  /** Why a record goes whole, unless it is only unused. */
  readonly reasons = new Map<number, RemovalKind>();
  private readonly living: Living;
  private readonly signs: Signs = { marked: new Set(), deathsLeftOut: new Set() };
  /** By record. */
  private readonly names: (Names | undefined)[] = [];
  private readonly addresses = new Map<number, string[]>();
  private readonly pictures = new Map<number, Picture>();
  /** By a link that stands in a picture with no record of its own, that picture. */
  private readonly picturesAbove = new Map<number, Picture>();
  private readonly picturesOfHidden = new PicturesOfHidden();
  private knownOwners: Map<number, number[]> | undefined = undefined;

  private constructor(dataset: Dataset, without: Without, years: number | undefined) {
    this.subset = new Subset(dataset, without);
    this.living = new Living(new Tree(this.subset.tree), years);
  }

  static async of(dataset: Dataset, without: Without, choices: Choices): Promise<RedactionPlan> {
    const plan = new RedactionPlan(dataset, without, choices.years);
    await plan.subset.read((record) => plan.learn(record));
    plan.people = choosePeople(plan.subset, plan.living, plan.signs, choices);
    plan.collectNames();
    return plan;
  }

  private learn(parsed: ParsedRecord): void {
    const { subset, signs } = this;
    const { index } = subset.tree;
    const { root } = parsed;
    const record = index.recordCount;
    const isPerson = root.tag === "INDI";
    if (isPrivate(root)) signs.marked.add(record);
    // Before the private lines are gone, since the name in one must be masked elsewhere too.
    this.names.push(isPerson ? namesOf(root) : undefined);
    const addresses = isPerson && addressesOf(root);
    if (addresses) this.addresses.set(record, addresses);
    const mayBeHidden = isPerson || root.tag === "FAM";
    prune(root, (line) => {
      const goes = isPrivate(line) && !(line.isPointer && line.parent === root && FAMILY_LINK.test(line.tag));
      if (mayBeHidden && (goes || line.tag === "OBJE")) this.picturesOfHidden.note(record, line, goes);
      return goes;
    });
    subset.add(parsed);
    this.living.add(root, recordAt(subset.tree, record));
    for (const { parent, line } of parsed.pointers) {
      if (parent?.tag === "OBJE" && parent !== root && !parent.isPointer)
        this.picturesAbove.set(index.linkAt(record, line), pictureOf(parent));
    }
    if (root.tag === "OBJE") this.pictures.set(record, pictureOf(root));
    if (!isPerson || subset.without.isEmpty) return;
    subset.without.cut(root);
    if (!this.living.saysAsMuch(root, record)) signs.deathsLeftOut.add(record);
  }

  /** Whether a record keeps nothing but its family links. */
  isBare(record: number): boolean {
    return this.people.hidden.has(this.subset.ownerOf(record)) || this.people.bare.has(record);
  }

  private describeHidden(record: number, names: Names, why: Why): HiddenPerson {
    const { dates, lives, today } = this.subset.tree;
    const birth = lives.birth(record);
    const birthYears = birth ? [...dates.written(birth).matchAll(/\d{4}/g)].map(([year]) => Number(year)) : [];
    const oldest = Number(yearOf(today)) - POSSIBLE.life;
    // Someone who is hidden on request may have lived at any time.
    const bornFrom =
      why === "private" || why === "named"
        ? 0
        : Math.max(oldest, birthYears.length > 0 ? Math.min(...birthYears) - BIRTH_MARGIN : 0);
    const isMan = this.subset.tree.index.sex(record) === "M";
    return { names, isMan, birthYears, bornFrom, addresses: this.addresses.get(record) ?? [] };
  }

  private partnersSurnames(person: number): string[] {
    return this.subset.tree.partnersOf(person, MOST_FAMILIES).flatMap((partner) => this.names[partner]?.surnames ?? []);
  }

  private collectNames(): void {
    const { names, hiddenNames } = this;
    const { hidden } = this.people;
    for (const [record, { why }] of hidden) {
      const own = names[record];
      if (!own?.given[0]) continue;
      hiddenNames.add(
        this.describeHidden(record, own, why),
        this.partnersSurnames(record),
        closeRecords(this.subset.tree, record, (each) => hidden.has(each)),
      );
    }
    if (hiddenNames.isEmpty) return;
    for (const [record, own] of names.entries()) if (own && !hidden.has(record)) hiddenNames.addKept(own);
  }

  /** The people and families that point to each note and picture. */
  private pointersToTexts(): Map<number, number[]> {
    const { index } = this.subset.tree;
    const owners = new Map<number, number[]>();
    for (let link = 0; link < index.linkCount; link++) {
      const [from, to] = [index.from(link), index.to(link)];
      const tag = index.tag(to);
      if ((tag !== "OBJE" && tag !== "NOTE" && tag !== "SNOTE") || !this.subset.isRoot(from)) continue;
      const list = owners.get(to) ?? [];
      if (list.length <= MOST_OWNERS) owners.set(to, [...list, from]);
    }
    return owners;
  }

  /** The names of the kept people whom a record is about, and of their kept households. */
  ownersOf(record: number): { own: Names[]; relatives: Names[] } {
    const { tree } = this.subset;
    const { hidden } = this.people;
    const isOwn = this.subset.isRoot(record);
    if (!isOwn) this.knownOwners ??= this.pointersToTexts();
    const holders = isOwn ? [record] : (this.knownOwners?.get(record) ?? []);
    const people = holders.flatMap((each) => (tree.index.tag(each) === "FAM" ? tree.couples.partners(each) : each));
    if (holders.length > MOST_OWNERS || people.some((person) => hidden.has(person))) return { own: [], relatives: [] };
    const namesOfKept = (person: number): Names | never[] => (!hidden.has(person) && this.names[person]) || [];
    const asMarried = (person: number): Names | never[] => {
      const own = hidden.has(person) ? undefined : this.names[person];
      if (!own || tree.index.sex(person) !== "F") return own ?? [];
      return { given: own.given, surnames: [...own.surnames, ...this.partnersSurnames(person)] };
    };
    const household = people.flatMap((person) => householdOf(tree, person));
    return { own: people.flatMap(namesOfKept), relatives: household.flatMap(asMarried) };
  }

  /** Whether someone hidden has a picture too, or its file or caption names them. `record` is it, or holds it. */
  showsHidden(picture: Picture, record: number): boolean {
    const { finder, hiddenNames } = this;
    if (this.picturesOfHidden.has(picture, record)) return true;
    const settingOf = (): Omit<Setting, "near"> => ({ ...NO_SETTING, owners: () => this.ownersOf(record) });
    const namesHidden = (text: string): boolean => finder.find(text, hiddenNames.closeTo(record), settingOf).length > 0;
    return [...picture.captions, ...picture.paths.map((path) => hiddenNames.withInnerNames(path))].some(namesHidden);
  }

  /** Drops what is private or about the hidden, and keeps what the rest uses once `rewrite` has cut it. */
  async chooseRecords(rewrite: Rewrite): Promise<void> {
    const { subset, reasons, people } = this;
    const { index } = subset.tree;
    this.picturesOfHidden.collect(subset, [...people.hidden.keys(), ...people.bare], this.pictures);
    for (const record of this.signs.marked) if (!subset.isRoot(record)) reasons.set(record, "private");
    for (const [record, picture] of this.pictures) if (this.showsHidden(picture, record)) reasons.set(record, "media");
    for (let link = 0; link < index.linkCount; link++) {
      // A program's own record that points to a hidden person, or to their family, is about them.
      if (this.isBare(index.to(link)) && index.tag(index.from(link)).startsWith("_"))
        reasons.set(index.from(link), "own");
    }
    for (const record of reasons.keys()) subset.drop(record);
    await subset.keepUsed(rewrite, (link, isOuter) => {
      const [from, to] = [index.from(link), index.to(link)];
      const picture = this.picturesAbove.get(link);
      if (index.tag(from) === "SUBM" || (picture && this.showsHidden(picture, from))) return true;
      return this.isBare(from) || (isOuter ? this.isBare(to) : people.hidden.has(to));
    });
  }
}
