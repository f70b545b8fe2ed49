import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { findGarbling } from "../../encoding/garbled.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { quote } from "../../values/text.js";

export const garbledText: Rule = {
  name: "garbled-text",
  severity: "warning",
  effect: "mistake",
  counted: "text{s} with garbled letters",
  summary: "Text shows the marks of having been read in the wrong encoding.",
  why: "Some earlier program read UTF-8 as Windows-1252, or gave up on a letter, and saved the result. The file is valid, but names no longer match. It is not mended, since the damage may have been done twice.",
  example: { bad: "0 @I1@ INDI\n1 NAME RenÃ©e /Quill/", good: "0 @I1@ INDI\n1 NAME Renée /Quill/" },
  create(_, report) {
    let isPlain = false;
    const check = (structure: Structure): void => {
      const garbling =
        isPlain || structure.isPointer || structure.has(Flag.damaged) ? undefined : findGarbling(structure.payload);
      if (!garbling) return;
      const { offset, found, meant } = garbling;
      const at = onPayload(structure, offset, offset + found.length);
      if (meant)
        report({
          at,
          message: `${quote(found)} looks like ${quote(meant)}, garbled by an earlier wrong decoding`,
          help: `type it again as ${quote(meant)}`,
        });
      else
        report({
          at,
          message: `${quote(found)} marks a letter that an earlier program could not decode`,
          help: "type the letter again, from the source or an older copy",
        });
    };
    return {
      record(record) {
        isPlain = record.isPlain;
      },
      select: ({ payload }, shape) =>
        !shape.isPlain && (payload === "text" || payload === "name" || payload === "list"),
      structure: check,
      untyped: check,
    };
  },
};
