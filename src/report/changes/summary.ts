import type { ExtractionResult } from "../../api/extract.js";
import { COMMAND_CONTROLS } from "../../io/controls.js";
import { clip } from "../../values/text.js";
import type { Paint } from "../text.js";
import { grouped, plural, visible, visiblePath } from "../text.js";
import { type CopyFacts, toReview, warningsOf } from "./warnings.js";

/** A copy that was made. Without `output` it went to standard output. */
export type Copy = CopyFacts & { path: string; output?: string; error?: undefined };

const MOST_LISTED = 20;

export function tallyChanges(counts: CopyFacts["counts"]): string {
  const parts = Object.entries(counts).filter(([, count]) => count > 0);
  return parts.map(([kind, count]) => `${grouped(count)} ${kind}`).join(", ") || "no changes";
}

export function describeExtraction({ people, families, kept }: ExtractionResult): string {
  return `kept ${grouped(kept.people)} of ${plural(people, "person", "people")} and ${grouped(kept.families)} of ${plural(families, "family", "families")}`;
}

/** A copy's first line, its own lines, and its warnings. A cut comes last, where it cannot be missed. */
function layOut(copy: Copy, headline: string, lines: string[], paint: Paint, hint?: string): string {
  const { path, media } = copy;
  const warnings = warningsOf(copy, COMMAND_CONTROLS);
  const others = warnings.flatMap(({ topic, text, items = [] }) => {
    const rest = items.length > MOST_LISTED ? [`    … and ${grouped(items.length - MOST_LISTED)} more`] : [];
    const listed = items.slice(0, MOST_LISTED).map((item) => `    - ${visible(item)}`);
    return topic === "cut" ? [] : [`  ${paint("yellow", visible(text))}`, ...listed, ...rest];
  });
  const all = [
    `${paint("green", "✔")} ${visiblePath(path)}: ${headline}`,
    ...lines,
    ...(media.packed > 0 ? [`  ${plural(media.packed, "media file")} packed`] : []),
    ...(media.linked ? [`  ${plural(media.linked, "media file")} linked`] : []),
    ...others,
    ...(hint ? [`  ${hint}`] : []),
    ...warnings.flatMap(({ topic, text }) =>
      topic === "cut" ? ["", paint("red", paint("bold", `WARNING: ${text}`))] : [],
    ),
  ];
  return `${all.join("\n")}\n`;
}

const writtenTo = ({ output }: Copy): string => (output ? `, written to ${visible(output)}` : "");

/** The few lines that follow a conversion. They lead with what a person should look at. */
export function summarize(copy: Copy, hasReport: boolean, paint: Paint): string {
  const { from, to, encoding, counts, groups } = copy;
  const reviewed = toReview(copy, COMMAND_CONTROLS);
  const width = Math.max(...reviewed.map(({ count }) => grouped(count).length));
  const rows = reviewed.flatMap(({ count, kind, message, firstLine, code, example }) => {
    const start = `    ${grouped(count).padStart(width)} ${kind.padEnd(9)} `;
    const place = code === "encoding-guessed" ? "" : `line ${firstLine}`;
    const first = [place, example && visible(clip(example, 200))].filter(Boolean).join(": ");
    return [
      start + visible(message),
      ...(first ? [" ".repeat(start.length) + paint("dim", count > 1 || !place ? `such as ${first}` : first)] : []),
    ];
  });
  const routine = { respelled: 0, moved: 0, repaired: 0, removed: 0 };
  for (const { review, kind, count } of groups) if (!review) routine[kind] += count;
  const lines = [
    ...(rows.length > 0 ? [`  ${paint("yellow", "Look at these:")}`, ...rows] : []),
    ...(groups.some(({ review }) => !review) ? [paint("dim", `  Routine: ${tallyChanges(routine)}`)] : []),
  ];
  const hint = !hasReport && rows.length > 0 ? "--report changes.html shows each change, before and after" : undefined;
  return layOut(
    copy,
    `${from} in ${encoding} → ${to} in UTF-8${writtenTo(copy)}: ${tallyChanges(counts)}`,
    lines,
    paint,
    hint,
  );
}

/** The summary of a partial copy, from its own headline and lines. */
export function summarizePart(copy: Copy, [headline, ...lines]: string[], paint: Paint): string {
  return layOut(
    copy,
    `${headline}; GEDCOM ${copy.to}${writtenTo(copy)}`,
    lines.map((line) => `  ${visible(line)}`),
    paint,
  );
}
