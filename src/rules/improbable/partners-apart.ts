import type { Rule } from "../../check/rule.js";
import { BirthLimits } from "../../tree/infer/birth-limits.js";
import { tellDate } from "../../tree/model/date-words.js";
import type { Person } from "../../tree/model/model.js";
import { YEAR } from "../../values/dates/interval.js";
import { checkBoth, unlessTrue } from "../shared/advice.js";
import { couple, dated, pair } from "../shared/examples.js";

const YOUNGEST = 12;

export const partnersApart: Rule = {
  name: "partners-apart",
  severity: "warning",
  effect: "mistake",
  counted: "couple{s} of whom one died before the other grew up",
  summary: "One partner died before the other was grown up.",
  why: "One of them is usually a namesake from another generation. A couple with a dated marriage is left to the rules for that.",
  example: pair((birth) => couple([dated("DEAT", "1870")], [dated("BIRT", birth)]), "1880", "1840"),
  create({ controls, tree }, report) {
    let limits: BirthLimits | undefined;
    function check(elder: Person, younger: Person): void {
      limits ??= new BirthLimits(tree);
      const [death, birth] = [limits.diedBy(elder), limits.bornFrom(younger)];
      if (birth.day + YOUNGEST * YEAR <= death.day) return;
      const [early, late] = [death.source, birth.source];
      if (!early?.owner.is(elder) || !late?.owner.is(younger)) return;
      const message = `${elder.name} and ${younger.name} are partners, but were never grown up at the same time: ${elder.name} ${tellDate(early)}, and ${younger.name} ${tellDate(late)}`;
      report({ at: late.at, dates: [early, late], message, help: checkBoth(early, late, unlessTrue(controls)) });
    }
    return {
      family({ husband, wife, marriage }) {
        if (marriage || !husband || !wife || husband.is(wife)) return;
        check(husband, wife);
        check(wife, husband);
      },
    };
  },
};
