import type { Source } from "../io/source.js";
import { type EntryName, EntryNames } from "../values/entry-names.js";

export const DATASET_ENTRY = "gedcom.ged";

/** What goes into an entry. It can be read more than once. */
export interface Content {
  size: number;
  chunks(): AsyncIterable<Uint8Array>;
}

export interface ArchiveEntry extends EntryName, Content {}

/** What lies around the GEDCOM file in a zip. */
export interface ZipFiles {
  /** The GEDCOM file's folder, with its closing slash; or "". */
  folder: string;
  /** The other files. */
  files: ArchiveEntry[];
}

export interface Archive {
  entries: ArchiveEntry[];
  /** Whether it has a gedcom.ged. If not, it is a plain zip with one GEDCOM file. */
  isGedzip: boolean;
  /** The bytes of that file. */
  dataset: Source;
  /** Reads the other entries through, to find damage. */
  verify(): Promise<void>;
  beside: ZipFiles;
}

/** The entries that hold some local files. Each path is a FILE's payload with its percent escapes undone. */
export function entriesHolding(paths: Iterable<string>, entries: ArchiveEntry[]): ArchiveEntry[] {
  const names = new EntryNames(entries.map(({ name }) => name));
  const wanted = new Set([...paths].map((path) => names.proper(path) ?? names.escaped(path)));
  return entries.filter(({ name }) => wanted.has(name));
}
