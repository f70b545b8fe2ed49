import { onFault } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { Flag } from "../../syntax/structure.js";

const LONG_NOTE = "She ran the ferry. ".repeat(14).trim();

export const lineTooLong: Rule = {
  name: "line-too-long",
  severity: "warning",
  isFixable: true,
  effect: "harmless",
  counted: "overlong line{s}",
  summary: "A line is longer than the 255 characters that 5.x allows.",
  why: "Older programs cut the line off there. The limit counts characters, not bytes, and includes the line end.",
  example: {
    version: "5.5.1",
    bad: `0 @N1@ NOTE ${LONG_NOTE}`,
    good: `0 @N1@ NOTE ${LONG_NOTE.slice(0, 128)}\n1 CONC ${LONG_NOTE.slice(128)}`,
  },
  create: ({ spec }, report) => ({
    faults: {
      "line-too-long"(fault) {
        const { structure, line, found } = fault;
        const isText = structure && !structure.isPointer && !structure.has(Flag.damaged);
        const message = `the line has ${found} characters; ${spec.version} allows ${spec.syntax.maxLen}`;
        report({
          at: onFault(fault),
          message,
          help: "cut it with CONC",
          fix: isText ? { line, wrap: true } : undefined,
        });
      },
    },
  }),
};
