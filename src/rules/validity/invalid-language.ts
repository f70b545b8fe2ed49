import type { Rule } from "../../check/rule.js";
import { pair } from "../shared/examples.js";

import { payloadRule } from "../shared/payload-rule.js";

export const invalidLanguage: Rule = payloadRule(
  ["language", "language-name"],
  (_, { payload }) =>
    payload === "language"
      ? 'use a BCP 47 tag, such as "en" or "de-CH"'
      : "importers accept or ignore it; 7.0 takes any language",
  {
    name: "invalid-language",
    effect: "harmless",
    counted: "language{s} not written as the version asks",
    summary: "A language is not written as its version asks.",
    why: "7.0 uses BCP 47 tags, whose form is checked here, though not each subtag's registration. 5.x has a dated list of names, so there it is a warning.",
    example: pair((language) => `0 @I1@ INDI\n1 NOTE Fährfrau\n2 LANG ${language}`, "German", "de"),
  },
);
