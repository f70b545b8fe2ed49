import type { Rule } from "../../check/rule.js";
import { describeEvent, tellDate } from "../../tree/model/date-words.js";
import type { Family, Person } from "../../tree/model/model.js";
import { areLifetimeApart } from "../../tree/model/spans.js";
import { dated, motherOf, pair } from "../shared/examples.js";

const example = (death: string): string =>
  motherOf([], "1896", "1899")
    .replace("Eve", "Tom")
    .replace("1896", `1896\n${dated("DEAT", death)}`);

/** One letter of an alphabet that has capitals. In Chinese or Korean, one character is a whole name. */
const isInitial = (word: string): boolean => /^\p{Ll}$/u.test(word);

const outlives = (elder: Person, younger: Person): boolean =>
  !!elder.birth?.isBefore(younger.birth) && !!younger.birth?.isBefore(elder.lastSeenAlive);

export const namesakeSiblings: Rule = {
  name: "namesake-siblings",
  severity: "warning",
  effect: "mistake",
  counted: "sibling{s} with the name of one who was still alive",
  summary: "Two children of a family have one full name, and were alive at the same time.",
  why: "Parents used a name again after a child had died, but seldom before. One record is often the other's, or a cousin's. Only those whose dates show the overlap are reported, and initials are no name.",
  example: pair(example, "1960", "1897"),
  create(_, report) {
    let current: Family | undefined;
    const namesakes = new Map<number, Person>();
    return {
      child({ child, family, isByBirth }) {
        if (!isByBirth || !child.birth) return;
        if (!family.is(current)) namesakes.clear();
        current = family;
        const other = namesakes.get(child.nameKey);
        namesakes.set(child.nameKey, child);
        if (!other || child.nameParts.given.every(isInitial)) return;
        const [elder, younger] = outlives(other, child) ? [other, child] : [child, other];
        const last = elder.lastSeenAlive;
        if (!elder.birth || !younger.birth || !last || !outlives(elder, younger)) return;
        if (areLifetimeApart(elder.birth, younger.birth) || areLifetimeApart(younger.birth, last)) return;
        report({
          at: younger.birth.at,
          message: `${younger.name} was born ${younger.birth.text}, while a sibling of that name was alive: ${elder.nameAndXref} ${tellDate(elder.birth)} and ${tellDate(last)}`,
          help: `check ${describeEvent(last)} ${elder.xref}, which may belong to the younger; if it is right, check that they are two people, and both of this family`,
        });
      },
    };
  },
};
