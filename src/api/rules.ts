import type { Effect, Severity } from "../check/finding.js";
import type { OptionValue, Rule } from "../check/rule.js";
import { groupOf, RULE_GROUPS } from "../rules/index.js";

/** A rule, as plain data. */
export interface RuleInfo {
  name: string;
  /** `validity`, `impossible`, `improbable`, `tidiness`, `opt-in` or `house`. */
  group: string;
  /** The usual ones of its findings. */
  severity: Severity;
  effect: Effect;
  /** Whether it runs only if a config switches it on. */
  optIn: boolean;
  /** Whether `lint --fix` mends some of its findings. */
  fixable: boolean;
  summary: string;
  explanation: string;
  options: Record<string, { default: OptionValue; description: string }>;
}

export function infoOf({
  name,
  severity,
  effect,
  isOptIn = false,
  isFixable = false,
  summary,
  why,
  options = {},
}: Rule): RuleInfo {
  // A copy, so that no caller can change a default.
  return {
    name,
    group: groupOf(name),
    severity,
    effect,
    optIn: isOptIn,
    fixable: isFixable,
    summary,
    explanation: why,
    options: structuredClone(options),
  };
}

/** The built-in rules, group by group. */
export const rules: readonly RuleInfo[] = RULE_GROUPS.flatMap((group) => group.rules.map(infoOf));
