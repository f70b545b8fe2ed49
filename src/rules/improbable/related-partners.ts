import type { Rule } from "../../check/rule.js";
import { NONE } from "../../tree/none.js";
import { couple, pair } from "../shared/examples.js";
import { problemsIn } from "../shared/problems-in.js";

const siblings = (pedigree: string): string =>
  `${couple(["1 FAMC @F2@"], ["1 FAMC @F2@", `2 PEDI ${pedigree}`])}\n0 @F2@ FAM\n1 CHIL @I1@\n1 CHIL @I2@`;

export const relatedPartners: Rule = {
  name: "related-partners",
  severity: "warning",
  summary: "Someone's partner is their parent, child or sibling.",
  why: "Outside a few ruling houses, a person was linked in the wrong role. Only kinship by birth counts.",
  example: pair(siblings, "BIRTH", "FOSTER"),
  create(file) {
    const { lives, index } = file;
    const kinshipOf = (a: number, b: number): string | undefined => {
      const one = file.birthOf(a);
      const other = file.birthOf(b);
      if (!one && !other) return undefined;
      if (one?.father === b || one?.mother === b) return "child and parent";
      if (other?.father === a || other?.mother === a) return "parent and child";
      const shares = (role: "father" | "mother"): boolean => !!one && one[role] !== NONE && one[role] === other?.[role];
      return one && one.family === other?.family
        ? "siblings"
        : shares("father") || shares("mother")
          ? "half-siblings"
          : undefined;
    };
    return {
      finish: () =>
        problemsIn(file.all("FAM"), (family) => {
          const a = lives.partner(family, "HUSB");
          const b = lives.partner(family, "WIFE");
          const kinship = a !== NONE && b !== NONE && a !== b && kinshipOf(a, b);
          // A child of their own family is their own ancestor, and reported as that.
          if (!kinship || file.birthOf(a)?.family === family || file.birthOf(b)?.family === family) return undefined;
          return {
            at: index.locateRecord(family),
            message: `the partners ${index.plainName(a)} and ${index.plainName(b)} are ${kinship}`,
            help: "check the links of both; if it is true, add an exception to the config",
          };
        }),
    };
  },
};
