import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Level, Settings } from "../api/config.js";
import { LEVELS, rulesOf } from "../api/config.js";
import type { Effect } from "../check/finding.js";
import type { Rule } from "../check/rule.js";
import { GedcomError } from "../io/failure.js";
import { attempt } from "../node/failure.js";
import { checkName } from "../rules/index.js";
import { closest } from "../values/suggest.js";

const CONFIG_NAME = "gedcom.config.json";

/** The nearest file of a name in the working folder or above it. */
export function findUpward(name: string): string | undefined {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return join(folder, name);
    if (folder === dirname(folder)) return undefined;
  }
}

export function readJson(path: string): unknown {
  const text = attempt(`cannot read ${path}`, () => readFileSync(path, "utf8"));
  return attempt(`${path} is not valid JSON`, () => JSON.parse(text.replace(/^\ufeff/, "")));
}

function parseRuleFlag(flag: string, rules: Rule[]): [string, Level] {
  const [name = "", level = ""] = flag.split("=");
  checkName(name, rules);
  if (LEVELS.includes(level as Level)) return [name, level as Level];
  throw new GedcomError(
    `--rule ${flag}: the severity must be error, warning, info or off; did you mean ${name}=${closest(level, LEVELS)}?`,
  );
}

/** The flags that bear on the config. */
export interface ConfigFlags {
  config?: string;
  rule?: string[];
  only?: string[];
  effect?: Effect[];
}

/** The config with the flags on top, and the folder that its paths start from, if there is a file. */
export async function loadConfig(flags: ConfigFlags): Promise<{ config: Settings; folder: string | undefined }> {
  const path = flags.config ?? findUpward(CONFIG_NAME);
  const config = path === undefined ? {} : (await import("../api/config-schema.js")).parseConfig(readJson(path), path);
  // A pattern such as (a+)+$ would run for years. With this, V8 hands it to an engine that does not backtrack.
  if (config.houseRules)
    (await import("node:v8")).setFlagsFromString("--enable-experimental-regexp-engine-on-excessive-backtracks");
  const rules = rulesOf(config);
  const lastWord = Object.fromEntries((flags.rule ?? []).map((flag) => parseRuleFlag(flag, rules)));
  const { only, effect: effects = config.effects } = flags;
  for (const name of only ?? []) checkName(name, rules);
  return { config: { ...config, lastWord, only, effects }, folder: path && dirname(resolve(path)) };
}
