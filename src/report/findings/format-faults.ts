import type { FileReport } from "../../api/check.js";
import type { Finding } from "../../check/finding.js";
import { TARGETS } from "../../grammar/versions.js";
import type { Paint } from "../text.js";
import { grouped, plural, visible } from "../text.js";

type Facts = Pick<FileReport, "exporter" | "checkedAs">;

export const COLOURS = { error: "red", warning: "yellow", info: "cyan" } as const;

/** Whose doing the faults of format are, and what mends them. */
export function blameFormat(count: number, { exporter, checkedAs }: Facts): string {
  const target = TARGETS.find((version) => version === checkedAs) ?? "5.5.1";
  const findings = `${plural(count, "finding")} ${count === 1 ? "is" : "are"}`;
  return `${findings} about how ${exporter ?? "your program"} wrote the file, not about the family. "gedcom convert --to ${target}" writes a mended copy.`;
}

/** One line for each habit of the program that wrote a file. The count is the rule's, so the message is marked as an example. */
export function describeFormatFaults(kinds: { first: Finding; count: number }[], facts: Facts, paint: Paint): string {
  if (kinds.length === 0) return "";
  const width = Math.max(...kinds.map(({ count }) => grouped(count).length));
  const rows = kinds.map(
    ({ first: { severity, rule, message, line }, count }) =>
      `  ${grouped(count).padStart(width)} ${paint(COLOURS[severity], `${severity} ${rule}`)}${count > 1 ? ", for example" : ""}: ${visible(message)} ${paint("dim", `(line ${line})`)}\n`,
  );
  return `The format: ${visible(
    blameFormat(
      kinds.reduce((sum, { count }) => sum + count, 0),
      facts,
    ),
  )}\n${rows.join("")}\n`;
}
