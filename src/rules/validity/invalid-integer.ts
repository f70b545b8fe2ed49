import type { Rule } from "../../check/rule.js";
import { pair } from "../shared/examples.js";

import { payloadRule } from "../shared/payload-rule.js";

export const invalidInteger: Rule = payloadRule(["integer"], "use digits only, and put any remark in a NOTE", {
  name: "invalid-integer",
  effect: "loses",
  counted: "count{s} that {is|are} no whole number",
  summary: "A count is not a whole number.",
  why: "Programs read anything else as 0, or drop it.",
  example: pair((count) => `0 @I1@ INDI\n1 NCHI ${count}`, "three", "3"),
});
