import type { Rule } from "../../check/rule.js";
import { isBornAfterDeath, monthsAfterDeath } from "../../tree/model/spans.js";
import { BY_BIRTH, markPedigree } from "../shared/advice.js";
import { conflict } from "../shared/conflict.js";
import { dated, motherOf, pair } from "../shared/examples.js";

export const bornAfterParentDeath: Rule = {
  name: "born-after-parent-death",
  severity: "error",
  effect: "mistake",
  counted: "{person|people} born after a parent's death",
  summary: "Someone was born after their mother's death, or more than ten months after their father's.",
  why: `The child often belongs to a later marriage. ${BY_BIRTH}`,
  example: pair((birth) => motherOf([dated("DEAT", "1903")], birth), "1905", "1903"),
  create: ({ spec }, report) => ({
    parentChild({ child, parent, role }) {
      const [birth, death] = [child.birth, parent.death];
      const months = monthsAfterDeath(role);
      if (!birth || !death || !isBornAfterDeath(birth, death, role)) return;
      report({
        at: birth.at,
        message: `${child.name} was born ${birth.text}, ${months ? "more than ten months " : ""}after their ${role} ${parent.name} died ${death.text}`,
        ...conflict(spec, death, birth, markPedigree(spec), 30 * months),
      });
    },
  }),
};
