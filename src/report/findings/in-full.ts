import type { Finding } from "../../check/finding.js";
import { type Paint, visible, visiblePath } from "../text.js";
import { widthOf } from "../width.js";

const COLOURS = { error: "red", warning: "yellow", info: "cyan" } as const;
const MOST_DATES = 5;

/** The lines that show one finding in a terminal. With `isCited` they name its effect and its clause too. */
export function inFull(path: string, finding: Finding, paint: Paint, isCited = false): string[] {
  const { severity, rule, effect, line, column, excerpt, section, url } = finding;
  const about = [finding.subject, finding.record].filter(Boolean).join(" ");
  const place = [
    `${visiblePath(path)}:${line}:${column}`,
    visible(about),
    visible(finding.path ?? ""),
    isCited && effect,
  ]
    .filter(Boolean)
    .join(" · ");
  const lines = [
    `${paint(COLOURS[severity], `${severity} ${rule}`)}: ${paint("bold", visible(finding.message))}`,
    `  ${paint("dim", place)}`,
  ];
  if (excerpt) {
    const [before, fault, after] = [visible(excerpt.before), visible(excerpt.fault), visible(excerpt.after)];
    const carets = paint(COLOURS[severity], "^".repeat(Math.max(1, widthOf(fault))));
    lines.push(`  ${paint("dim", `${line} │`)} ${before}${fault}${after}`);
    lines.push(`  ${paint("dim", `${" ".repeat(String(line).length)} │`)} ${" ".repeat(widthOf(before))}${carets}`);
  }
  const dates = (finding.dates ?? [])
    .slice(0, MOST_DATES)
    .map((date) => [date.subject, date.event, date.text, `line ${date.line}`].map(visible));
  const padded = (cell: string, at: number): string =>
    cell + " ".repeat(Math.max(...dates.map((row) => widthOf(row[at] ?? ""))) - widthOf(cell));
  lines.push(...dates.map((row) => `  • ${row.map(padded).join("  ").trimEnd()}`));
  lines.push(`  help: ${visible(finding.help)}`);
  if (isCited && section) lines.push(`  ${paint("dim", `specification: ${section}${url ? ` · ${url}` : ""}`)}`);
  return [...lines, ""];
}
