import type { Rule } from "../../check/rule.js";
import type { ChildLink, Family } from "../../tree/model/model.js";
import { markPedigree } from "../shared/advice.js";
import { ada, pair } from "../shared/examples.js";
import { familyTwice } from "../shared/family-twice.js";

const childOfTwo = (pedigree: string): string =>
  `${ada("1 FAMC @F1@", "1 FAMC @F2@", `2 PEDI ${pedigree}`)}\n0 @F1@ FAM\n1 CHIL @I1@\n0 @F2@ FAM\n1 CHIL @I1@`;

/** Whether one family has only the father, and the other only the mother. */
const areHalves = (one: ChildLink, other: ChildLink): boolean =>
  !one.father !== !one.mother && !one.father === !other.mother && !one.mother === !other.father;

const parentsIn = ({ xref, partners }: Family): string =>
  `${xref} (${partners.map(({ name }) => name).join(" and ") || "no parents"})`;

export const repeatedChild: Rule = {
  name: "repeated-child",
  severity: "warning",
  effect: "mistake",
  counted: "{child|children} listed twice, or born into two families",
  summary: "A child is listed twice in a family, or is born into two families.",
  why: "Two records of one couple have often not been merged, or an adoption is not marked. The children of the same two families get one finding. A father's and a mother's separate families pass. In 7.0 a child listed twice is reported by repeated-link.",
  example: pair(childOfTwo, "BIRTH", "ADOPTED"),
  create({ records, spec }, report) {
    const reported = new Set<number>();
    return {
      child(each) {
        const { child, family, link, isByBirth } = each;
        const first = isByBirth ? child.birthLink : undefined;
        if (!first || first.family.is(family) || areHalves(first, each) || reported.has(child.position)) return;
        reported.add(child.position);
        const families = `two families: ${parentsIn(first.family)}, and ${parentsIn(family)}`;
        const tell = (names: string, count: number): string =>
          `${names} ${count === 1 ? "is" : "are"} born into ${families}`;
        report({
          at: link.at,
          key: () => child.description,
          share: { mistake: familyTwice(first.family, family), name: child.name, retell: tell },
          message: tell(child.name, 1),
          help: `merge the families if they are one couple, or delete the wrong link; ${markPedigree(spec)}`,
        });
      },
      *finish() {
        for (const { at, person, to } of spec.severities["repeated-link"] === "off"
          ? records.repeatedLinks("CHIL")
          : [])
          yield {
            at,
            message: `${person?.name ?? to?.description} is listed twice as a child of this family`,
            help: "delete this line",
          };
      },
    };
  },
};
