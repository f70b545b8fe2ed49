import type { Finding } from "../../check/finding.js";
import { isAboutFamily, ruleNamed } from "../../rules/index.js";
import { capitalise } from "../../values/text.js";
import { batchSummary, type FileRow } from "../overview.js";
import { Page, type PageSummary } from "../pages/page.js";
import type { Row } from "../pages/page-data.js";
import { escapeMarkup, grouped, tally } from "../text.js";
import { describeTotals, fileRowOf } from "./file-row.js";
import { commandsFor } from "./next-commands.js";
import type { Checked, FileOutcome, Reporter, ReportSettings, Run, Totals } from "./reporter.js";
import { describeExample, ORDER, type Section, type Summary, summaryOf, TITLES } from "./summary.js";

const MEANINGS = {
  blocks: "a program may refuse the file, or lose whole records",
  mistake: "it can hardly be right",
  loses: "it may be dropped or misread",
  harmless: "nothing about the family is at stake",
};

function card({ subject, record, message, help, dates = [] }: Finding): string {
  const cells = dates
    .slice(0, 4)
    .map(
      (date) =>
        `<div><b>${escapeMarkup(date.subject)}</b><span>${escapeMarkup(`${date.event}: ${date.text}`)}</span></div>`,
    );
  const sides = cells.length > 0 ? `<div class="dates">${cells.join("")}</div>` : "";
  const sentence = `${capitalise(message).replace(/\.$/, "")}.`;
  return `<li><p class="head"><strong>${escapeMarkup(subject ?? record ?? "")}</strong></p><p>${escapeMarkup(sentence)}</p>${sides}<p class="help"><b>What to do: </b>${escapeMarkup(help)}</p></li>`;
}

function sectionMarkup({ effect, title, rows }: Section): string {
  const items = rows.map(
    (row) =>
      `<li class="stake"><span class="count">${grouped(row.count)}</span><span>${escapeMarkup(row.words)}<span class="example">${escapeMarkup(describeExample(row, effect))}</span></span></li>`,
  );
  return `<section class="stakes ${effect}"><h2>${title}</h2><ul>${items.join("\n")}</ul></section>`;
}

/** The page of a check. It keeps nothing of a file that is done but its row, unless that is the only file. */
export class CheckPage {
  readonly page: Page;
  private readonly run: Run;
  private readonly files: FileRow[] = [];
  private last: FileOutcome | undefined = undefined;
  /** How often each fingerprint has come in this file, since two findings may have one. */
  private readonly seen = new Map<string, number>();

  constructor(run: Run) {
    this.run = run;
    this.page = new Page({
      noun: "finding",
      levels: Object.fromEntries(ORDER[run.command].map((effect) => [effect, [TITLES[effect], MEANINGS[effect]]])),
      describeKind: (rule) => ruleNamed(rule, run.rules).summary,
    });
  }

  private keyOf(finding: Finding): string | undefined {
    const { fingerprint } = finding;
    if (!fingerprint || !isAboutFamily(finding)) return undefined;
    const count = (this.seen.get(fingerprint) ?? 0) + 1;
    this.seen.set(fingerprint, count);
    return count > 1 ? `${fingerprint}-${count}` : fingerprint;
  }

  rows(path: string, findings: Finding[]): Row[] {
    return findings.map((finding) => {
      const { rule, effect, severity, excerpt, section, url } = finding;
      return this.page.add(path, {
        ...finding,
        kind: rule,
        level: effect,
        quote: excerpt ? [excerpt.before, excerpt.fault, excerpt.after] : [],
        remark: severity === "info" ? "notice" : severity,
        clause: section === undefined ? undefined : url === undefined ? [section] : [section, url],
        key: this.keyOf(finding),
      });
    });
  }

  endFile(outcome: FileOutcome): void {
    this.files.push(fileRowOf(outcome, this.run));
    this.last = outcome;
    this.seen.clear();
  }

  /** `adviseOn` words the next steps of an only file, as markup. */
  summary(totals: Totals, adviseOn: (summary: Summary, checked: Checked) => string): PageSummary {
    const { files, last, run } = this;
    const passed = totals.error + totals.unreadable === 0;
    if (files.length !== 1 || !last)
      return batchSummary("Family tree check", describeTotals(files, totals, run), files);
    const title = `Family tree check: ${last.path}`;
    if (last.error !== undefined)
      return {
        title,
        passed,
        verdict: "This file could not be read.",
        explanation: [`${capitalise(last.error)}.`],
      };
    const summary = summaryOf(last, run);
    const { headline, warnings, facts, sections, harmless, shown } = summary;
    const hidden = last.baseline?.hidden ? [`${grouped(last.baseline.hidden)} hidden by the baseline`] : [];
    const people = shown.filter(({ effect }) => effect === "mistake");
    const lead = [
      adviseOn(summary, last),
      ...sections.map(sectionMarkup),
      harmless && `<p class="aside"><b>Harmless:</b> ${escapeMarkup(harmless)}.</p>`,
      people.length > 0 && `<h2>Check these first</h2><ol class="first">${people.map(card).join("\n")}</ol>`,
    ];
    return {
      title,
      passed,
      verdict: headline,
      explanation: [...warnings, [...facts, tally(last.counts), ...hidden].join(" · ")],
      lead: lead.filter(Boolean).join("\n"),
      isCounted: true,
    };
  }
}

export function createReporter(settings: ReportSettings): Reporter {
  const { assets } = settings;
  const check = new CheckPage(settings);
  const { page } = check;
  const adviseOn = ({ next }: Summary, checked: Checked): string => {
    // This page is the list of every finding.
    const steps = next.filter((step) => step !== "worklist" && step !== "every-finding");
    const items = commandsFor(steps, checked, settings).map(
      ({ command, does }) =>
        `<li>${command ? `<code>${escapeMarkup(command)}</code> ${escapeMarkup(does)}` : escapeMarkup(capitalise(does))}.</li>`,
    );
    return items.length > 0 ? `<ul class="next" aria-label="What to do next">${items.join("")}</ul>` : "";
  };
  return {
    wantsExcerpts: true,
    wantsFingerprints: true,
    start: () => page.start(assets()),
    findings: (path, findings) => page.write(check.rows(path, findings)),
    endFile(outcome) {
      check.endFile(outcome);
      return "";
    },
    end: (totals) => page.end(check.summary(totals, adviseOn), assets()),
  };
}
