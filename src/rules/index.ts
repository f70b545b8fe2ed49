import type { Rule } from "../check/rule.js";
import { GedcomError } from "../io/failure.js";
import { closest } from "../values/suggest.js";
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

export function ruleNamed(name: string, others: string[] = []): Rule {
  const rule = RULES.find((candidate) => candidate.name === name);
  if (rule) return rule;
  throw new GedcomError(
    `there is no rule "${name}"; did you mean "${closest(name, [...RULES.map((known) => known.name), ...others])}"?`,
  );
}

/** The groups that a setting may name. The rules that are off by default are named one by one. */
export const GROUP_NAMES: string[] = RULE_GROUPS.map(({ name }) => name).filter((name) => name !== "opt-in");

const GROUPS = new Map(RULE_GROUPS.flatMap(({ name, rules }) => rules.map((rule) => [rule.name, name])));

export function groupOf(rule: string): string {
  return GROUPS.get(rule) ?? "";
}

/** Whether a rule is about how the file is written, which is its program's doing, and not about the family. */
export function isAboutFormat(rule: string): boolean {
  return groupOf(rule) === "validity" || rule === "noncanonical-date" || rule === "undocumented-extension";
}

/** Refuses a name that is neither a rule's nor a group's. */
export function checkName(name: string): void {
  if (!GROUP_NAMES.includes(name)) ruleNamed(name, GROUP_NAMES);
}
