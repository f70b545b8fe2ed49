import type { Rule } from "../../check/rule.js";
import { NONE } from "../../tree/none.js";
import { couple, pair } from "../shared/examples.js";
import { problemsIn } from "../shared/problems-in.js";

const twice = (line: string): string =>
  `${couple(["1 FAMS @F2@"], ["1 FAMS @F2@"], line)}\n0 @F2@ FAM\n1 HUSB @I2@\n1 WIFE @I1@`;

export const repeatedCouple: Rule = {
  name: "repeated-couple",
  severity: "warning",
  summary: "The same couple has two families, with no divorce or second wedding.",
  why: "It is left over from a merge, and splits their children between two charts.",
  example: pair(twice, "1 MARR Y", "1 DIV Y"),
  create(file) {
    const { lives, index } = file;
    const ended = new Set<number>();
    return {
      record({ root }, family) {
        if (root.tag === "FAM" && (root.first("DIV") || root.first("ANUL"))) ended.add(family);
      },
      finish() {
        const families = file.all("FAM");
        // Few couples have two families, and both of such a couple have several.
        const counts = new Uint8Array(index.recordCount);
        families.forEach((family) => {
          for (const person of lives.partners(family)) counts[person] = Math.min((counts[person] ?? 0) + 1, 2);
        });
        const firsts = new Map<number, number>();
        return problemsIn(families, (family) => {
          const a = lives.partner(family, "HUSB");
          const b = lives.partner(family, "WIFE");
          if (a === NONE || b === NONE || a === b || counts[a] !== 2 || counts[b] !== 2) return undefined;
          const key = Math.min(a, b) * index.recordCount + Math.max(a, b);
          const first = firsts.get(key);
          if (first === undefined) firsts.set(key, family);
          if (first === undefined || ended.has(first) || ended.has(family)) return undefined;
          const [one, other] = [lives.marriage(first), lives.marriage(family)];
          if (lives.isBefore(one, other) || lives.isBefore(other, one)) return undefined;
          return {
            at: index.locateRecord(family),
            key: () => [index.name(a), index.name(b)].sort().join(),
            message: `${index.plainName(a)} and ${index.plainName(b)} are also the partners of ${index.xref(first)}, on line ${index.line(first)}`,
            help: "merge the two families",
          };
        });
      },
    };
  },
};
