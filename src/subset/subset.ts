import { namesFile } from "../dialects/meanings.js";
import { tagSet } from "../dialects/tag-set.js";
import { detach } from "../encoding/strings.js";
import type { Dataset } from "../grammar/dataset.js";
import type { ParsedRecord } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import { PlaceholderEvents } from "../tree/infer/placeholder-events.js";
import { NONE } from "../tree/store/none.js";
import { ownerOfLinks } from "../tree/store/records/split-records.js";
import { RecordMarks } from "../tree/store/tables/record-marks.js";
import { TreeStore } from "../tree/store/tree-store.js";
import { isKept } from "./prune.js";

/** Whether a link goes. With `isOuter`, whether what stands under it goes. */
export type IsCut = (link: number, isOuter: boolean) => boolean;

/** These are in a copy for their own sake. Every other record is there because something points to it. */
const ROOTS = tagSet("HEAD TRLR INDI FAM");

/** Which records of a file a partial copy keeps. Add each record, `resolve`, drop some, and then `dropUnused`. */
export class Subset {
  readonly tree: TreeStore;
  readonly dropped = new RecordMarks();
  /** Which bare events are placeholders. Only the whole file shows that, so the copy's conversion is told. */
  readonly placeholders = new PlaceholderEvents();
  /** By media record, the paths of its files as written. */
  readonly files = new Map<number, string[]>();
  /** By a record that only adds links to an earlier person, that person. */
  private readonly owners = new Map<number, number>();
  /** By a link that stands under another pointer, that one. */
  private readonly outerLinks = new Map<number, number>();

  constructor(dataset: Dataset) {
    this.tree = new TreeStore(dataset);
  }

  /** Takes a record, without the lines that are already pruned from it. Gives its position. */
  add(parsed: ParsedRecord): number {
    const { index } = this.tree;
    const { root } = parsed;
    if (!parsed.pointers.every(isKept)) parsed.pointers = parsed.pointers.filter(isKept);
    const owner = ownerOfLinks(root, index);
    const record = this.tree.add(parsed, owner);
    if (owner === NONE) this.placeholders.add(root);
    else this.owners.set(record, owner);
    for (const pointer of parsed.pointers) {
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

  isDropped(record: number): boolean {
    return this.dropped.has(this.ownerOf(record));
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
    if (isCut(link, isOuter) || this.dropped.has(this.tree.index.to(link))) return false;
    const outer = this.outerLinks.size === 0 ? NONE : (this.outerLinks.get(link) ?? NONE);
    return outer === NONE || this.stays(outer, isCut, true);
  }

  /** Drops each record that cannot be reached from the header, or from a person or family that stays. */
  dropUnused(isCut: IsCut = () => false): void {
    const { index } = this.tree;
    const used = new RecordMarks();
    const waiting: number[] = [];
    for (let root = 0; root < index.recordCount; root++) {
      if (!this.isRoot(root) || this.isDropped(root)) continue;
      for (let record: number | undefined = root; record !== undefined; record = waiting.pop()) {
        for (let link = index.firstLink(record), end = index.endLink(record); link < end; link++) {
          const target = index.to(link);
          if (target !== NONE && !this.isRoot(target) && this.stays(link, isCut) && used.add(target))
            waiting.push(target);
        }
      }
    }
    for (let record = 0; record < index.recordCount; record++)
      if (!this.isRoot(record) && !used.has(record)) this.dropped.add(record);
  }

  /** The paths of the media files that the copy still names. */
  keptFiles(): string[] {
    return [...this.files].flatMap(([record, files]) => (this.dropped.has(record) ? [] : files));
  }
}
