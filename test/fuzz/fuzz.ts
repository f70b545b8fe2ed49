// npm run fuzz -- [--seconds N] [--cases N] [--seed N]
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import { convert } from "../../src/index.js";
import { checkInvariants } from "./invariants.js";
import { mutate } from "./mutate.js";
import { Random } from "./random.js";

const SLOWEST_MS = 5000;
const MOST_FINDS = 20;

const { values } = parseArgs({
  options: {
    seconds: { type: "string", default: "60" },
    cases: { type: "string", default: "Infinity" },
    seed: { type: "string", default: "1" },
  },
});
const folder = mkdtempSync(join(tmpdir(), "gedcom-fuzz-"));
const archive = join(folder, "sample.gdz");
await convert("test/fixtures/all-5.5.ged", { to: "7.0", output: archive });
const paths = ["samples", "test/fixtures"].flatMap((from) =>
  readdirSync(from)
    .sort()
    .map((name) => join(from, name)),
);
const zip = new ZipWriter(new Uint8ArrayWriter());
await zip.add("export/tree.ged", new Uint8ArrayReader(readFileSync("samples/faulty.ged")));
const packed = [Buffer.from(await zip.close()), gzipSync(readFileSync("samples/faulty.ged"))];
const originals = [...[...paths, archive].map((path) => readFileSync(path)), ...packed];

async function failureOf(input: Buffer): Promise<string | undefined> {
  const start = performance.now();
  try {
    await checkInvariants(input);
    return performance.now() - start > SLOWEST_MS ? "it took far too long" : undefined;
  } catch (error) {
    return String(error);
  }
}

/** Drops every line that the failure does not need. */
async function shrink(input: Buffer, failure: string): Promise<Buffer> {
  let lines = input.toString("latin1").split(/(?<=[\r\n])(?![\r\n])/);
  for (const size of [32, 8, 3, 2, 1, 1]) {
    for (let at = lines.length - size; at >= 0; at -= size) {
      const fewer = lines.toSpliced(at, size);
      if ((await failureOf(Buffer.from(fewer.join(""), "latin1"))) === failure) lines = fewer;
    }
  }
  return Buffer.from(lines.join(""), "latin1");
}

const end = performance.now() + 1000 * Number(values.seconds);
const pastLast = Number(values.seed) + Number(values.cases);
let [seed, finds] = [Number(values.seed), 0];
for (; performance.now() < end && seed < pastLast && finds < MOST_FINDS; seed++) {
  const random = new Random(seed);
  const input = mutate(random.pick(originals), random);
  const failure = await failureOf(input);
  if (!failure) continue;
  finds++;
  const path = join(folder, `${seed}.ged`);
  writeFileSync(path, await shrink(input, failure));
  console.log(`${path}: ${failure}`);
}
console.log(`seeds ${values.seed} to ${seed - 1}: ${finds} failed`);
process.exitCode = finds > 0 ? 1 : 0;
