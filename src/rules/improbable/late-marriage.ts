import { defineRule } from "../../check/rule.js";
import { compareSpan } from "../../tree/model/spans.js";
import { checkBoth, unlessTrue } from "../shared/advice.js";
import { dated, pair, wifeIn } from "../shared/examples.js";

export const lateMarriage = defineRule<{ oldest: number }>({
  name: "late-marriage",
  severity: "warning",
  effect: "mistake",
  counted: "marriage{s} at a very great age",
  summary: "Someone married when over 100 years old.",
  why: "The century is often mistyped, or the marriage is a namesake's.",
  options: { oldest: { default: 100, description: "The oldest age that passes." } },
  example: pair((date) => wifeIn([dated("BIRT", "1871")], dated("MARR", date)), "1985", "1895"),
  create: ({ controls }, report, { oldest }) => ({
    family(family) {
      const { marriage } = family;
      if (!marriage) return;
      for (const person of family.partners) {
        const { birth } = person;
        if (!birth || compareSpan(birth.latest, marriage.earliest, 12 * (oldest + 1)) < 0) continue;
        if (person.death?.isBefore(marriage)) continue;
        report({
          at: marriage.at,
          message: `${person.name} married ${marriage.text}, when over ${oldest}, having been born ${birth.text}`,
          dates: [birth, marriage],
          help: checkBoth(birth, marriage, unlessTrue(controls)),
        });
      }
    },
  }),
});
