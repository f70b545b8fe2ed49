import { activeRules, type Exception, rulesOf, type Settings } from "../../api/config.js";
import { type LintOptions, lintWith } from "../../api/lint.js";
import { matches } from "../../api/patterns.js";
import { visible } from "../../report/text.js";
import { groupOf } from "../../rules/index.js";
import { Baseline } from "../baseline.js";
import { type ConfigFlags, loadConfig } from "../config-file.js";
import { fixInPlace, printDiffs } from "../fix.js";
import { findJobs, type Job, pathFrom, withSourceOf } from "../paths.js";
import { type CheckFlags, runChecks } from "../run-checks.js";
import { complain, writeError } from "../terminal.js";

interface LintFlags extends CheckFlags, ConfigFlags {
  baseline?: boolean;
  fix?: boolean;
  diff?: boolean;
  updateBaseline?: boolean;
}

/** Whether the flags keep a rule, or any rule of a group, from running. */
function isHeldBack(name: string, { only, lastWord = {} }: Settings): boolean {
  const overlaps = (other: string): boolean => [name, groupOf(name)].includes(other) || groupOf(other) === name;
  return !!only || Object.entries(lastWord).some(([other, level]) => level === "off" && overlaps(other));
}

export async function run(paths: string[], flags: LintFlags): Promise<number> {
  const { config, folder } = await loadConfig(flags);
  const configPath = (job: Job): string => pathFrom(folder ?? ".", job.path);
  const batch = await findJobs(
    paths.length > 0 ? paths : [flags.stdinFilename ? "-" : "."],
    flags.stdinFilename,
    (job) => !matches(config.ignore ?? [], configPath(job) + (job.isFolder ? "/*" : "")),
  );
  const { jobs } = batch;
  const optionsFor = (job: Job): LintOptions => ({
    as: flags.as,
    inputEncoding: flags.inputEncoding,
    path: configPath(job),
  });
  if (jobs.length === 0) writeError("gedcom: the config ignores every file that was named\n");
  if (flags.diff) return printDiffs(jobs, config, optionsFor);

  const baseline = flags.baseline === false ? undefined : await Baseline.open(folder, flags.updateBaseline ?? false);
  const used = new Set<Exception>();
  const isNarrowed = !!(config.only ?? config.effects ?? baseline);
  const run = { command: "lint", rules: rulesOf(config), isNarrowed } as const;
  const exitCode = await runChecks(run, batch, flags, async (job, options) => {
    const fixed = flags.fix ? await fixInPlace(job, config, optionsFor(job)) : undefined;
    const rules = activeRules(config, configPath(job)).map(({ rule }) => rule.name);
    const accepted = baseline?.forFile(job.path, rules, config.effects);
    const report = await withSourceOf(job, (source) =>
      lintWith(
        source,
        config,
        {
          ...options,
          ...optionsFor(job),
          filter: accepted?.isNew,
          ...(accepted && { fingerprints: true, isFilteredLast: accepted.isFilteredLast }),
        },
        used,
      ),
    );
    return { ...report, fixed, baseline: accepted?.close() };
  });
  if (flags.updateBaseline && baseline) {
    await baseline.save();
    writeError(
      `Wrote ${visible(pathFrom(".", baseline.path))}. Commit it: from now on only new findings show and fail.\n`,
    );
  }
  if (baseline?.refused)
    complain("living-person never enters a baseline: publish the copy that gedcom redact writes instead");
  for (const exception of exitCode === 2 ? [] : (config.exceptions ?? [])) {
    const { files, rule, record, person } = exception;
    const applies = jobs.some((job) => !files || matches(files, configPath(job)));
    if (applies && !used.has(exception) && !isHeldBack(rule, config))
      complain(`the exception to ${rule} for ${person ?? record} matches nothing in the files checked`);
  }
  return exitCode;
}
