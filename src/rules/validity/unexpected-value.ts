import { onFault, onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isTextAfterPointer } from "../../grammar/prose.js";
import { Flag } from "../../syntax/structure.js";
import { clip, quote } from "../../values/text.js";

export const unexpectedValue: Rule = {
  name: "unexpected-value",
  severity: "error",
  effect: "loses",
  counted: "text{s} where programs expect none",
  summary: "A line holds text where it takes none or takes a pointer, or a pointer where it takes text.",
  why: "Programs ignore a value that they do not expect, so what it says is lost on import.",
  example: { bad: "0 @I1@ INDI\n1 ALIA Polly /Fenn/", good: "0 @I1@ INDI\n1 NAME Polly /Fenn/\n2 TYPE AKA" },
  create: ({ controls, spec }, report) => ({
    faults: {
      "at-sign"(fault) {
        if (isTextAfterPointer(fault, spec))
          report({
            at: onFault(fault),
            about: fault.structure,
            cites: "structure",
            message: "a line may hold a pointer or text, but not both",
            help: "move the text to a line of its own, or double each @",
          });
      },
    },
    select: ({ payload: wanted, entry }, { payload }) =>
      payload === "pointer"
        ? wanted !== "pointer"
        : payload !== "empty" && (wanted === "pointer" || wanted === "none" || entry.encoded !== undefined),
    structure(structure, type) {
      const { payload, tag, isPointer } = structure;
      // With nothing under it, a blank line is empty-structure's.
      const hasEmptyLines = type.payload === "none" && structure.has(Flag.continued) && structure.children.length > 0;
      if ((structure.isBlank && !hasEmptyLines) || structure.has(Flag.damaged | Flag.misjoined)) return;
      const { encoded } = type.entry;
      const say = (message: string, help: string): void =>
        report({
          at: onPayload(structure),
          message,
          help,
          about: structure,
          counted: isPointer
            ? "link{s} where programs expect none"
            : type.payload === "pointer"
              ? "text{s} where programs expect a link"
              : undefined,
          // A Y only says what the line says by being there.
          effect: structure.isBlank || (payload === "Y" && type.payload === "none") ? "harmless" : undefined,
          cites: "structure",
          tolerated: spec.features.anyTag && tag === "GEDC",
        });
      if (encoded !== undefined && !isPointer) {
        const stranger = new RegExp(`(?!${encoded})[^\\n]`).exec(payload)?.[0];
        if (!payload.startsWith("\n")) say(`${tag} takes no value on its own line`, "move it to a CONT line");
        else if (stranger) say(`the encoding of ${tag} has no ${quote(stranger)}`, "export the file again");
      } else if (type.payload === "none") {
        const mayMove = !structure.isBlank && !spec.features.anyTag && (structure.parent || type.slots.has("NOTE"));
        say(
          `${tag} takes no value, but has ${structure.isBlank ? "a line break" : quote(payload)}`,
          mayMove ? `move the text to a NOTE; ${controls.convert} does so` : "delete it",
        );
      } else if (isPointer)
        say(
          `${tag} takes text, not the pointer ${clip(payload)}`,
          tag === "NOTE" && spec.types.has("SNOTE")
            ? `point to a shared note with SNOTE, which ${spec.version} has in place of NOTE for a pointer and its record`
            : "if it is text, double the first @",
        );
      else {
        const help =
          tag === "ALIA"
            ? `write another name as a NAME line; ${controls.convert} does so`
            : `make such a record and point to it, as in "${tag} @X1@"`;
        say(`${tag} must point to a record of type ${type.targets[0]}, but holds the text ${quote(payload)}`, help);
      }
    },
  }),
};
