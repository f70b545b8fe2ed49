import type { Counts, Severity } from "../../check/finding.js";
import { SEVERITIES } from "../../check/finding.js";
import { isAboutFormat } from "../../rules/index.js";
import { grouped, tally } from "../text.js";

/** How many findings a file has of one rule and severity. */
export interface RuleCount {
  rule: string;
  severity: Severity;
  count: number;
}

const WIDTH = 100;
const LABELS = { error: "errors:  ", warning: "warnings:", info: "notices: " };

function totalOf(rules: RuleCount[]): Counts {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity, count } of rules) counts[severity] += count;
  return counts;
}

function wrapped(label: string, items: string[]): string[] {
  const lines: string[] = [];
  let line = `    ${label}`;
  for (const [at, item] of items.entries()) {
    if (at > 0 && line.length + item.length + 2 > WIDTH) {
      lines.push(line);
      line = " ".repeat(4 + label.length);
    }
    line += ` ${item}${at < items.length - 1 ? "," : ""}`;
  }
  return [...lines, line];
}

/** For lint's verdict, and short enough for one screen: the family's findings by rule, and the format's as a total. */
export function describeCounts(rules: RuleCount[]): string[] {
  const family = rules.filter(({ rule }) => !isAboutFormat(rule)).sort((a, b) => b.count - a.count);
  const format = rules.filter(({ rule }) => isAboutFormat(rule));
  const byRule = SEVERITIES.flatMap((severity) => {
    const items = family
      .filter((each) => each.severity === severity)
      .map(({ rule, count }) => `${grouped(count)} ${rule}`);
    return items.length > 0 ? wrapped(LABELS[severity], items) : [];
  });
  return [
    ...(family.length > 0 ? [`  about the family: ${tally(totalOf(family))}`, ...byRule] : []),
    ...(format.length > 0 ? [`  about the format: ${tally(totalOf(format))}`] : []),
  ];
}
