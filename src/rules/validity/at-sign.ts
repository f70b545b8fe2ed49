import { fixFault, onFault } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isTextAfterPointer } from "../../grammar/prose.js";
import { type Spec, typeOf } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import { quote } from "../../values/text.js";

/** There `unexpected-value` speaks, and doubling would not mend the line. */
function takesNoText(structure: Structure | undefined, spec: Spec): boolean {
  const kind = structure && typeOf(spec, structure)?.payload;
  return kind === "pointer" || (kind === "none" && !spec.features.anyTag);
}

export const atSign: Rule = {
  name: "at-sign",
  severity: "error",
  isFixable: true,
  effect: "harmless",
  counted: "at sign{s} that {is|are} not doubled",
  summary: "An @ in text is not doubled where it must be.",
  why: "A single @ marks a pointer or a calendar. 7.0 doubles only an @ that begins a line's text. 5.x doubles each one, which importers seldom insist on, so there it is a warning.",
  example: { bad: "0 @I1@ INDI\n1 NOTE @ada is her handle", good: "0 @I1@ INDI\n1 NOTE @@ada is her handle" },
  create: ({ spec }, report) => ({
    faults: {
      "at-sign"(fault) {
        const { structure } = fault;
        // A calendar escape in 7.0 is the date's fault, and doubling would not mend it.
        if (structure?.tag === "DATE" && !structure.parent?.isExtension && structure.payload.startsWith("@#")) return;
        if (isTextAfterPointer(fault, spec) || takesNoText(structure, spec)) return;
        const where = spec.syntax.doubledAt === "all" ? "in text" : "at the start of text";
        report({
          at: onFault(fault),
          message: `an @ ${where} must be doubled`,
          help: "write it as @@",
          // Only at the start of a value may it be taken for a pointer.
          ...(fault.line === structure?.line &&
            fault.column === structure.column && { effect: "loses", about: structure }),
          fix: fixFault(fault),
        });
      },
      "doubled-escape": (fault) =>
        report({
          at: onFault(fault),
          cites: "escape",
          effect: "loses",
          counted: "date{s} with doubled at signs around the calendar",
          message: "the at signs around a calendar must not be doubled",
          help: `write it as ${quote(fault.edits?.[0]?.text ?? "")}`,
          fix: fixFault(fault),
        }),
    },
  }),
};
