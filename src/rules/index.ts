import type { Finding } from "../check/finding.js";
import type { Rule } from "../check/rule.js";
import { errorOf } from "../io/failure.js";
import { closest } from "../values/suggest.js";
import { HOUSE } from "./house.js";
import * as impossible from "./impossible/index.js";
import * as improbable from "./improbable/index.js";
import * as optIn from "./opt-in/index.js";
import { byName, inRunningOrder } from "./shared/in-order.js";
import * as tidiness from "./tidiness/index.js";
import * as validity from "./validity/index.js";

/** Each group is a folder, whose index has one line for each rule. */
export const RULE_GROUPS: { name: string; title: string; rules: Rule[] }[] = [
  { name: "validity", title: "Validity (validate and lint)", rules: byName(validity) },
  { name: "impossible", title: "Impossible (lint)", rules: byName(impossible) },
  { name: "improbable", title: "Improbable (lint)", rules: byName(improbable) },
  { name: "tidiness", title: "Tidiness (lint)", rules: byName(tidiness) },
  { name: "opt-in", title: "Off by default (lint)", rules: byName(optIn) },
];

export const RULES: Rule[] = RULE_GROUPS.flatMap(({ rules }) => inRunningOrder(rules));

/** `rules` has a config's house rules too, and `others` are further names to suggest. */
export function ruleNamed(name: string, rules = RULES, others: string[] = []): Rule {
  const rule = rules.find((candidate) => candidate.name === name);
  if (rule) return rule;
  throw errorOf(
    "invalid-argument",
    `there is no rule "${name}"; did you mean "${closest(name, [...rules.map((known) => known.name), ...others])}"?`,
  );
}

/** The groups that a setting may name. The rules that are off by default are named one by one. */
export const GROUP_NAMES: string[] = [
  ...RULE_GROUPS.map(({ name }) => name).filter((name) => name !== "opt-in"),
  HOUSE,
];

const GROUPS = new Map(RULE_GROUPS.flatMap(({ name, rules }) => rules.map((rule) => [rule.name, name])));

export function groupOf(rule: string): string {
  return GROUPS.get(rule) ?? (rule.startsWith(`${HOUSE}/`) ? HOUSE : "");
}

/** Whether a finding is about the family, and not about how its program wrote the file. */
export function isAboutFamily({ rule, effect }: Pick<Finding, "rule" | "effect">): boolean {
  return (
    effect === "mistake" ||
    !(groupOf(rule) === "validity" || rule === "noncanonical-date" || rule === "undocumented-extension")
  );
}

/** Refuses a name that is neither a rule's nor a group's. */
export function checkName(name: string, rules: Rule[]): void {
  if (!GROUP_NAMES.includes(name)) ruleNamed(name, rules, GROUP_NAMES);
}
