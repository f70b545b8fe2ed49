import type { Problem } from "../../check/finding.js";
import { defineRule } from "../../check/rule.js";
import { broods } from "../../tree/broods.js";
import { NONE } from "../../tree/none.js";
import { conflict } from "../shared/conflict.js";
import { BY_BIRTH } from "../shared/each-parent.js";
import { motherOf, pair } from "../shared/examples.js";
import { problemsIn } from "../shared/problems-in.js";

export const closeSiblings = defineRule<{ days: number; twinDays: number }>({
  name: "close-siblings",
  severity: "warning",
  summary: "Two children of one mother were born too close together, and not as twins.",
  why: `One date is often a baptism, or one child is a cousin. A family with a father and no mother may gather several mothers' children, and is left out. ${BY_BIRTH}`,
  options: {
    days: { default: 210, description: "The shortest gap between births that passes." },
    twinDays: { default: 7, description: "The longest gap between twins." },
  },
  example: pair((birth) => motherOf([], "3 MAY 1896", birth), "9 AUG 1896", "9 AUG 1897"),
  create(file, _, { days, twinDays }) {
    const { lives, index } = file;
    function problemWith(older: number, younger: number): Problem | undefined {
      const first = lives.birth(older);
      const second = lives.birth(younger);
      const areTwins = lives.earliest(second) - lives.latest(first) <= twinDays;
      if (areTwins || lives.latest(second) - lives.earliest(first) >= days) return undefined;
      const message = `${index.plainName(younger)} was born ${lives.text(second)}, too soon after their sibling ${index.plainName(older)}, born ${lives.text(first)}`;
      return { at: lives.locate(second), message, ...conflict(lives, second, first) };
    }
    return {
      finish() {
        const children = broods(file, days);
        return problemsIn(children, (child, at) => {
          const older = child === NONE ? NONE : (children[at - 1] as number);
          return older === NONE ? undefined : problemWith(older, child);
        });
      },
    };
  },
});
