import type { Rule } from "../../check/rule.js";
import type { EventDate } from "../../tree/model/model.js";
import { conflict } from "../shared/conflict.js";
import { dated, pair, wifeIn } from "../shared/examples.js";

export const marriageOutsideLife: Rule = {
  name: "marriage-outside-life",
  severity: "error",
  effect: "mistake",
  counted: "marriage{s} before the birth or after the death",
  summary: "Someone married before they were born or after they died.",
  why: "A date is mistyped, or the marriage is a namesake's.",
  example: pair((date) => wifeIn([dated("DEAT", "1903")], dated("MARR", date)), "1905", "1895"),
  create: ({ spec }, report) => ({
    family(family) {
      const { marriage } = family;
      if (!marriage) return;
      for (const person of family.partners) {
        const { birth, death } = person;
        const say = (when: string, early: EventDate, late: EventDate): void =>
          report({
            at: marriage.at,
            message: `${person.name} married ${marriage.text}, ${when}`,
            ...conflict(spec, early, late),
          });
        if (death?.isBefore(birth)) continue;
        if (birth && marriage.isBefore(birth)) say(`before being born ${birth.text}`, marriage, birth);
        else if (death?.isBefore(marriage)) say(`after dying ${death.text}`, death, marriage);
      }
    },
  }),
};
