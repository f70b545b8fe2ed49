import type { Rule } from "../../check/rule.js";
import { BY_BIRTH } from "../shared/advice.js";
import { ada, motherOf } from "../shared/examples.js";
import { spellCycle } from "../shared/spell-cycle.js";

export const ownAncestor: Rule = {
  name: "own-ancestor",
  severity: "error",
  effect: "mistake",
  counted: "{person|people} who {is|are} their own ancestor",
  summary: "Someone is their own ancestor.",
  why: `Charts and reports that follow the loop never end. It comes of linking to a namesake in another generation. ${BY_BIRTH}`,
  example: {
    bad: `${ada("1 FAMS @F1@", "1 FAMC @F1@")}\n0 @F1@ FAM\n1 WIFE @I1@\n1 CHIL @I1@`,
    good: motherOf([], "1896"),
  },
  create: () => ({
    *tree(tree) {
      for (const { people, link } of tree.ancestryLoops()) {
        const loop = spellCycle(people, ({ nameAndXref }) => nameAndXref, ", child of ");
        yield {
          at: link.at,
          message: `${people[0]?.nameAndXref} is their own ancestor: ${loop}`,
          help: "find the link that leads to the wrong namesake, and correct it",
        };
      }
    },
  }),
};
