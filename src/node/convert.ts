import * as core from "../api/convert.js";
import { accepted } from "./arguments.js";
import type { Input } from "./input.js";
import { checkOutput, type OutputOptions, withCopy } from "./output.js";

export interface ConvertOptions extends Omit<core.ConvertOptions, "output">, OutputOptions {}

/** Converts a file to another version, or to UTF-8. */
export async function convert(input: Input, given: ConvertOptions): Promise<core.ConversionResult> {
  const options = accepted("convert", given);
  core.checkOptions(options);
  checkOutput(options, options.to ?? (options.portable ? "7.0" : undefined));
  return withCopy(input, options, (source, output, access) => core.convert(source, { ...options, output }, access));
}
