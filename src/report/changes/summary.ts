import type { ConversionResult } from "../../api/convert.js";
import type { Change } from "../../convert/log/changes.js";
import { describeOverruling } from "../../encoding/samples.js";
import { capitalise, clip } from "../../values/text.js";
import { JsonFiles } from "../json-files.js";
import type { Paint } from "../text.js";
import { grouped, plural, visible, visiblePath } from "../text.js";

export type ConversionOutcome = { path: string } & (
  | (Omit<ConversionResult, "changes" | "bytes"> & { output?: string; error?: undefined })
  | { error: string }
);

/** A report of every change, written piece by piece. */
export interface ChangeReporter {
  start(): string;
  changes(path: string, changes: Change[]): string;
  endFile(outcome: ConversionOutcome): string;
  end(): string;
}

export function jsonChanges(): ChangeReporter {
  const json = new JsonFiles("changes");
  return {
    start: () => json.start(),
    changes: (path, changes) => json.items(path, changes),
    endFile: ({ path, ...rest }) => json.endFile(path, rest),
    end: () => json.end(),
  };
}

const MOST_LISTED = 20;

function listMedia(title: string, names: string[]): string[] {
  const rest =
    names.length > MOST_LISTED
      ? [`    … and ${grouped(names.length - MOST_LISTED)} more; --report lists them all`]
      : [];
  return names.length === 0
    ? []
    : [`  ${title}`, ...names.slice(0, MOST_LISTED).map((name) => `    - ${visible(name)}`), ...rest];
}

export function tallyChanges(counts: ConversionResult["counts"]): string {
  const parts = Object.entries(counts).filter(([, count]) => count > 0);
  return parts.map(([kind, count]) => `${grouped(count)} ${kind}`).join(", ") || "no changes";
}

/** What the file shows of the two things that a user may have to settle: the code page, and the order in dates. */
export function describeDoubts({
  encodingChoices = [],
  encodingOverruled,
  dateOrders: { dmy, mdy, open },
}: Pick<ConversionResult, "encodingChoices" | "encodingOverruled" | "dateOrders">): string[] {
  const shown = [
    dmy > 0 && `${grouped(dmy)} can only have the day first`,
    mdy > 0 && `${grouped(mdy)} can only have the month first`,
  ].filter(Boolean);
  const flag = dmy > 0 === mdy > 0 ? "dmy or mdy" : dmy > 0 ? "dmy" : "mdy";
  const evidence =
    shown.length > 0
      ? `Of the file's other dates, ${shown.join(" and ")}.`
      : "No other date in the file shows the order.";
  return [
    ...(encodingOverruled
      ? [
          `${capitalise(describeOverruling(encodingOverruled))}. If that is wrong, name the encoding with --input-encoding.`,
        ]
      : []),
    ...(encodingChoices.length > 0
      ? ["The code page is a close call. The first was used; if another looks right, add its flag:"]
      : []),
    ...encodingChoices.map(({ encoding, sample }) => `  ${sample}  (--input-encoding ${encoding})`),
    ...(open > 0
      ? [
          `Day and month could be either way round in ${plural(open, "date")}. ${evidence} If you know, add --date-order ${flag}.`,
        ]
      : []),
  ];
}

/** What a copy has that the next program may not read. */
export function describeExtensions({
  extensions = {},
  portable,
}: Pick<ConversionResult, "extensions" | "portable">): string[] {
  const counts = Object.entries(extensions);
  if (portable === "advised") {
    const total = counts.reduce((sum, [, count]) => sum + count, 0);
    return [
      `Other programs will not read ${plural(total, "line")} of this copy. To import it into one, add --portable.`,
    ];
  }
  if (portable !== "done" || counts.length === 0) return [];
  const listed = counts.slice(0, MOST_LISTED).map(([tag, count]) => `${clip(tag)} (${grouped(count)})`);
  const more = counts.length > MOST_LISTED ? `, and ${grouped(counts.length - MOST_LISTED)} more` : "";
  return [`These tags stay, since they may hold facts, but other programs may skip them: ${listed.join(", ")}${more}`];
}

/** The few lines that follow a conversion. They lead with what a person should look at. */
export function summarize(
  outcome: Extract<ConversionOutcome, { counts: unknown }>,
  hasReport: boolean,
  paint: Paint,
): string {
  const { path, output, from, to, encoding, counts, groups, media } = outcome;
  const toReview = groups.filter(({ review, code }) => review && code !== "cut-short");
  const width = Math.max(...toReview.map(({ count }) => grouped(count).length));
  const rows = toReview.flatMap(({ count, kind, message, firstLine, code, example }) => {
    const start = `    ${grouped(count).padStart(width)} ${kind.padEnd(9)} `;
    if (code === "encoding-guessed") return `${start}read as ${encoding}: ${message}`;
    const first = `line ${firstLine}${example ? `: ${visible(clip(example, 200))}` : ""}`;
    return [start + message, " ".repeat(start.length) + paint("dim", count > 1 ? `such as ${first}` : first)];
  });
  const routine = { respelled: 0, moved: 0, repaired: 0, removed: 0 };
  for (const { review, kind, count } of groups) if (!review) routine[kind] += count;
  const cut = groups.find(({ code }) => code === "cut-short");
  const lines = [
    `${paint("green", "✔")} ${visiblePath(path)}: ${from} in ${encoding} → ${to} in UTF-8${output ? `, written to ${visible(output)}` : ""}: ${tallyChanges(counts)}`,
    ...(rows.length > 0 ? [`  ${paint("yellow", "Look at these:")}`, ...rows] : []),
    ...describeDoubts(outcome).map((line) => `  ${visible(line)}`),
    ...(groups.some(({ review }) => !review) ? [paint("dim", `  Routine: ${tallyChanges(routine)}`)] : []),
    ...describeExtensions(outcome).map((line) => `  ${visible(line)}`),
    ...(media.packed > 0 ? [`  ${plural(media.packed, "media file")} packed`] : []),
    ...(media.linked ? [`  ${plural(media.linked, "media file")} linked`] : []),
    ...listMedia(
      paint(
        "yellow",
        `${plural(media.missing.length, "media file")} not found; --media-dir names a folder to look in:`,
      ),
      media.missing,
    ),
    ...listMedia(
      paint("yellow", `${plural(media.leftBehind.length, "media file")} left behind in the archive:`),
      media.leftBehind,
    ),
    ...(/^5\.[0-5]$|^[34]/.test(to)
      ? [
          `  ${paint("yellow", `GEDCOM ${to} has no UTF-8, so strict programs may refuse this file; --to 5.5.1 writes a valid one`)}`,
        ]
      : []),
    ...(!hasReport && groups.some(({ review }) => review)
      ? ["  --report changes.html shows each change, before and after"]
      : []),
    ...(cut
      ? [
          "",
          paint(
            "red",
            paint(
              "bold",
              `WARNING: ${visiblePath(path)} ends at line ${cut.firstLine} without "0 TRLR". It may have been CUT SHORT, and people may be missing.`,
            ),
          ),
          "It was converted as far as it goes. Export or copy the original again if you can.",
        ]
      : []),
  ];
  return `${lines.join("\n")}\n`;
}
