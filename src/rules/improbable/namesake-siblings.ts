import type { Rule } from "../../check/rule.js";
import { nameParts } from "../../tree/likeness.js";
import { NONE } from "../../tree/none.js";
import { dated, motherOf, pair } from "../shared/examples.js";
import { problemsInChildhoods } from "../shared/problems-in.js";

const example = (death: string): string =>
  motherOf([], "1896", "1899")
    .replace("Eve", "Tom")
    .replace("1896", `1896\n${dated("DEAT", death)}`);

export const namesakeSiblings: Rule = {
  name: "namesake-siblings",
  severity: "warning",
  summary: "Two children of a family have one full name, and were alive at the same time.",
  why: "Parents used a name again after a child had died, but seldom before. One record is often the other's, or a cousin's. Only those whose dates show the overlap are reported.",
  example: pair(example, "1960", "1897"),
  create(file) {
    const { lives, index, names } = file;
    const outlives = (elder: number, younger: number): boolean =>
      lives.isBefore(lives.birth(elder), lives.birth(younger)) &&
      lives.isBefore(lives.birth(younger), lives.lastSign(elder));
    return {
      finish() {
        let [current, namesakes] = [NONE, new Map<number, number>()];
        return problemsInChildhoods(file, ({ child, family, isByBirth }) => {
          if (!isByBirth || !lives.birth(child)) return undefined;
          if (family !== current) namesakes = new Map();
          current = family;
          const name = names.given(child) * names.surnameTexts.texts.length + names.surname(child);
          const other = namesakes.get(name);
          namesakes.set(name, child);
          if (other === undefined || nameParts(index.label(child)).given.length === 0) return undefined;
          const [elder, younger] = outlives(other, child) ? [other, child] : [child, other];
          if (!outlives(elder, younger)) return undefined;
          return {
            at: lives.locate(lives.birth(younger)),
            message: `${index.plainName(younger)} was born ${lives.text(lives.birth(younger))}, while a sibling of that name, born ${lives.text(lives.birth(elder))}, was alive`,
            help: "check that they are two people, and both of this family",
          };
        });
      },
    };
  },
};
