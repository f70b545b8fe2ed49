import type { Finding } from "../../check/finding.js";
import { fullMessage, grouped, plural, repositoryPath, tally, visible } from "../text.js";
import type { Reporter } from "./reporter.js";

const COMMANDS = { error: "error", warning: "warning", info: "notice" };
const MOST_HELD = 50_000;

const escapeMessage = (text: string): string => visible(text).replaceAll("%", "%25");
const escapeProperty = (text: string): string => escapeMessage(text).replaceAll(":", "%3A").replaceAll(",", "%2C");

export function annotation(path: string, finding: Finding): string {
  const { severity, line, column, endColumn, rule } = finding;
  const place = `file=${escapeProperty(repositoryPath(path))},line=${line},col=${column},endColumn=${endColumn}`;
  return `::${COMMANDS[severity]} ${place},title=${rule}::${escapeMessage(fullMessage(finding))}\n`;
}

export function failureAnnotation(path: string, error: string): string {
  return `::error file=${escapeProperty(repositoryPath(path))},title=unreadable::${escapeMessage(error)}\n`;
}

/** A step shows only its first few annotations, so errors go first. */
export function createReporter(): Reporter {
  const held: Record<"warning" | "info", string[]> = { warning: [], info: [] };
  const release = (): string => held.warning.splice(0).join("") + held.info.splice(0).join("");
  return {
    findings(path, findings) {
      let errors = "";
      for (const finding of findings) {
        if (finding.severity === "error") errors += annotation(path, finding);
        else held[finding.severity].push(annotation(path, finding));
      }
      return errors + (held.warning.length + held.info.length > MOST_HELD ? release() : "");
    },
    endFile: ({ path, error }) => (error === undefined ? "" : failureAnnotation(path, error)),
    end: (totals) => {
      const unread = totals.unreadable > 0 ? `; ${grouped(totals.unreadable)} could not be read` : "";
      return `${release()}${tally(totals)} in ${plural(totals.files, "file")}${unread}\n`;
    },
  };
}
