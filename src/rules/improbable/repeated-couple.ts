import type { Rule } from "../../check/rule.js";
import type { Family } from "../../tree/model/model.js";
import { couple, pair } from "../shared/examples.js";
import { familyTwice } from "../shared/family-twice.js";

const twice = (line: string): string =>
  `${couple(["1 FAMS @F2@"], ["1 FAMS @F2@"], line)}\n0 @F2@ FAM\n1 HUSB @I2@\n1 WIFE @I1@`;

export const repeatedCouple: Rule = {
  name: "repeated-couple",
  severity: "warning",
  effect: "mistake",
  counted: "couple{s} entered twice",
  summary: "The same couple has two families, with no divorce or second wedding.",
  why: "It is left over from a merge, and splits their children between two charts.",
  example: pair(twice, "1 MARR Y", "1 DIV Y"),
  create(_, report) {
    const ended = new Set<number>();
    const firsts = new Map<string, Family>();
    return {
      record({ root }, { position }) {
        if (root.tag === "FAM" && (root.first("DIV") || root.first("ANUL"))) ended.add(position);
      },
      family(family) {
        const { husband, wife } = family;
        if (!husband?.hasSeveralFamilies || !wife?.hasSeveralFamilies || husband.is(wife)) return;
        const couple = [husband.position, wife.position].sort().join();
        const first = firsts.get(couple);
        if (!first) firsts.set(couple, family);
        if (!first || ended.has(first.position) || ended.has(family.position)) return;
        if (first.marriage?.isBefore(family.marriage) || family.marriage?.isBefore(first.marriage)) return;
        const message = `${husband.name} and ${wife.name} are also the partners of ${first.xref}, on line ${first.at.line}`;
        report({
          at: family.at,
          key: () => [husband.description, wife.description].sort().join(),
          share: {
            mistake: familyTwice(first, family),
            retell: (names) => `${message}, and both families have ${names}`,
          },
          message,
          help: "merge the two families",
        });
      },
    };
  },
};
