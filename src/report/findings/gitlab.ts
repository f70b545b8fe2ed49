import { hexDigest } from "../../io/digest.js";
import { fullMessage, repositoryPath, separator, toJson, visible } from "../text.js";
import type { Reporter } from "./reporter.js";

const SEVERITIES = { error: "major", warning: "minor", info: "info" };

export function createReporter(): Reporter {
  const next = separator("  ");
  const seen = new Map<string, number>();
  const entry = (
    path: string,
    key: string,
    check: string,
    severity: string,
    description: string,
    line: number,
  ): string => {
    // Equal fingerprints merge, so repeats are numbered. Lines, identifiers and paths are left out, so that a new export changes none.
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    const fingerprint = hexDigest(`${key}\n${count}`).slice(0, 32);
    return (
      next() +
      toJson({
        description,
        check_name: check,
        fingerprint,
        severity,
        location: { path: repositoryPath(path), lines: { begin: line } },
      })
    );
  };
  return {
    wantsFingerprints: true,
    start: () => "[",
    findings: (path, findings) =>
      findings
        .map((finding) =>
          entry(
            path,
            finding.fingerprint ?? [finding.rule, finding.record, finding.path].join(" "),
            finding.rule,
            SEVERITIES[finding.severity],
            fullMessage(finding),
            finding.line,
          ),
        )
        .join(""),
    endFile({ path, error }) {
      return error === undefined ? "" : entry(path, "", "unreadable", "blocker", visible(error), 1);
    },
    end: () => "\n]\n",
  };
}
