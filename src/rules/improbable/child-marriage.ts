import { defineRule } from "../../check/rule.js";
import { checkBoth, UNLESS_TRUE } from "../shared/advice.js";
import { dated, pair, wifeIn } from "../shared/examples.js";
import { compareSpan } from "../shared/spans.js";

export const childMarriage = defineRule<{ youngest: number }>({
  name: "child-marriage",
  severity: "warning",
  summary: "Someone married as a child.",
  why: "It did happen, above all in ruling houses, but more often the wrong baptism has been taken for the bride's or groom's.",
  options: { youngest: { default: 12, description: "The youngest age that passes." } },
  example: pair((date) => wifeIn([dated("BIRT", "1871")], dated("MARR", date)), "1879", "1895"),
  create: (_, report, { youngest }) => ({
    family(family) {
      const { marriage } = family;
      if (!marriage) return;
      for (const person of family.partners) {
        const { birth } = person;
        if (!birth || marriage.isBefore(birth) || compareSpan(birth.earliest, marriage.latest, 12 * youngest) >= 0)
          continue;
        report({
          at: marriage.at,
          message: `${person.name} married ${marriage.text}, when under ${youngest}, having been born ${birth.text}`,
          dates: [birth, marriage],
          help: checkBoth(birth, marriage, UNLESS_TRUE),
        });
      }
    },
  }),
});
