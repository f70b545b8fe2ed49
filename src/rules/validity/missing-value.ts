import { onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { mayBeBlank } from "../../check/shape.js";
import { meantPointerType, needsText } from "../../grammar/prose.js";
import { isFlag } from "../../grammar/spec.js";
import { Flag } from "../../syntax/structure.js";
import { named } from "../shared/tag-words.js";

const EMPTY_IN_7 = new Set(["text", "list", "date", "date-period", "age"]);

export const missingValue: Rule = {
  name: "missing-value",
  severity: "error",
  effect: "loses",
  counted: "line{s} that lack{s|} {its|their} value",
  summary: "A line that needs a value or a pointer has none.",
  why: "The lines under it describe something that is not there. 7.0 lets text, dates and ages be empty above a substructure, ADDR excepted. In 5.5.1 and earlier, empty text is a warning.",
  example: { bad: "0 @I1@ INDI\n1 SOUR\n2 PAGE 12", good: "0 @I1@ INDI\n1 SOUR @VOID@\n2 PAGE 12" },
  create: ({ spec }, report) => ({
    select: (type, shape) =>
      mayBeBlank(shape) &&
      !(
        type.payload === "none" ||
        isFlag(type) ||
        type.optional ||
        (spec.features.emptyText && EMPTY_IN_7.has(type.payload) && !type.entry.needsText)
      ),
    structure(structure, type) {
      const { encoded, needsText: isNeeded } = type.entry;
      const isCoded = type.hasForm || type.payload === "pointer" || isNeeded;
      if (structure.has(Flag.damaged) || (structure.payload !== "" && !(isCoded && structure.isBlank))) return;
      const pointerType = meantPointerType(structure, type, spec);
      const isPointer = pointerType !== undefined;
      // A bare line is empty-structure's, where the version has that rule.
      const isStrict = encoded !== undefined || spec.features.anyTag;
      if (structure.children.length === 0 && !isStrict && !isPointer && type.required.length === 0) return;
      const isText =
        !isStrict &&
        !needsText(structure, type, spec) &&
        !isPointer &&
        type.payload !== "file-name" &&
        (!type.hasForm || (type.payload === "name" && !spec.features.emptyText));
      const help = isPointer
        ? `point it at a record of type ${pointerType.targets[0]}${spec.features.voidPointer ? ", or at @VOID@" : ""}`
        : "fill it in; programs may ignore the lines under an empty one";
      report({
        at: onTag(structure),
        message: `${named(structure.tag)} has no ${isPointer ? "pointer" : "value"}`,
        help,
        cites: isPointer ? "structure" : "value",
        tolerated: isText,
        about: structure,
        effect: isText || structure.children.length === 0 ? "harmless" : undefined,
      });
    },
  }),
};
