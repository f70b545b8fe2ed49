import { concat } from "./bytes.js";
import { errorOf, type GedcomError } from "./failure.js";

/** Bytes that can be read from the start any number of times. */
export interface Source {
  readonly size: number;
  /** The file's name or path, if it has one. */
  readonly name?: string;
  /** A chunk is valid only until the next one is asked for. */
  chunks(): AsyncIterable<Uint8Array>;
  /** Some of the bytes, where they can be reached at random. */
  slice?(start: number, end: number): Promise<Uint8Array>;
  /** Whether a file exists at a path that starts beside this one, where there is a disk to look at. */
  hasNeighbour?(path: string): boolean;
}

/** Small enough that a chunk's text and trees die young, and that most chunks are pure ASCII. */
export const CHUNK_SIZE = 64 * 1024;

export function memorySource(bytes: Uint8Array): Source {
  return {
    size: bytes.length,
    slice: async (start, end) => bytes.subarray(start, end),
    async *chunks() {
      for (let at = 0; at < bytes.length; at += CHUNK_SIZE) yield bytes.subarray(at, at + CHUNK_SIZE);
    },
  };
}

export const changedMeanwhile = (): GedcomError =>
  errorOf("changed-meanwhile", "it was changed or moved after it was chosen, or cannot be read; choose the file again");

export function blobSource(blob: Blob): Source {
  const slice = async (start: number, end: number): Promise<Uint8Array> => {
    const part = blob.slice(start, end);
    // Each browser has its own exception for a file that is no longer what it was, or just gives fewer bytes.
    const bytes = await part.arrayBuffer().catch((error: unknown) => {
      throw error instanceof DOMException ? changedMeanwhile() : error;
    });
    if (bytes.byteLength < part.size) throw changedMeanwhile();
    return new Uint8Array(bytes);
  };
  // Each read of a browser's file is a trip to another process.
  const step = 64 * CHUNK_SIZE;
  return {
    size: blob.size,
    name: "name" in blob ? String(blob.name) : undefined,
    slice,
    async *chunks() {
      for (let at = 0; at < blob.size; at += step) yield* memorySource(await slice(at, at + step)).chunks();
    },
  };
}

/** The first bytes of a source: all of them if it is shorter than `length`. */
export async function firstBytes(source: Source, length: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.chunks()) {
    parts.push(new Uint8Array(chunk));
    size += chunk.length;
    if (size >= length) break;
  }
  return concat(parts).subarray(0, length);
}
