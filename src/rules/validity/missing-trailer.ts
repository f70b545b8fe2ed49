import type { Rule } from "../../check/rule.js";
import { HEADER } from "../shared/examples.js";

export const missingTrailer: Rule = {
  name: "missing-trailer",
  severity: "error",
  effect: "blocks",
  counted: "missing last line{s}: the file may be cut short",
  summary: "The file has no trailer, and may have been cut short.",
  why: "The trailer is the only sign that a file is whole. --fix never adds one, because that would hide a loss.",
  example: { bad: `${HEADER}\n0 @I1@ INDI\n1 SEX F`, good: `${HEADER}\n0 @I1@ INDI\n1 SEX F\n0 TRLR` },
  create({ records }) {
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
        }
      },
    };
  },
};
