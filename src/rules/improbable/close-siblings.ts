import { defineRule } from "../../check/rule.js";
import { BY_BIRTH } from "../shared/advice.js";
import { conflict } from "../shared/conflict.js";
import { motherOf, pair } from "../shared/examples.js";

export const closeSiblings = defineRule<{ days: number; twinDays: number }>({
  name: "close-siblings",
  severity: "warning",
  effect: "mistake",
  counted: "birth{s} too soon after a sibling's",
  summary: "Two children of one mother were born too close together, and not as twins.",
  why: `One date is often a baptism, or one child is a cousin. A family with a father and no mother may gather several mothers' children, and is left out. ${BY_BIRTH}`,
  options: {
    days: { default: 210, description: "The shortest gap between births that passes." },
    twinDays: { default: 7, description: "The longest gap between twins." },
  },
  example: pair((birth) => motherOf([], "3 MAY 1896", birth), "9 AUG 1896", "9 AUG 1897"),
  create: ({ spec }, report, { days, twinDays }) => ({
    tree(tree) {
      tree.forEachNextSibling(days, (older, younger) => {
        const [first, second] = [older.birth, younger.birth];
        if (!first || !second) return;
        const areTwins = second.earliest - first.latest <= twinDays;
        if (areTwins || second.latest - first.earliest >= days) return;
        const message = `${younger.name} was born ${second.text}, too soon after their sibling ${older.name}, born ${first.text}`;
        report({ at: second.at, message, ...conflict(spec, second, first) });
      });
    },
  }),
});
