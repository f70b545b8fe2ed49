import { onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { HEADER, MARK } from "../shared/examples.js";

export const missingHeader: Rule = {
  name: "missing-header",
  severity: "error",
  effect: "blocks",
  counted: "missing header{s}",
  summary: "The file does not begin with a header.",
  why: "The header says which version and character set the file is in. Most programs refuse a file without one.",
  example: {
    bad: `${MARK}0 @I1@ INDI\n1 SEX F\n${HEADER.slice(MARK.length)}\n0 TRLR`,
    good: `${HEADER}\n0 @I1@ INDI\n1 SEX F\n0 TRLR`,
  },
  create: ({ controls }, report) => ({
    first(root) {
      if (root.tag === "HEAD") return;
      report({
        at: onTag(root),
        message: 'the file does not begin with "0 HEAD"',
        help: `if its start is lost, export it again; ${controls.convert} puts a header first`,
      });
    },
  }),
};
