import type { Rule } from "../../check/rule.js";
import { repeatedLinks } from "../../tree/family-links.js";
import { NONE } from "../../tree/none.js";
import { ada, pair } from "../shared/examples.js";
import { problemsInChildhoods } from "../shared/problems-in.js";

const childOfTwo = (pedigree: string): string =>
  `${ada("1 FAMC @F1@", "1 FAMC @F2@", `2 PEDI ${pedigree}`)}\n0 @F1@ FAM\n1 CHIL @I1@\n0 @F2@ FAM\n1 CHIL @I1@`;

export const repeatedChild: Rule = {
  name: "repeated-child",
  severity: "warning",
  summary: "A child is listed twice in a family, or is born into two families.",
  why: "Two records of one couple have often not been merged, or an adoption is not marked. A father's and a mother's separate families pass. In 7.0 a child listed twice is reported by repeated-link.",
  example: pair(childOfTwo, "BIRTH", "ADOPTED"),
  create(file) {
    const { index, spec } = file.withLives();
    return {
      *finish() {
        for (const link of spec.severities["repeated-link"] === "off" ? repeatedLinks(index, "CHIL") : []) {
          yield {
            at: index.locateLink(link),
            message: `${index.plainName(index.to(link))} is listed twice as a child of this family`,
            help: "delete this line",
          };
        }
        const reported = new Set<number>();
        yield* problemsInChildhoods(file, ({ child, family, link, father, mother, isByBirth }) => {
          const first = file.birthOf(child);
          if (!isByBirth || !first || first.family === family) return undefined;
          const isHalf =
            (father === NONE) !== (mother === NONE) &&
            (father === NONE) === (first.mother === NONE) &&
            (mother === NONE) === (first.father === NONE);
          if (isHalf || reported.has(child)) return undefined;
          reported.add(child);
          const message = `${index.plainName(child)} is born into two families, ${index.xref(first.family)} and ${index.xref(family)}`;
          return {
            at: index.locateLink(link),
            key: () => index.name(child),
            message,
            help: "merge the families if they are one couple, or mark one link with PEDI as adopted or foster",
          };
        });
      },
    };
  },
};
