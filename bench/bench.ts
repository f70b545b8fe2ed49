// npm run bench -- [FILE] [--megabytes N] [--seed N] [--runs N]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { writeTree } from "./tree.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    megabytes: { type: "string", default: "100" },
    seed: { type: "string", default: "1" },
    runs: { type: "string", default: "5" },
  },
});

// Makes a Node process write its peak memory, in KiB, to descriptor 3 as it ends.
const PEAK = `data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,String(process.resourceUsage().maxRSS)))`;
const node = (...args: string[]): string[] => [process.execPath, "--import", PEAK, ...args];

interface Run {
  seconds: number;
  megabytes: number;
}

function measure([command = "", ...args]: string[]): Run | undefined {
  const start = performance.now();
  const { status, output } = spawnSync(command, args, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  return status === 0 || status === 1 ? { seconds, megabytes: Number(String(output[3])) / 1024 } : undefined;
}

const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? Number.NaN;

/** Runs the commands in turn, so that a drift in the machine's speed touches all alike. The first is the yardstick. */
function compare(title: string, commands: Record<string, string[]>, count = Number(values.runs)): void {
  const rounds = Array.from({ length: count }, () => Object.values(commands).map(measure));
  const rows = Object.keys(commands).map((name, at) => {
    const runs = rounds.flatMap((round) => round[at] ?? []);
    if (runs.length < rounds.length) return `| ${name} | failed | | |`;
    const seconds = median(runs.map((run) => run.seconds));
    const ratio = seconds / median(rounds.map(([first]) => first?.seconds ?? Number.NaN));
    const peak = Math.max(...runs.map((run) => run.megabytes));
    return `| ${name} | ${seconds.toFixed(2)} s | ${ratio.toFixed(2)} | ${peak ? `${Math.round(peak)} MB` : ""} |`;
  });
  console.log([`\n| ${title} | Median time | Ratio | Peak memory |`, "| --- | --- | --- | --- |", ...rows].join("\n"));
}

const folder = mkdtempSync(join(tmpdir(), "gedcom-bench-"));
try {
  const [path = join(folder, "tree.ged")] = positionals;
  const small = join(folder, "small.ged");
  if (positionals.length === 0) writeTree(path, Number(values.megabytes) * 1e6, Number(values.seed));
  writeTree(small, 10_000, Number(values.seed));
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}, ${values.runs} runs`);
  compare("10 KB", {
    "node -e 0": [process.execPath, "-e", "0"],
    validate: [process.execPath, "bin/gedcom.js", "validate", small],
    lint: [process.execPath, "bin/gedcom.js", "lint", small],
    "convert --to 7.0": [process.execPath, "bin/gedcom.js", "convert", "--to", "7.0", small],
  });
  const parse =
    'require("read-gedcom").parseGedcom(new Uint8Array(require("fs").readFileSync(process.argv[1])).buffer)';
  compare(`${Math.round(statSync(path).size / 1e6)} MB`, {
    "gzip -c": ["gzip", "-c", path],
    validate: node("bin/gedcom.js", "validate", path),
    lint: node("bin/gedcom.js", "lint", path),
    "convert --to 7.0": node("bin/gedcom.js", "convert", "--to", "7.0", path),
  });
  // Apart, and seldom: it takes a minute, and churns gigabytes that the next run would pay for.
  compare(
    "For comparison",
    {
      "gzip -c": ["gzip", "-c", path],
      // An exception would exit with 1, which counts as a finished check.
      "read-gedcom (parses only)": node("-e", `try { ${parse} } catch { process.exit(2) }`, path),
    },
    Math.min(3, Number(values.runs)),
  );
} finally {
  rmSync(folder, { recursive: true });
}
