import { namesFile } from "../dialects/meanings.js";
import { placeRecordOf } from "../dialects/places.js";
import { tagSet } from "../dialects/tag-set.js";
import { detach } from "../encoding/strings.js";
import type { Dataset } from "../grammar/dataset.js";
import type { ParsedRecord } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import { isLive } from "../syntax/structure.js";
import { PlaceholderEvents } from "../tree/infer/placeholder-events.js";
import { NONE } from "../tree/store/none.js";
import { ownerOfLinks } from "../tree/store/records/split-records.js";
import { RecordMarks } from "../tree/store/tables/record-marks.js";
import { TreeStore } from "../tree/store/tree-store.js";
import { tidy } from "../values/text.js";
import { asRewritten, pruneWithEmptied } from "./prune.js";
import type { Without } from "./without.js";

/** Whether a link goes. With `isOuter`, whether what stands under it goes. */
export type IsCut = (link: number, isOuter: boolean) => boolean;

/** Gives what stays of a record, or undefined. A file is read several times, and only one reading `isCounted`. */
export type Rewrite = (parsed: ParsedRecord, record: number, isCounted: boolean) => ParsedRecord | undefined;

/** These are in a copy for their own sake. Every other record is there because something points to it, or names it. */
const ROOTS = tagSet("HEAD TRLR INDI FAM");

/** Which records of a file a partial copy keeps: `read` the file, `drop` some, and then `keepUsed`. */
export class Subset {
  readonly tree: TreeStore;
  readonly without: Without;
  private readonly dropped = new RecordMarks();
  /** The records that are in the copy, unless they are dropped. */
  private readonly used = new RecordMarks();
  /** The links that stand in what `without` takes. */
  private readonly omittedLinks = new RecordMarks();
  /** By the name that events give a place, a program's own records of it. */
  private readonly places = new Map<string, number[]>();
  /** Which bare events are placeholders. Only the whole file shows that, so the copy's conversion is told. */
  readonly placeholders = new PlaceholderEvents();
  /** By media record, the paths of its files as written. */
  readonly files = new Map<number, string[]>();
  /** By a record that only adds links to an earlier person, that person. */
  private readonly owners = new Map<number, number>();
  /** By a link that stands under another pointer, that one. */
  private readonly outerLinks = new Map<number, number>();

  constructor(dataset: Dataset, without: Without) {
    this.tree = new TreeStore(dataset);
    // Whoever is hidden in a file must be hidden in its conversion, so both must be read alike.
    this.tree.dateReader.takesParts = true;
    this.without = without;
  }

  /** The first pass. Whoever gives `learn` must `add` each record in it. */
  async read(learn: (parsed: ParsedRecord) => void = (parsed) => this.add(parsed)): Promise<void> {
    for await (const _ of this.tree.dataset.scan(learn));
    this.tree.index.resolve();
  }

  /** Takes a record, without the lines that are already pruned from it. Gives its position. */
  add(parsed: ParsedRecord): number {
    const { index } = this.tree;
    const { root } = parsed;
    if (!parsed.pointers.every(isLive)) parsed.pointers = parsed.pointers.filter(isLive);
    const owner = ownerOfLinks(root, index);
    const record = this.tree.add(parsed, owner);
    if (owner === NONE) this.placeholders.add(root);
    else this.owners.set(record, owner);
    if (this.without.takes(root)) this.drop(record);
    const place = root.isExtension ? tidy(placeRecordOf(root)?.name ?? "") : "";
    if (place !== "" && !this.places.get(place)?.push(record)) this.places.set(detach(place), [record]);
    for (const pointer of parsed.pointers) {
      if (!this.without.isEmpty && this.without.reaches(pointer))
        this.omittedLinks.add(index.linkAt(record, pointer.line));
      let outer = pointer.parent;
      while (outer && !outer.isPointer) outer = outer.parent;
      if (outer) this.outerLinks.set(index.linkAt(record, pointer.line), index.linkAt(record, outer.line));
    }
    if (root.tag === "OBJE") {
      const files = root.children.filter(namesFile).flatMap((file) => [file, ...file.all("TRAN")]);
      this.files.set(
        record,
        files.map(({ payload }) => detach(payload)),
      );
    }
    return record;
  }

