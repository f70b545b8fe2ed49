import type { Rule } from "../../check/rule.js";
import { formatAge } from "../../values/age.js";
import { inDeath, pair } from "../shared/examples.js";

import { payloadRule } from "../shared/payload-rule.js";

export const invalidAge: Rule = payloadRule(
  ["age"],
  (_, { slots }, { spec }) => {
    const bounded = spec.ages.bounds === "none" ? "" : ` or "${formatAge({ bound: "<", parts: { y: 1 } }, spec.ages)}"`;
    return `write years, months and days, as in "72y 3m"${bounded}; other words belong in a ${slots.has("PHRASE") ? "PHRASE" : "NOTE"}`;
  },
  {
    name: "invalid-age",
    isFixable: true,
    effect: "loses",
    counted: "age{s} that {is|are} not in GEDCOM's form",
    summary: "An age lacks its unit, or is not in GEDCOM's form.",
    why: "A bare number could be years or days. Only 7.0 has weeks, and only 5.x has CHILD, INFANT and STILLBORN.",
    example: pair((age) => inDeath(`2 AGE ${age}`), "32", "32y"),
  },
);
