import type { Location } from "../syntax/location.js";
import type { ParsedRecord } from "../syntax/record.js";
import type { TreeRecord } from "../tree/model/model.js";

export const MERGE_CONFLICT = "merge-conflict";

export interface Conflict {
  /** Its first marker. */
  at: Location;
  /** The line of the marker that closes it, if both its ends are there. */
  lastLine?: number;
}

/** A file's merge conflicts, and the records in which they mix two versions. What is found in those means nothing yet. */
export class Conflicts {
  readonly all: Conflict[] = [];
  private readonly mixed = new Set<number>();
  private open: Conflict | undefined = undefined;
  /** The first version of a conflict reads on from the lines before it, as a file of its own would. */
  private isPastFirst = false;

  add({ faults, lastLine }: ParsedRecord, position: number): void {
    if (this.isPastFirst) this.mixed.add(position);
    for (const { kind, line, column, endColumn } of faults) {
      if (kind === "conflict-parting") this.isPastFirst = true;
      else if (kind === "conflict-opening") {
        // As a record's last line, it opens a conflict about what follows.
        this.open = { at: { line, column, endColumn, record: position + (line === lastLine ? 1 : 0) } };
        this.all.push(this.open);
        if (line === lastLine) continue;
      } else if (kind === "conflict-closing") {
        if (this.open) this.open.lastLine = line;
        else this.all.push({ at: { line, column, endColumn, record: position } });
        [this.open, this.isPastFirst] = [undefined, false];
      } else continue;
      this.mixed.add(position);
    }
  }

  mixes({ position }: TreeRecord): boolean {
    return this.mixed.has(position);
  }
}