  /** The record itself, or the person whose second half it is. */
  ownerOf(record: number): number {
    return this.owners.size === 0 ? record : (this.owners.get(record) ?? record);
  }

  people(): number[] {
    return [...this.tree.all("INDI")].filter((record) => !this.owners.has(record));
  }

  drop(record: number): void {
    this.dropped.add(record);
  }

  /** Whether a record is not in the copy. For after `keepUsed`. */
  isLeftOut(record: number): boolean {
    return record !== NONE && !this.used.has(record);
  }

  isRoot(record: number): boolean {
    return ROOTS.has(this.tree.index.tag(record));
  }

  /** The link that a pointer of a record is, or NONE; and the record that it leads to, or NONE. */
  follow(pointer: Structure, record: number): { link: number; target: number } {
    const { index } = this.tree;
    const link = index.linkAt(record, pointer.line);
    const target = link === NONE ? index.identifiers.recordOf(index.identifiers.find(pointer.payload)) : index.to(link);
    return { link, target };
  }

  private stays(link: number, isCut: IsCut, isOuter = false): boolean {
    if (this.omittedLinks.has(link) || isCut(link, isOuter) || this.dropped.has(this.tree.index.to(link))) return false;
    const outer = this.outerLinks.size === 0 ? NONE : (this.outerLinks.get(link) ?? NONE);
    return outer === NONE || this.stays(outer, isCut, true);
  }

  /** Keeps a record that is not dropped, and those that it leads to. */
  private keepFrom(start: number, isCut: IsCut): void {
    const { index } = this.tree;
    if (this.dropped.has(this.ownerOf(start)) || !this.used.add(start)) return;
    const waiting: number[] = [];
    for (let record: number | undefined = start; record !== undefined; record = waiting.pop()) {
      for (let link = index.firstLink(record), end = index.endLink(record); link < end; link++) {
        const target = index.to(link);
        if (target !== NONE && !this.isRoot(target) && this.stays(link, isCut) && this.used.add(target))
          waiting.push(target);
      }
    }
  }

  /** No pointer leads to the records of these places, so only a reading of what stays can show which are used. */
  private async placesNamedIn(rewrite: Rewrite): Promise<Set<number>> {
    const named = new Set<number>();
    const collect = (line: Structure): void => {
      // Family Historian has a tag of its own for an emigrant's second place.
      if (line.tag.endsWith("PLAC")) for (const record of this.places.get(tidy(line.payload)) ?? []) named.add(record);
      line.children.forEach(collect);
    };
    const kept = this.tree.dataset.rewritten((parsed, record) => rewrite(parsed, record, false));
    for await (const _ of kept.scan(({ root }) => collect(root)));
    return named;
  }

  /** Keeps the header, the people and families that are not dropped, and what they point to or name as a place. */
  async keepUsed(rewrite: Rewrite, isCut: IsCut = () => false): Promise<void> {
    for (let record = 0; record < this.tree.index.recordCount; record++)
      if (this.isRoot(record)) this.keepFrom(record, isCut);
    if (this.places.size > 0) for (const record of await this.placesNamedIn(rewrite)) this.keepFrom(record, isCut);
  }

  /** Takes out of a record what `without` does, and its links to what is left out. Undefined if it is left out itself. */
  cut(parsed: ParsedRecord, record: number): ParsedRecord | undefined {
    if (this.isLeftOut(record)) return undefined;
    const leadsOut = (line: Structure): boolean => line.isPointer && this.isLeftOut(this.follow(line, record).target);
    const hasLinksOut = parsed.pointers.some(leadsOut);
    if (this.without.isEmpty && !hasLinksOut) return parsed;
    this.without.cut(parsed.root);
    if (hasLinksOut) pruneWithEmptied(parsed.root, leadsOut);
    return asRewritten(parsed);
  }

  /** The paths of the media files that the copy still names. */
  keptFiles(): string[] {
    return [...this.files].flatMap(([record, files]) => (this.isLeftOut(record) ? [] : files));
  }
}
