import type { Reporter, ReportSettings } from "./reporter.js";

export const FORMATS = ["pretty", "compact", "json", "sarif", "github", "gitlab", "junit", "html", "csv"] as const;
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
  csv: () => import("./csv.js"),
};

export async function loadReporter(format: Format, settings: ReportSettings): Promise<Reporter> {
  return (await LOADERS[format]()).createReporter(settings);
}
