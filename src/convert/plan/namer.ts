import { type Spec, VOID } from "../../grammar/spec.js";
import { NONE } from "../../tree/store/none.js";
import type { RecordIndex } from "../../tree/store/records/record-index.js";

export function isLegalIdentifier(xref: string, { syntax, features }: Spec): boolean {
  return syntax.xrefId.test(xref) && xref !== VOID && xref.length <= (features.sizes?.xref ?? xref.length);
}

/** Legal in every version, and read by every program. */
export const isPlainIdentifier = (xref: string): boolean => /^@[A-Z\d][A-Z\d_]{0,19}@$/.test(xref) && xref !== VOID;

/** 5.x allows 22 characters, and a stem must leave room for the at signs and a number. */
const LONGEST_STEM = 12;

/** Gives records their identifiers in the target version. A legal one stays, and no two collide. */
export class Namer {
  private readonly index: RecordIndex;
  private readonly isLegal: (xref: string) => boolean;
  private readonly isShort: boolean;
  private readonly renamed = new Map<number, string>();
  private readonly counters = new Map<string, number>();
  /** The identifiers given in place of others. In joined files, where the index knows each by its file, all of them. */
  private readonly given = new Map<string, number>();

  /** `illegal` holds the records whose identifiers the target does not allow. */
  constructor(index: RecordIndex, isLegal: Namer["isLegal"], isShort: boolean, illegal: Set<number>) {
    this.index = index;
    this.isLegal = isLegal;
    this.isShort = isShort;
    const hasParts = index.identifiers.partCount > 1;
    const unfit: number[] = [];
    for (let record = 0; record < index.recordCount; record++) {
      const xref = hasParts ? index.xref(record) : undefined;
      if (illegal.has(record) || index.isDuplicate(record) || (xref && this.given.has(xref))) unfit.push(record);
      else if (xref) this.given.set(xref, record);
    }
    if (unfit.length > 0) this.rename(unfit);
  }

  private rename(records: number[]): void {
    const { index } = this;
    const unfit = new Set(records);
    const inUse = new Set([VOID]);
    for (let record = 0; record < index.recordCount; record++) {
      if (!unfit.has(record)) inUse.add(index.xref(record)?.toUpperCase() ?? "");
    }
    for (const record of records) {
      const name = (index.xref(record) ?? "")
        .slice(1, -1)
        .toUpperCase()
        .replace(/[^A-Z0-9_]/g, "_");
      const start = this.isShort ? name.slice(0, LONGEST_STEM) : name;
      const stem = this.isLegal(`@${start}_2@`) ? start : `X${start.slice(1)}`;
      const plain = `@${name}@`;
      const xref = this.isLegal(plain) && !inUse.has(plain) ? plain : this.fresh(`${stem}_`, 2, inUse);
      inUse.add(xref);
      this.renamed.set(record, xref);
    }
    for (const [record, xref] of this.renamed) this.given.set(xref, record);
  }

  /** An identifier that nothing in the file has or points to, in any case, since many programs ignore case. */
  fresh(stem: string, from = 1, alsoTaken?: Set<string>): string {
    const isTaken = (xref: string): boolean =>
      this.index.identifiers.isTaken(xref) || this.given.has(xref) || !!alsoTaken?.has(xref);
    let count = this.counters.get(stem) ?? from;
    while (isTaken(`@${stem}${count}@`)) count++;
    this.counters.set(stem, count + 1);
    return `@${stem}${count}@`;
  }

  /** The record that has an identifier in the target version, or NONE. */
  recordNamed(xref: string): number {
    const { identifiers } = this.index;
    return this.given.get(xref) ?? identifiers.recordOf(identifiers.find(xref));
  }

  isRenamed(record: number): boolean {
    return this.renamed.size > 0 && this.renamed.has(record);
  }

  xref(record: number): string | undefined {
    return (
      (this.renamed.size > 0 ? this.renamed.get(record) : undefined) ??
      (record === NONE ? undefined : this.index.xref(record))
    );
  }

  /** As `xref`, for a record that must have one. */
  require(record: number): string {
    const xref = this.xref(record) ?? this.fresh("X");
    if (this.index.xref(record) !== undefined) return xref;
    this.renamed.set(record, xref);
    this.given.set(xref, record);
    return xref;
  }
}
