import { onXref } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { detach } from "../../encoding/strings.js";
import { InnerIdentifiers } from "../../grammar/inner-identifiers.js";
import type { Structure } from "../../syntax/structure.js";
import { clip } from "../../values/text.js";

export const duplicateIdentifier: Rule = {
  name: "duplicate-identifier",
  severity: "error",
  effect: "blocks",
  counted: "record{s} with the identifier of another",
  summary: "Two records have the same identifier.",
  why: "A pointer can reach only one of them. Importers overwrite the first with the second, or stop.",
  example: { bad: "0 @I1@ INDI\n1 SEX F\n0 @I1@ INDI\n1 SEX M", good: "0 @I1@ INDI\n1 SEX F\n0 @I2@ INDI\n1 SEX M" },
  create({ records, spec }, report) {
    const say = (structure: Structure, line: number): void =>
      report({
        at: onXref(structure),
        message: `${clip(structure.xref ?? "")} is already the identifier on line ${line}`,
        help: "give this one another, and correct the pointers that mean it",
      });
    if (spec.features.anyTag) {
      // GEDC lets a pointer lead to any structure, and a later HEAD begins no new file.
      const lines = new Map<string, number>();
      const define = (structure: Structure): void => {
        const { xref, line } = structure;
        if (xref === undefined) return;
        const earlier = lines.get(xref);
        if (earlier !== undefined) {
          say(structure, earlier);
          return;
        }
        lines.set(detach(xref), line);
        records.alsoIdentifyAs(xref);
      };
      return { record: ({ root }) => define(root), identified: define };
    }
    const inner = new InnerIdentifiers();
    return {
      record({ root }, record) {
        const first = record.isDuplicate && records.find(root.xref ?? "");
        if (first) say(root, first.at.line);
      },
      identified(structure) {
        const earlier = spec.features.innerPointers ? inner.add(structure) : undefined;
        if (earlier !== undefined) say(structure, earlier);
      },
    };
  },
};
