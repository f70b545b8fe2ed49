import { infoOf } from "../../api/rules.js";
import type { Rule } from "../../check/rule.js";
import { GedcomError } from "../../io/failure.js";
import { explainInText } from "../../report/findings/rule-docs.js";
import { toJson, visible } from "../../report/text.js";
import { houseRule } from "../../rules/house.js";
import { RULE_GROUPS, ruleNamed } from "../../rules/index.js";
import { loadConfig } from "../config-file.js";
import { complain, writeOut } from "../terminal.js";

interface RulesFlags {
  config?: string;
  format: "pretty" | "json";
}

function list(groups: { title: string; rules: Rule[] }[]): string {
  const width = Math.max(...groups.flatMap(({ rules }) => rules.map(({ name }) => name.length)));
  const lists = groups.map(({ title, rules }) => {
    const rows = rules.map(
      ({ name, severity, isOptIn, isFixable, summary }) =>
        `  ${name.padEnd(width)} ${(isOptIn ? "off" : severity).padEnd(7)} ${isFixable ? "fix" : "   "} ${summary}`,
    );
    return [title, ...rows].join("\n");
  });
  return [...lists, "gedcom rules NAME explains one."].join("\n\n");
}

/** Someone who is mending a broken config needs the built-in rules most of all. */
async function houseRules({ config }: RulesFlags): Promise<Rule[]> {
  try {
    return (await loadConfig({ config })).config.houseRules?.map(houseRule) ?? [];
  } catch (error) {
    if (config !== undefined || !(error instanceof GedcomError)) throw error;
    complain(`house rules are left out: ${error.message}`);
    return [];
  }
}

export async function run(name: string | undefined, flags: RulesFlags): Promise<number> {
  const groups = [...RULE_GROUPS, { title: "House rules (lint)", rules: await houseRules(flags) }].filter(
    ({ rules }) => rules.length > 0,
  );
  const all = groups.flatMap(({ rules }) => rules);
  const rule = name === undefined ? undefined : ruleNamed(name, all);
  if (flags.format === "json") await writeOut(`${toJson(rule ? infoOf(rule) : all.map(infoOf))}\n`);
  else await writeOut(`${(rule ? explainInText(rule) : list(groups)).split("\n").map(visible).join("\n")}\n`);
  return 0;
}
