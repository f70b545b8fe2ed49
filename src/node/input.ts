import {
  closeSync,
  createReadStream,
  existsSync,
  openSync,
  readFileSync,
  readSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isUint8Array } from "node:util/types";
import { untilAborted } from "../io/abort.js";
import { errorOf } from "../io/failure.js";
import { MIB } from "../io/limits.js";
import { blobSource, CHUNK_SIZE, memorySource, type Source } from "../io/source.js";
import { useNodeBytes } from "./bytes.js";
import { attempt, failure } from "./failure.js";
import { removeTemporary, temporaryPath } from "./temporary.js";
import { isSameSave, SavedMeanwhile, statOf } from "./unchanged.js";

/** A file's path or `file:` URL, its bytes, a `Blob` or `File`, or a stream of its bytes. */
export type Input = string | URL | Uint8Array | Blob | AsyncIterable<Uint8Array>;

const CHUNKS_BETWEEN_PAUSES = 16;

export interface OpenSource extends Source {
  /** Throws if the file has been saved since it was opened. */
  checkUnchanged?(): void;
  close(): void;
}

const inMemory = (bytes: Uint8Array): OpenSource => ({ ...memorySource(bytes), close() {} });

/** The input's path, if it is a file on the disk. */
export function pathOf(input: Input): string | undefined {
  if (typeof input === "string") return input;
  if (!(input instanceof URL)) return undefined;
  if (input.protocol !== "file:")
    throw errorOf("invalid-argument", "only a file: URL can be read; fetch it, and pass its bytes");
  return attempt("cannot read it", () => fileURLToPath(input));
}

async function sourceAt(path: string, signal?: AbortSignal): Promise<OpenSource> {
  if (/^\ufeff?0 HEAD\s*[\r\n]/.test(path))
    throw errorOf("invalid-argument", "a string is taken as a path: pass text as bytes");
  const stats = attempt("cannot read it", () => statSync(path, { bigint: true }));
  if (stats.isDirectory()) throw errorOf("cannot-read", "cannot read it: it is a folder");
  if (!stats.isFile()) return spool(createReadStream(path), signal);
  const checkUnchanged = (): void => {
    if (
      !isSameSave(
        stats,
        attempt("cannot read it", () => statOf(path)),
      )
    )
      throw new SavedMeanwhile(path);
  };
  if (stats.size > MIB) return fileSource(path, Number(stats.size), checkUnchanged);
  const bytes = attempt("cannot read it", () => readFileSync(path));
  checkUnchanged();
  return { ...inMemory(bytes), checkUnchanged };
}

async function sourceOf(input: unknown, signal?: AbortSignal): Promise<OpenSource> {
  if (isUint8Array(input)) return inMemory(input);
  if (typeof input === "object" && input !== null) {
    if (Symbol.asyncIterator in input || Symbol.iterator in input)
      return spool(input as AsyncIterable<unknown>, signal);
    if (input instanceof Blob) return { ...blobSource(input), close() {} };
  }
  throw errorOf("invalid-argument", "the input must be a path, a file: URL, a Uint8Array, a Blob or a stream of bytes");
}

export function neighboursOf(file: string): Pick<Source, "hasNeighbour"> {
  return { hasNeighbour: (path) => existsSync(resolve(dirname(file), path)) };
}

export async function openSource(input: Input, signal?: AbortSignal): Promise<OpenSource> {
  useNodeBytes();
  const name = pathOf(input);
  const source = name === undefined ? await sourceOf(input, signal) : { ...(await sourceAt(name, signal)), name };
  return { ...source, ...neighboursOf(name ?? ".") };
}

export async function withSource<T>(
  input: Input,
  use: (source: OpenSource) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  signal?.throwIfAborted();
  const source = await openSource(input, signal);
  try {
    return await use(source);
  } finally {
    source.close();
  }
}

/** It holds the file open only while it reads, so that the file can be replaced. */
function fileSource(path: string, size: number, checkUnchanged?: () => void): OpenSource {
  // No byte is handed on before it is known to be of the same save as all the others.
  const read = (file: number, into: Uint8Array, position: number | null): Uint8Array => {
    const length = attempt("cannot read it", () => readSync(file, into, 0, into.length, position));
    checkUnchanged?.();
    return into.subarray(0, length);
  };
  return {
    size,
    checkUnchanged,
    async slice(start, end) {
      const file = attempt("cannot read it", () => openSync(path, "r"));
      try {
        return read(file, new Uint8Array(Math.max(0, Math.min(end, size) - start)), start);
      } finally {
        closeSync(file);
      }
    },
    async *chunks() {
      const file = attempt("cannot read it", () => openSync(path, "r"));
      const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
      try {
        for (let count = 1; ; count++) {
          const chunk = read(file, buffer, null);
          if (chunk.length === 0) return;
          yield chunk;
          // Lets Ctrl-C and timers through.
          if (count % CHUNKS_BETWEEN_PAUSES === 0) await new Promise(setImmediate);
        }
      } finally {
        closeSync(file);
      }
    },
    close() {},
  };
}

/** A stream can be read only once, so it is kept: in memory while it is small, then on disk. */
async function spool(stream: AsyncIterable<unknown>, signal?: AbortSignal): Promise<OpenSource> {
  let held: Buffer[] = [];
  let [size, written] = [0, 0];
  const path = temporaryPath(tmpdir());
  const flush = (): void => {
    const bytes = Buffer.concat(held);
    attempt("cannot keep a temporary copy", () =>
      writeFileSync(path, bytes, { flag: written ? "a" : "wx", mode: 0o600 }),
    );
    [held, written] = [[], size];
  };
  try {
    for await (const chunk of untilAborted(stream, signal)) {
      if (typeof chunk !== "string" && !isUint8Array(chunk))
        throw errorOf("invalid-argument", "a stream must yield bytes");
      const bytes = Buffer.from(chunk);
      held.push(bytes);
      size += bytes.length;
      if (size - written > 4 * MIB) flush();
    }
    if (written > 0) flush();
  } catch (error) {
    removeTemporary(path);
    throw signal?.aborted ? signal.reason : failure("cannot read it", error);
  }
  const source = written > 0 ? fileSource(path, size) : memorySource(Buffer.concat(held));
  return { ...source, close: () => removeTemporary(path) };
}
