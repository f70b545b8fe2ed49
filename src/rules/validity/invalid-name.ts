import type { Rule } from "../../check/rule.js";
import { pair } from "../shared/examples.js";

import { payloadRule } from "../shared/payload-rule.js";

export const invalidName: Rule = payloadRule(
  ["name"],
  'put one pair of slashes around the surname, as in "Ada /Quill/", and give another spelling its own NAME',
  {
    name: "invalid-name",
    effect: "loses",
    counted: "name{s} whose surname is not clearly marked",
    summary: "A name has one slash, or more than two.",
    why: "The slashes mark the surname. With any other number, programs split the name in the wrong place.",
    example: pair((name) => `0 @I1@ INDI\n1 NAME ${name}`, "Ada /Quill", "Ada /Quill/"),
  },
);
