import type { CheckedFile } from "../../api/check.js";
import type { Counts, Finding } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import type { PageAssets } from "../pages/page-data.js";
import type { Paint } from "../text.js";

/** What a check found in a file. Its findings have gone to the reporter before. */
export interface Checked extends Omit<CheckedFile, "findings"> {
  path: string;
  error?: undefined;
  baseline?: { hidden: number; mended: number };
  fixed?: number;
}

export type FileOutcome = Checked | { path: string; error: string };

export interface Totals extends Counts {
  files: number;
  unreadable: number;
}

/** What a check was asked to do. */
export interface Run {
  command: "validate" | "lint";
  /** The built-in rules, and the config's own. */
  rules?: Rule[];
  /** Whether only some rules or effects are reported, or a baseline hides findings. */
  isNarrowed?: boolean;
  /** Whether only errors are shown. */
  isQuiet?: boolean;
}

export interface ReportSettings extends Run {
  /** Show every finding. */
  all: boolean;
  fileCount: number;
  paint: Paint;
  /** Add GitHub annotations to the default format. */
  annotate: boolean;
  /** A path from the repository's root, for those annotations. */
  inRepository?(path: string): string;
  /** As Node names it, for quoting the commands that are suggested. */
  platform?: string;
  /** The flags that say how to read the files, as typed and with a space after them. A suggested command needs them too. */
  readFlags?: string;
  /** The URL of a path, if it is absolute. */
  fileUrl?(path: string): string | undefined;
  /** For the HTML page. */
  assets(): PageAssets;
}

/** One format. Each method gives the next piece of the report, so that any number of findings can stream through. */
export interface Reporter {
  wantsFingerprints?: boolean;
  wantsExcerpts?: boolean;
  start?(): string;
  /** Without it, the report is made from each file's tallies alone. */
  findings?(path: string, findings: Finding[]): string;
  endFile(outcome: FileOutcome): string;
  end(totals: Totals): string;
}
