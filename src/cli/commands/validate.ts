import { validateWith } from "../../api/check.js";
import { findJobs, withSourceOf } from "../paths.js";
import { type CheckFlags, runChecks } from "../run-checks.js";

export async function run(paths: string[], flags: CheckFlags): Promise<number> {
  return runChecks({ command: "validate" }, await findJobs(paths, flags.stdinFilename), flags, (job, options) =>
    withSourceOf(job, (source) => validateWith(source, options)),
  );
}
