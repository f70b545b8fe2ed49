import { compare, type DiffResult } from "../diff/compare.js";
import { Snapshot } from "../diff/snapshot.js";
import type { Dataset, ReadOptions } from "../grammar/dataset.js";
import { errorOf, GedcomError, messageFor } from "../io/failure.js";
import type { Source } from "../io/source.js";
import { open } from "./open.js";

/** One of the two files. */
export interface ComparedFile {
  /** What a failure calls it, if not "the old file" or "the new file". */
  name?: string;
  /** No source stands for a file that does not exist. */
  source(): Promise<Source | undefined> | Source;
  options: ReadOptions;
}

/** Says in a failure which of the two files it is about. */
async function naming<T>(name: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof GedcomError
      ? errorOf(error.code, (controls) => `${name}: ${messageFor(error, controls)}`)
      : error;
  }
}

/** Opens a file, and gives the way to read it. */
async function readerOf(file: ComparedFile, which: string): Promise<(events: Set<string>) => Promise<Snapshot>> {
  const { name = `the ${which} file`, options } = file;
  const dataset = await naming(name, async (): Promise<Dataset | undefined> => {
    const source = await file.source();
    return source && (await open(source, options)).dataset;
  });
  return async (events) => (dataset ? naming(name, () => Snapshot.of(dataset, events)) : new Snapshot());
}

/** What changed in a tree, record by record. */
export async function diff(old: ComparedFile, current: ComparedFile): Promise<DiffResult> {
  // Both are opened first, so that no one waits for a long file to learn that the other is not GEDCOM.
  const [readOld, readCurrent] = [await readerOf(old, "old"), await readerOf(current, "new")];
  const placeholderEvents = new Set<string>();
  const before = await readOld(placeholderEvents);
  const { size } = placeholderEvents;
  const after = await readCurrent(placeholderEvents);
  // One record without a program's blank event must not turn all the others' into facts.
  return compare(placeholderEvents.size > size ? await readOld(placeholderEvents) : before, after);
}
