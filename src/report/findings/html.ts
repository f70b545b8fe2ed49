import { type Finding, SEVERITIES } from "../../check/finding.js";
import { isAboutFormat, ruleNamed } from "../../rules/index.js";
import { capitalise } from "../../values/text.js";
import { Page, type PageSummary } from "../pages/page.js";
import type { Row } from "../pages/page-data.js";
import { escapeMarkup, grouped, plural, tally } from "../text.js";
import { cutWords, explainCut } from "./cut-short.js";
import { blameFormat } from "./format-faults.js";
import type { FileOutcome, Reporter, ReportSettings, Totals } from "./reporter.js";

function factsOf(outcome: FileOutcome): [string, string][] {
  if (outcome.error !== undefined)
    return [
      ["File", outcome.path],
      ["Could not be read", outcome.error],
    ];
  const { path, version, encoding, exporter, people, families, baseline } = outcome;
  const facts: [string, string | undefined][] = [
    ["File", path],
    ["People", grouped(people)],
    ["Families", grouped(families)],
    ["GEDCOM version", version],
    ["Encoding", encoding],
    ["Written by", exporter],
    ["Hidden by the baseline", baseline && grouped(baseline.hidden)],
  ];
  return facts.filter((fact): fact is [string, string] => fact[1] !== undefined);
}

function judge(totals: Totals, command: string): Pick<PageSummary, "verdict" | "explanation"> {
  const [subject, is, has] = totals.files > 1 ? ["These files", "are", "have"] : ["This file", "is", "has"];
  const found = `The check found ${tally(totals)}.`;
  if (totals.unreadable > 0)
    return {
      verdict: `${totals.files > 1 ? plural(totals.unreadable, "file") : subject} could not be read.`,
      explanation: ["The reason is below."],
    };
  if (totals.error > 0) {
    const advice =
      command === "lint"
        ? "An error is something that cannot be true, or that breaks the GEDCOM standard. Each is listed below with what to do."
        : "Other programs may refuse the file, or leave out the lines concerned. Most such faults come from the program that wrote it, and “gedcom convert” writes a mended copy without losing anything.";
    return { verdict: `${subject} ${has} problems that need attention.`, explanation: [found, advice] };
  }
  const meaning =
    command === "lint"
      ? "Nothing breaks the GEDCOM standard, and no dates or relationships are impossible."
      : "Nothing breaks the GEDCOM standard, so other family-tree programs should import it.";
  const isClean = totals.warning + totals.info === 0;
  return {
    verdict: isClean ? `${subject} ${is} in good order.` : `${subject} ${is} sound, with some things to look at.`,
    explanation: isClean ? [meaning] : [found, meaning],
  };
}

const MOST_FIRST = 5;
const weightOf = ({ severity, dates }: Finding): number => 1000 * SEVERITIES.indexOf(severity) - (dates?.length ?? 0);

function card({ severity, subject, record, message, help, dates = [] }: Finding): string {
  const cells = dates
    .slice(0, 4)
    .map(
      (date) =>
        `<div><b>${escapeMarkup(date.subject)}</b><span>${escapeMarkup(`${date.event}: ${date.text}`)}</span></div>`,
    );
  const sides = cells.length > 0 ? `<div class="dates">${cells.join("")}</div>` : "";
  const head = `<p class="head"><span class="badge ${severity}">${severity === "error" ? "cannot be true" : "unlikely"}</span><strong>${escapeMarkup(subject ?? record ?? "")}</strong></p>`;
  return `<li>${head}<p>${escapeMarkup(capitalise(message))}.</p>${sides}<p class="help"><b>What to do: </b>${escapeMarkup(help)}</p></li>`;
}

