import type { Finding, Severity } from "../check/finding.js";
import { SEVERITIES } from "../check/finding.js";
import type { Tally } from "../check/repeats.js";
import { groupOf, isAboutFormat } from "../rules/index.js";
import { COLOURS, describeFormatFaults } from "./format-faults.js";
import { annotation, failureAnnotation } from "./github.js";
import type { Paint, Reporter, ReportSettings } from "./reporter.js";
import { grouped, plural, tally, visible, visiblePath } from "./text.js";
import { verdict } from "./verdict.js";
import { widthOf } from "./width.js";

const MOST_MISTAKES = 8;
/** Up to this many faults of format are shown in full, even by lint. */
const MOST_UNFOLDED = 3;
const MOST_OF_A_KIND = 4;
// A second tag path says more than a third finding at the first.
const MOST_AT_A_PATH = 2;
const MOST_PATHS = 1000;

/** The findings of one rule and severity in one file. */
interface Kind {
  rule: string;
  severity: Severity;
  shown: Finding[];
  chosen: number;
  /** By tag path: how many were found, and how many of those are shown. */
  paths: Map<string, { count: number; shown: number }>;
}

function describe(path: string, finding: Finding, paint: Paint): string {
  const { severity, rule, line, column, excerpt } = finding;
  const about = [finding.subject, finding.record].filter(Boolean).join(" ");
  const place = [`${visiblePath(path)}:${line}:${column}`, visible(about), visible(finding.path ?? "")]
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
    .slice(0, MOST_MISTAKES)
    .map((date) => [date.subject, date.event, date.text, `line ${date.line}`].map(visible));
  const padded = (cell: string, at: number): string =>
    cell + " ".repeat(Math.max(...dates.map((row) => widthOf(row[at] ?? ""))) - widthOf(cell));
  lines.push(...dates.map((row) => `  • ${row.map(padded).join("  ").trimEnd()}`));
  return `${lines.join("\n")}\n  help: ${visible(finding.help)}\n\n`;
}

function describeRest({ rule, paths }: Kind, paint: Paint): string {
  const rest = [...paths]
    .map(([path, { count, shown }]) => ({ path, count: count - shown }))
    .filter(({ count }) => count > 0);
  const total = rest.reduce((sum, { count }) => sum + count, 0);
  if (total === 0) return "";
  const top = rest
    .sort((a, b) => b.count - a.count)
    .slice(0, 4)
    .filter(({ path }) => path !== "");
  const where = top
    .map(({ path, count }) => (rest.length > 1 ? `${visible(path)} (${grouped(count)})` : visible(path)))
    .join(", ");
  return `${paint("dim", `… and ${grouped(total)} more ${rule}${where && `, at ${where}`}${rest.length > 4 ? " and elsewhere" : ""}`)}\n\n`;
}

function countAt({ paths }: Kind, path: string, more: number): { count: number; shown: number } {
  const key = paths.size < MOST_PATHS || paths.has(path) ? path : "";
  const counts = paths.get(key) ?? { count: 0, shown: 0 };
  paths.set(key, counts);
  counts.count += more;
  return counts;
}

const countOf = ({ paths }: Kind): number => [...paths.values()].reduce((sum, { count }) => sum + count, 0);

/** The family before the format, and the worst first. */
function rankOf({ rule, severity }: Kind): number {
  return (isAboutFormat(rule) ? 10 : 0) + 2 * SEVERITIES.indexOf(severity) + (groupOf(rule) === "impossible" ? 0 : 1);
}

export function createReporter(settings: ReportSettings): Reporter {
  const { all, paint, annotate, inRepository = (path) => path } = settings;
  let kinds: Kind[] = [];
  let fixable = 0;
  const show = (path: string, finding: Finding): string =>
    describe(path, finding, paint) + (annotate ? annotation(inRepository(path), finding) : "");
  const kindOf = ({ rule, severity }: Finding | Tally): Kind => {
    const known = kinds.find((kind) => kind.rule === rule && kind.severity === severity);
    const kind = known ?? { rule, severity, shown: [], chosen: 0, paths: new Map() };
    if (!known) kinds.push(kind);
    return kind;
  };
  return {
    mostShown: all ? undefined : MOST_AT_A_PATH + 1,
    wantsExcerpt(finding) {
      if (all) return true;
      const kind = kindOf(finding);
      const counts = countAt(kind, finding.path ?? "", 1);
      const isFull = finding.dates
        ? kind.chosen >= MOST_MISTAKES
        : kind.chosen >= MOST_OF_A_KIND + (counts.shown === 0 ? 1 : 0) ||
          counts.shown >= MOST_AT_A_PATH + (kind.paths.size === 1 ? 1 : 0);
      if (isFull) return false;
      counts.shown++;
      kind.chosen++;
      return true;
    },
    addTallies(tallies) {
      for (const tally of tallies) {
        countAt(kindOf(tally), tally.path, tally.count);
        fixable += tally.fixable;
      }
    },
    findings(path, findings) {
      let text = "";
      for (const finding of findings) {
        if (finding.fixable) fixable++;
        if (all) text += show(path, finding);
        else if (finding.excerpt) kindOf(finding).shown.push(finding);
      }
      return text;
    },
    endFile(outcome) {
      const sorted = kinds.toSorted((a, b) => rankOf(a) - rankOf(b));
      const ofFormat = sorted.filter(({ rule }) => settings.command === "lint" && isAboutFormat(rule));
      const folded = ofFormat.reduce((sum, kind) => sum + countOf(kind), 0) > MOST_UNFOLDED ? ofFormat : [];
      const facts = { fixable, hasMore: folded.length > 0 || sorted.some((kind) => describeRest(kind, paint) !== "") };
      [kinds, fixable] = [[], 0];
      if (outcome.error !== undefined)
        return annotate ? failureAnnotation(inRepository(outcome.path), outcome.error) : "";
      const faults = folded.flatMap((kind) => (kind.shown[0] ? { first: kind.shown[0], count: countOf(kind) } : []));
      const annotations = annotate
        ? folded.flatMap(({ shown }) => shown.map((finding) => annotation(inRepository(outcome.path), finding)))
        : [];
      const body = sorted
        .filter((kind) => !folded.includes(kind))
        .map((kind) => kind.shown.map((finding) => show(outcome.path, finding)).join("") + describeRest(kind, paint));
      return (
        body.join("") +
        describeFormatFaults(faults, outcome, paint) +
        annotations.join("") +
        verdict(outcome, facts, settings)
      );
    },
    end: (totals) =>
      totals.files > 1
        ? `\n${plural(totals.files, "file")}: ${tally(totals)}${totals.unreadable ? `, ${grouped(totals.unreadable)} could not be read` : ""}\n`
        : "",
  };
}
