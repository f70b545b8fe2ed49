import { GedcomError } from "../../io/failure.js";
import type { Write } from "../../io/write.js";
import { pageAssets } from "../../node/assets.js";
import { together } from "../../node/atomic-file.js";
import { convert } from "../../node/convert.js";
import { type ChangeReporter, jsonChanges, summarize } from "../../report/changes/summary.js";
import { copyEach, writtenTo } from "../copies.js";
import { findOutputJobs, type OutputFlags } from "../outputs.js";
import type { Job } from "../paths.js";
import { painterFor, writeError, writeTo } from "../terminal.js";

async function convertAll(
  jobs: Job[],
  flags: OutputFlags,
  report?: { reporter: ChangeReporter; write: Write },
): Promise<number> {
  const paint = await painterFor(flags.color, process.stderr.isTTY);
  await report?.write(report.reporter.start());
  const exitCode = await copyEach(jobs, flags, {
    passes: flags.to || flags.portable ? 2 : 1,
    async copy(input, path, options) {
      const { changes: _, ...result } = await convert(input, {
        ...flags,
        ...options,
        onChanges: report ? (changes) => report.write(report.reporter.changes(path, changes)) : false,
      });
      const outcome = { path, output: writtenTo(options), ...result };
      writeError(summarize(outcome, report !== undefined, paint));
      return outcome;
    },
    done: (path, outcome) => report?.write(report.reporter.endFile({ path, ...outcome })),
  });
  await report?.write(report.reporter.end());
  return exitCode;
}

export async function run(paths: string[], flags: OutputFlags): Promise<number> {
  if (!flags.to && !flags.encoding && !flags.portable)
    throw new GedcomError("say what to convert to: --to 7.0, --to 5.5.1, --to 5.5.2, or --encoding utf-8");
  const jobs = await findOutputJobs(paths, flags, "convert");
  if (flags.report === undefined) return convertAll(jobs, flags);

  const reporter = /\.html?$/i.test(flags.report)
    ? (await import("../../report/changes/html.js")).htmlChanges(pageAssets())
    : jsonChanges();
  return together(() => writeTo(flags.report, (write) => convertAll(jobs, flags, { reporter, write })));
}
