import type { Rule } from "../../check/rule.js";
import type { Link } from "../../tree/model/model.js";
import { wifeIn } from "../shared/examples.js";

export const ownPartner: Rule = {
  name: "own-partner",
  severity: "warning",
  effect: "mistake",
  counted: "{family|families} with one person as both partners",
  summary: "One person is both partners of a family.",
  why: "A couple was merged into one record, or one of the pointers is mistyped.",
  example: { bad: wifeIn([], "1 HUSB @I1@"), good: wifeIn([]) },
  create: (_, report) => ({
    family(family) {
      const { husband, wife } = family;
      if (!husband?.is(wife)) return;
      const [first, second] = [family.links("HUSB")[0], family.links("WIFE")[0]] as [Link, Link];
      report({
        at: (first.line > second.line ? first : second).at,
        message: `${husband.name} is both partners of this family`,
        help: "correct or delete one of the pointers",
      });
    },
  }),
};
