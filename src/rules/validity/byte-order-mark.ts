import type { Rule } from "../../check/rule.js";

export const byteOrderMark: Rule = {
  name: "byte-order-mark",
  severity: "error",
  isFixable: true,
  effect: "harmless",
  counted: "missing byte-order mark{s}",
  summary: "The file does not begin with the UTF-8 byte-order mark.",
  why: "The mark tells other programs that the file is UTF-8. 5.5.2 requires it. 7.0 asks for it, so there it is a warning.",
  example: { bad: "0 HEAD\n1 GEDC\n2 VERS 7.0\n0 TRLR", good: "<EF><BB><BF>0 HEAD\n1 GEDC\n2 VERS 7.0\n0 TRLR" },
  create: ({ dataset, spec }, report) => ({
    first() {
      const { codec, markLength } = dataset.encoding;
      if (!spec.features.mark || markLength > 0 || codec.name !== "UTF-8") return;
      const isRequired = spec.features.mark === "required";
      report({
        at: { line: 1, column: 1, endColumn: 2 },
        message: `a ${spec.version} file ${isRequired ? "must" : "should"} begin with a byte-order mark`,
        help: 'save it as "UTF-8 with BOM"',
        tolerated: !isRequired,
        fix: { line: 1, mark: true },
      });
    },
  }),
};
