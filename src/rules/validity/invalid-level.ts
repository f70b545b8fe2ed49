import { onFault, onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import type { Structure } from "../../syntax/structure.js";

function structuresAt(structure: Structure, depth: number, found: Structure[] = []): Structure[] {
  if (depth === 0) found.push(structure);
  else for (const child of structure.children) structuresAt(child, depth - 1, found);
  return found;
}

export const invalidLevel: Rule = {
  name: "invalid-level",
  severity: "error",
  effect: "blocks",
  counted: "line{s} that skip{s|} a level",
  summary: "A level number skips a step, or is badly written.",
  why: "The level says which line a line belongs to. After a skip, programs attach the line to the wrong one or drop it.",
  example: { bad: "0 @I1@ INDI\n1 BIRT\n3 DATE 1871", good: "0 @I1@ INDI\n1 BIRT\n2 DATE 1871" },
  create: ({ spec }, report) => ({
    faults: {
      "level-skipped": (fault) =>
        report({
          at: onFault(fault),
          message: `level ${fault.structure?.level} follows level ${fault.found}`,
          help: `a level may rise by one at most: use ${Number(fault.found) + 1}, or add the line that is missing`,
        }),
      "level-spelling": (fault) =>
        report({
          at: onFault(fault),
          message: `the level ${fault.found} has a leading zero`,
          help: `write it as ${Number(fault.found)}`,
          effect: "harmless",
          counted: "level{s} with a leading zero",
        }),
    },
    record({ root, lastLine }) {
      const most = spec.features.sizes?.level ?? Number.POSITIVE_INFINITY;
      if (lastLine - root.line <= most) return;
      for (const structure of structuresAt(root, most + 1)) {
        report({
          at: onTag(structure),
          message: `${spec.version} allows no level above ${most}`,
          help: "move the deepest lines into a record of their own",
          effect: "loses",
          counted: "line{s} nested too deeply",
          tolerated: true,
        });
      }
    },
  }),
};
