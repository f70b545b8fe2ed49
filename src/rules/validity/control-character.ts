import { onFault } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { hex } from "../../encoding/codec.js";

export const controlCharacter: Rule = {
  name: "control-character",
  severity: "error",
  effect: "loses",
  counted: "invisible control character{s}",
  summary: "The text holds a control character, or the file is padded with them.",
  why: "Control characters cannot be seen, and make some programs give up on the file. A tab is legal in 7.0 and 5.5.2, and a warning in earlier versions.",
  example: { bad: "0 @I1@ INDI\n1 NOTE Witness:<01> the smith", good: "0 @I1@ INDI\n1 NOTE Witness: the smith" },
  create: ({ controls, spec }, report) => ({
    faults: {
      "control-character"(fault) {
        const isTab = fault.found === "\t";
        const what = isTab ? "a tab" : `the control character U+${hex(fault.found.charCodeAt(0), 4)}`;
        report({
          at: onFault(fault),
          message: `${spec.version} does not allow ${what} in text`,
          help: "delete it, or put a space in its place",
          tolerated: isTab,
          about: fault.structure,
          ...(isTab && { effect: "harmless", counted: "tab{s} in text" }),
        });
      },
      padding: (fault) =>
        report({
          at: onFault(fault),
          message: `the file is padded with ${fault.found === "\0" ? "NUL bytes" : "Ctrl-Z, the end mark of DOS"}`,
          help: `delete the padding; ${controls.convert} does so`,
          effect: "harmless",
        }),
    },
  }),
};
