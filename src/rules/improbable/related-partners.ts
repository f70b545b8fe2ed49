import type { Rule } from "../../check/rule.js";
import type { ChildLink, Person } from "../../tree/model/model.js";
import { unlessTrue } from "../shared/advice.js";
import { couple, pair } from "../shared/examples.js";

const siblings = (pedigree: string): string =>
  `${couple(["1 FAMC @F2@"], ["1 FAMC @F2@", `2 PEDI ${pedigree}`])}\n0 @F2@ FAM\n1 CHIL @I1@\n1 CHIL @I2@`;

const childOf = ({ child, family, link }: ChildLink): string =>
  `${child.name} is a child in ${family.xref}, on line ${link.line}`;

/** How two people are kin, and the links that make them so. */
function kinshipOf(a: Person, b: Person): string | undefined {
  const [one, other] = [a.birthLink, b.birthLink];
  if (one && (b.is(one.father) || b.is(one.mother))) return `child and parent: ${childOf(one)}`;
  if (other && (a.is(other.father) || a.is(other.mother))) return `parent and child: ${childOf(other)}`;
  if (!one || !other) return undefined;
  const areFull = one.family.is(other.family);
  if (!areFull && !one.father?.is(other.father) && !one.mother?.is(other.mother)) return undefined;
  const shared = [one.father, one.mother].filter((parent) => parent?.is(other.father) || parent?.is(other.mother));
  const parents = shared.map((parent) => parent?.name).join(" and ");
  if (!areFull) return `half-siblings, both children of ${parents}, in ${one.family.xref} and ${other.family.xref}`;
  return `siblings, both children of ${parents && `${parents}, in `}the family ${one.family.xref}`;
}

export const relatedPartners: Rule = {
  name: "related-partners",
  severity: "warning",
  effect: "mistake",
  counted: "couple{s} who are parent and child, or siblings",
  summary: "Someone's partner is their parent, child or sibling.",
  why: "Outside a few ruling houses, a person was linked in the wrong role. Only kinship by birth counts.",
  example: pair(siblings, "BIRTH", "FOSTER"),
  create: ({ controls }, report) => ({
    family(family) {
      const { husband, wife } = family;
      if (!husband || !wife || husband.is(wife)) return;
      const kinship = kinshipOf(husband, wife);
      // A child of their own family is their own ancestor, and reported as that.
      if (!kinship || family.is(husband.birthLink?.family) || family.is(wife.birthLink?.family)) return;
      report({
        at: family.at,
        message: `the partners ${husband.name} and ${wife.name} are ${kinship}`,
        help: `check that they are a couple, and that each has the right parents; ${unlessTrue(controls)}`,
      });
    },
  }),
};
