import { isPrivate } from "../dialects/marks.js";
import { namesFile } from "../dialects/meanings.js";
import { detach } from "../encoding/strings.js";
import type { Dataset } from "../grammar/dataset.js";
import { prune } from "../subset/prune.js";
import { Subset } from "../subset/subset.js";
import type { ParsedRecord } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import { POSSIBLE } from "../tree/infer/birth-ranges.js";
import { Living } from "../tree/infer/living.js";
import { Tree } from "../tree/model/tree.js";
import { recordAt } from "../tree/model/views.js";
import { yearOf } from "../values/dates/year-of.js";
import { percentDecode } from "../values/file-path.js";
import { closeRecords, householdOf } from "./kin.js";
import type { Choices, People, Why } from "./people.js";
import { choosePeople } from "./people.js";
import type { RemovalKind } from "./removal.js";
import { addressesOf } from "./text/details.js";
import type { HiddenPerson } from "./text/hidden-names.js";
import { HiddenNames } from "./text/hidden-names.js";
import { MentionFinder, NO_SETTING } from "./text/mentions.js";
import type { Names } from "./text/names.js";
import { namesOf } from "./text/names.js";
import { withoutHomeFolder } from "./text/owner-traces.js";
import type { Setting } from "./text/search.js";

const FAMILY_LINK = /^(FAM[SC]|HUSB|WIFE|CHIL)$/;
/** A note or a picture that more people point to is about none of them in particular. */
const MOST_OWNERS = 8;

/** What a first pass learns: who is hidden, by what names, and which records go with them. */
export class RedactionPlan {
  readonly subset: Subset;
  people: People = { hidden: new Map(), bare: new Set(), presumed: new Set() };
  readonly hiddenNames = new HiddenNames();
  readonly finder = new MentionFinder(this.hiddenNames);
  /** Why a record goes whole, unless it is only unused. */
  readonly reasons = new Map<number, RemovalKind>();
  private readonly living: Living;
  private readonly marked = new Set<number>();
  /** By record. */
  private readonly names: (Names | undefined)[] = [];
  private readonly addresses = new Map<number, string[]>();
  private readonly captions = new Map<number, string[]>();
  /** By a link that stands in a picture with no record of its own, that picture's labels. */
  private readonly picturesAbove = new Map<number, string[]>();
  private knownOwners: Map<number, number[]> | undefined = undefined;

  private constructor(dataset: Dataset, years: number | undefined) {
    this.subset = new Subset(dataset);
    this.living = new Living(new Tree(this.subset.tree), years);
  }

  static async of(dataset: Dataset, choices: Choices): Promise<RedactionPlan> {
    const plan = new RedactionPlan(dataset, choices.years);
    for await (const _ of dataset.scan((record) => plan.learn(record)));
    plan.subset.tree.index.resolve();
    plan.people = choosePeople(plan.subset, plan.living, plan.marked, choices);
    plan.collectNames();
    plan.chooseRecords();
    return plan;
  }

  private learn(parsed: ParsedRecord): void {
    const { root } = parsed;
    const isMarked = isPrivate(root);
    // Before the private lines are gone, since the name in one must be masked elsewhere too.
    const [names, addresses] = root.tag === "INDI" ? [namesOf(root), addressesOf(root)] : [];
    prune(root, (line) => isPrivate(line) && !(line.isPointer && line.parent === root && FAMILY_LINK.test(line.tag)));
    const record = this.subset.add(parsed);
    this.living.add(root, recordAt(this.subset.tree, record));
    if (isMarked) this.marked.add(record);
    this.names.push(names);
    if (addresses) this.addresses.set(record, addresses);
    for (const { parent, line } of parsed.pointers) {
      if (parent?.tag === "OBJE" && parent !== root && !parent.isPointer)
        this.picturesAbove.set(this.subset.tree.index.linkAt(record, line), labelsOfMedia(parent).map(detach));
    }
    if (root.tag === "OBJE") this.captions.set(record, labelsOfMedia(root).map(detach));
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
        : Math.max(oldest, birthYears.length > 0 ? Math.min(...birthYears) - 5 : 0);
    return { record, names, birthYears, bornFrom, addresses: this.addresses.get(record) ?? [] };
  }

  private collectNames(): void {
    const { names, hiddenNames } = this;
    const { tree } = this.subset;
    const { hidden } = this.people;
    const lone = new Map<string, HiddenPerson>();
    for (const [record, { why }] of hidden) {
      const own = names[record];
      if (!own?.given[0]) continue;
      const person = this.describeHidden(record, own, why);
      const partnersSurnames = tree.partnersOf(record, 9).flatMap((partner) => names[partner]?.surnames ?? []);
      hiddenNames.add(
        person,
        partnersSurnames,
        closeRecords(tree, record, (each) => hidden.has(each)),
      );
      if (own.surnames.length === 0 && own.given.length === 1) lone.set(own.given[0], person);
    }
    for (const [record, own] of hidden.size > 0 ? names.entries() : []) {
      if (!own || hidden.has(record)) continue;
      hiddenNames.addKept(own);
      if (lone.size > 0) for (const word of [...own.given, ...own.surnames]) lone.delete(word);
    }
    // Someone's only name is theirs wherever it stands, if no one else has it.
    for (const [word, person] of lone) hiddenNames.addWhole(word, person);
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
    const namesOfKept = (records: number[]): Names[] =>
      records.flatMap((each) => (!hidden.has(each) && this.names[each]) || []);
    return { own: namesOfKept(people), relatives: namesOfKept(people.flatMap((person) => householdOf(tree, person))) };
  }

  /** Whether the file names or captions of a picture name someone hidden. `record` is the one that they stand in. */
  showsHidden(labels: string[], record: number): boolean {
    const settingOf = (): Omit<Setting, "near"> => ({ ...NO_SETTING, owners: () => this.ownersOf(record) });
    return labels.some((text) => this.finder.find(text, this.hiddenNames.closeTo(record), settingOf).length > 0);
  }

  private chooseRecords(): void {
    const { subset, reasons } = this;
    const { index } = subset.tree;
    for (const record of this.marked) if (!subset.isRoot(record)) reasons.set(record, "private");
    for (const [record, labels] of this.captions) if (this.showsHidden(labels, record)) reasons.set(record, "media");
    for (let link = 0; link < index.linkCount; link++) {
      // A program's own record that points to a hidden person, or to their family, is about them.
      if (this.isBare(index.to(link)) && index.tag(index.from(link)).startsWith("_"))
        reasons.set(index.from(link), "own");
    }
    for (const record of reasons.keys()) subset.dropped.add(record);
    subset.dropUnused((link, isOuter) => {
      const [from, to] = [index.from(link), index.to(link)];
      if (index.tag(from) === "SUBM" || this.showsHidden(this.picturesAbove.get(link) ?? [], from)) return true;
      return this.isBare(from) || (isOuter ? this.isBare(to) : this.people.hidden.has(to));
    });
  }
}

/** The file names and captions of a picture, as they will be once the owner's home folder is gone from them. */
export function labelsOfMedia(media: Structure): string[] {
  const files = media.children.filter(namesFile).flatMap((file) => [file, ...file.all("TRAN")]);
  const lines = [...files, ...[media, ...files].flatMap((each) => each.all("TITL"))];
  return [...lines, ...(media.isPointer ? [] : [media])].map(({ payload }) =>
    withoutHomeFolder(percentDecode(payload)),
  );
}
