import type { Rule } from "../../check/rule.js";
import { isAboutFile } from "../../dialects/stakes.js";
import { InnerIdentifiers } from "../../grammar/inner-identifiers.js";
import { tagName } from "../../syntax/tag-names.js";
import { clip } from "../../values/text.js";

export const pointerType: Rule = {
  name: "pointer-type",
  severity: "error",
  effect: "loses",
  counted: "link{s} to the wrong kind of record",
  summary: "A pointer leads to the wrong kind of record.",
  why: "A child must be a person and a citation must lead to a source. Importers drop any other link.",
  example: {
    bad: "0 @I1@ INDI\n1 SOUR @R1@\n0 @R1@ REPO\n1 NAME County archive",
    good: "0 @I1@ INDI\n1 SOUR @S1@\n0 @S1@ SOUR\n1 TITL Parish register",
  },
  create({ spec }, report) {
    const inner = new InnerIdentifiers();
    /** By line, the one record type that a pointer's substructure names. */
    const named = new Map<number, string[]>();
    return {
      identified(structure) {
        if (spec.features.innerPointers) inner.add(structure);
      },
      select: ({ entry }) => entry.targetFrom !== undefined,
      structure(structure, { entry, targets }) {
        const word = structure.text(entry.targetFrom ?? "").toUpperCase() || targets[0];
        const target = targets.find((tag) => tag === word);
        if (target) named.set(structure.line, [target]);
      },
      link(link) {
        const { type } = link;
        if (type?.payload !== "pointer") return;
        const targets = (named.size > 0 && named.get(link.line)) || type.targets;
        const found = link.to?.tag ?? "";
        if (targets.includes(found) || (link.isLoose && !inner.has(link.pointer, link.from.xref))) return;
        const [wanted = ""] = targets;
        const message = `${type.tag} must point to a record of type ${wanted} (${tagName(wanted)}), but ${clip(link.pointer)} is ${link.isLoose ? "a substructure" : `of type ${clip(found)}`}`;
        const source = type.targets.includes(found) ? `, or name its record's type in ${type.entry.targetFrom}` : "";
        const help =
          spec.features.renamed?.[found] === wanted
            ? `give that record the tag ${wanted}, which ${spec.version} has in place of ${found}`
            : `correct the pointer${source}`;
        report({
          at: link.at,
          cites: "structure",
          message,
          help,
          effect: isAboutFile(link.path) ? "harmless" : undefined,
        });
      },
    };
  },
};
