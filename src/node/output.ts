import { dirname } from "node:path";
import type { MediaAccess } from "../api/media.js";
import type { DISK_OPTIONS, ValuesOf } from "../api/options.js";
import type { Place } from "../gedzip/find-media.js";
import { withSignal } from "../io/abort.js";
import { errorOf } from "../io/failure.js";
import type { Source } from "../io/source.js";
import type { Write } from "../io/write.js";
import { writeAtomically } from "./atomic-file.js";
import { descriptorOf } from "./descriptor.js";
import { type Input, pathOf, withSource } from "./input.js";
import { opensHere, placesOnDisk } from "./media-folders.js";
import { statOf } from "./unchanged.js";

export interface OutputOptions extends ValuesOf<typeof DISK_OPTIONS> {
  /** A path, or a function that takes the output piece by piece. A path ending in .gdz gets a GEDZIP. */
  output?: string | Write;
}

export const isArchivePath = (path: unknown): boolean => typeof path === "string" && /\.gdz$/i.test(path);

/** A device, a pipe or an open descriptor is only written to, so it needs no `force`. */
function wouldReplace(path: string): boolean {
  try {
    return statOf(path)?.isFile() === true && descriptorOf(path) === undefined;
  } catch {
    return false;
  }
}

export function checkOutput({ output, force, mediaDir }: OutputOptions, version: string | undefined): void {
  if (isArchivePath(output) && version !== "7.0")
    throw errorOf(
      "invalid-argument",
      ({ option }) => `a GEDZIP holds 7.0: use ${option("to", "7.0")}, or write a .ged file`,
    );
  if (mediaDir !== undefined && version === undefined)
    throw errorOf(
      "invalid-argument",
      ({ option }) => `${option("mediaDir")} changes more than the encoding: name a version to convert to`,
    );
  if (typeof output === "string" && !force && wouldReplace(output))
    throw errorOf("output-exists", ({ option }) => `${output} already exists; use ${option("force")} to replace it`);
}

async function mediaAccess(input: Input, { output, mediaDir }: OutputOptions): Promise<MediaAccess | undefined> {
  if (mediaDir === undefined && !isArchivePath(output)) return undefined;
  const path = pathOf(input);
  const folders = (isGedzip: boolean): Place[] =>
    placesOnDisk([
      ...(path === undefined || isGedzip ? [] : [dirname(path)]),
      ...(mediaDir === undefined ? [] : [mediaDir]),
    ]);
  if (!isArchivePath(output)) return { folders, opens: opensHere };
  const { ArchiveWriter } = await import("./archive-writer.js");
  return { folders, opens: opensHere, pack: (...parts) => new ArchiveWriter(...parts) };
}

/** Hands `produce` what writes to a path or a function, or nothing if the result is to hold the bytes. */
export async function withPlainOutput<T extends { bytes?: Uint8Array }>(
  output: OutputOptions["output"],
  produce: (write: Write | undefined) => Promise<T>,
): Promise<T> {
  // Callers may rely on the methods of Buffer.
  const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (typeof output === "string") return writeAtomically(output, produce);
  const result = await produce(output && ((data) => output(typeof data === "string" ? data : asBuffer(data))));
  return result.bytes ? { ...result, bytes: asBuffer(result.bytes) } : result;
}

/** Hands `produce` the input, what writes its copy, and what finds its media if they are to come along. */
export async function withCopy<T extends { bytes?: Uint8Array }>(
  input: Input,
  options: OutputOptions & { signal?: AbortSignal },
  produce: (source: Source, write: Write | undefined, access?: MediaAccess) => Promise<T>,
): Promise<T> {
  const access = await mediaAccess(input, options);
  return withSource(
    input,
    (source) =>
      withPlainOutput(options.output, async (write) => {
        const result = await withSignal(options.signal, () => produce(source, write, access));
        source.checkUnchanged?.();
        return result;
      }),
    options.signal,
  );
}
