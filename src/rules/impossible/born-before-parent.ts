import type { Rule } from "../../check/rule.js";
import { BY_BIRTH, markPedigree } from "../shared/advice.js";
import { conflict } from "../shared/conflict.js";
import { dated, motherOf, pair } from "../shared/examples.js";

export const bornBeforeParent: Rule = {
  name: "born-before-parent",
  severity: "error",
  effect: "mistake",
  counted: "{person|people} born before a parent",
  summary: "Someone was born before their father or mother.",
  why: `A date is mistyped, or the child is linked to the wrong generation. ${BY_BIRTH}`,
  example: pair((birth) => motherOf([dated("BIRT", "1871")], birth), "1869", "1896"),
  create: ({ spec }, report) => ({
    parentChild({ child, parent, role }) {
      if (!parent.birth || !child.birth?.isBefore(parent.birth)) return;
      report({
        at: child.birth.at,
        message: `${child.name} was born ${child.birth.text}, before their ${role} ${parent.name}, born ${parent.birth.text}`,
        ...conflict(spec, child.birth, parent.birth, markPedigree(spec)),
      });
    },
  }),
};
