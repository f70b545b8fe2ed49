import type { Rule } from "../../check/rule.js";
import { conflict } from "../shared/conflict.js";
import { ada, dated, pair } from "../shared/examples.js";

export const deathBeforeBirth: Rule = {
  name: "death-before-birth",
  severity: "error",
  effect: "mistake",
  counted: "{person|people} who died before they were born",
  summary: "Someone died before they were born.",
  why: "One of the dates is mistyped, or belongs to a namesake.",
  example: pair((death) => ada(dated("BIRT", "1871"), dated("DEAT", death)), "1803", "1903"),
  create: ({ spec }, report) => ({
    personEvents(person, events) {
      const [birth, death] = [events.preferred("BIRT"), events.preferred("DEAT")];
      if (!birth || !death?.isBefore(birth)) return;
      report({
        at: death.at,
        message: `${person.name} died ${death.written}, before being born ${birth.written}`,
        ...conflict(spec, death, birth),
      });
    },
  }),
};
