import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { type Recommendation, recommendationsOf } from "../../grammar/recommendations.js";

export const notRecommended: Rule = {
  name: "not-recommended",
  severity: "warning",
  effect: "harmless",
  counted: "value{s} in a form that the standard advises against",
  summary: "A value is legal, but breaks a “should” of its version.",
  why: "In 7.0: OTHER with no PHRASE, NO with an event of the other record type, a number with leading zeros, a name with repeated spaces, a file path that GEDZIP reserves, a status under the wrong ordinance, a sort date with a keyword, a rare text type or HTML entity, and GEDC or SCHMA late in the header. In 5.x: a program's identifier with spaces, EVEN with no TYPE, and a temple ordinance's date with no TEMP. In 5.5.2: CHAR or GEDC after text outside ASCII.",
  example: {
    bad: "0 @I1@ INDI\n1 NAME Ada /Quill/\n2 TYPE OTHER",
    good: "0 @I1@ INDI\n1 NAME Ada /Quill/\n2 TYPE OTHER\n3 PHRASE Pen name",
  },
  create({ spec }, report) {
    const all = recommendationsOf(spec);
    const byType: Recommendation[][] = [];
    return {
      select(type) {
        const own = all.filter(({ concerns }) => concerns(type, spec));
        byType[type.id] = own;
        return own.length > 0;
      },
      structure(structure, type) {
        for (const { check, cites = "value" } of byType[type.id] ?? []) {
          const lapse = check(structure, type, spec);
          if (!lapse) continue;
          const { line = structure, ...words } = lapse;
          report({ at: onPayload(line), cites, ...words });
        }
      },
    };
  },
};
