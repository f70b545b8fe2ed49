import type { Source } from "./source.js";

/** Chunks that are at hand come without a pause, and no timer or event could abort between them. */
const CHUNKS_BETWEEN_PAUSES = 16;

/** Settles as a promise does, or rejects as soon as the signal is aborted. */
export function unlessAborted<T>(promise: T | Promise<T>, signal: AbortSignal | undefined): T | Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort);
    Promise.resolve(promise)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", abort));
    if (signal.aborted) abort();
  });
}

/** The same items, until the signal is aborted, even while the next one is awaited. */
export async function* untilAborted<T>(
  items: Iterable<T> | AsyncIterable<T>,
  signal: AbortSignal | undefined,
): AsyncGenerator<T> {
  if (!signal) return yield* items;
  const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
  try {
    for (
      let next = await unlessAborted(iterator.next(), signal);
      !next.done;
      next = await unlessAborted(iterator.next(), signal)
    )
      yield next.value;
  } finally {
    // One that hangs would not answer this either.
    const closed = Promise.resolve(iterator.return?.()).catch(() => {});
    if (!signal.aborted) await closed;
  }
}

/** A source whose reading ends with the signal's reason. */
export function abortable<Own extends Source>(source: Own, signal: AbortSignal | undefined): Own {
  if (!signal) return source;
  const { slice } = source;
  let count = 0;
  const pause = async (): Promise<void> => {
    if (++count % CHUNKS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  };
  return {
    ...source,
    slice: slice && ((start, end) => pause().then(() => slice(start, end))),
    async *chunks() {
      for await (const chunk of source.chunks()) {
        await pause();
        yield chunk;
      }
    },
  };
}

/** Runs a job. If the signal is aborted before it ends, it rejects with the reason, however the job took that. */
export async function withSignal<T>(signal: AbortSignal | undefined, job: () => Promise<T>): Promise<T> {
  signal?.throwIfAborted();
  try {
    const result = await job();
    signal?.throwIfAborted();
    return result;
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  }
}
