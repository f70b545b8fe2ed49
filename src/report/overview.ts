import { clip } from "../values/text.js";
import type { PageSummary } from "./pages/page.js";
import { escapeMarkup, grouped, type Paint, plural, visible, visiblePath } from "./text.js";
import { widthOf } from "./width.js";

// One row for each file of a batch, for every command, in a terminal and on a page.

/** Up to this many files each get their own report. */
export const FEW_FILES = 3;

/** The worst thing about a file, from the gravest down, with what follows a count of such files. */
export const CONCERNS = {
  unreadable: "could not be read",
  failed: "could not be read or written",
  cut: "may be cut short",
  encoding: "in a doubtful encoding",
  blocks: "may be refused",
  loses: "may lose something",
  mistake: "with possible mistakes",
  review: "with changes to look at",
  texts: "with texts to read",
  unread: "with lines that other programs may skip",
  none: "with nothing to look at",
};
export type Concern = keyof typeof CONCERNS;

export interface FileRow {
  path: string;
  version?: string;
  encoding?: string;
  people?: number;
  passed: boolean;
  concern: Concern;
  /** The concern, in plain words. */
  worst: string;
  /** Of two files with one concern, the worse has the greater `gravity`, or else the greater `count` of such things. */
  gravity?: number;
  count?: number;
}

export const unreadableRow = (path: string, error: string): FileRow => ({
  path,
  passed: false,
  concern: "unreadable",
  worst: error,
});

/** A copy may fail at either end. */
export const failedRow = (path: string, error: string): FileRow => ({
  ...unreadableRow(path, error),
  concern: "failed",
});

/** The concern of a file whose code page is a close call. */
export function doubtfulEncoding(choices: { sample: string }[]): Pick<FileRow, "concern" | "worst"> {
  const readings = choices.slice(0, 2).map(({ sample }) => `"${clip(sample, 24)}"`);
  return { concern: "encoding", worst: `the encoding is a guess: ${readings.join(" or ")} (--input-encoding)` };
}

const rankOf = ({ concern }: FileRow): number => Object.keys(CONCERNS).indexOf(concern);

export const worstFirst = (rows: FileRow[]): FileRow[] =>
  rows.toSorted(
    (a, b) => rankOf(a) - rankOf(b) || (b.gravity ?? 0) - (a.gravity ?? 0) || (b.count ?? 0) - (a.count ?? 0),
  );

/** Each concern that some file has, such as "2 may be cut short", with those files. */
function byConcern(rows: FileRow[]): { concern: Concern; words: string; files: FileRow[] }[] {
  const sorted = worstFirst(rows);
  return (Object.keys(CONCERNS) as Concern[]).flatMap((concern) => {
    const files = sorted.filter((row) => row.concern === concern);
    return files.length > 0 ? { concern, words: `${grouped(files.length)} ${CONCERNS[concern]}`, files } : [];
  });
}

const MOST_NAMED = 3;

/** "a.ged, b.ged and 4 other files" */
function nameFiles(files: { path: string }[]): string {
  const names = files.slice(0, MOST_NAMED).map(({ path }) => path);
  const last = files.length > MOST_NAMED ? plural(files.length - MOST_NAMED, "other file") : names.pop();
  return names.length > 0 ? `${names.join(", ")} and ${last}` : (last ?? "");
}

const cellsOf = ({ version = "", encoding = "", people }: FileRow): string[] => [
  version,
  encoding,
  people === undefined ? "" : grouped(people),
];

/** A longer path pushes its own row aside, and not every row. */
const WIDEST_PATH = 56;

/** The rows with the worst last, where a terminal shows them, then the totals and one hint. */
export function overviewText(rows: FileRow[], totals: string, hint: string | undefined, paint: Paint): string {
  const sorted = worstFirst(rows).reverse();
  const table = [
    ["file", "version", "encoding", "people"],
    ...sorted.map((row) => [visiblePath(row.path), ...cellsOf(row).map(visible)]),
  ];
  const widths = [0, 1, 2, 3].map((at) =>
    table.reduce((most, cells) => Math.max(most, Math.min(widthOf(cells[at] ?? ""), WIDEST_PATH)), 0),
  );
  const [heading, ...lines] = table.map((cells) =>
    cells
      .map((cell, at) => {
        const gap = " ".repeat(Math.max(0, (widths[at] ?? 0) - widthOf(cell)));
        return at === 3 ? gap + cell : cell + gap;
      })
      .join("  "),
  );
  const marked = sorted.map(
    ({ passed, worst }, at) => `${passed ? paint("green", "✔") : paint("red", "✖")} ${lines[at]}  ${visible(worst)}`,
  );
  const concerns = byConcern(rows).map(({ words }) => words);
  return `${[paint("dim", `  ${heading}`), ...marked, "", paint("bold", totals), `  ${concerns.join(" · ")}`, ...(hint ? [`next: ${hint}`] : [])].join("\n")}\n`;
}

/** The same rows for a page, the worst first. Its script sorts them by each cell's `data-key`. */
function overviewMarkup(rows: FileRow[]): string {
  const headings = ["File", "Version", "Encoding", "People", "The worst thing about it"].map(
    (name, at) => `<th${at === 4 ? ' aria-sort="ascending"' : ""}><button type="button">${name}</button></th>`,
  );
  const body = worstFirst(rows).map((row, at) => {
    const [version, encoding, people] = cellsOf(row).map(escapeMarkup);
    const tone = row.concern === "none" ? "passed" : row.passed ? "warning" : "failed";
    return `<tr class="${tone}"><td>${escapeMarkup(row.path)}</td><td>${version}</td><td>${encoding}</td><td data-key="${row.people ?? 0}">${people}</td><td data-key="${at}">${escapeMarkup(row.worst)}</td></tr>`;
  });
  return `<div class="files"><table id="files"><thead><tr>${headings.join("")}</tr></thead><tbody>\n${body.join("\n")}</tbody></table></div>`;
}

/** The head of a batch's page: the totals, each concern with its files by name, and the table. */
export function batchSummary(job: string, totals: string, rows: FileRow[]): PageSummary & { lead: string } {
  const concerns = byConcern(rows).filter(({ concern }) => concern !== "none");
  return {
    title: `${job}: ${rows.length === 1 ? rows[0]?.path : plural(rows.length, "file")}`,
    passed: rows.every(({ passed, concern }) => passed && concern !== "cut"),
    verdict: `${totals}.`,
    explanation: concerns.map(({ words, files }) => `${words}: ${nameFiles(files)}.`),
    lead: overviewMarkup(rows),
  };
}
