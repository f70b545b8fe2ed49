/** The key of the finding that a trailer has no line end. */
export const LAST_LINE_END = "last line end";

/** The rule that earlier releases gave a finding to, and that their baselines know it by. */
export function formerRuleOf(rule: string, key: string | undefined): string | undefined {
  return rule === "line-ends" && key === LAST_LINE_END ? "missing-trailer" : undefined;
}
