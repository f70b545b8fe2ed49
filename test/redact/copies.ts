import { expect } from "vitest";
import { extract, redact } from "../../src/index.js";
import { errorsOf, file } from "../helpers.js";

export const COMMANDS = {
  redact,
  extract: (input, options) => extract(input, { relatives: ["I1"], ...options }),
};

/** A copy with " | " between its lines. It must be valid, and a second run must leave it alone. */
export async function copyOf(body, { command = "redact", version = "5.5.1", ...options } = {}) {
  const { bytes } = await COMMANDS[command](file(body, version), options);
  expect(await errorsOf(bytes)).toEqual([]);
  expect(String((await COMMANDS[command](bytes, options)).bytes)).toBe(String(bytes));
  return String(bytes).replaceAll("\n", " | ");
}
