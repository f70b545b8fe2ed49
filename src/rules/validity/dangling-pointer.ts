import { GET_WHOLE_FILE } from "../../check/cut-short.js";
import type { Rule } from "../../check/rule.js";
import { isAboutFile } from "../../dialects/stakes.js";
import { InnerIdentifiers } from "../../grammar/inner-identifiers.js";
import { isExternal } from "../../grammar/prose.js";
import { VOID } from "../../grammar/spec.js";
import { clip } from "../../values/text.js";

export const danglingPointer: Rule = {
  name: "dangling-pointer",
  severity: "error",
  effect: "loses",
  counted: "link{s} that lead{s|} to no record",
  summary: "A pointer leads to no record.",
  why: "The link is lost on import, and with it a parent, a child or a source. It often means that only part of a tree was exported. Identifiers must match in case too.",
  example: { bad: "0 @I1@ INDI\n1 SOUR @S1@", good: "0 @I1@ INDI\n1 SOUR @S1@\n0 @S1@ SOUR\n1 TITL Parish register" },
  create({ records, spec }) {
    const inner = new InnerIdentifiers();
    return {
      identified(structure) {
        if (spec.features.innerPointers) inner.add(structure);
      },
      *finish() {
        for (const link of records.looseLinks()) {
          const { pointer, type } = link;
          const near = link.to?.xref;
          // Found in another of the joined files; or text in the guise of a pointer, which is reported as that.
          if (near === pointer || (type && type.payload !== "pointer" && !spec.features.anyTag)) continue;
          if (isExternal(pointer, spec) || inner.has(pointer, link.from.xref)) continue;
          const remedy =
            pointer === VOID
              ? `only 7.0 has ${VOID}: delete the line`
              : `add the record, correct the pointer, or ${spec.features.voidPointer ? `write ${VOID}` : "delete the line"}`;
          const followsCut = records.isCutShort && !near && pointer !== VOID;
          yield {
            followsCut,
            at: link.at,
            effect: isAboutFile(link.path) ? "harmless" : undefined,
            message: `no record has the identifier ${clip(pointer)}`,
            help: near
              ? `did you mean ${clip(near)}? The case of the letters must match`
              : followsCut
                ? GET_WHOLE_FILE
                : remedy,
          };
        }
      },
    };
  },
};
