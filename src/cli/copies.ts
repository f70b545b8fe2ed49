import type { ReadOptions } from "../grammar/dataset.js";
import type { Write } from "../io/write.js";
import type { Input } from "../node/input.js";
import { isArchivePath } from "../node/output.js";
import type { OutputFlags } from "./outputs.js";
import { outputPlanner } from "./outputs.js";
import type { Job } from "./paths.js";
import { inputOf } from "./paths.js";
import { progressFor } from "./progress.js";
import { complain, describeFailure, endsRun, writeOut } from "./terminal.js";

/** A command that writes a copy of each file. */
export interface Copier<Outcome> {
  /** How many times it reads a file. */
  passes: number;
  /** Writes one copy, and says so on standard error. */
  copy(input: Input, path: string, options: CopyOptions): Promise<Outcome>;
  /** For the report. It gets the error of a file that could not be copied. */
  done?(path: string, outcome: Outcome | { error: string }): void | Promise<void>;
}

export interface CopyOptions {
  output: string | Write;
  onProgress: ReadOptions["onProgress"];
}

/** Copies each file in turn, and gives the exit code. One bad file does not stop the others. */
export async function copyEach<Outcome>(jobs: Job[], flags: OutputFlags, copier: Copier<Outcome>): Promise<number> {
  const outputFor = outputPlanner(flags);
  let exitCode = 0;
  for (const [at, job] of jobs.entries()) {
    const { path } = job;
    let outcome: Outcome | { error: string };
    try {
      const [input, output] = [inputOf(job), outputFor(job) ?? writeOut];
      // Finding the media takes one more reading.
      const passes = copier.passes + Number(flags.mediaDir !== undefined || isArchivePath(output));
      outcome = await copier.copy(input, path, {
        output,
        onProgress: progressFor(path, at, jobs.length, passes),
      });
    } catch (error) {
      if (endsRun(error, jobs)) throw error;
      outcome = { error: describeFailure(error) };
      complain(describeFailure(error), path);
      exitCode = 2;
    }
    await copier.done?.(path, outcome);
  }
  return exitCode;
}

/** The path that a copy went to, or undefined for standard output. */
export const writtenTo = ({ output }: CopyOptions): string | undefined =>
  typeof output === "string" ? output : undefined;
