import type { Finding, Severity } from "../../check/finding.js";
import { toUtf8 } from "../../io/bytes.js";
import { escapeMarkup, fullMessage, tally } from "../text.js";
import type { Reporter } from "./reporter.js";

// GitLab refuses a file of 30 MB, and some of its releases one with more than 250,000 XML objects.
const MOST_BYTES = 25_000_000;
const MOST_CASES = 25_000;
const SEVERITIES: Severity[] = ["error", "warning", "info"];

interface Suite {
  path: string;
  error?: string;
  /** The findings that no case shows. */
  rest: Record<Severity, number>;
  cases: { order: number; isSkipped: boolean; text: string }[];
  /** How often each name is taken. */
  names: Map<string, number>;
}

function testCase(path: string, name: string, body: string): string {
  return `    <testcase classname="${escapeMarkup(path)}" file="${escapeMarkup(path)}" name="${escapeMarkup(name)}">${body}</testcase>\n`;
}

function outcome(severity: Severity, message: string, details: string): string {
  return severity === "info"
    ? `<skipped message="${escapeMarkup(details)}"/>`
    : `<failure type="${severity}" message="${escapeMarkup(message)}">${escapeMarkup(details)}</failure>`;
}

function findingCase({ path, names }: Suite, finding: Finding): string {
  const { rule, line, column, severity, message } = finding;
  // GitLab keeps only one case of a name.
  const name = `${rule} at ${line}:${column}`;
  const count = (names.get(name) ?? 0) + 1;
  names.set(name, count);
  const details = `${path}:${line}:${column}: ${fullMessage(finding)}`;
  return testCase(path, count > 1 ? `${name} (${count})` : name, outcome(severity, message, details));
}

function describeSuite({ path, error, rest, cases }: Suite): string {
  const all = cases.toSorted((a, b) => a.order - b.order);
  const worst = SEVERITIES.find((severity) => rest[severity] > 0);
  if (worst) {
    const message = `${tally(rest)} left out, to keep the report small enough for GitLab`;
    const text = testCase(path, "more findings", outcome(worst, message, message));
    all.push({ order: 0, isSkipped: worst === "info", text });
  }
  const skipped = all.filter(({ isSkipped }) => isSkipped).length;
  const texts = all.map(({ text }) => text);
  if (error !== undefined) texts.push(testCase(path, "unreadable", `<error message="${escapeMarkup(error)}"/>`));
  else if (texts.length === 0) texts.push(testCase(path, "no findings", ""));
  const counts = `tests="${texts.length}" failures="${all.length - skipped}" errors="${error === undefined ? 0 : 1}" skipped="${skipped}"`;
  return `  <testsuite name="${escapeMarkup(path)}" ${counts}>\n${texts.join("")}  </testsuite>\n`;
}

/** All is held to the end, so that what is cut is the least grave of the whole run. */
export function createReporter(): Reporter {
  const suites = new Map<string, Suite>();
  const kept: Record<Severity, { suite: Suite; finding: Finding; order: number }[]> = {
    error: [],
    warning: [],
    info: [],
  };
  let order = 0;
  const suiteOf = (path: string): Suite => {
    const suite = suites.get(path) ?? { path, rest: { error: 0, warning: 0, info: 0 }, cases: [], names: new Map() };
    suites.set(path, suite);
    return suite;
  };
  return {
    start: () => '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="gedcom">\n',
    findings(path, findings) {
      const suite = suiteOf(path);
      for (const finding of findings) {
        suite.rest[finding.severity]++;
        if (kept[finding.severity].length < MOST_CASES) kept[finding.severity].push({ suite, finding, order: order++ });
      }
      return "";
    },
    endFile({ path, error }) {
      suiteOf(path).error = error;
      return "";
    },
    end() {
      let room = MOST_BYTES;
      for (const suite of suites.values()) room -= toUtf8(describeSuite(suite)).length;
      for (const { suite, finding, order } of SEVERITIES.flatMap((severity) => kept[severity]).slice(0, MOST_CASES)) {
        const text = findingCase(suite, finding);
        room -= toUtf8(text).length;
        if (room < 0) break;
        suite.cases.push({ order, isSkipped: finding.severity === "info", text });
        suite.rest[finding.severity]--;
      }
      return `${[...suites.values()].map(describeSuite).join("")}</testsuites>\n`;
    },
  };
}
