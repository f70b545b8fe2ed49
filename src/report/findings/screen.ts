import type { Finding } from "../../check/finding.js";
import { grouped, type Paint, plural, sumOf, tally, visible, visiblePath } from "../text.js";
import { inFull } from "./in-full.js";
import { commandsFor } from "./next-commands.js";
import type { Checked, ReportSettings } from "./reporter.js";
import { describeExample, type Section, summaryOf } from "./summary.js";

const MOST_LINES = { validate: 60, lint: 80 };
/** Past this many kinds in a section, the reader learns no more of what to do. */
const MOST_ROWS = { blocks: 10, mistake: 24, loses: 14, harmless: 10 };

/** How many lines each section gets below its title: the longest gives one up until all fit. */
function shareLines(sections: Section[], room: number): number[] {
  const shares = sections.map(({ effect, rows }) => Math.min(rows.length, MOST_ROWS[effect]));
  for (let excess = shares.reduce((a, b) => a + b, -room); excess > 0 && Math.max(...shares) > 2; excess--)
    shares.splice(shares.lastIndexOf(Math.max(...shares)), 1, Math.max(...shares) - 1);
  return shares;
}

function rowLines({ effect, rows }: Section, most: number, width: number, paint: Paint): string[] {
  const listed = rows.length > most ? rows.slice(0, most - 1) : rows;
  const rest = rows.slice(listed.length);
  const start = (count: number): string => `  ${grouped(count).padStart(width)}  `;
  return [
    ...listed.map(
      (row) =>
        start(row.count) +
        visible(row.words + describeExample(row, effect)) +
        (row.rule ? `  ${paint("dim", row.rule)}` : ""),
    ),
    ...(rest.length > 0 ? [`${start(sumOf(rest))}more, of ${plural(rest.length, "other kind")}`] : []),
  ];
}

/** A file's summary in a terminal. With `all`, its findings have been listed, and no row is left out. */
export function screenOf(checked: Checked, settings: ReportSettings): string {
  const { path, counts, baseline, fixed } = checked;
  const { command, paint, all } = settings;
  const summary = summaryOf(checked, settings);
  const { passed, result, shown, isEachShown, next } = summary;
  const isClean = counts.error + counts.warning + counts.info === 0;
  const head = [
    paint(
      passed ? "green" : "red",
      `${passed ? "✔" : "✖"} ${visiblePath(path)} ${result}${isClean && summary.sections.length > 0 ? "" : `: ${tally(counts)}`}`,
    ),
    ...(command === "lint" && !isClean ? [`  ${summary.headline}`] : []),
    `  ${visible(summary.facts.join(" · "))}`,
    ...summary.warnings.map((text) => `  ${paint("yellow", visible(text))}`),
    ...(fixed ? [`  fixed: ${plural(fixed, "finding")}`] : []),
    ...(baseline
      ? [
          `  baseline: ${grouped(baseline.hidden)} hidden, ${grouped(baseline.mended)} since mended${baseline.mended ? " (drop them with --update-baseline)" : ""}`,
        ]
      : []),
  ];
  const inFullAll = (findings: Finding[]): string[] =>
    all ? [] : findings.flatMap((finding) => inFull(path, finding, paint));
  // A handful stand in full under their titles, in place of rows that would say the same again.
  const isInPlace = isEachShown && !all;
  const sections = summary.sections.map((section) => ({
    ...section,
    rows: section.rows.filter(({ rule }) => !isInPlace || !rule),
  }));
  const harmless = summary.harmless ? [`${paint("bold", "Harmless:")} ${visible(summary.harmless)}`] : [];
  const commands = commandsFor(next, checked, settings).map(
    ({ command: typed, does }, at) =>
      `${at === 0 ? "next:" : "     "} ${typed ? `${typed}  ${paint("dim", does)}` : does}`,
  );
  // Two lines are blank.
  const room = MOST_LINES[command] - [head, inFullAll(shown), sections, harmless, commands].flat().length - 2;
  const shares = all ? sections.map(({ rows }) => rows.length) : shareLines(sections, room);
  const width = Math.max(...sections.map(({ rows }) => grouped(sumOf(rows)).length));
  const counted = sections.flatMap((section, at) => [
    paint("bold", section.title),
    ...rowLines(section, shares[at] ?? 0, width, paint),
    ...(isInPlace ? inFullAll(shown.filter((finding) => finding.effect === section.effect)) : []),
  ]);
  const body = [...(isInPlace ? [] : inFullAll(shown)), ...counted, ...harmless];
  if (body.at(-1) === "") body.pop();
  return `${[...head, ...(body.length > 0 ? ["", ...body, ""] : []), ...commands].join("\n").trimEnd()}\n`;
}
