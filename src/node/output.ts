import { statSync } from "node:fs";
import { dirname } from "node:path";
import type { Pack } from "../api/convert.js";
import { GedcomError } from "../io/failure.js";
import type { Source } from "../io/source.js";
import type { Write } from "../io/write.js";
import { writeAtomically } from "./atomic-file.js";
import { descriptorOf } from "./descriptor.js";
import { type Input, pathOf, withSource } from "./input.js";

export interface OutputOptions {
  /** A path, or a function that takes the output piece by piece. A path ending in .gdz gets a GEDZIP. */
  output?: string | Write;
  /** Replace the file at `output` if there is one. */
  force?: boolean;
  /** For a GEDZIP: a folder to look for media in, besides the input's own. */
  mediaDir?: string;
}

export const isArchivePath = (path: unknown): boolean => typeof path === "string" && /\.gdz$/i.test(path);

/** A device, a pipe or an open descriptor is only written to, so it needs no `force`. */
function wouldReplace(path: string): boolean {
  try {
    return statSync(path).isFile() && descriptorOf(path) === undefined;
  } catch {
    return false;
  }
}

export function checkOutput({ output, force, mediaDir }: OutputOptions, version: string | undefined): void {
  if (isArchivePath(output) && version !== "7.0")
    throw new GedcomError("a GEDZIP holds 7.0: use --to 7.0, or write a .ged file");
  if (mediaDir !== undefined && !isArchivePath(output))
    throw new GedcomError("--media-dir applies only when the output is a .gdz file");
  if (typeof output === "string" && !force && wouldReplace(output))
    throw new GedcomError(`${output} already exists; use --force to replace it`);
}

async function packFor(input: Input, mediaDir: string | undefined): Promise<Pack> {
  const [{ ArchiveWriter }, { MediaFinder }] = await Promise.all([
    import("./archive-writer.js"),
    import("./find-media.js"),
  ]);
  return (write, entries, plainZip) => {
    const path = pathOf(input);
    const folders = [path !== undefined && !entries ? dirname(path) : undefined, mediaDir];
    const finder = new MediaFinder(
      folders.filter((folder) => folder !== undefined),
      plainZip,
    );
    return new ArchiveWriter(write, finder, entries ?? []);
  };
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

/** Hands `produce` the input, what writes its copy, and for a GEDZIP what packs it. */
export async function withCopy<T extends { bytes?: Uint8Array }>(
  input: Input,
  { output, mediaDir }: OutputOptions,
  produce: (source: Source, write: Write | undefined, pack?: Pack) => Promise<T>,
): Promise<T> {
  const pack = isArchivePath(output) ? await packFor(input, mediaDir) : undefined;
  return withSource(input, (source) =>
    withPlainOutput(output, async (write) => {
      const result = await produce(source, write, pack);
      source.checkUnchanged?.();
      return result;
    }),
  );
}
