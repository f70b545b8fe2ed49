import { defineRule } from "../../check/rule.js";
import { tagName } from "../../syntax/tag-names.js";
import { compareSpan } from "../../tree/model/spans.js";
import { checkBoth, unlessTrue } from "../shared/advice.js";
import { IF_ADULT, infantBaptismOf, isLongBefore } from "../shared/baptism.js";
import { dated, pair, wifeIn } from "../shared/examples.js";

export const childMarriage = defineRule<{ youngest: number }>({
  name: "child-marriage",
  severity: "warning",
  effect: "mistake",
  counted: "marriage{s} of a child",
  summary: "Someone married as a child, or long before the baptism that stands in for their birth.",
  why: "It did happen, above all in ruling houses, but more often the wrong baptism has been taken for the bride's or groom's. A marriage up to five years before a baptism passes, since adults were baptised too; so does any, if the baptism gives an age or follows another event of that person.",
  options: { youngest: { default: 12, description: "The youngest age that passes." } },
  example: pair((date) => wifeIn([dated("BIRT", "1871")], dated("MARR", date)), "1879", "1895"),
  create: ({ controls }, report, { youngest }) => ({
    family(family) {
      const { marriage } = family;
      if (!marriage) return;
      for (const person of family.partners) {
        const { birth } = person;
        const baptism = birth?.isStandIn && infantBaptismOf(person);
        if (baptism && isLongBefore(marriage, baptism))
          report({
            at: marriage.at,
            message: `${person.name} married ${marriage.text}, years before their ${tagName(baptism.tag)} of ${baptism.written}, which stands in for their birth`,
            dates: [marriage, baptism],
            help: checkBoth(marriage, baptism, IF_ADULT),
          });
        if (!birth || marriage.isBefore(birth) || compareSpan(birth.earliest, marriage.latest, 12 * youngest) >= 0)
          continue;
        report({
          at: marriage.at,
          message: `${person.name} married ${marriage.text}, when under ${youngest}, having been born ${birth.text}`,
          dates: [birth, marriage],
          help: checkBoth(birth, marriage, unlessTrue(controls)),
        });
      }
    },
  }),
});
