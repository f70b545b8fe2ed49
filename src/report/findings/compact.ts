import { visible, visiblePath } from "../text.js";
import type { Reporter } from "./reporter.js";

export function createReporter(): Reporter {
  return {
    findings: (path, findings) =>
      findings
        .map(
          ({ line, column, severity, message, rule }) =>
            `${visiblePath(path)}:${line}:${column}: ${severity}: ${visible(message)} [${rule}]\n`,
        )
        .join(""),
    endFile: () => "",
    end: () => "",
  };
}
