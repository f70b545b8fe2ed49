import * as core from "../api/extract.js";
import { checkTypes } from "./arguments.js";
import type { Input } from "./input.js";
import type { OutputOptions } from "./output.js";
import { checkOutput, withCopy } from "./output.js";

export interface ExtractOptions extends Omit<core.ExtractOptions, "output">, OutputOptions {}

/** Writes a copy of one branch. */
export async function extract(input: Input, options: ExtractOptions): Promise<core.ExtractionResult> {
  checkTypes(options);
  core.checkExtractOptions({ ...options, output: undefined });
  checkOutput(options, options.to ?? "7.0");
  return withCopy(input, options, (source, output, access) => core.extract(source, { ...options, output }, access));
}
