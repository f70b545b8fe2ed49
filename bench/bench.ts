// npm run bench -- [FILE…] [--against FOLDER] [--megabytes N] [--seed N] [--runs N] [--only COMMAND]
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { KINDS, writeTree } from "./tree.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: "string" },
    megabytes: { type: "string", default: "100" },
    seed: { type: "string", default: "1" },
    runs: { type: "string", default: "5" },
    only: { type: "string", multiple: true },
  },
});

const COMMANDS: Record<string, (path: string) => string[]> = {
  validate: (path) => ["validate", path],
  lint: (path) => ["lint", path],
  convert: (path) => ["convert", "--to", "7.0", path],
  portable: (path) => ["convert", "--to", "5.5.1", "--portable", path],
  redact: (path) => ["redact", path],
  extract: (path) => ["extract", "--relatives", firstPerson(path), path],
  diff: (path) => ["diff", path, path],
};

function firstPerson(path: string): string {
  const start = Buffer.alloc(1024 * 1024);
  const descriptor = openSync(path, "r");
  readSync(descriptor, start);
  closeSync(descriptor);
  return /0 (@[^@]{1,99}@) INDI/.exec(String(start))?.[1] ?? "";
}

// Makes a Node process write its peak memory, in KiB, to descriptor 3 as it ends.
const PEAK = `data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,String(process.resourceUsage().maxRSS)))`;

interface Run {
  seconds: number;
  megabytes: number;
}

/** A program and its arguments. */
type Job = string[];

/** Undefined if the job failed, as a command does that an older build lacks. */
function measure([program = "", ...args]: Job): Run | undefined {
  const start = performance.now();
  const { status, output } = spawnSync(program, args, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  return status === 0 || status === 1 ? { seconds, megabytes: Number(String(output[3])) / 1024 } : undefined;
}

const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? Number.NaN;

/** Runs a job and its yardsticks in turn, so that a drift in the machine's speed touches all alike. */
function cells(own: Job, yardsticks: Job[], count: number): string[] {
  const rounds = Array.from({ length: count }, () => [own, ...yardsticks].map(measure));
  const runs = rounds.flatMap(([run]) => run ?? []);
  if (runs.length < count) return ["failed"];
  const ratios = yardsticks.map((_, at) =>
    median(rounds.flatMap(([run, ...others]) => (run && others[at] ? run.seconds / others[at].seconds : []))),
  );
  return [
    `${median(runs.map((run) => run.seconds)).toFixed(2)} s`,
    `${Math.round(Math.max(...runs.map((run) => run.megabytes)))} MB`,
    ...ratios.map((ratio) => (ratio ? ratio.toFixed(2) : "")),
  ];
}

const inBuild = (root: string, args: string[]): Job => [
  process.execPath,
  "--import",
  PEAK,
  join(root, "bin/gedcom.js"),
  ...args,
];

function table(path: string, yardstick: Job, name: string, count: number): void {
  const { against, only } = values;
  const printRow = (row: string[]): void => console.log(`| ${row.join(" | ")} |`);
  const title = `${basename(path)}, ${(statSync(path).size / 1e6).toFixed(2)} MB`;
  const head = [
    title,
    "Median time",
    "Peak memory",
    `Ratio to ${name}`,
    ...(against ? ["Ratio to the other build"] : []),
  ];
  console.log();
  printRow(head);
  printRow(head.map(() => "---"));
  for (const [command, argsFor] of Object.entries(COMMANDS)) {
    if (only && !only.includes(command)) continue;
    const args = argsFor(path);
    printRow([command, ...cells(inBuild(".", args), [yardstick, ...(against ? [inBuild(against, args)] : [])], count)]);
  }
}

const folder = mkdtempSync(join(tmpdir(), "gedcom-bench-"));
try {
  const [runs, seed] = [Number(values.runs), Number(values.seed)];
  const made = (name: string, bytes: number, kind: (typeof KINDS)[number]): string => {
    const path = join(folder, `${name}.ged`);
    writeTree(path, bytes, seed, kind);
    return path;
  };
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}, ${runs} runs`);
  table(made("small", 10_000, "tidy"), [process.execPath, "-e", "0"], "node -e 0", 3 * runs);
  const paths =
    positionals.length > 0 ? positionals : KINDS.map((kind) => made(kind, Number(values.megabytes) * 1e6, kind));
  for (const path of paths) table(path, ["gzip", "-c", path], "gzip -c", runs);
} finally {
  rmSync(folder, { recursive: true });
}
