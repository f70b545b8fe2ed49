import type { Rule } from "../../check/rule.js";
import { conflict } from "../shared/conflict.js";
import { ada, dated, pair } from "../shared/examples.js";

const HELP = "the day on which a will was signed belongs under WILL";

export const probateBeforeDeath: Rule = {
  name: "probate-before-death",
  severity: "warning",
  effect: "mistake",
  counted: "will{s} proved before the death",
  summary: "Someone's will was proved before they died.",
  why: "The date is often that of the will itself, or the will is a relative's. It can be true of someone who was given up for dead.",
  example: pair((date) => ada(dated("DEAT", "3 APR 1903"), dated("PROB", date)), "9 MAY 1901", "9 MAY 1903"),
  create: ({ spec }, report) => ({
    personEvents(person, events) {
      const [probate, death] = [events.preferred("PROB"), events.preferred("DEAT")];
      if (!death || !probate?.isBefore(death)) return;
      report({
        at: probate.at,
        message: `the probate of ${person.name} is dated ${probate.written}, before their death (${death.written})`,
        ...conflict(spec, probate, death, HELP),
      });
    },
  }),
};
