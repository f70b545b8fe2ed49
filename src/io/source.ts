import { closeSync, createReadStream, openSync, readFileSync, readSync, statSync, writeFileSync } from "node:fs";
import { load } from "../load.js";
import { attempt, GedcomError } from "./failure.js";
import { MIB } from "./limits.js";
import { removeTemporary, temporaryPath } from "./temporary.js";

/** A file's path, its bytes, or a stream of its bytes. */
export type Input = string | Uint8Array | AsyncIterable<Uint8Array>;

/** Bytes that can be read from the start any number of times. */
export interface Source {
  readonly size: number;
  /** Where the bytes can be reached at random: a path, or memory. */
  readonly storage?: string | Buffer;
  /** A chunk is valid only until the next one is asked for. */
  chunks(): AsyncIterable<Buffer>;
  close(): void;
}

// Small enough that a chunk's text and trees die young, and that most chunks are pure ASCII.
const CHUNK_SIZE = 64 * 1024;
const CHUNKS_BETWEEN_PAUSES = 16;

export async function openSource(input: Input): Promise<Source> {
  if (input instanceof Uint8Array) return memorySource(Buffer.from(input.buffer, input.byteOffset, input.length));
  if (typeof input !== "string") return spool(input);
  const stats = attempt("cannot read it", () => statSync(input));
  if (stats.isDirectory()) throw new GedcomError("cannot read it: it is a folder");
  if (!stats.isFile()) return spool(createReadStream(input));
  if (stats.size > MIB) return fileSource(input, stats.size);
  return memorySource(attempt("cannot read it", () => readFileSync(input)));
}

function memorySource(bytes: Buffer): Source {
  return {
    size: bytes.length,
    storage: bytes,
    async *chunks() {
      for (let at = 0; at < bytes.length; at += CHUNK_SIZE) yield bytes.subarray(at, at + CHUNK_SIZE);
    },
    close() {},
  };
}

function fileSource(path: string, size: number): Source {
  return {
    size,
    storage: path,
    async *chunks() {
      const file = attempt("cannot read it", () => openSync(path, "r"));
      const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
      try {
        for (let count = 1; ; count++) {
          const length = attempt("cannot read it", () => readSync(file, buffer));
          if (length === 0) return;
          yield buffer.subarray(0, length);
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
async function spool(stream: AsyncIterable<Uint8Array>): Promise<Source> {
  let held: Buffer[] = [];
  let [size, written] = [0, 0];
  const path = temporaryPath(load<typeof import("node:os")>("node:os").tmpdir());
  const flush = (): void => {
    const bytes = Buffer.concat(held);
    attempt("cannot keep a temporary copy", () =>
      writeFileSync(path, bytes, { flag: written ? "a" : "wx", mode: 0o600 }),
    );
    [held, written] = [[], size];
  };
  try {
    for await (const chunk of stream) {
      held.push(Buffer.from(chunk));
      size += chunk.length;
      if (size - written > 4 * MIB) flush();
    }
    if (written > 0) flush();
  } catch (error) {
    removeTemporary(path);
    throw error;
  }
  const source = written > 0 ? fileSource(path, size) : memorySource(Buffer.concat(held));
  return { ...source, close: () => removeTemporary(path) };
}

/** The first bytes of a source: all of them if it is shorter than `length`. */
export async function firstBytes(source: Source, length: number): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of source.chunks()) {
    parts.push(Buffer.from(chunk));
    size += chunk.length;
    if (size >= length) break;
  }
  return Buffer.concat(parts).subarray(0, length);
}
