import { defineRule } from "../../check/rule.js";
import { eachPartner } from "../shared/each-partner.js";
import { dated, pair, wifeIn } from "../shared/examples.js";
import { compareSpan, UNLESS_TRUE } from "../shared/spans.js";

export const lateMarriage = defineRule<{ oldest: number }>({
  name: "late-marriage",
  severity: "warning",
  summary: "Someone married when over 100 years old.",
  why: "The century is often mistyped, or the marriage is a namesake's.",
  options: { oldest: { default: 100, description: "The oldest age that passes." } },
  example: pair((date) => wifeIn([dated("BIRT", "1871")], dated("MARR", date)), "1985", "1895"),
  create: (file, _, { oldest }) =>
    eachPartner(file, (marriage, person) => {
      const { lives } = file;
      const birth = lives.birth(person);
      if (!birth || compareSpan(lives.latest(birth), lives.earliest(marriage), 12 * (oldest + 1)) < 0) return undefined;
      if (lives.isBefore(lives.death(person), marriage)) return undefined;
      const words = `when over ${oldest}, having been born ${lives.text(birth)}`;
      return { words, dates: [birth, marriage], help: UNLESS_TRUE };
    }),
});
