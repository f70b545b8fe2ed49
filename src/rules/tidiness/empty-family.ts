import type { Rule } from "../../check/rule.js";
import type { TreeRecord } from "../../tree/model/model.js";
import { wifeIn } from "../shared/examples.js";

export const emptyFamily: Rule = {
  name: "empty-family",
  severity: "info",
  effect: "harmless",
  counted: "empty {family|families}",
  summary: "A family has no members.",
  why: "It is left over from a merge or a deletion. A file that is cut short passes.",
  example: { bad: "0 @F1@ FAM\n1 MARR Y", good: wifeIn([], "1 MARR Y") },
  create({ records }) {
    const bare: TreeRecord[] = [];
    return {
      record({ root }, record) {
        // One with no lines at all is reported by empty-structure.
        if (root.tag !== "FAM" || root.children.length === 0) return;
        if (!root.first("HUSB") && !root.first("WIFE") && !root.first("CHIL")) bare.push(record);
      },
      *finish() {
        if (bare.length === 0 || records.isCutShort) return;
        const claimed = records.pointedTo(({ role }) => role === "FAMS" || role === "FAMC");
        for (const { at, xref } of bare.filter((family) => !claimed.has(family) && !family.sharesIdentifier))
          yield {
            at,
            message: `the family ${xref ?? "here"} has no partners and no children`,
            help: "add its members, or delete the record",
          };
      },
    };
  },
};
