import type { Rule } from "../../check/rule.js";
import { HEADER } from "../shared/examples.js";

import { DATASET } from "../shared/sections.js";

export const missingTrailer: Rule = {
  name: "missing-trailer",
  severity: "error",
  summary: "The file has no trailer, and may have been cut short.",
  why: "The trailer is the only sign that a file is whole. --fix never adds one, because that would hide a loss. A last line with no line end is reported too: as an error in 7.0 and 5.5.2, and else as a warning.",
  section: DATASET,
  example: { bad: `${HEADER}\n0 @I1@ INDI\n1 SEX F`, good: `${HEADER}\n0 @I1@ INDI\n1 SEX F\n0 TRLR` },
  create({ records, dataset, spec }) {
    let isClosed = false;
    return {
      record({ root }) {
        if (root.tag === "TRLR" || root.tag === "HEAD") isClosed = root.tag === "TRLR";
      },
      *finish() {
        const { lastLine, position } = records.current;
        const at = { line: lastLine, column: 1, endColumn: 2, record: position };
        if (!isClosed) {
          yield {
            at,
            message: 'the file ends without "0 TRLR": it may have been cut short',
            help: 'export or copy it again; add "0 TRLR" only if you are sure that nothing is missing',
          };
        } else if (!dataset.terminated && spec.features.lastLineEnd) {
          yield {
            at,
            message: "the last line has no line end",
            help: "add a line break after it",
            tolerated: spec.features.lastLineEnd === "tolerated",
          };
        }
      },
    };
  },
};
