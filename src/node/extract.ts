import * as core from "../api/extract.js";
import { accepted } from "./arguments.js";
import type { Input } from "./input.js";
import type { OutputOptions } from "./output.js";
import { checkOutput, withCopy } from "./output.js";

export interface ExtractOptions extends Omit<core.ExtractOptions, "output">, OutputOptions {}

/** Writes a copy of one branch. */
export async function extract(input: Input, given: ExtractOptions): Promise<core.ExtractionResult> {
  const options = accepted("extract", given);
  core.checkExtractOptions(options);
  checkOutput(options, options.to ?? "7.0");
  return withCopy(input, options, (source, output, access) => core.extract(source, { ...options, output }, access));
}
