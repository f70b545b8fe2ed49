import * as core from "../api/redact.js";
import { checkTypes } from "./arguments.js";
import type { Input } from "./input.js";
import { checkOutput, type OutputOptions, withCopy } from "./output.js";

export interface RedactOptions extends Omit<core.RedactOptions, "output">, OutputOptions {}

/** Writes a copy without the living. */
export async function redact(input: Input, options: RedactOptions = {}): Promise<core.RedactionResult> {
  checkTypes(options);
  checkOutput(options, options.to ?? "7.0");
  return withCopy(input, options, (source, output, pack) => core.redact(source, { ...options, output }, pack));
}
