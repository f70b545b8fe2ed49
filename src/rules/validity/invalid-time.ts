import type { Rule } from "../../check/rule.js";
import { inDeath, pair } from "../shared/examples.js";

import { payloadRule } from "../shared/payload-rule.js";

export const invalidTime: Rule = payloadRule(["time"], 'use the 24-hour clock, as in "14:05" or "14:05:30"', {
  name: "invalid-time",
  effect: "loses",
  counted: "time{s} that {is|are} not on the 24-hour clock",
  summary: "A time is not on the 24-hour clock.",
  why: "GEDCOM has no AM or PM. Only 7.0 has Z for UTC, and 5.5.2 needs two digits for the hour.",
  example: pair((time) => inDeath(`2 DATE 3 APR 1903\n3 TIME ${time}`), "2:30 PM", "14:30"),
});
