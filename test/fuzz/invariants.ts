import { withFixes } from "../../src/api/fix.js";
import { lintWith } from "../../src/api/lint.js";
import { bytesOf } from "../../src/check/fix.js";
import { TARGETS, type Target } from "../../src/grammar/versions.js";
import { convert, diff, extract, GedcomError, lint, redact, validate } from "../../src/index.js";
import { memorySource } from "../../src/io/source.js";

import { exposedBy, routesDiffer } from "../convert/promises.js";

function allowRefusal(error: unknown): undefined {
  // The built library and the source each have their own class.
  if (!(error instanceof Error && error.name === GedcomError.name)) throw error;
}

async function converted(input: Uint8Array, to: Target, portable = false): Promise<Buffer> {
  return Buffer.from((await convert(input, { to, portable })).bytes ?? []);
}

/** The bytes that `lint --fix` would write. */
export async function fixed(input: Buffer): Promise<Buffer> {
  let output = input;
  await withFixes(memorySource(input), {}, {}, async (blocks) => {
    const pieces: Uint8Array[] = [];
    for await (const lines of blocks) pieces.push(bytesOf(lines));
    output = Buffer.concat(pieces);
  });
  return output;
}

async function checkConversion(input: Buffer, to: Target, portable = false): Promise<void> {
  const output = await converted(input, to, portable);
  const copy = portable ? `portable ${to}` : to;
  if (portable && /[\r\n]\d+ _G7_/.test(String(output))) throw new Error(`the ${copy} output has a _G7_ line`);
  const error = (await validate(output)).findings.find(({ severity }) => severity === "error");
  if (error) throw new Error(`the ${copy} output is not valid: ${error.rule} at ${error.path}: ${error.message}`);
  if (!output.equals(await converted(output, to, portable)))
    throw new Error(`converting to ${copy} again changes the output`);
}

async function checkRedaction(input: Buffer): Promise<void> {
  const { bytes = new Uint8Array() } = await redact(input);
  const { findings } = await lint(bytes, { config: { preset: "publish" } });
  const error = (await validate(bytes)).findings.find(({ severity }) => severity === "error");
  if (error) throw new Error(`the redacted copy is not valid: ${error.rule} at ${error.path}: ${error.message}`);
  if (findings.some(({ rule }) => rule === "living-person")) throw new Error("the redacted copy holds the living");
}

async function checkExtraction(input: Buffer): Promise<void> {
  for (const without of [[], ["media", "notes", "sources"]] as const) {
    const result = await extract(input, { relatives: ["@I1@"], generations: 1, without: [...without] }).catch(
      allowRefusal,
    );
    const error = result?.bytes && (await validate(result.bytes)).findings.find(({ severity }) => severity === "error");
    if (error) throw new Error(`the branch is not valid: ${error.rule} at ${error.path}: ${error.message}`);
  }
}

async function checkDiff(input: Buffer): Promise<void> {
  for (const other of [input, await converted(input, "7.0")]) {
    const [first] = (await diff(input, other)).records;
    if (first)
      throw new Error(`the file differs from ${other === input ? "itself" : "its 7.0"}: ${first.change} ${first.tag}`);
  }
  await diff("samples/clean.ged", input);
  // Half of it has the same faults, and links that lead nowhere.
  await diff(input, input.subarray(0, input.length >> 1)).catch(allowRefusal);
}

/** Throws unless a file is refused in plain words, or else each command keeps its promises on it. */
export async function checkInvariants(input: Buffer): Promise<void> {
  const report = await lintWith(memorySource(input), {}, { fingerprints: true }).catch(allowRefusal);
  if (!report) return;
  for (const to of TARGETS) await checkConversion(input, to);
  for (const to of ["5.5.1", "7.0"] as const) await checkConversion(input, to, true);
  const difference = await routesDiffer(input);
  if (difference) throw new Error(`the portable copies of the file and of its 7.0 differ:\n${difference}`);
  for (const options of [{ to: "7.0" }, { to: "5.5.1" }, { to: "5.5.1", portable: true }] as const) {
    const [exposed] = await exposedBy(input, options);
    if (exposed) throw new Error(`redact hides ${exposed} in the file, and not in its copy ${JSON.stringify(options)}`);
  }
  await convert(input, { encoding: "utf-8" });
  await checkRedaction(input);
  await checkExtraction(input);
  await checkDiff(input);
  if (["PK", "\x1f\x8b"].includes(input.toString("latin1", 0, 2))) return;
  const once = await fixed(input);
  // Where a file mixes encodings, mending a no-break space can tip the balance to the other one.
  if ((await validate(once)).encoding !== report.encoding) return;
  if (!once.equals(await fixed(once))) throw new Error("--fix does not settle in one run");
}
