import { csvHeading, csvRow } from "../csv.js";
import type { Reporter } from "./reporter.js";

export function createReporter(): Reporter {
  return {
    start: () => csvHeading(["file", "person", "identifier", "line", "effect", "severity", "rule", "message", "help"]),
    findings: (path, findings) =>
      findings
        .map(({ subject, record, line, effect, severity, rule, message, help }) =>
          csvRow([path, subject, record, line, effect, severity, rule, message, help]),
        )
        .join(""),
    endFile: ({ path, error }) =>
      error === undefined ? "" : csvRow([path, "", "", "", "blocks", "error", "unreadable", error, ""]),
    end: () => "",
  };
}
