import type { FileReport } from "../api/check.js";
import type { Counts, Finding } from "../check/finding.js";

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

export type Paint = (style: "red" | "yellow" | "cyan" | "green" | "bold" | "dim", text: string) => string;

export interface ReportSettings {
  command: "validate" | "lint";
  /** Show every finding. */
  all: boolean;
  paint: Paint;
  /** Add GitHub annotations to the default format. */
  annotate: boolean;
}

/** One format. Each method gives the next piece of the report, so that any number of findings can stream through. */
export interface Reporter {
  /** Set if it shows no more than this many findings of one rule, severity and tag path. */
  mostWorded?: number;
  /** Asked once for each finding, in order, before `findings` gets it. */
  wantsExcerpt?(finding: Finding): boolean;
  start?(): string;
  findings(path: string, findings: Finding[]): string;
  endFile(outcome: FileOutcome): string;
  end(totals: Totals): string;
}

export const FORMATS = ["pretty", "compact", "json", "sarif", "github", "gitlab", "junit", "html"] as const;
export type Format = (typeof FORMATS)[number];

const LOADERS: Record<Format, () => Promise<{ createReporter(settings: ReportSettings): Reporter }>> = {
  pretty: () => import("./pretty.js"),
  compact: () => import("./compact.js"),
  json: () => import("./json.js"),
  sarif: () => import("./sarif.js"),
  github: () => import("./github.js"),
  gitlab: () => import("./gitlab.js"),
  junit: () => import("./junit.js"),
  html: () => import("./html.js"),
};

export async function loadReporter(format: Format, settings: ReportSettings): Promise<Reporter> {
  return (await LOADERS[format]()).createReporter(settings);
}
