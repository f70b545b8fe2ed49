import { sep } from "node:path";
import { type CheckOptions, type FileReport, validate as validateSource } from "../api/check.js";
import { type LintOptions, lint as lintSource } from "../api/lint.js";
import { type GedcomStructure, read as readSource } from "../api/read.js";
import * as core from "../api/write.js";
import type { ReadOptions } from "../grammar/dataset.js";
import { withSignal } from "../io/abort.js";
import { errorOf } from "../io/failure.js";
import { accepted } from "./arguments.js";
import { type Input, openSource, pathOf, withSource } from "./input.js";
import { checkOutput, isArchivePath, type OutputOptions, withPlainOutput } from "./output.js";

// The functions of api/, on paths and streams too.

export interface WriteOptions extends Omit<core.WriteOptions, "output">, Omit<OutputOptions, "mediaDir"> {}

/** Checks that a file conforms to its GEDCOM version. */
export async function validate(input: Input, given: CheckOptions = {}): Promise<FileReport> {
  const options = accepted("validate", given);
  return withSource(
    input,
    (source) => withSignal(options.signal, () => validateSource(source, options)),
    options.signal,
  );
}

/** Validates a file, and also checks that what it says can be true. */
export async function lint(input: Input, given: LintOptions = {}): Promise<FileReport> {
  const options = accepted("lint", given);
  const path = (options.path ?? pathOf(input))?.replaceAll(sep, "/");
  return withSource(
    input,
    (source) => withSignal(options.signal, () => lintSource(source, { ...options, path })),
    options.signal,
  );
}

/** The records of a file, one at a time, header and trailer included. Faults are forgiven; `validate` names them. */
export async function* read(input: Input, given: ReadOptions = {}): AsyncGenerator<GedcomStructure> {
  const options = accepted("read", given);
  options.signal?.throwIfAborted();
  const source = await openSource(input, options.signal);
  try {
    yield* readSource(source, options);
  } finally {
    source.close();
  }
}

/** Writes records, such as `read` yields, as a file in UTF-8 with the escapes and continuations of their version. */
export async function write(records: core.Records, given: WriteOptions = {}): Promise<core.WriteResult> {
  const options = accepted("write", given);
  if (isArchivePath(options.output))
    throw errorOf("invalid-argument", "write makes no GEDZIP: write a .ged file, and convert that");
  checkOutput(options, undefined);
  return withPlainOutput(options.output, (output) =>
    withSignal(options.signal, () => core.write(records, { ...options, output })),
  );
}
