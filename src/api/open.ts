import { dropsSpaceAtConc } from "../dialects/conc-habit.js";
import type { Archive, ZipFiles } from "../gedzip/archive.js";
import { Dataset, type ReadOptions } from "../grammar/dataset.js";
import { abortable } from "../io/abort.js";
import { latin1 } from "../io/bytes.js";
import { errorOf } from "../io/failure.js";
import { firstBytes, type Source } from "../io/source.js";
import { RESOLVE_CONFLICT } from "../syntax/conflict-markers.js";
import type { ParsedRecord } from "../syntax/record.js";

export interface Opened {
  dataset: Dataset;
  /** Only for a GEDZIP. A plain zip is not held to its rules. */
  archive: Archive | undefined;
  /** For a GEDZIP or a plain zip: its other files, which may be the dataset's media. */
  zip?: ZipFiles;
  /** Where `dataset` is a part of a file: all of it. */
  whole?: Dataset;
  /** Whether the dataset came out of a GEDZIP, a plain zip or a gzip. */
  isPacked?: boolean;
}

async function openDataset(source: Source, options: ReadOptions): Promise<Dataset> {
  const dataset = await Dataset.open(source, options);
  dataset.dropsSpaceAtConc = await dropsSpaceAtConc(dataset);
  return dataset;
}

async function openZip(source: Source, options: ReadOptions, isStrict: boolean): Promise<Opened> {
  const zip = await (await import("../gedzip/read.js")).openArchive(source, isStrict);
  const dataset = await openDataset(zip.dataset, options);
  // An export in 5.x may just happen to be called gedcom.ged.
  const isPlain = !zip.isGedzip || (/\.zip$/i.test(source.name ?? "") && !dataset.spec.features.voidPointer);
  return { dataset, archive: isPlain ? undefined : zip, zip: zip.beside, isPacked: true };
}

/** Opens a GEDCOM file, or a GEDZIP, zip or gzip that holds one. Its bytes say which. If strict, a .gdz must be a GEDZIP. */
export async function open(given: Source, options: ReadOptions, isStrict = false): Promise<Opened> {
  const source = abortable(given, options.signal);
  const start = latin1(await firstBytes(source, 4));
  if (/^PK(\x03\x04|\x05\x06|\x07\x08)/.test(start)) return openZip(source, options, isStrict);
  const isPacked = start.startsWith("\x1f\x8b");
  const inner = isPacked ? await (await import("../gedzip/gzip.js")).openGzip(source) : source;
  return { dataset: await openDataset(inner, options), archive: undefined, isPacked };
}

function refuseConflict(record: ParsedRecord): ParsedRecord {
  const marker = record.faults.find(({ kind }) => kind === "conflict-opening" || kind === "conflict-closing");
  if (marker) throw errorOf("merge-conflict", `line ${marker.line} marks a git merge conflict: ${RESOLVE_CONFLICT}`);
  return record;
}

/** As `open`, for a job that writes the tree out. Reading fails at a merge conflict, so the job's first pass refuses it. */
export async function openToRewrite(source: Source, options: ReadOptions): Promise<Opened> {
  const opened = await open(source, options);
  return { ...opened, dataset: opened.dataset.rewritten(refuseConflict) };
}
