import type { FileContext } from "../../check/context.js";
import { GET_WHOLE_FILE } from "../../check/cut-short.js";
import type { Problem } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isPointer } from "../../syntax/at-signs.js";
import { describePlace, StrayLinks } from "../../tree/infer/stray-links.js";
import { isFamily, isPerson } from "../../tree/model/model.js";

function* oneWayLinks({ records, spec, tree }: FileContext): Generator<Problem> {
  let strays: StrayLinks | undefined;
  for (const { link, back, isFirst } of records.oneWayLinks()) {
    const { from, to, role } = link;
    const [person, family] = role.startsWith("FAM") ? [from, to] : [to, from];
    // A shared identifier, or one in the wrong case, is the fault.
    if (!to || !isPerson(person) || !isFamily(family) || from.isDuplicate || link.isLoose) continue;
    const { xref } = from;
    const line = `1 ${back ?? "HUSB or WIFE"} ${xref ?? "@…@"}`;
    const isChild = role === "CHIL" || role === "FAMC";
    strays ??= new StrayLinks(tree);
    const objection = strays.whyNot(person, family, isChild);
    const followsCut = records.isCutShort && to.is(records.current);
    const isCertain = back && xref && isPointer(xref) && isFirst && !objection;
    const as = isChild ? "a child" : "a partner";
    yield {
      at: link.at,
      message: role.startsWith("FAM")
        ? `${from.description} is ${as} in ${to.xref}, but that family does not say so`
        : `this family has ${to.description} as ${as}, but that person has no ${back} back to it`,
      followsCut,
      help: followsCut
        ? GET_WHOLE_FILE
        : objection
          ? `check this link before completing it, since ${objection}; delete this line if it is the wrong one`
          : `add "${line}" to ${to.xref}, or delete this line`,
      fix: isCertain
        ? { line: to.lastLine, append: line, adds: () => describePlace(person, family, isChild) }
        : undefined,
      tolerated: !spec.features.backLinks?.includes(role),
    };
  }
}

export const familyLink: Rule = {
  name: "family-link",
  severity: "error",
  isFixable: true,
  effect: "loses",
  counted: "family link{s} that only one side records",
  summary: "A family and a person do not both point to each other.",
  why: "Some programs follow the family's pointers and some the person's, so the tree differs from one to the next. It is an error where the version requires the pointer back: from a child, and in 7.0 from a partner too. --fix adds no link that would make someone their own ancestor, a parent at an unlikely age, or the partner of a close relative.",
  example: {
    bad: "0 @I1@ INDI\n1 SEX F\n0 @F1@ FAM\n1 WIFE @I1@",
    good: "0 @I1@ INDI\n1 SEX F\n1 FAMS @F1@\n0 @F1@ FAM\n1 WIFE @I1@",
  },
  create: (file) => ({ finish: () => oneWayLinks(file) }),
};
