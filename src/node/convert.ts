import * as core from "../api/convert.js";
import { checkTypes } from "./arguments.js";
import type { Input } from "./input.js";
import { checkOutput, type OutputOptions, withCopy } from "./output.js";

export interface ConvertOptions extends Omit<core.ConvertOptions, "output">, OutputOptions {}

/** Converts a file to another version, or to UTF-8. */
export async function convert(input: Input, options: ConvertOptions): Promise<core.ConversionResult> {
  checkTypes(options);
  core.checkOptions(options);
  checkOutput(options, options.to ?? (options.portable ? "7.0" : undefined));
  return withCopy(input, options, (source, output, access) => core.convert(source, { ...options, output }, access));
}
