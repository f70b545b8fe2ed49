import type { FileReport } from "../../api/check.js";
import type { Counts, Finding } from "../../check/finding.js";
import type { Tally } from "../../check/repeats.js";
import type { PageAssets } from "../pages/page-data.js";
import type { Paint } from "../text.js";

/** A file's report without its findings, or why it could not be read. */
export type FileOutcome = { path: string } & (
  | (Omit<FileReport, "findings"> & {
      error?: undefined;
      baseline?: { hidden: number; mended: number };
      fixed?: number;
    })
  | { error: string }
);

export interface Totals extends Counts {
  files: number;
  unreadable: number;
}

export interface ReportSettings {
  command: "validate" | "lint";
  /** Show every finding. */
  all: boolean;
  paint: Paint;
  /** Add GitHub annotations to the default format. */
  annotate: boolean;
  /** A path from the repository's root, for those annotations. */
  inRepository?(path: string): string;
  /** As Node names it, for quoting the commands that are suggested. */
  platform?: string;
  /** The URL of a path, if it is absolute. */
  fileUrl?(path: string): string | undefined;
  /** For the HTML page. */
  assets(): PageAssets;
}

/** One format. Each method gives the next piece of the report, so that any number of findings can stream through. */
export interface Reporter {
  /** Set if it shows no more than this many findings of one rule, severity and tag path. */
  mostShown?: number;
  /** Takes the counts of the others, before the end of their file. */
  addTallies?(tallies: Tally[]): void;
  wantsFingerprints?: boolean;
  /** Asked once for each finding, in order, before `findings` gets it. */
  wantsExcerpt?(finding: Finding): boolean;
  start?(): string;
  findings(path: string, findings: Finding[]): string;
  endFile(outcome: FileOutcome): string;
  end(totals: Totals): string;
}
