import type { ParsedRecord } from "../syntax/record.js";
import { NONE } from "../tree/store/none.js";
import type { RecordIndex } from "../tree/store/records/record-index.js";

/** Whether a link goes. With `isOuter`, whether what stands under it goes. */
export type IsCut = (link: number, isOuter: boolean) => boolean;

/** Which records of a file a partial copy leaves out. */
export class Subset {
  readonly dropped = new Set<number>();
  private readonly index: RecordIndex;
  /** By a link that stands under another pointer, that one. */
  private readonly outerLinks = new Map<number, number>();

  constructor(index: RecordIndex) {
    this.index = index;
  }

  /** Call it for each record, after the index has it. */
  add({ pointers }: ParsedRecord, record: number): void {
    const { index } = this;
    for (const pointer of pointers) {
      let outer = pointer.parent;
      while (outer && !outer.isPointer) outer = outer.parent;
      if (outer) this.outerLinks.set(index.linkAt(record, pointer.line), index.linkAt(record, outer.line));
    }
  }

  /** People, families and the header are in a copy for their own sake. Other records are there because of them. */
  isRoot(record: number): boolean {
    const tag = this.index.tag(record);
    return tag === "INDI" || tag === "FAM" || tag === "HEAD";
  }

  /** Whether a link stays, if its own record does. */
  private stays(link: number, isCut: IsCut, isOuter = false): boolean {
    if (isCut(link, isOuter) || this.dropped.has(this.index.to(link))) return false;
    const outer = this.outerLinks.get(link) ?? NONE;
    return outer === NONE || this.stays(outer, isCut, true);
  }

  /** The records that can be reached from some, without passing through a person or a family. */
  private reach(starts: number[], follows: (link: number) => boolean): Set<number> {
    const { index } = this;
    const reached = new Set(starts);
    for (const record of reached) {
      for (let link = index.firstLink(record); link < index.endLink(record); link++) {
        if (index.to(link) !== NONE && !this.isRoot(index.to(link)) && follows(link)) reached.add(index.to(link));
      }
    }
    return reached;
  }

  /** Drops the records that only cut links led to. `suspects` lost a pointer that the index never saw. */
  dropOrphans(isCut: IsCut, suspects: number[]): void {
    const { index, dropped } = this;
    const stays = (link: number): boolean => this.stays(link, isCut);
    const starts = [...suspects];
    for (let link = 0; link < index.linkCount; link++) if (!stays(link)) starts.push(index.to(link));
    const tainted = this.reach(
      [...dropped, ...starts.filter((record) => record !== NONE && !this.isRoot(record))],
      () => true,
    );
    // Of the other records, only the links into these matter.
    const wanted: number[] = [];
    for (let link = 0; link < index.linkCount; link++)
      if (tainted.has(index.to(link)) && !tainted.has(index.from(link)) && stays(link)) wanted.push(index.to(link));
    const needed = this.reach(wanted, stays);
    for (const record of tainted) if (!needed.has(record)) dropped.add(record);
  }
}
