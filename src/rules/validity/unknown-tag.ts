import { onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { rowOf } from "../../dialects/lookup.js";
import { countedAs } from "../../dialects/stakes.js";
import { Flag } from "../../syntax/structure.js";
import { isStandardTag, tagName } from "../../syntax/tag-names.js";
import { nearest } from "../../values/suggest.js";
import { clip } from "../../values/text.js";
import { helpByPath, helpForRenamed, keptBy, named } from "../shared/tag-words.js";

export const unknownTag: Rule = {
  name: "unknown-tag",
  severity: "error",
  effect: "loses",
  counted: "line{s} with a tag that GEDCOM does not have",
  summary: "A tag is in no version of GEDCOM, and has no underscore.",
  why: "Programs skip a tag they do not know, with everything under it. A program's own tags must begin with an underscore.",
  example: { bad: "0 @I1@ INDI\n1 BRIT\n2 DATE 1871", good: "0 @I1@ INDI\n1 BIRT\n2 DATE 1871" },
  create({ controls, spec }, report) {
    const helpFor = helpByPath(({ tag }, parent) => {
      const renamed = helpForRenamed(tag, parent, spec, controls);
      if (renamed) return renamed;
      const tags = [...parent.slots.keys()];
      const guess = nearest(tag, tags, 1) ?? tags.find((known) => nearest(tag, [tagName(known)], 1));
      return `${guess ? `did you mean ${named(guess)}? If not, ` : ""}write it as _${clip(tag)}; ${keptBy(controls)}`;
    });
    return {
      misfit(structure, parent) {
        if (parent.tag === "TRLR") return;
        if (isStandardTag(structure.tag) || !spec.syntax.tag.test(structure.tag) || structure.has(Flag.damaged)) return;
        report({
          at: onTag(structure),
          message: `${clip(structure.tag)} is not a GEDCOM tag`,
          help: helpFor(structure, parent),
          about: structure,
          counted: `${countedAs(rowOf(structure))} under ${clip(structure.tag)}, which is no GEDCOM tag`,
        });
      },
    };
  },
};
