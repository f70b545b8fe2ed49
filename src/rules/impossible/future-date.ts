import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isDateType } from "../../grammar/spec.js";
import { tagName } from "../../syntax/tag-names.js";
import { intervalOf, isFuture } from "../../values/dates/interval.js";
import { quote, tidy } from "../../values/text.js";
import { ada, dated, pair } from "../shared/examples.js";

export const futureDate: Rule = {
  name: "future-date",
  severity: "error",
  effect: "mistake",
  counted: "date{s} in the future",
  summary: "A date lies in the future.",
  why: "It is usually a mistyped year, or a Hebrew year without its calendar. Sort dates are left alone, and one day is allowed for time zones. The other rules about the family take such a date for none.",
  example: pair((birth) => ada(dated("BIRT", birth)), "8171", "1871"),
  create: (file, report) => ({
    select: (type) => isDateType(type) && type.tag === "DATE",
    structure(date) {
      const value = file.dates.meaningOf(date);
      if (!value?.first || (value.first.year < 2020 && !value.first.calendar)) return;
      const days = intervalOf(value, file.margin);
      if (!days || !isFuture(days, file.today)) return;
      const event = tagName(date.parent?.tag ?? "");
      report({
        at: onPayload(date),
        message: `the ${event} is dated ${quote(tidy(date.payload))}, which is in the future`,
        help:
          value.first.year > 9999 ? "correct the year, which has too many digits" : `check the year of the ${event}`,
        onYear: "explains",
      });
    },
  }),
};
