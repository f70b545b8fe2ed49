import type { Rule } from "../../check/rule.js";
import { conflict } from "../shared/conflict.js";
import { ada, dated, pair } from "../shared/examples.js";

const DISPOSALS = Object.entries({ BURI: "buried", CREM: "cremated" });

export const burialBeforeDeath: Rule = {
  name: "burial-before-death",
  severity: "error",
  effect: "mistake",
  counted: "{person|people} buried before they died",
  summary: "Someone was buried or cremated before they died.",
  why: "The dates are often swapped, or one is old style and the other new.",
  example: pair((burial) => ada(dated("DEAT", "3 APR 1903"), dated("BURI", burial)), "2 APR 1903", "6 APR 1903"),
  create: ({ spec }, report) => ({
    personEvents(person, events) {
      const death = events.preferred("DEAT");
      if (!death) return;
      for (const [tag, verb] of DISPOSALS) {
        const event = events.preferred(tag);
        if (!event?.isBefore(death)) continue;
        report({
          at: event.at,
          message: `${person.name} was ${verb} ${event.written}, before dying ${death.written}`,
          ...conflict(spec, event, death),
        });
      }
    },
  }),
};
