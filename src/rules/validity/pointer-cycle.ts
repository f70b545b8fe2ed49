import type { Rule } from "../../check/rule.js";
import type { Link } from "../../tree/model/model.js";
import { spellCycle } from "../shared/spell-cycle.js";

export const pointerCycle: Rule = {
  name: "pointer-cycle",
  severity: "warning",
  effect: "harmless",
  counted: "circle{s} of pointers between sources and media",
  summary: "A source and a media record or shared note point to each other in a circle.",
  why: "7.0 forbids it, because a program that follows the pointers never ends. It is only a warning, since FamilySearch's own valid test files have circles of both kinds.",
  example: {
    bad: "0 @S1@ SOUR\n1 OBJE @O1@\n0 @O1@ OBJE\n1 FILE scan.jpg\n2 FORM image/jpeg\n1 SOUR @S1@",
    good: "0 @S1@ SOUR\n1 OBJE @O1@\n0 @O1@ OBJE\n1 FILE scan.jpg\n2 FORM image/jpeg",
  },
  create: ({ records }) => ({
    *finish() {
      for (const links of [...records.sourceCycles("OBJE"), ...records.sourceCycles("SNOTE")]) {
        yield {
          at: (links.at(-1) as Link).at,
          message: `these records point to each other in a circle: ${spellCycle(links, ({ from }) => from.xref ?? "")}`,
          help: "delete one of the pointers",
        };
      }
    },
  }),
};
