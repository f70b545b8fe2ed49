import { mkdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { COPY_OPTIONS, DISK_OPTIONS, ValuesOf } from "../api/options.js";
import { GedcomError } from "../io/failure.js";
import { attempt, errorCode } from "../node/failure.js";
import { isArchivePath } from "../node/output.js";
import { type Batch, findJobs, guardReportPath, type Job } from "./paths.js";
import type { ReadFlags } from "./run-checks.js";
import { isStandardOutput } from "./terminal.js";

export interface OutputFlags extends ReadFlags, ValuesOf<typeof COPY_OPTIONS & typeof DISK_OPTIONS> {
  all?: boolean;
  output?: string;
  outDir?: string;
  report?: string;
}

/** One level at a time, since with `recursive` Node reports a read-only disk as a missing folder. */
function makeFolder(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    // Another run may have made it meanwhile.
    if (errorCode(error) !== "EEXIST" || !statSync(path).isDirectory()) throw error;
  }
}

/** Where each file's output goes; undefined for standard output. */
export function outputPlanner({ output, outDir }: OutputFlags, keepsGedzip: boolean): (job: Job) => string | undefined {
  const used = new Set<string>();
  return ({ name }) => {
    if (outDir === undefined) return output === "-" ? undefined : output;
    const path = join(outDir, isArchivePath(name) && !keepsGedzip ? name.replace(/gdz$/i, "ged") : name);
    if (used.has(resolve(path))) throw new GedcomError(`another file of this name was just written to ${path}`);
    used.add(resolve(path));
    attempt(`cannot write ${dirname(path)}`, () => makeFolder(dirname(path)));
    return path;
  };
}

export async function findOutputJobs(paths: string[], flags: OutputFlags, verb: string): Promise<Batch> {
  const batch = await findJobs(paths);
  const { jobs } = batch;
  if (jobs.length > 1 && flags.outDir === undefined)
    throw new GedcomError(`there are ${jobs.length} files to ${verb}: name a folder for them with --out-dir`);
  if (flags.report === "-" && flags.outDir === undefined && isStandardOutput(flags.output))
    throw new GedcomError("the tree and the report cannot both go to standard output: add -o");
  guardReportPath(flags.report, flags.output ? [...jobs, { path: flags.output, name: "" }] : jobs);
  return batch;
}
