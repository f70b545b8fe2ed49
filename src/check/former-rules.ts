/** The key of the finding that a trailer has no line end. */
export const LAST_LINE_END = "last line end";

const [FORMER, PRESENT] = ["missing-trailer", "line-ends"];

/** The rule that earlier releases gave a finding to, and that their baselines know it by. */
export function formerRuleOf(rule: string, key: string | undefined): string | undefined {
  return rule === PRESENT && key === LAST_LINE_END ? FORMER : undefined;
}

/** The rules that may report what a baseline has under one rule's name. */
export const rulesBehind = (name: string): string[] => (name === FORMER ? [FORMER, PRESENT] : [name]);
