import { compare, type DiffResult } from "../diff/compare.js";
import { Snapshot } from "../diff/snapshot.js";
import type { ReadOptions } from "../grammar/dataset.js";
import type { Source } from "../io/source.js";
import { open } from "./open.js";

/** No source stands for a file that does not exist. */
export async function snapshotOf(
  source: Source | undefined,
  options: ReadOptions,
  placeholderEvents: Set<string>,
): Promise<Snapshot> {
  return source ? Snapshot.of((await open(source, options)).dataset, placeholderEvents) : new Snapshot();
}

/** Compares two files that `read` gives, the old as side 0. */
export async function compareSides(
  read: (side: number, placeholderEvents: Set<string>) => Promise<Snapshot>,
): Promise<DiffResult> {
  const placeholderEvents = new Set<string>();
  const old = await read(0, placeholderEvents);
  const { size } = placeholderEvents;
  const current = await read(1, placeholderEvents);
  // One record without a program's blank event must not turn all the others' into facts.
  return compare(placeholderEvents.size > size ? await read(0, placeholderEvents) : old, current);
}

/** What changed in a tree, record by record. */
export async function diff(old: Source, current: Source, options: ReadOptions = {}): Promise<DiffResult> {
  return compareSides((side, placeholderEvents) => snapshotOf(side === 0 ? old : current, options, placeholderEvents));
}
