import type { Finding, Severity } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { OWN_VERSION } from "../../io/version.js";
import { ruleNamed } from "../../rules/index.js";
import { clip } from "../../values/text.js";
import { fullMessage, grouped, repositoryPath, toJson, visible } from "../text.js";
import type { Reporter, ReportSettings } from "./reporter.js";
import { explainInMarkdown, explainInText } from "./rule-docs.js";

// Code scanning rejects a run with more.
const MOST_RESULTS = 25_000;
const LONGEST_DESCRIPTION = 1024;
const LEVELS = { error: "error", warning: "warning", info: "note" };

function artifactAt(path: string, fileUrl: ReportSettings["fileUrl"]): { uri: string } {
  const encode = (segment: string): string => encodeURIComponent(segment.replace(/\p{Surrogate}/gu, "\ufffd"));
  return { uri: fileUrl?.(path) ?? repositoryPath(path).split("/").map(encode).join("/") };
}

/** In a SARIF message, braces mark a placeholder and brackets a link. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\]\(/g, "\\[$1\\](") };
}

function describeRule(rule: Rule): object {
  return {
    id: rule.name,
    shortDescription: { text: rule.summary },
    fullDescription: { text: clip(`${rule.summary} ${rule.why}`, LONGEST_DESCRIPTION) },
    help: { text: explainInText(rule), markdown: explainInMarkdown(rule) },
    defaultConfiguration: { level: LEVELS[rule.severity] },
  };
}

export function createReporter({ fileUrl, rules: known }: ReportSettings): Reporter {
  const artifact = (path: string): { uri: string } => artifactAt(path, fileUrl);
  const kept: Record<Severity, { path: string; finding: Finding }[]> = { error: [], warning: [], info: [] };
  const notifications: object[] = [];
  let total = 0;
  return {
    findings(path, findings) {
      total += findings.length;
      for (const finding of findings)
        if (kept[finding.severity].length < MOST_RESULTS) kept[finding.severity].push({ path, finding });
      return "";
    },
    endFile({ path, error }) {
      const locations = [{ physicalLocation: { artifactLocation: artifact(path) } }];
      if (error !== undefined) notifications.push({ level: "error", message: messageOf(visible(error)), locations });
      return "";
    },
    end({ unreadable }) {
      const shown = [...kept.error, ...kept.warning, ...kept.info].slice(0, MOST_RESULTS);
      if (total > shown.length) {
        notifications.push({
          level: "warning",
          message: {
            text: `The results are cut to the worst ${grouped(shown.length)} of ${grouped(total)}, the most that code scanning accepts.`,
          },
        });
      }
      const rules = [...new Set(shown.map(({ finding }) => finding.rule))].sort();
      const results = shown.map(({ path, finding }) => ({
        ruleId: finding.rule,
        ruleIndex: rules.indexOf(finding.rule),
        level: LEVELS[finding.severity],
        message: messageOf(fullMessage(finding)),
        locations: [
          {
            physicalLocation: {
              artifactLocation: artifact(path),
              region: { startLine: finding.line, startColumn: finding.column, endColumn: finding.endColumn },
            },
          },
        ],
        properties: { effect: finding.effect, section: finding.section, url: finding.url },
      }));
      const run = {
        tool: {
          driver: {
            name: "gedcom",
            version: OWN_VERSION,
            rules: rules.map((name) => describeRule(ruleNamed(name, known))),
          },
        },
        invocations: [{ executionSuccessful: unreadable === 0, toolExecutionNotifications: notifications }],
        columnKind: "utf16CodeUnits",
        newlineSequences: ["\r\n", "\n", "\r"],
        results,
      };
      return `${toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] })}\n`;
    },
  };
}
