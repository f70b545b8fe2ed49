import { onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { Flag } from "../../syntax/structure.js";
import { helpForRenamed, named } from "../shared/tag-words.js";

export const missingSubstructure: Rule = {
  name: "missing-substructure",
  severity: "error",
  effect: "harmless",
  counted: "required line{s} that {is|are} missing",
  summary: "A structure lacks a line that it must have.",
  why: "Strict importers refuse the structure, or the whole file. The finding stands on the parent's line. In 5.5.1 a phone number or an email with no ADDR beside it is a warning.",
  example: { bad: "0 @I1@ INDI\n1 EVEN Won the regatta", good: "0 @I1@ INDI\n1 EVEN Won the regatta\n2 TYPE Award" },
  create: ({ controls, spec, dataset }, report) => ({
    select: ({ required, slots }, { substructures }) =>
      required.length > 0 ||
      (spec.features.contactNeedsAddress === true && slots.has("PHON") && substructures !== "none"),
    structure(structure, type) {
      // A line that was cut off is one fault, not one for each line that would have followed.
      if (structure.has(Flag.damaged)) return;
      for (const { tag } of type.required) {
        if (structure.first(tag)) continue;
        const isSaid =
          dataset.version.match === "missing" && (tag === "GEDC" || (tag === "VERS" && type.tag === "GEDC"));
        // A FORM on the wrong side of its FILE is one fault, and is reported as misplaced.
        const isBeside =
          tag === "FORM" &&
          (type.tag === "FILE" ? structure.parent : type.tag === "OBJE" ? structure.first("FILE") : undefined)?.first(
            tag,
          );
        if (isSaid || isBeside) continue;
        const former = structure.children.find((child) => spec.features.renamed?.[child.tag] === tag);
        report({
          at: onTag(structure),
          cites: "structure",
          message: `${structure.tag} needs ${named(tag)} under it`,
          help:
            (former && helpForRenamed(former.tag, type, spec, controls)) ??
            `add a line "${structure.level + 1} ${tag} …"; ${controls.convert} supplies what it can`,
        });
      }
      if (!spec.features.contactNeedsAddress) return;
      for (const { tag } of structure.children) {
        if (tag !== "PHON" && tag !== "EMAIL" && tag !== "FAX" && tag !== "WWW") continue;
        if (!type.slots.has(tag) || structure.first("ADDR")) return;
        report({
          at: onTag(structure),
          cites: "contact",
          message: `in ${spec.version}, ${tag} needs an ADDR (address) beside it`,
          help: "add the address, or convert to 5.5.2 or 7.0, where it may stand alone",
          tolerated: true,
        });
        return;
      }
    },
  }),
};
