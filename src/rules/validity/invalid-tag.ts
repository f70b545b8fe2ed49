import { fixFault, onFault, onTag, type Problem } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import type { Structure } from "../../syntax/structure.js";
import { clip, quote } from "../../values/text.js";

/** A program that skips a record's first line skips the record. */
const stakeOf = (line: Structure | undefined): Pick<Problem, "effect" | "about"> =>
  line && !line.parent && !line.isExtension ? { effect: "blocks" } : { about: line };

export const invalidTag: Rule = {
  name: "invalid-tag",
  severity: "error",
  isFixable: true,
  effect: "loses",
  counted: "misspelled tag{s}, which programs skip",
  summary: "A tag is in lower case, spelled out, or holds characters that tags cannot.",
  why: "Programs match tags letter for letter, and skip those they do not know, with everything under them.",
  example: { bad: "0 @I1@ INDI\n1 sex F", good: "0 @I1@ INDI\n1 SEX F" },
  create: ({ spec }, report) => ({
    faults: {
      "tag-case": (fault) =>
        report({
          at: onFault(fault),
          ...stakeOf(fault.structure),
          message: `the tag ${clip(fault.found)} is not in capitals`,
          help: `write it as ${clip(fault.found.toUpperCase())}`,
          fix: fixFault(fault),
          tolerated: fault.found.startsWith("_") && spec.syntax.tag.test(fault.found),
        }),
      "tag-spelled-out": (fault) =>
        report({
          at: onFault(fault),
          ...stakeOf(fault.structure),
          message: `${fault.found} is a spelled-out tag, which other programs do not read`,
          help: `write it as ${fault.edits?.[0]?.text}, or export again with abbreviated tags`,
        }),
    },
    untyped(structure) {
      if (spec.syntax.tag.test(structure.tag)) return;
      report({
        at: onTag(structure),
        ...stakeOf(structure),
        message: `${quote(structure.tag)} is not a legal tag in ${spec.version}`,
        help: "use capitals, digits and underscores, and begin a tag of your own with an underscore",
      });
    },
  }),
};
