import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isDateType } from "../../grammar/spec.js";
import { canonicalDate } from "../../values/dates/format-date.js";
import { quote } from "../../values/text.js";
import { ValueFault } from "../../values/value-fault.js";
import { ada, dated, pair } from "../shared/examples.js";
import { replacePayload } from "../shared/replace-payload.js";

export const noncanonicalDate: Rule = {
  name: "noncanonical-date",
  severity: "info",
  isFixable: true,
  effect: "harmless",
  counted: "date{s} that could be written more plainly",
  summary: "A date is legal, but not in its plainest form.",
  why: "Capitals, no leading zero on the day and no name for the Gregorian calendar make equal dates look equal, in a search and in a diff.",
  example: pair((date) => ada(dated("BIRT", date)), "03 MAY 1871", "3 MAY 1871"),
  create: (file, report) => ({
    select: isDateType,
    structure(date) {
      const canonical = canonicalDate(date.payload);
      if (canonical === date.payload || file.dates.parse(date) instanceof ValueFault) return;
      report({
        at: onPayload(date),
        message: () => `${quote(date.payload)} is not in the plainest form`,
        help: () => `write it as ${quote(canonical)}`,
        fix: replacePayload(date, canonical),
      });
    },
  }),
};
