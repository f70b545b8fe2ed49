import { onFault } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { Flag } from "../../syntax/structure.js";
import { quote } from "../../values/text.js";

export const invalidLine: Rule = {
  name: "invalid-line",
  severity: "error",
  effect: "blocks",
  counted: "broken line{s}",
  summary: "A line has no level and tag, or two lines have run together.",
  why: "Many programs stop reading at such a line. It is usually a line break inside a note that was written as it is, without CONT.",
  example: {
    bad: "0 @I1@ INDI\n1 NOTE She ran the ferry.\nHer brother kept the toll.",
    good: "0 @I1@ INDI\n1 NOTE She ran the ferry.\n2 CONT Her brother kept the toll.",
  },
  create: ({ controls }, report) => ({
    faults: {
      "stray-text": (fault) =>
        report({
          at: onFault(fault),
          message: "this line has no level and tag; it looks like text broken off from the line before",
          help:
            fault.structure && !fault.structure.has(Flag.synthetic)
              ? `begin it with "${fault.structure.level + 1} CONT ", or join it to the line before`
              : "delete it, or put it in a NOTE",
        }),
      "run-together": (fault) =>
        report({
          at: onFault(fault),
          message: "two lines have run together",
          help: `begin a new line before ${quote(fault.found)}; ${controls.convert} does so`,
        }),
      "text-before-header": (fault) =>
        report({
          at: onFault(fault),
          message: "there is text above the header",
          help: 'delete it: the first line must be "0 HEAD"',
        }),
    },
  }),
};
