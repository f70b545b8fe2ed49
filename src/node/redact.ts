import * as core from "../api/redact.js";
import { errorOf } from "../io/failure.js";
import { accepted } from "./arguments.js";
import type { Input } from "./input.js";
import { checkOutput, isArchivePath, type OutputOptions, withCopy } from "./output.js";

export interface RedactOptions extends Omit<core.RedactOptions, "output">, OutputOptions {}

/** Writes a copy without the living. */
export async function redact(input: Input, given: RedactOptions = {}): Promise<core.RedactionResult> {
  const options = accepted("redact", given);
  if (options.mediaDir !== undefined && !isArchivePath(options.output))
    throw errorOf(
      "invalid-argument",
      ({ option }) => `with ${option("mediaDir")}, a .ged would name the folders of this computer: write a .gdz`,
    );
  checkOutput(options, options.to ?? "7.0");
  return withCopy(input, options, (source, output, access) => core.redact(source, { ...options, output }, access));
}
