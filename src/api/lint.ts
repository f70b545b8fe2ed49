import type { Finding } from "../check/finding.js";
import type { Source } from "../io/source.js";
import { groupOf } from "../rules/index.js";
import type { Identities } from "../tree/similar/identities.js";
import { type CheckedFile, type CheckOptions, check, type FileReport, type RunOptions, reportOf } from "./check.js";
import { activeRules, type Config, type Exception, exceptionsFor, namesPeople, type Settings } from "./config.js";

export interface LintOptions extends CheckOptions {
  /** As in gedcom.config.json, which is not looked for. `ignore` has no effect here. */
  config?: Config;
  /** The path that the config's globs are matched against; the input's own, if it has one. */
  path?: string;
}

/** For a config that is known to be sound. `used` gets the exceptions that accept a finding. */
export function lintWith(
  source: Source,
  config: Settings,
  options: LintOptions & RunOptions,
  used?: Set<Exception>,
): Promise<CheckedFile> {
  const { path } = options;
  let identities: Identities | undefined;
  const exceptionFor = exceptionsFor(config, path, (xref) => identities?.lastingIds(xref) ?? []);
  const filter = (finding: Finding): boolean => {
    const exception = exceptionFor(finding);
    if (exception) used?.add(exception);
    return !exception && (options.filter?.(finding) ?? true);
  };
  const isFiltered = (rule: string): boolean =>
    options.filter !== undefined || (config.exceptions ?? []).some((each) => [rule, groupOf(rule)].includes(each.rule));
  const byPerson: RunOptions = {
    onIdentities(known) {
      identities = known;
    },
  };
  const own = namesPeople(config) ? byPerson : {};
  return check(source, activeRules(config, path), { ...options, ...own, filter, isFiltered }, config);
}

/** Validates a file, and also checks that what it says can be true. */
export async function lint(source: Source, options: LintOptions = {}): Promise<FileReport> {
  const config = options.config && (await import("./config-schema.js")).parseConfig(options.config, "config");
  return reportOf(await lintWith(source, config ?? {}, options));
}
