import { defineRule } from "../../check/rule.js";
import { BY_BIRTH, checkBoth, markPedigree } from "../shared/advice.js";
import { dated, motherOf, pair } from "../shared/examples.js";
import { compareSpan } from "../shared/spans.js";

export const parentAge = defineRule<{ youngest: number; oldestMother: number; oldestFather: number }>({
  name: "parent-age",
  severity: "warning",
  summary: "A parent was very young or very old when a child was born.",
  why: `A generation has often been skipped, or added. ${BY_BIRTH}`,
  options: {
    youngest: { default: 12, description: "The youngest age that passes." },
    oldestMother: { default: 55, description: "The oldest age of a mother that passes." },
    oldestFather: { default: 85, description: "The oldest age of a father that passes." },
  },
  example: pair((birth) => motherOf([dated("BIRT", "1871")], birth), "1879", "1897"),
  create: ({ spec }, report, { youngest, oldestMother, oldestFather }) => ({
    parentChild({ child, parent, role }) {
      const [birth, own] = [child.birth, parent.birth];
      if (!birth || !own || birth.isBefore(own)) return;
      const oldest = role === "father" ? oldestFather : oldestMother;
      const isYoung = compareSpan(own.earliest, birth.latest, 12 * youngest) < 0;
      const isOld = compareSpan(own.latest, birth.earliest, 12 * (oldest + 1)) >= 0 && !parent.death?.isBefore(birth);
      if (!isYoung && !isOld) return;
      report({
        at: birth.at,
        message: `${child.name} was born ${birth.text}, when their ${role} ${parent.name}, born ${own.text}, was ${isYoung ? `under ${youngest}` : `over ${oldest}`}`,
        dates: [own, birth],
        help: checkBoth(own, birth, markPedigree(spec)),
      });
    },
  }),
});
