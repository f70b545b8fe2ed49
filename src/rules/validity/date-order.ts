import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isReversed } from "../../values/dates/interval.js";
import { isMisleading } from "../../values/dates/typed/index.js";
import { quote } from "../../values/text.js";
import { ValueFault } from "../../values/value-fault.js";

export const dateOrder: Rule = {
  name: "date-order",
  severity: "warning",
  effect: "mistake",
  counted: "date range{s} that end{s|} before {it begins|they begin}",
  summary: "A range or period ends before it begins.",
  why: "7.0 reads BET as the earliest day and AND as the latest, so the range holds no day at all. It is a warning, since 5.5.1 does not forbid it and FamilySearch's valid 7.0 test files have such ranges.",
  example: {
    bad: "0 @I1@ INDI\n1 BIRT\n2 DATE BET 1900 AND 1880",
    good: "0 @I1@ INDI\n1 BIRT\n2 DATE BET 1880 AND 1900",
  },
  create: (file, report) => ({
    select: ({ payload }) => payload === "date" || payload === "date-period",
    structure(structure) {
      const date = file.dates.parse(structure);
      if (
        date instanceof ValueFault ||
        date.flaw ||
        !date.second ||
        !isReversed(date) ||
        isMisleading(structure.payload, date)
      )
        return;
      report({
        at: onPayload(structure),
        about: structure,
        cites: date.keyword === "FROM" ? "period" : undefined,
        message: `${quote(structure.payload)} ends before it begins`,
        help: "put the earlier date first, and write both years in full",
      });
    },
  }),
};
