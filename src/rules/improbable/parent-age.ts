import { defineRule } from "../../check/rule.js";
import { PARENT_AGES, parentAgeFault } from "../../tree/model/spans.js";
import { BY_BIRTH, checkBoth, markPedigree } from "../shared/advice.js";
import { dated, motherOf, pair } from "../shared/examples.js";

export const parentAge = defineRule<typeof PARENT_AGES>({
  name: "parent-age",
  severity: "warning",
  effect: "mistake",
  counted: "birth{s} to a very young or very old parent",
  summary: "A parent was very young or very old when a child was born.",
  why: `A generation has often been skipped, or added. ${BY_BIRTH}`,
  options: {
    youngest: { default: PARENT_AGES.youngest, description: "The youngest age that passes." },
    oldestMother: { default: PARENT_AGES.oldestMother, description: "The oldest age of a mother that passes." },
    oldestFather: { default: PARENT_AGES.oldestFather, description: "The oldest age of a father that passes." },
  },
  example: pair((birth) => motherOf([dated("BIRT", "1871")], birth), "1879", "1897"),
  create: ({ spec }, report, ages) => ({
    parentChild({ child, parent, role }) {
      const [birth, own] = [child.birth, parent.birth];
      if (!birth || !own || birth.isBefore(own)) return;
      const age = parentAgeFault(own, birth, role, ages);
      if (!age || (age.startsWith("over") && parent.death?.isBefore(birth))) return;
      report({
        at: birth.at,
        message: `${child.name} was born ${birth.text}, when their ${role} ${parent.name}, born ${own.text}, was ${age}`,
        dates: [own, birth],
        help: checkBoth(own, birth, markPedigree(spec)),
      });
    },
  }),
});
