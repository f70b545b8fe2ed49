import type { Finding } from "../../check/finding.js";
import { grouped, plural, visiblePath } from "../text.js";
import { COLOURS } from "./format-faults.js";
import type { ReportSettings } from "./reporter.js";

const IF_WHOLE = 'add "0 TRLR" only if you are sure that nothing is missing';

/** Without a trace of lost records, only the trailer may be missing. */
export const cutWords = (following: number): string => (following > 0 ? "is cut short" : "may be cut short");

export function explainCut(line: number, command: string): string {
  const unchecked = command === "lint" ? " Until then, unlinked people and unused records are not reported." : "";
  return `It ends at line ${grouped(line)} without the closing "0 TRLR", so all that came after may be lost. Export or copy it again before you mend anything else.${unchecked}`;
}

/** The first lines of the report on a file that is cut short. `finding` is absent if its rule is off or accepted. */
export function describeCut(
  path: string,
  line: number,
  finding: Finding | undefined,
  following: Map<string, number>,
  { command, paint }: ReportSettings,
): string {
  const total = [...following.values()].reduce((a, b) => a + b, 0);
  const rules = [...following].map(([rule, count]) => `${grouped(count)} ${rule}`).join(", ");
  const label = finding ? `${paint(COLOURS[finding.severity], `${finding.severity} ${finding.rule}`)}: ` : "";
  const lines = [
    label + paint("bold", `the file ${cutWords(total)}`),
    `  ${paint("dim", `${visiblePath(path)}:${line}:1`)}`,
    `  ${explainCut(line, command)}`,
    total > 0 ? `  ${plural(total, "finding follows", "findings follow")} from this: ${rules}` : `  help: ${IF_WHOLE}`,
  ];
  return `${lines.join("\n")}\n\n`;
}
