import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Level, Settings } from "../api/config.js";
import { LEVELS } from "../api/config.js";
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

function parseRuleFlag(flag: string): [string, Level] {
  const [name = "", level = ""] = flag.split("=");
  checkName(name);
  if (LEVELS.includes(level as Level)) return [name, level as Level];
  throw new GedcomError(
    `--rule ${flag}: the severity must be error, warning, info or off; did you mean ${name}=${closest(level, LEVELS)}?`,
  );
}

/** The config with the --rule flags on top, and the folder that its paths start from, if there is a file. */
export async function loadConfig(
  named: string | undefined,
  ruleFlags: string[],
  onlyFlags?: string[],
): Promise<{ config: Settings; folder: string | undefined }> {
  const path = named ?? findUpward(CONFIG_NAME);
  const config = path === undefined ? {} : (await import("../api/config-schema.js")).parseConfig(readJson(path), path);
  const flagged = Object.fromEntries(ruleFlags.map(parseRuleFlag));
  const only = onlyFlags?.flatMap((flag) => flag.split(","));
  only?.forEach(checkName);
  return { config: { ...config, lastWord: flagged, only }, folder: path && dirname(resolve(path)) };
}
