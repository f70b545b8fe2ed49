// The library for a browser or a worker: the same jobs as index.ts, on bytes and blobs.
import { acceptOptions, type JobName } from "./api/arguments.js";
import { type CheckOptions, type FileReport, validate as validateSource } from "./api/check.js";
import { type ConversionResult, type ConvertOptions, convert as convertSource } from "./api/convert.js";
import { diff as diffSources } from "./api/diff.js";
import { type ExtractionResult, type ExtractOptions, extract as extractSource } from "./api/extract.js";
import { type LintOptions, lint as lintSource } from "./api/lint.js";
import { type GedcomStructure, read as readSource } from "./api/read.js";
import { type RedactionResult, type RedactOptions, redact as redactSource } from "./api/redact.js";
import { type Records, type WriteOptions, type WriteResult, write as writeRecords } from "./api/write.js";
import type { DiffResult } from "./diff/compare.js";
import type { ReadOptions } from "./grammar/dataset.js";
import { withSignal } from "./io/abort.js";
import { errorOf } from "./io/failure.js";
import { blobSource, memorySource, type Source } from "./io/source.js";

export * from "./api/exports.js";
export type { ConvertOptions, ExtractOptions, RedactOptions, WriteOptions };

/** A file's bytes, or a `Blob` or `File`. */
export type Input = Uint8Array | ArrayBuffer | Blob;

function sourceOf(input: Input): Source {
  if (input instanceof Blob) return blobSource(input);
  if (input instanceof ArrayBuffer) return memorySource(new Uint8Array(input));
  if (ArrayBuffer.isView(input)) return memorySource(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  throw errorOf("invalid-argument", "the input must be a Uint8Array, an ArrayBuffer or a Blob");
}

function accepted<Options extends object>(job: JobName, given: Options): Options {
  const options = acceptOptions(job, given, console.warn);
  if (typeof Reflect.get(options, "output") === "string" || "mediaDir" in options)
    throw errorOf(
      "invalid-argument",
      "a browser has no paths: take the result's bytes, or make the option output a function",
    );
  return options;
}

async function run<Options extends { signal?: AbortSignal }, Result>(
  job: JobName,
  given: Options,
  work: (options: Options) => Promise<Result>,
): Promise<Result> {
  const options = accepted(job, given);
  return withSignal(options.signal, () => work(options));
}

/** Checks that a file conforms to its GEDCOM version. */
export const validate = (input: Input, options: CheckOptions = {}): Promise<FileReport> =>
  run("validate", options, (own) => validateSource(sourceOf(input), own));

/** Validates a file, and also checks that what it says can be true. */
export const lint = (input: Input, options: LintOptions = {}): Promise<FileReport> =>
  run("lint", options, (own) => lintSource(sourceOf(input), own));

/** Converts a file to another version, or to UTF-8. */
export const convert = (input: Input, options: ConvertOptions): Promise<ConversionResult> =>
  run("convert", options, (own) => convertSource(sourceOf(input), own));

/** Writes a copy without the living. */
export const redact = (input: Input, options: RedactOptions = {}): Promise<RedactionResult> =>
  run("redact", options, (own) => redactSource(sourceOf(input), own));

/** Writes a copy of one branch. */
export const extract = (input: Input, options: ExtractOptions): Promise<ExtractionResult> =>
  run("extract", options, (own) => extractSource(sourceOf(input), own));

/** What changed in a tree, record by record. */
export const diff = (old: Input, current: Input, options: ReadOptions = {}): Promise<DiffResult> =>
  run("diff", options, (own) =>
    diffSources({ source: () => sourceOf(old), options: own }, { source: () => sourceOf(current), options: own }),
  );

/** The records of a file, one at a time, header and trailer included. */
export async function* read(input: Input, options: ReadOptions = {}): AsyncGenerator<GedcomStructure> {
  yield* readSource(sourceOf(input), accepted("read", options));
}

/** Writes records, such as `read` yields, as a file in UTF-8. */
export const write = (records: Records, options: WriteOptions = {}): Promise<WriteResult> =>
  run("write", options, (own) => writeRecords(records, own));
