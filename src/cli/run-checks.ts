import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { CheckedFile, RunOptions } from "../api/check.js";
import type { Finding } from "../check/finding.js";
import type { Write } from "../io/write.js";
import { pageAssets } from "../node/assets.js";
import { type Format, loadReporter } from "../report/findings/formats.js";
import type { Checked, FileOutcome, Reporter, Run, Totals } from "../report/findings/reporter.js";
import { shellWord } from "../report/shell-word.js";
import { plural } from "../report/text.js";
import { prepareWidths } from "../report/width.js";
import { type Batch, describePassedOver, guardReportPath, type Job } from "./paths.js";
import { clearProgress, progressFor } from "./progress.js";
import { inRepository } from "./repository.js";
import {
  complain,
  describeFailure,
  endsRun,
  isStandardOutput,
  OutputClosed,
  painterFor,
  writeError,
  writeTo,
} from "./terminal.js";

export interface ReadFlags {
  as?: string;
  inputEncoding?: string;
  color?: boolean;
}

export interface CheckFlags extends ReadFlags {
  format: Format;
  output?: string;
  all?: boolean;
  quiet?: boolean;
  maxWarnings?: number;
  stdinFilename?: string;
}

export type Checker = (job: Job, options: RunOptions) => Promise<CheckedFile & Pick<Checked, "baseline" | "fixed">>;

const FOR_CI: Format[] = ["sarif", "github", "gitlab", "junit"];

async function checkAll(
  jobs: Job[],
  flags: CheckFlags,
  checker: Checker,
  reporter: Reporter,
  output: Write,
): Promise<Totals> {
  const totals = { files: jobs.length, unreadable: 0, error: 0, warning: 0, info: 0 };
  const isShown = ({ severity }: Pick<Finding, "severity">): boolean => !flags.quiet || severity === "error";
  const write = async (text: string): Promise<void> => {
    try {
      await output(text);
    } catch (error) {
      throw error instanceof OutputClosed ? error : new OutputClosed(describeFailure(error));
    }
  };
  const measure = (findings: Finding[]): Promise<void> =>
    prepareWidths(
      flags.format === "pretty"
        ? findings.flatMap(({ excerpt }) => (excerpt ? excerpt.before + excerpt.fault : []))
        : [],
    );
  if (flags.format === "pretty" && jobs.length > 1) await prepareWidths(jobs.map(({ path }) => path));
  await write(reporter.start?.() ?? "");
  for (const [at, job] of jobs.entries()) {
    const path = FOR_CI.includes(flags.format) ? inRepository(job.path) : job.path;
    const options: RunOptions = {
      isTalliedOnly: reporter.findings === undefined,
      fingerprints: reporter.wantsFingerprints,
      as: flags.as,
      inputEncoding: flags.inputEncoding,
      onProgress: progressFor(path, at, jobs.length, 1),
      excerpts: reporter.wantsExcerpts ? isShown : undefined,
      async onFindings(findings) {
        await measure(findings);
        await write(reporter.findings?.(path, findings.filter(isShown)) ?? "");
      },
    };
    let outcome: FileOutcome;
    try {
      const { findings: _, ...report } = await checker(job, options);
      for (const severity of ["error", "warning", "info"] as const) totals[severity] += report.counts[severity];
      await measure(report.tallies.flatMap(({ first }) => first));
      outcome = { path, ...report };
    } catch (error) {
      if (endsRun(error, jobs)) throw error;
      totals.unreadable++;
      outcome = { path, error: describeFailure(error) };
      complain(outcome.error, path);
    }
    await write(reporter.endFile(outcome));
  }
  clearProgress();
  await write(reporter.end(totals));
  return totals;
}

/** What `validate` and `lint` share: checks each file, writes the report, and gives the exit code. */
export async function runChecks(run: Run, batch: Batch, flags: CheckFlags, checker: Checker): Promise<number> {
  const { output, format, maxWarnings } = flags;
  const { jobs } = batch;
  guardReportPath(output, jobs);
  const isToScreen = isStandardOutput(output);
  const reporter = await loadReporter(format, {
    ...run,
    isQuiet: flags.quiet,
    fileCount: jobs.length,
    readFlags: Object.entries({ "--as": flags.as, "--input-encoding": flags.inputEncoding })
      .map(([flag, value]) => (value ? `${flag} ${shellWord(value, process.platform)} ` : ""))
      .join(""),
    all: flags.all ?? false,
    paint: await painterFor(isToScreen ? flags.color : (flags.color ?? false), process.stdout.isTTY),
    fileUrl: (path) => (isAbsolute(path) ? pathToFileURL(path).href : undefined),
    assets: pageAssets,
    annotate: isToScreen && process.env.GITHUB_ACTIONS === "true",
    inRepository,
    platform: process.platform,
  });
  const totals = await writeTo(output, (write) => checkAll(jobs, flags, checker, reporter, write));
  writeError(describePassedOver(batch));
  const isOverLimit = maxWarnings !== undefined && totals.warning > maxWarnings;
  if (isOverLimit) complain(`${plural(totals.warning, "warning")}, and --max-warnings allows ${maxWarnings}`);
  return totals.unreadable > 0 ? 2 : totals.error > 0 || isOverLimit ? 1 : 0;
}
