import { convert } from "../../api/convert.js";
import { lintWith } from "../../api/lint.js";
import type { Finding } from "../../check/finding.js";
import type { ReadOptions } from "../../grammar/dataset.js";
import { GedcomError } from "../../io/failure.js";
import { blobSource, type Source } from "../../io/source.js";
import { CheckPage } from "../../report/findings/html.js";
import type { Row } from "../../report/pages/page-data.js";
import { PAGE_CONTROLS } from "../controls.js";
import type { Doubt, View } from "../messages.js";
import { type DateExample, dateDoubt, dateExampleIn } from "./date-doubt.js";
import { encodingDoubt } from "./encoding-doubt.js";
import { RowLimit } from "./row-limit.js";
import { adviseOn } from "./steps.js";

/** The evidence comes from a conversion, so that it is what a copy's warning will say. */
async function askAboutDates(source: Source, options: ReadOptions, example: DateExample): Promise<Doubt[]> {
  try {
    const { dateOrders } = await convert(source, { ...options, to: "7.0", onChanges: false, output() {} });
    return dateDoubt(dateOrders, example);
  } catch (error) {
    // Such a file can be checked, though it has no copy for the answer to change.
    if (error instanceof GedcomError && error.code === "merge-conflict") return [];
    throw error;
  }
}

export async function check(file: File, options: ReadOptions): Promise<View> {
  const source = blobSource(file);
  const [report, limit] = [new CheckPage({ command: "lint" }), new RowLimit()];
  const listed = new WeakSet<Finding>();
  const rows: Row[] = [];
  let example: DateExample | undefined;
  const { findings: _, ...checked } = await lintWith(
    source,
    {},
    {
      ...options,
      controls: PAGE_CONTROLS,
      fingerprints: true,
      excerpts: (finding) => limit.admits(finding.rule) && !!listed.add(finding),
      onFindings(findings) {
        for (const [at, row] of report.rows(file.name, findings).entries()) {
          const finding = findings[at] as Finding;
          if (listed.has(finding)) rows.push(row);
          if (finding.rule === "invalid-date" && finding.excerpt) example ??= dateExampleIn(finding.excerpt.fault);
        }
      },
    },
  );
  report.endFile({ path: file.name, ...checked });
  const hasBadBytes = checked.tallies.some(({ rule, count }) => rule === "invalid-bytes" && count > 0);
  return {
    body: report.page.body(report.summary({ files: 1, unreadable: 0, ...checked.counts }, adviseOn)),
    list: limit.describe({ rows, data: report.page.data }),
    doubts: [
      ...(options.inputEncoding ? [] : await encodingDoubt("inputEncoding", source, { hasBadBytes })),
      ...(example ? await askAboutDates(source, options, example) : []),
    ],
  };
}
