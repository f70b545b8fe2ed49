import type { Change } from "../../convert/log/changes.js";
import { csvHeading, csvRow } from "../csv.js";
import { JsonFiles } from "../json-files.js";
import { conversionRow } from "./file-row.js";
import type { Copy } from "./summary.js";

export type ConversionOutcome = Copy | { path: string; error: string };

/** What `convert --report` writes, piece by piece. */
export interface ChangeReporter {
  start(): string;
  /** Without it, changes are only counted. */
  changes?(path: string, changes: Change[]): string;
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

/** One row for each file. */
export function csvChanges(): ChangeReporter {
  return {
    start: () =>
      csvHeading("file version encoding people output to concern worst respelled moved repaired removed".split(" ")),
    endFile(outcome) {
      const { path } = outcome;
      if (outcome.error !== undefined)
        return csvRow([path, "", "", "", "", "", "failed", outcome.error, "", "", "", ""]);
      const { from, encoding, people, output, to, counts } = outcome;
      const { concern, worst } = conversionRow(path, outcome);
      return csvRow([
        path,
        from,
        encoding,
        people,
        output,
        to,
        concern,
        worst,
        counts.respelled,
        counts.moved,
        counts.repaired,
        counts.removed,
      ]);
    },
    end: () => "",
  };
}
