import type { Finding } from "../../check/finding.js";
import { SEVERITIES } from "../../check/finding.js";
import { groupOf, isAboutFormat } from "../../rules/index.js";
import type { Paint } from "../text.js";
import { grouped, plural, tally, visible, visiblePath } from "../text.js";
import { widthOf } from "../width.js";
import { describeCut } from "./cut-short.js";
import { countOf, FileFindings, type Kind, MOST_AT_A_PATH, MOST_MISTAKES } from "./file-findings.js";
import { COLOURS, describeFormatFaults } from "./format-faults.js";
import { annotation, failureAnnotation } from "./github.js";
import type { Reporter, ReportSettings } from "./reporter.js";
import { type Checked, verdict } from "./verdict.js";

/** Up to this many faults of format are shown in full, even by lint. */
const MOST_UNFOLDED = 3;
function describe(path: string, finding: Finding, paint: Paint, citesClause = false): string {
  const { severity, rule, line, column, excerpt, section, url } = finding;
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
  lines.push(`  help: ${visible(finding.help)}`);
  if (citesClause && section) lines.push(`  ${paint("dim", `specification: ${section}${url ? ` · ${url}` : ""}`)}`);
  return `${lines.join("\n")}\n\n`;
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

/** The family before the format, and the worst first. Of notices, a possible duplicate matters most. */
function rankOf({ rule, severity }: Kind): number {
  return (
    (isAboutFormat(rule) ? 10 : 0) +
    2 * SEVERITIES.indexOf(severity) +
    (groupOf(rule) === "impossible" || rule === "duplicate-person" ? 0 : 1)
  );
}

const isCut = ({ rule }: Pick<Finding, "rule">): boolean => rule === "missing-trailer";

/** The findings that were held back, and the verdict. With --all, none were. */
function describeFile(outcome: Checked, found: FileFindings, settings: ReportSettings): string {
  const { all, paint, annotate, command, inRepository = (path) => path } = settings;
  const annotationOf = (finding: Finding): string => (annotate ? annotation(inRepository(outcome.path), finding) : "");
  const sorted = found.kinds.toSorted((a, b) => rankOf(a) - rankOf(b));
  const followingCut = [...found.followingCut.values()].reduce((a, b) => a + b, 0);
  const rules = sorted.map((kind) => ({ rule: kind.rule, severity: kind.severity, count: countOf(kind) }));
  const seen = { fixable: found.fixable, hasMore: false, rules, followingCut };
  if (all) return verdict(outcome, seen, settings);

  const cut = outcome.cutAtLine ? sorted.find(isCut) : undefined;
  const opening = outcome.cutAtLine
    ? describeCut(outcome.path, outcome.cutAtLine, cut?.shown[0], found.followingCut, settings)
    : "";
  const others = sorted.filter((kind) => kind !== cut);
  const ofFormat = others.filter(({ rule }) => command === "lint" && isAboutFormat(rule));
  const folded = ofFormat.reduce((sum, kind) => sum + countOf(kind), 0) > MOST_UNFOLDED ? ofFormat : [];
  const faults = folded.flatMap((kind) => (kind.shown[0] ? { first: kind.shown[0], count: countOf(kind) } : []));
  const show = (finding: Finding): string => describe(outcome.path, finding, paint) + annotationOf(finding);
  const body = others
    .filter((kind) => !folded.includes(kind))
    .map((kind) => kind.shown.map(show).join("") + describeRest(kind, paint));
  const hasMore = folded.length > 0 || others.some((kind) => describeRest(kind, paint) !== "");
  return [
    opening,
    ...body,
    describeFormatFaults(faults, outcome, paint),
    ...(cut ? [cut, ...folded] : folded).flatMap(({ shown }) => shown.map(annotationOf)),
    verdict(outcome, { ...seen, hasMore }, settings),
  ].join("");
}

export function createReporter(settings: ReportSettings): Reporter {
  const { all, paint, annotate, inRepository = (path) => path } = settings;
  let found = new FileFindings();
  const show = (path: string, finding: Finding): string =>
    describe(path, finding, paint, all) + (annotate ? annotation(inRepository(path), finding) : "");
  return {
    mostShown: all ? undefined : MOST_AT_A_PATH + 1,
    wantsExcerpt: (finding) => found.choose(finding) || all,
    addTallies(tallies) {
      for (const tally of tallies) found.addTally(tally);
    },
    findings(path, findings) {
      let text = "";
      for (const finding of findings) {
        if (finding.fixable) found.fixable++;
        if (all) text = isCut(finding) ? show(path, finding) + text : text + show(path, finding);
        else if (finding.excerpt) found.kindOf(finding).shown.push(finding);
      }
      return text;
    },
    endFile(outcome) {
      const own = found;
      found = new FileFindings();
      if (outcome.error === undefined) return describeFile(outcome, own, settings);
      return annotate ? failureAnnotation(inRepository(outcome.path), outcome.error) : "";
    },
    end: (totals) =>
      totals.files > 1
        ? `\n${plural(totals.files, "file")}: ${tally(totals)}${totals.unreadable ? `, ${grouped(totals.unreadable)} could not be read` : ""}\n`
        : "",
  };
}