/** The page of a check. For lint, the family comes first and the format is folded. */
export class CheckPage {
  readonly page = new Page({
    noun: "finding",
    levels: {
      error: ["Errors", "are wrong"],
      warning: ["Warnings", "may cause trouble"],
      info: ["Notices", "are for tidiness"],
      format: ["File format", "is the program's doing"],
    },
    describeKind: (rule) => ruleNamed(rule).summary,
  });
  readonly outcomes: FileOutcome[] = [];
  private readonly command: string;
  private readonly family = { error: 0, warning: 0, info: 0 };
  private ofFormat = 0;
  private followingCut = 0;
  private first: Finding[] = [];

  constructor(command: string) {
    this.command = command;
  }

  rows(path: string, findings: Finding[]): Row[] {
    const isLint = this.command === "lint";
    const own = findings.filter(({ rule, followsCut }) => !isAboutFormat(rule) && !followsCut);
    const followingCut = findings.filter(({ followsCut }) => followsCut).length;
    this.followingCut += followingCut;
    for (const { severity } of own) this.family[severity]++;
    this.ofFormat += isLint ? findings.length - own.length - followingCut : 0;
    this.first = [...this.first, ...own.filter(({ severity }) => severity !== "info")]
      .sort((a, b) => weightOf(a) - weightOf(b))
      .slice(0, MOST_FIRST);
    return findings.map(({ rule, severity, excerpt, ...rest }) => {
      const quote = [excerpt?.before ?? "", excerpt?.fault ?? "", excerpt?.after ?? ""];
      return this.page.add(path, {
        ...rest,
        kind: rule,
        level: isLint && (isAboutFormat(rule) || rest.followsCut) ? "format" : severity,
        quote,
      });
    });
  }

  summary(totals: Totals): PageSummary {
    const { outcomes, family, first, ofFormat } = this;
    const [only] = outcomes.length === 1 ? outcomes : [];
    const format =
      ofFormat > 0 && blameFormat(ofFormat, only && only.error === undefined ? only : { checkedAs: "7.0" });
    const following =
      this.followingCut > 0 && `${plural(this.followingCut, "finding follows", "findings follow")} from the cut.`;
    const cuts = outcomes.flatMap((each) =>
      each.error === undefined && each.cutAtLine ? { path: each.path, line: each.cutAtLine } : [],
    );
    const [cut] = totals.unreadable === 0 ? cuts : [];
    const aboutCut = cut && {
      verdict: `${only ? "This file" : cut.path} ${cutWords(this.followingCut)}.`,
      explanation: [explainCut(cut.line, this.command), ...(following ? [following] : [])],
    };
    const folded = this.command === "lint" && [following, format].filter(Boolean).join(" ");
    const mistakes = [
      family.error > 0 && `${plural(family.error, "thing")} that cannot be true`,
      family.warning > 0 && plural(family.warning, "thing that is unlikely", "things that are unlikely"),
    ];
    const aboutFamily = first.length > 0 &&
      totals.unreadable === 0 && {
        verdict: `The tree says ${mistakes.filter(Boolean).join(", and ")}.`,
        explanation: [],
      };
    const noMistakes = this.command === "lint" &&
      totals.error > 0 &&
      totals.unreadable === 0 &&
      format && {
        verdict: "The family's dates and links are sound, but the file breaks the GEDCOM standard.",
        explanation: [format],
      };
    return {
      title: `Family tree check: ${only ? only.path : plural(outcomes.length, "file")}`,
      passed: totals.error + totals.unreadable === 0,
      facts: outcomes.map(factsOf),
      lead:
        first.length > 0 ? `<h2>Check these people first</h2><ol class="first">${first.map(card).join("\n")}</ol>` : "",
      folded: folded ? { level: "format", text: folded } : undefined,
      ...(aboutCut || aboutFamily || noMistakes || judge(totals, this.command)),
    };
  }
}

export function createReporter({ command, assets }: ReportSettings): Reporter {
  const check = new CheckPage(command);
  const { page } = check;
  return {
    wantsExcerpt: () => true,
    start: () => page.start(assets()),
    findings: (path, findings) => page.write(check.rows(path, findings)),
    endFile(outcome) {
      check.outcomes.push(outcome);
      return "";
    },
    end: (totals) => page.end(check.summary(totals), assets()),
  };
}
