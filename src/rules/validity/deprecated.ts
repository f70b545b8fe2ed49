import { onPayload, onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isStandardTag } from "../../syntax/tag-names.js";

const INSTEAD: Record<string, string> = {
  INFANT: "use CHILD",
  PRE_1970: 'delete the status, and give the ordinance the DATE "BEF 1970"',
  COMPLETED: "delete the status, and give the ordinance a DATE, with BEF if the day is not known",
};

export const deprecated: Rule = {
  name: "deprecated",
  severity: "warning",
  effect: "harmless",
  counted: "line{s} in a form that 7.0 has given up",
  summary: "A 7.0 file uses something that 7.0 deprecates.",
  why: "It is still valid, but new files should do without it: ADR1 to ADR3, HEAD.SOUR.DATA, an EXID with no TYPE, a new tag with no underscore under an extension, and the ordinance statuses of TempleReady.",
  example: { bad: "0 @I1@ INDI\n1 EXID 123", good: "0 @I1@ INDI\n1 EXID 123\n2 TYPE https://example.com/parish-index" },
  create: ({ spec }, report) => ({
    untyped(structure) {
      const { tag } = structure;
      if (
        !spec.features.extensionValues ||
        spec.features.unknownIsExtension ||
        structure.isExtension ||
        isStandardTag(tag)
      )
        return;
      if (structure.isInExtension && spec.syntax.tag.test(tag))
        report({
          at: onTag(structure),
          cites: "extension",
          message: `under an extension, a new tag with no underscore is deprecated`,
          help: "begin it with an underscore",
        });
    },
    select: (type) => type.deprecated !== undefined || type.tag === "EXID" || !!type.set?.deprecated.length,
    structure(structure, type) {
      const { tag, payload } = structure;
      if (structure.isBlank && structure.children.length === 0) return;
      if (type.deprecated)
        report({
          at: onTag(structure),
          cites: "structure",
          message: `${tag} is deprecated here`,
          help: type.deprecated,
        });
      else if (type.set?.deprecated.includes(payload))
        report({
          at: onPayload(structure),
          cites: "value",
          message: `the status ${payload} is deprecated`,
          help: INSTEAD[payload] ?? "delete the status, or keep it in a NOTE",
        });
      else if (tag === "EXID" && !structure.first("TYPE"))
        report({
          at: onTag(structure),
          cites: "structure",
          message: "an EXID without a TYPE is deprecated",
          help: "add a TYPE with the URI of whoever issued it",
        });
    },
  }),
};
