import type { Rule } from "../../check/rule.js";
import type { Person } from "../../tree/model/model.js";
import { areLifetimeApart } from "../../tree/model/spans.js";
import { motherOf, pair } from "../shared/examples.js";

export const childOrder: Rule = {
  name: "child-order",
  severity: "info",
  effect: "harmless",
  counted: "{family|families} with children out of order",
  summary: "A family's children are not in the order of their births.",
  why: "Many programs show children in the order of the file. A family is reported once.",
  example: pair((birth) => motherOf([], "1896", birth), "1894", "1898"),
  create: (_, report) => ({
    family(family) {
      let youngest: Person | undefined;
      for (const link of family.links("CHIL")) {
        const child = link.person;
        const [birth, before] = [child?.birth, youngest?.birth];
        if (!child || !birth) continue;
        if (youngest && before && birth.isBefore(before)) {
          if (areLifetimeApart(birth, before) && family.partners.length > 0) continue;
          const message = `${child.name}, born ${birth.text}, is listed after ${youngest.name}, born ${before.text}`;
          return report({
            at: link.at,
            message,
            help: "check both dates of birth; if they are right, sort the family's children by birth",
          });
        }
        if (!before || birth.earliest > before.earliest) youngest = child;
      }
    },
  }),
};
