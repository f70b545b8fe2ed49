import { type BigIntStats, statSync } from "node:fs";
import { GedcomError } from "../io/failure.js";

/** A file was saved while we worked on it, so what we made of it may be half old and half new. */
export class SavedMeanwhile extends GedcomError {
  constructor(path: string) {
    super(`${path} was changed by another program during this run; no file was written, so run this again`, {
      code: "changed-meanwhile",
    });
  }
}

/** A save by rename gives a new inode. One in place gives a new ctime, even if the program puts the mtime back. */
export function isSameSave(then: BigIntStats, now: BigIntStats | undefined): boolean {
  return (["ino", "size", "mtimeNs", "ctimeNs"] as const).every((field) => then[field] === now?.[field]);
}

export const statOf = (path: string): BigIntStats | undefined =>
  statSync(path, { bigint: true, throwIfNoEntry: false });
