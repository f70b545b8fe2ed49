import { defineRule } from "../../check/rule.js";
import { isBookkeeping } from "../../dialects/bookkeeping.js";
import { isLastingMark } from "../../dialects/marks.js";
import type { Structure } from "../../syntax/structure.js";
import { Living, YEARS_TO_DEATH } from "../../tree/infer/living.js";
import type { Person } from "../../tree/model/model.js";
import { ada, dated, pair } from "../shared/examples.js";

function isDetail(line: Structure): boolean {
  const { tag, payload } = line;
  if (tag === "NAME") return !/^[^\p{L}]*((living|private)[^\p{L}]*)?$/iu.test(payload.slice(0, 99));
  return !/^(SEX|FAM[SC]|HUSB|WIFE|CHIL|RESN)$/.test(tag) && !isBookkeeping(line) && !isLastingMark(line);
}

export const livingPerson = defineRule<{ years: number }>({
  name: "living-person",
  severity: "warning",
  isOptIn: true,
  effect: "mistake",
  counted: "{person|people} who may be alive",
  summary: "The file holds details of someone who may be alive.",
  why: "A public repository keeps them for ever. A person may be alive if nothing says that they died, and the file marks them as living, or their own dates or their relatives', over any number of generations, allow a recent birth. A bought grave is no death. A living couple's events count too. Someone with no date anywhere near them is not reported, but gedcom redact hides them.",
  options: {
    years: { default: YEARS_TO_DEATH, description: "How long ago a birth must be for a person to count as dead." },
  },
  example: pair((birth) => ada(dated("BIRT", birth)), "3 MAY 2001", "3 MAY 1871"),
  create({ controls, tree }, report, { years }) {
    const living = new Living(tree, years);
    const detailed = new Set<number>();
    const reported = new Set<number>();
    const help = `publish the copy that ${controls.redact} writes; if they have died, add DEAT Y`;
    const reasonOf = (person: Person): string | undefined => {
      const status = living.status(person);
      return status.kind === "dead" || status.kind === "unknown" ? undefined : status.reason;
    };
    return {
      record({ root }, record) {
        living.add(root, record);
        if ((root.tag === "INDI" || root.tag === "FAM") && root.children.some(isDetail)) detailed.add(record.position);
      },
      person(person) {
        const reason = detailed.has(person.position) && reasonOf(person);
        if (!reason) return;
        reported.add(person.position);
        const message = `${person.name} may be alive (${reason}), and the file holds their details`;
        report({ at: (person.birth ?? person).at, key: () => person.description, message, help });
      },
      family(family) {
        const partners = detailed.has(family.position) ? family.partners : [];
        // Where a partner is reported, that one finding stands for the couple.
        const reason = !partners.some(({ position }) => reported.has(position)) && partners.map(reasonOf).find(Boolean);
        if (reason)
          report({
            at: family.at,
            message: `a partner may be alive (${reason}), and the file holds the couple's details`,
            help,
          });
      },
    };
  },
});
