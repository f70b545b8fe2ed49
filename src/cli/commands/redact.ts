import type { Write } from "../../io/write.js";
import { together } from "../../node/atomic-file.js";
import { type RedactOptions, redact } from "../../node/redact.js";
import type { Removal } from "../../redact/removal.js";
import { summarizeCopy } from "../../report/changes/copy.js";
import { describeRedaction, NO_PROMISE } from "../../report/changes/redaction.js";
import { JsonFiles } from "../../report/json-files.js";
import { visible } from "../../report/text.js";
import { copyEach, writtenTo } from "../copies.js";
import { findOutputJobs, type OutputFlags } from "../outputs.js";
import type { Job } from "../paths.js";
import { painterFor, writeError, writeTo } from "../terminal.js";

type RedactFlags = OutputFlags & Pick<RedactOptions, "years" | "keep" | "hide">;

const PRIVATE = "This report holds what was removed, and is itself private. Do not publish it.";

async function redactAll(jobs: Job[], flags: RedactFlags, report?: Write): Promise<number> {
  const paint = await painterFor(flags.color, process.stderr.isTTY);
  const json = new JsonFiles("removals");
  const removals: Removal[] = [];
  const onRemoval = report && ((removal: Removal): void => void removals.push(removal));
  await report?.(json.start());
  // A GEDZIP is 7.0 already, and stays one.
  const exitCode = await copyEach(
    jobs,
    { ...flags, to: flags.to ?? "7.0" },
    {
      passes: 3,
      async copy(input, path, options) {
        const result = await redact(input, { ...flags, ...options, onRemoval });
        const output = writtenTo(options);
        writeError(summarizeCopy({ path, output, ...result }, describeRedaction(result), paint));
        return { warning: PRIVATE, output, hidden: result.hidden, removalCounts: result.removalCounts };
      },
      done: (path, outcome) => report?.(json.items(path, removals.splice(0)) + json.endFile(path, outcome)),
    },
  );
  await report?.(json.end());
  if (exitCode === 0 || jobs.length > 1)
    writeError(`${paint("yellow", NO_PROMISE)}\n${report ? `${visible(flags.report ?? "")}: ${PRIVATE}\n` : ""}`);
  return exitCode;
}

export async function run(paths: string[], flags: RedactFlags): Promise<number> {
  const jobs = await findOutputJobs(paths, flags, "redact");
  return flags.report === undefined
    ? redactAll(jobs, flags)
    : together(() => writeTo(flags.report, (write) => redactAll(jobs, flags, write)));
}
