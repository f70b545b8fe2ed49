import { onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { translationFaults } from "../../grammar/prose.js";

export const invalidTranslation: Rule = {
  name: "invalid-translation",
  severity: "error",
  effect: "harmless",
  counted: "translation{s} with no language of {its|their} own",
  summary: "A TRAN does not say its language or media type, or has the same as another.",
  why: "A program chooses among translations by language and media type, so each must differ from the original and from the others.",
  example: {
    bad: "0 @I1@ INDI\n1 NOTE Ferry keeper\n2 TRAN Fährfrau",
    good: "0 @I1@ INDI\n1 NOTE Ferry keeper\n2 TRAN Fährfrau\n3 LANG de",
  },
  create: (_, report) => ({
    select: ({ slots }) => slots.has("TRAN"),
    structure(structure, type) {
      for (const [translation, fault] of translationFaults(structure, type)) {
        const message =
          fault === "unmarked"
            ? "TRAN needs LANG or MIME under it"
            : `TRAN has the same language and media type as ${structure.tag} or another TRAN`;
        report({ at: onTag(translation), message, help: "give it a LANG, MIME or FORM of its own" });
      }
    },
  }),
};
