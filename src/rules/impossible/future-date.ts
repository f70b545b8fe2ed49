import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isDateType } from "../../grammar/spec.js";
import { intervalOf } from "../../values/interval.js";
import { quote, tidy } from "../../values/text.js";
import { ada, dated, pair } from "../shared/examples.js";

export const futureDate: Rule = {
  name: "future-date",
  severity: "error",
  summary: "A date lies in the future.",
  why: "It is usually a mistyped year, or a Hebrew year without its calendar. Sort dates are left alone, and one day is allowed for time zones.",
  example: pair((birth) => ada(dated("BIRT", birth)), "8171", "1871"),
  create: (file, report) => ({
    select: (type) => isDateType(type) && type.tag === "DATE",
    structure(date) {
      const value = file.dates.meaningOf(date);
      if (!value?.first || (value.first.year < 2020 && !value.first.calendar)) return;
      if ((intervalOf(value, file.margin)?.earliest ?? 0) <= file.today + 1) return;
      report({ at: onPayload(date), message: `${quote(tidy(date.payload))} is in the future`, help: "check the year" });
    },
  }),
};
