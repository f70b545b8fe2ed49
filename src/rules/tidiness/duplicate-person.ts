import type { Rule } from "../../check/rule.js";
import type { Person } from "../../tree/model/model.js";
import { findDuplicates } from "../../tree/similar/duplicates.js";
import { listWithAnd } from "../../values/text.js";
import { ada, dated, pair } from "../shared/examples.js";

/** The parents and partners that would tell two people apart may be lost with a family's record. */
const hasLostFamily = (person: Person): boolean =>
  [...person.links("FAMC"), ...person.links("FAMS")].some(({ to }) => !to);

export const duplicatePerson: Rule = {
  name: "duplicate-person",
  severity: "info",
  effect: "mistake",
  counted: "{person|people} who may be entered twice",
  summary: "Two records look like one person.",
  why: "Names are compared by sound and spelling, with initials and missing middle names; dates may be near, rough, or a baptism for a birth; and birthplaces, parents and partners count for or against. Records under two surnames need the same days of birth and death; or fewer dates, and a married name, a second name, parents or a partner in common. Twins, namesakes with other parents, a child named for a dead sibling, lives that cannot be one (such as a death before the other's marriage, or two different days of death), placeholders such as “Unknown”, and records joined by ALIA are left out.",
  example: pair(
    (birth) => `${ada(dated("BIRT", "3 MAY 1871"))}\n0 @I2@ INDI\n1 NAME Ada /Quil/\n${dated("BIRT", birth)}`,
    "3 MAY 1871",
    "9 JUN 1874",
  ),
  create({ records }) {
    let hasAliases = false;
    return {
      select: ({ tag }) => tag === "ALIA",
      structure() {
        hasAliases = true;
      },
      *tree(tree) {
        const aliased = hasAliases ? records.joinedBy(({ path }) => path === "INDI.ALIA") : undefined;
        for (const { earlier, later, reasons } of findDuplicates(tree)) {
          if (aliased?.has(earlier) && aliased.has(later)) continue;
          if (records.isCutShort && (hasLostFamily(earlier) || hasLostFamily(later))) continue;
          yield {
            at: later.at,
            key: () => [later.description, earlier.description].sort().join(),
            message() {
              const common = listWithAnd(reasons());
              return `${later.description} may be the same person as ${earlier.description}, ${earlier.xref ?? "the record"} on line ${earlier.at.line}: they have ${common}`;
            },
            help: "merge them if they are one; if not, add what tells them apart",
          };
        }
      },
    };
  },
};
