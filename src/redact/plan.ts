import { isPrivate } from "../dialects/privacy.js";
import { detach } from "../encoding/strings.js";
import type { Dataset } from "../grammar/dataset.js";
import { findPeople } from "../subset/find-person.js";
import { isKept, prune } from "../subset/prune.js";
import { Subset } from "../subset/subset.js";
import type { ParsedRecord } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import { Living, type Status } from "../tree/infer/living.js";
import { Tree } from "../tree/model/tree.js";
import { PersonView, recordAt } from "../tree/model/views.js";
import { isFamilyLink } from "../tree/store/links/family-links.js";
import { TreeStore } from "../tree/store/tree-store.js";
import { percentDecode } from "../values/file-path.js";
import { HiddenNames } from "./hidden-names.js";
import { namesOf } from "./names.js";

export interface Choices {
  /** The age from which someone counts as dead. The default is 100. */
  years?: number;
  /** People to keep or to hide, whatever the file says: each a whole name, or an identifier. */
  keep?: string[];
  hide?: string[];
}

export type Why = Exclude<Status["kind"], "dead"> | "private" | "named";

/** What a first pass learns: who is hidden, and what goes with them. Records go by their positions. */
export class RedactionPlan {
  readonly tree: TreeStore;
  readonly subset: Subset;
  readonly hiddenNames: HiddenNames;
  readonly hidden = new Map<number, { why: Why; reason: string }>();
  /** The families that keep only their members. */
  readonly bare = new Set<number>();
  /** The dead whose death only removed dates show. */
  readonly presumed = new Set<number>();
  /** By media record, its files and captions. */
  readonly media = new Map<number, { files: string[]; captions: string[] }>();
  private readonly living: Living;
  private readonly marked = new Set<number>();
  /** What private structures pointed to. */
  private readonly privateTargets: string[] = [];

  private constructor(dataset: Dataset, years: number | undefined) {
    this.tree = new TreeStore(dataset);
    this.subset = new Subset(this.tree.index);
    this.hiddenNames = new HiddenNames(this.tree, this.hidden);
    this.living = new Living(new Tree(this.tree), years);
  }

  static async of(dataset: Dataset, choices: Choices): Promise<RedactionPlan> {
    const plan = new RedactionPlan(dataset, choices.years);
    for await (const _ of dataset.scan((record) => plan.learn(record)));
    plan.tree.index.resolve();
    plan.choosePeople(choices);
    plan.hiddenNames.collect();
    plan.chooseRecords();
    return plan;
  }

  private learn(parsed: ParsedRecord): void {
    const { root } = parsed;
    const isMarked = isPrivate(root);
    // Before its private names are gone.
    const names = root.tag === "INDI" ? namesOf(root) : undefined;
    prune(
      root,
      (line) =>
        isPrivate(line) && !(line.isPointer && line.parent === root && /^(FAM[SC]|HUSB|WIFE|CHIL)$/.test(line.tag)),
    );
    for (const pointer of parsed.pointers) if (!isKept(pointer)) this.privateTargets.push(detach(pointer.payload));
    parsed.pointers = parsed.pointers.filter(isKept);
    const record = this.tree.add(parsed);
    this.living.add(root, recordAt(this.tree, record));
    if (isMarked) this.marked.add(record);
    this.hiddenNames.names.push(names);
    this.subset.add(parsed, record);
    if (root.tag !== "OBJE") return;
    const files = root.all("FILE").flatMap((file) => [file, ...file.all("TRAN")]);
    const textsOf = (lines: Structure[]): string[] => lines.map(({ payload }) => detach(percentDecode(payload)));
    this.media.set(record, {
      files: textsOf(files),
      captions: textsOf([root, ...files].flatMap((each) => each.all("TITL"))),
    });
  }

  private choosePeople({ keep, hide }: Choices): void {
    const { tree, hidden } = this;
    const people = [...tree.all("INDI")];
    const [kept, unwanted] = [findPeople(tree, keep), findPeople(tree, hide)];
    const sources = new Map<number, number>();
    for (const person of people) {
      const status = this.living.status(new PersonView(tree, person));
      if (unwanted.has(person)) hidden.set(person, { why: "named", reason: "named with --hide" });
      else if (kept.has(person)) continue;
      else if (this.marked.has(person)) hidden.set(person, { why: "private", reason: "marked as private" });
      else if (status.kind !== "dead") hidden.set(person, { why: status.kind, reason: status.reason });
      else if (status.source !== 0) sources.set(person, tree.dates.owner(status.source));
    }
    const { index } = tree;
    for (const family of tree.all("FAM")) {
      const hasHiddenChild =
        tree.couples.partners(family).length === 0 && tree.linked(family).some((member) => hidden.has(member));
      if (this.marked.has(family) || hasHiddenChild) this.bare.add(family);
    }
    for (let link = 0; link < index.linkCount; link++) {
      const [from, to, { role }] = [index.from(link), index.to(link), index.kind(link)];
      if (role === "FAMS" && hidden.has(from) && isFamilyLink(index, link)) this.bare.add(to);
      if ((role === "HUSB" || role === "WIFE") && hidden.has(to)) this.bare.add(from);
    }
    for (const [person, owner] of sources) if (hidden.has(owner) || this.bare.has(owner)) this.presumed.add(person);
  }

  private chooseRecords(): void {
    const { index } = this.tree;
    const { subset, hidden, bare } = this;
    const { dropped } = subset;
    for (const record of this.marked) if (!subset.isRoot(record)) dropped.add(record);
    for (const [record, { files, captions }] of this.media) {
      if ([...files, ...captions].some((text) => this.hiddenNames.mask.mask(text) !== text)) dropped.add(record);
    }
    const isHidden = (record: number): boolean => hidden.has(record) || bare.has(record);
    for (let link = 0; link < index.linkCount; link++) {
      // A program's own record that points to a hidden person, or to their family, is about them.
      if (isHidden(index.to(link)) && index.tag(index.from(link)).startsWith("_")) dropped.add(index.from(link));
    }
    subset.dropOrphans(
      (link, isOuter) =>
        isHidden(index.from(link)) || (isOuter ? isHidden(index.to(link)) : hidden.has(index.to(link))),
      this.privateTargets.map((xref) => index.identifiers.recordOf(index.identifiers.find(xref))),
    );
  }
}
