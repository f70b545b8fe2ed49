import { DISK_OPTIONS, type Options, pickOptions, READ_OPTIONS } from "../api/options.js";
import type { ReadOptions } from "../grammar/dataset.js";
import type { Write } from "../io/write.js";
import type { Input } from "../node/input.js";
import { isArchivePath } from "../node/output.js";
import { describeCopies } from "../report/changes/file-row.js";
import { FEW_FILES, type FileRow, failedRow, overviewText } from "../report/overview.js";
import type { Paint } from "../report/text.js";
import { prepareWidths } from "../report/width.js";
import type { OutputFlags } from "./outputs.js";
import { outputPlanner } from "./outputs.js";
import { type Batch, describePassedOver, inputOf } from "./paths.js";
import { progressFor } from "./progress.js";
import { complain, describeFailure, endsRun, painterFor, writeError, writeOut } from "./terminal.js";

/** A file's path, and the path that its copy went to unless that was standard output. */
export interface Names {
  path: string;
  output: string | undefined;
}

/** A command that writes a copy of each file. */
export interface Copier<Result> {
  /** The flags that its job takes as options. */
  options: Options;
  /** How many times it reads a file. */
  passes: number;
  /** Whether a GEDZIP's copy is one too, if the flags name no version. */
  keepsGedzip?: boolean;
  copy(input: Input, path: string, options: ReadOptions & { output: string | Write }): Promise<Result>;
  summarize(result: Result & Names, paint: Paint): string;
  /** For a batch, in place of the summaries. `done` is what happened to each file, and `hint` says how to learn more. */
  overview?: { rowOf(path: string, result: Result): FileRow; done: string; hint: string };
  /** For the report. It gets the error of a file that could not be copied. */
  done?(outcome: (Result & Names) | { path: string; error: string }): void | Promise<void>;
}

/** Copies each file in turn, says so on standard error, and gives the exit code. One bad file does not stop the others. */
export async function copyEach<Result>(batch: Batch, flags: OutputFlags, copier: Copier<Result>): Promise<number> {
  const { jobs } = batch;
  const paint = await painterFor(flags.color, process.stderr.isTTY);
  const outputFor = outputPlanner(flags, flags.to === undefined ? copier.keepsGedzip === true : flags.to === "7.0");
  const options = pickOptions({ ...READ_OPTIONS, ...DISK_OPTIONS, ...copier.options }, flags) as ReadOptions;
  const overview = jobs.length > FEW_FILES && !flags.all ? copier.overview : undefined;
  const rows: FileRow[] = [];
  let exitCode = 0;
  for (const [at, job] of jobs.entries()) {
    const { path } = job;
    let outcome: Parameters<NonNullable<typeof copier.done>>[0];
    try {
      const [input, output] = [inputOf(job), outputFor(job)];
      // Finding the media takes one more reading.
      const passes = copier.passes + Number(flags.mediaDir !== undefined || isArchivePath(output));
      const onProgress = progressFor(path, at, jobs.length, passes);
      const result = {
        ...(await copier.copy(input, path, { ...options, output: output ?? writeOut, onProgress })),
        path,
        output,
      };
      if (overview) rows.push(overview.rowOf(path, result));
      else writeError(copier.summarize(result, paint));
      outcome = result;
    } catch (error) {
      if (endsRun(error, jobs)) throw error;
      outcome = { path, error: describeFailure(error) };
      if (overview) rows.push(failedRow(path, describeFailure(error)));
      else complain(describeFailure(error), path);
      exitCode = 2;
    }
    await copier.done?.(outcome);
  }
  if (overview) {
    await prepareWidths(jobs.map(({ path }) => path));
    writeError(overviewText(rows, describeCopies(rows, overview.done), overview.hint, paint));
  }
  writeError(describePassedOver(batch));
  return exitCode;
}
