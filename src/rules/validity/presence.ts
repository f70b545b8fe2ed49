import { onPayload, onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { mayBeBlank } from "../../check/shape.js";
import { isFlag, type StructureType } from "../../spec/spec.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { tagName } from "../../syntax/tag-names.js";
import { clip, quote } from "../../values/value-fault.js";
import { named, STRUCTURES } from "./structures.js";

const emptyStructure: Rule = {
  name: "empty-structure",
  severity: "error",
  summary: "A line has no value and nothing under it.",
  why: "Such a line asserts nothing, so a bare DEAT does not say that someone died. 7.0 forbids it. In 5.x, and for a record or an extension, it is a warning.",
  section: "7.0 “Structures”; 5.5.1 chapter 1",
  example: { bad: "0 @I1@ INDI\n1 DEAT", good: "0 @I1@ INDI\n1 DEAT Y" },
  create({ spec }, report) {
    const check = (structure: Structure, type?: StructureType): void => {
      if (structure.children.length > 0 || structure.has(Flag.damaged)) return;
      if (structure.payload !== "" && !(type && (type.hasForm || type.payload === "none") && structure.isBlank)) return;
      const { tag } = structure;
      if (type && (type.required.length > 0 || type.payload === "pointer" || (tag === "NOTE" && type.optional))) return;
      if (!type && (!spec.features.emptyText || !structure.isExtension)) return;
      const help =
        type && isFlag(type)
          ? `if the ${tagName(tag)} happened, write "${tag} Y" or add a date or place; if not, delete the line`
          : "fill it in, or delete the line";
      report({
        at: onTag(structure),
        message: `${tag} has no value and nothing under it, so it says nothing`,
        help,
        tolerated: !type || !structure.parent,
      });
    };
    return {
      select: ({ tag }, shape) =>
        mayBeBlank(shape) && shape.substructures === "none" && tag !== "TRLR" && tag !== "END" && tag !== "EOBJ",
      structure: check,
      untyped: check,
    };
  },
};

const EMPTY_IN_7 = new Set(["text", "list", "date", "date-period", "age"]);

const missingValue: Rule = {
  name: "missing-value",
  severity: "error",
  summary: "A line that needs a value or a pointer has none.",
  why: "The lines under it describe something that is not there. 7.0 lets text, dates and ages be empty above a substructure; in 5.x empty text is a warning.",
  section: STRUCTURES,
  example: { bad: "0 @I1@ INDI\n1 SOUR\n2 PAGE 12", good: "0 @I1@ INDI\n1 SOUR @VOID@\n2 PAGE 12" },
  create: ({ spec }, report) => ({
    select: (type, shape) =>
      mayBeBlank(shape) &&
      !(
        type.payload === "none" ||
        isFlag(type) ||
        type.optional ||
        (spec.features.emptyText && EMPTY_IN_7.has(type.payload))
      ),
    structure(structure, type) {
      if (structure.payload !== "" && !((type.hasForm || type.payload === "pointer") && structure.isBlank)) return;
      const isPointer = type.payload === "pointer";
      if (structure.has(Flag.damaged) || (structure.children.length === 0 && !isPointer && type.required.length === 0))
        return;
      const isText =
        !isPointer &&
        type.payload !== "file-name" &&
        (!type.hasForm || (type.payload === "name" && !spec.features.emptyText));
      const help = isPointer
        ? `point it at a record of type ${type.targets[0]}${spec.features.voidPointer ? ", or at @VOID@" : ""}`
        : "fill it in; programs may ignore the lines under an empty one";
      report({
        at: onTag(structure),
        message: `${named(structure.tag)} has no ${isPointer ? "pointer" : "value"}`,
        help,
        tolerated: isText,
      });
    },
  }),
};

const unexpectedValue: Rule = {
  name: "unexpected-value",
  severity: "error",
  summary: "A line holds text where it takes none or takes a pointer, or a pointer where it takes text.",
  why: "Programs ignore a value that they do not expect, so what it says is lost on import.",
  section: STRUCTURES,
  example: { bad: "0 @I1@ INDI\n1 ALIA Polly /Fenn/", good: "0 @I1@ INDI\n1 NAME Polly /Fenn/\n2 TYPE AKA" },
  create: ({ spec }, report) => ({
    select: ({ payload: wanted }, { payload }) =>
      payload === "pointer" ? wanted !== "pointer" : payload !== "empty" && (wanted === "pointer" || wanted === "none"),
    structure(structure, type) {
      const { payload, tag, isPointer } = structure;
      if (structure.isBlank || structure.has(Flag.damaged)) return;
      const say = (message: string, help: string): void =>
        report({ at: onPayload(structure), message, help, tolerated: spec.features.anyTag && tag === "GEDC" });
      if (type.payload === "none")
        say(`${tag} takes no value, but has ${quote(payload)}`, "move the text to a NOTE; gedcom convert does so");
      else if (isPointer)
        say(
          `${tag} takes text, not the pointer ${clip(payload)}`,
          tag === "NOTE" && spec.types.has("SNOTE")
            ? "point to a shared note with SNOTE"
            : "if it is text, double the first @",
        );
      else {
        const help =
          tag === "ALIA"
            ? "write another name as a NAME line; gedcom convert does so"
            : `make such a record and point to it, as in "${tag} @X1@"`;
        say(`${tag} must point to a record of type ${type.targets[0]}, but holds the text ${quote(payload)}`, help);
      }
    },
  }),
};

export const PRESENCE_RULES: Rule[] = [emptyStructure, missingValue, unexpectedValue];
