import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { readTypedDate } from "../../values/dates/typed/index.js";
import { quote, tidy } from "../../values/text.js";
import { ada, dated } from "../shared/examples.js";

export const dateAsPlace: Rule = {
  name: "date-as-place",
  severity: "warning",
  effect: "mistake",
  counted: "place{s} that {is a date|are dates}",
  summary: "A place is a date.",
  why: "It was typed in the wrong field, so the event has no date that a program can use. A number alone passes, since it may be a house or a postal code.",
  example: { bad: ada("1 BIRT", "2 PLAC 3 MAY 1871"), good: ada(dated("BIRT", "3 MAY 1871")) },
  create: (file, report) => ({
    select: ({ tag, payload }) => tag === "PLAC" && payload === "list",
    structure(place) {
      if (place.payload.length > 40 || !/\d{4}/.test(place.payload)) return;
      const { first, keyword } = readTypedDate(tidy(place.payload), file.dateHints)?.value ?? {};
      if (
        !first ||
        !(first.month || /^(ABT|BEF|AFT|EST)$/.test(keyword ?? "") || /^\d+[./]\d+[./]\d+$/.test(place.payload))
      )
        return;
      report({
        at: onPayload(place),
        message: `the place ${quote(place.payload)} is a date`,
        help: "move it to the event's DATE",
      });
    },
  }),
};
