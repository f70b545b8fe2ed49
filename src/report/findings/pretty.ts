import { type Finding, SEVERITIES } from "../../check/finding.js";
import { isAboutFamily } from "../../rules/index.js";
import { FEW_FILES, type FileRow, overviewText, worstFirst } from "../overview.js";
import { shellWord } from "../shell-word.js";
import { describeTotals, fileRowOf } from "./file-row.js";
import { annotation, failureAnnotation } from "./github.js";
import { inFull } from "./in-full.js";
import type { FileOutcome, Reporter, ReportSettings } from "./reporter.js";
import { screenOf } from "./screen.js";
import { ORDER } from "./summary.js";

/** Past this many findings of format, they are printed as they come, and those about the family follow them. */
const MOST_HELD = 20_000;

/** Every finding of one file. `lint` lists those about the family apart, and first. */
class EveryFinding {
  private readonly settings: ReportSettings;
  private readonly held = { family: [] as string[], format: [] as string[] };
  private lastHeading = "";

  constructor(settings: ReportSettings) {
    this.settings = settings;
  }

  add(path: string, findings: Finding[]): string {
    const { command, paint, annotate, inRepository = String } = this.settings;
    const textOf = (finding: Finding): string =>
      `${inFull(path, finding, paint, true).join("\n")}\n${annotate ? annotation(inRepository(path), finding) : ""}`;
    // A cut explains much of the rest.
    const isCut = ({ rule }: Finding): boolean => rule === "missing-trailer";
    const [opening, others] = [
      findings.filter(isCut).map(textOf).join(""),
      findings.filter((finding) => !isCut(finding)),
    ];
    if (command === "validate") return opening + others.map(textOf).join("");
    for (const finding of others) this.held[isAboutFamily(finding) ? "family" : "format"].push(textOf(finding));
    const full = (["format", "family"] as const).find((side) => this.held[side].length > MOST_HELD);
    return opening + (full ? this.release(full) : "");
  }

  end(): string {
    const order = this.lastHeading === "format" ? (["format", "family"] as const) : (["family", "format"] as const);
    const text = order.map((side) => this.release(side)).join("");
    this.lastHeading = "";
    return text;
  }

  private release(side: "family" | "format"): string {
    if (this.held[side].length === 0) return "";
    const heading = side === this.lastHeading ? "" : `${this.settings.paint("bold", `About the ${side}`)}\n\n`;
    this.lastHeading = side;
    return heading + this.held[side].splice(0).join("");
  }
}

/** A step shows only its first few annotations of each level, so the worst go first. */
function annotationsOf(outcome: FileOutcome, { command, all, isQuiet, inRepository = String }: ReportSettings): string {
  const path = inRepository(outcome.path);
  if (outcome.error !== undefined) return failureAnnotation(path, outcome.error);
  const rank = ({ severity, effect }: Finding): number =>
    10 * SEVERITIES.indexOf(severity) + ORDER[command].indexOf(effect);
  return (all ? [] : outcome.tallies)
    .flatMap(({ first, severity }) => (isQuiet && severity !== "error" ? [] : first))
    .sort((a, b) => rank(a) - rank(b))
    .map((finding) => annotation(path, finding))
    .join("");
}

function hintFor(rows: FileRow[], { command, platform, readFlags = "" }: ReportSettings): string | undefined {
  const worst = worstFirst(rows).find(({ concern }) => concern !== "unreadable");
  if (!worst || (worst.concern === "none" && rows.every(({ passed }) => passed))) return undefined;
  const { path } = worst.concern === "none" ? (rows.find(({ passed, version }) => !passed && version) ?? worst) : worst;
  return `gedcom ${command} ${readFlags}${shellWord(path, platform)}  tells more of one file, and --all of each`;
}

export function createReporter(settings: ReportSettings): Reporter {
  const { all, annotate, paint, fileCount } = settings;
  const isOverview = !all && fileCount > FEW_FILES;
  const every = all ? new EveryFinding(settings) : undefined;
  const rows: FileRow[] = [];
  return {
    wantsExcerpts: !isOverview,
    findings: every && ((path, findings) => every.add(path, findings)),
    endFile(outcome) {
      rows.push(fileRowOf(outcome, settings));
      const before = (every?.end() ?? "") + (annotate ? annotationsOf(outcome, settings) : "");
      if (isOverview || outcome.error !== undefined) return before;
      return before + screenOf(outcome, settings) + (fileCount > 1 ? "\n" : "");
    },
    end(totals) {
      const words = describeTotals(rows, totals, settings);
      if (isOverview) return overviewText(rows, words, hintFor(rows, settings), paint);
      return rows.length > 1 ? `${words}\n` : "";
    },
  };
}
