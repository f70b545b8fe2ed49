import { onFault } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";

export const blankLine: Rule = {
  name: "blank-line",
  severity: "error",
  isFixable: true,
  effect: "harmless",
  counted: "empty line{s}",
  summary: "A line is empty.",
  why: "7.0 and 5.5.2 forbid empty lines. Earlier versions ask writers to avoid them, so there it is a warning.",
  example: { bad: "0 @I1@ INDI\n\n1 SEX F", good: "0 @I1@ INDI\n1 SEX F" },
  create: (_, report) => ({
    faults: {
      "blank-line": (fault) =>
        report({
          at: onFault(fault),
          message: "the line is empty",
          help: "delete it",
          fix: { line: fault.line, remove: true },
        }),
    },
  }),
};
