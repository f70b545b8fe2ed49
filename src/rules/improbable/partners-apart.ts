import type { Problem } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { NONE } from "../../tree/none.js";
import { YEAR } from "../../values/interval.js";
import { couple, dated, pair } from "../shared/examples.js";
import { both, problemsIn } from "../shared/problems-in.js";
import { describeDate, UNLESS_TRUE } from "../shared/spans.js";

const YOUNGEST = 12;

export const partnersApart: Rule = {
  name: "partners-apart",
  severity: "warning",
  summary: "One partner died before the other was grown up.",
  why: "One of them is usually a namesake from another generation. A couple with a dated marriage is left to the rules for that.",
  example: pair((birth) => couple([dated("DEAT", "1870")], [dated("BIRT", birth)]), "1880", "1840"),
  create(file) {
    const { lives, index } = file;
    function problemWith(elder: number, younger: number): Problem | undefined {
      const { bounds } = file;
      const { day, source: early } = bounds.diedBy(elder);
      if (bounds.bornFrom.day(younger) + YOUNGEST * YEAR <= day) return undefined;
      const late = bounds.bornFrom.source(younger);
      if (lives.owner(early) !== elder || lives.owner(late) !== younger) return undefined;
      const message = `${index.plainName(elder)} and ${index.plainName(younger)} are partners, but were never grown up at the same time: see ${describeDate(file, early)} and ${describeDate(file, late)}`;
      return { at: lives.locate(late), dates: [early, late], message, help: UNLESS_TRUE };
    }
    return {
      finish: () =>
        problemsIn(file.all("FAM"), (family) => {
          const a = lives.partner(family, "HUSB");
          const b = lives.partner(family, "WIFE");
          if (lives.marriage(family) || a === NONE || b === NONE || a === b) return undefined;
          return both(problemWith(a, b), problemWith(b, a));
        }),
    };
  },
};
