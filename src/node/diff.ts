import { type ComparedFile, diff as diffSources } from "../api/diff.js";
import type { DiffResult } from "../diff/compare.js";
import type { ReadOptions } from "../grammar/dataset.js";
import { withSignal } from "../io/abort.js";
import { accepted } from "./arguments.js";
import { type Input, type OpenSource, openSource } from "./input.js";

/** Compares the two files that `filesOf` gives, and closes what they have opened. */
export async function diffOpened(
  filesOf: (open: (input: Input, signal?: AbortSignal) => Promise<OpenSource>) => [ComparedFile, ComparedFile],
): Promise<DiffResult> {
  const sources: OpenSource[] = [];
  const open = async (input: Input, signal?: AbortSignal): Promise<OpenSource> => {
    const source = await openSource(input, signal);
    sources.push(source);
    return source;
  };
  try {
    return await diffSources(...filesOf(open));
  } finally {
    for (const source of sources) source.close();
  }
}

/** What changed in a tree, record by record. */
export async function diff(old: Input, current: Input, given: ReadOptions = {}): Promise<DiffResult> {
  const options = accepted("diff", given);
  const { signal } = options;
  return withSignal(signal, () =>
    diffOpened((open) => [
      { source: () => open(old, signal), options },
      { source: () => open(current, signal), options },
    ]),
  );
}
