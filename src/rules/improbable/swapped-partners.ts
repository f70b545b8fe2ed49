import type { Rule } from "../../check/rule.js";
import { couple } from "../shared/examples.js";

export const swappedPartners: Rule = {
  name: "swapped-partners",
  severity: "warning",
  effect: "mistake",
  counted: "{family|families} with husband and wife swapped",
  summary: "The husband is a woman and the wife a man.",
  why: "Programs then take the mother for the father. A couple of one sex passes.",
  example: { bad: couple(["1 SEX M"], ["1 SEX F"]), good: couple(["1 SEX F"], ["1 SEX M"]) },
  create: (_, report) => ({
    family(family) {
      const { husband, wife } = family;
      if (husband?.sex !== "F" || wife?.sex !== "M") return;
      report({
        at: (family.links("HUSB")[0] ?? family).at,
        message: `the husband, ${husband.name}, is female, and the wife, ${wife.name}, is male`,
        help: "swap the two, or correct their sexes",
      });
    },
  }),
};
