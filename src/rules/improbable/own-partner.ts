import type { Rule } from "../../check/rule.js";
import { partnerLink } from "../../tree/family-links.js";
import { NONE } from "../../tree/none.js";
import { wifeIn } from "../shared/examples.js";
import { problemsIn } from "../shared/problems-in.js";

export const ownPartner: Rule = {
  name: "own-partner",
  severity: "warning",
  summary: "One person is both partners of a family.",
  why: "A couple was merged into one record, or one of the pointers is mistyped.",
  example: { bad: wifeIn([], "1 HUSB @I1@"), good: wifeIn([]) },
  create(file) {
    const { index, lives } = file;
    return {
      finish: () =>
        problemsIn(file.all("FAM"), (family) => {
          const husband = lives.partner(family, "HUSB");
          if (husband === NONE || husband !== lives.partner(family, "WIFE")) return undefined;
          const link = Math.max(partnerLink(index, family, "HUSB"), partnerLink(index, family, "WIFE"));
          return {
            at: index.locateLink(link),
            message: `${index.plainName(husband)} is both partners of this family`,
            help: "correct or delete one of the pointers",
          };
        }),
    };
  },
};
