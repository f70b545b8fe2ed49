import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";

export const repeatedLink: Rule = {
  name: "repeated-link",
  severity: "warning",
  effect: "harmless",
  counted: "repeated link{s}",
  summary: "A 7.0 record links twice to the same child or family, or is its own alias.",
  why: "A child listed twice has no sensible place in the order of birth, and shows twice in charts.",
  example: {
    bad: "0 @I1@ INDI\n1 FAMC @F1@\n0 @F1@ FAM\n1 CHIL @I1@\n1 CHIL @I1@",
    good: "0 @I1@ INDI\n1 FAMC @F1@\n0 @F1@ FAM\n1 CHIL @I1@",
  },
  create: (file, report) => ({
    select: ({ tag }) => tag === "ALIA",
    structure(structure) {
      if (structure.payload === structure.record.xref)
        report({
          at: onPayload(structure),
          cites: "alias",
          message: "ALIA points to its own record",
          help: "delete the line",
        });
    },
    *finish() {
      for (const role of ["CHIL", "FAMS", "FAMC"] as const) {
        for (const link of file.records.repeatedLinks(role)) {
          yield {
            at: link.at,
            message: `${link.to?.description} is listed twice`,
            help: role === "FAMC" ? "merge the two lines" : "delete this line",
          };
        }
      }
    },
  }),
};
