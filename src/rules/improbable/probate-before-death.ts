import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { conflict } from "../shared/conflict.js";
import { ada, dated, pair } from "../shared/examples.js";
import { isBefore } from "../shared/life-events.js";
import { CHECK_BOTH, current, written } from "../shared/spans.js";

const HELP = `${CHECK_BOTH}; the day on which a will was signed belongs under WILL`;

export const probateBeforeDeath: Rule = {
  name: "probate-before-death",
  severity: "warning",
  summary: "Someone's will was proved before they died.",
  why: "The date is often that of the will itself, or the will is a relative's. It can be true of someone who was given up for dead.",
  example: pair((date) => ada(dated("DEAT", "3 APR 1903"), dated("PROB", date)), "9 MAY 1901", "9 MAY 1903"),
  create(file, report) {
    const { lives } = file;
    return {
      life(_, person) {
        const probate = lives.preferred("PROB");
        const death = probate && lives.preferred("DEAT");
        if (!probate || !death || !isBefore(probate, death)) return;
        report({
          at: onPayload(probate.date),
          message: `the probate of ${current(file)} is dated ${written(probate)}, before their death (${written(death)})`,
          ...conflict(lives, lives.keep(probate, person), lives.death(person), HELP),
        });
      },
    };
  },
};
