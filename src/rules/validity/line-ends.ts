import { onFault } from "../../check/finding.js";
import { LAST_LINE_END } from "../../check/former-rules.js";
import type { Rule } from "../../check/rule.js";
import { TERMINATOR_NAMES } from "../../syntax/reader.js";

export const lineEnds: Rule = {
  name: "line-ends",
  severity: "error",
  effect: "harmless",
  counted: "uneven or missing line end{s}",
  summary: "The lines do not all end in the same, legal way.",
  why: "5.5.2 requires one kind of line end in a file; 7.0 asks for it, and forbids LF followed by CR. Only the first line that differs is reported. The trailer needs a line end too: without one it is an error in 7.0 and 5.5.2, and else a warning.",
  example: { bad: "0 @I1@ INDI\r\n1 SEX F", good: "0 @I1@ INDI\n1 SEX F" },
  create({ records, dataset, spec }, report) {
    const help = "save the file with one kind of line end, LF or CRLF";
    let isClosed = false;
    return {
      record({ root }) {
        if (root.tag === "TRLR" || root.tag === "HEAD") isClosed = root.tag === "TRLR";
      },
      *finish() {
        // A file that is cut short has that finding alone.
        if (!isClosed || dataset.terminated || !spec.features.lastLineEnd) return;
        const { lastLine, position } = records.current;
        yield {
          at: { line: lastLine, column: 1, endColumn: 2, record: position },
          key: () => LAST_LINE_END,
          message: "the last line has no line end",
          help: "add a line break after it",
          tolerated: spec.features.lastLineEnd === "tolerated",
        };
      },
      faults: {
        "mixed-terminator"(fault) {
          if (!spec.features.oneTerminator) return;
          const message = `this line ends in ${fault.found}, but the first ends in ${TERMINATOR_NAMES[dataset.terminator]}`;
          report({ at: onFault(fault), message, help, tolerated: spec.features.oneTerminator === "recommended" });
        },
        "bad-terminator": (fault) =>
          report({
            at: { ...onFault(fault), path: undefined, record: 0 },
            message: `${spec.version} does not allow lines that end in LF then CR`,
            help,
          }),
      },
    };
  },
};
