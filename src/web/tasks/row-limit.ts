import type { RowList } from "../../report/pages/page-data.js";

const MOST_ROWS = 300_000;
/** Past the limit each kind still gets so many, so that a flood of one does not hide another. */
const FEWEST_OF_A_KIND = 2000;

/** Keeps a list to what a browser can hold, and counts what it leaves out. */
export class RowLimit {
  private listed = 0;
  private readonly kinds = new Map<string, { listed: number; total: number }>();

  /** To be asked once for each row. */
  admits(kind: string): boolean {
    const counts = this.kinds.get(kind) ?? { listed: 0, total: 0 };
    this.kinds.set(kind, counts);
    counts.total++;
    if (this.listed >= MOST_ROWS && counts.listed >= FEWEST_OF_A_KIND) return false;
    counts.listed++;
    this.listed++;
    return true;
  }

  /** The admitted rows, with the true counts. */
  describe({ rows, data }: RowList): RowList {
    const cut = [...this.kinds].filter(([, { listed, total }]) => listed < total);
    return { rows, data: { ...data, cutKinds: Object.fromEntries(cut) } };
  }
}

export function limited({ rows, data }: RowList): RowList {
  const limit = new RowLimit();
  return limit.describe({ rows: rows.filter(({ kind }) => limit.admits(kind)), data });
}
