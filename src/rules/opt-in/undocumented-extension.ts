import { onTag } from "../../check/finding.js";
import { defineRule } from "../../check/rule.js";
import { clip } from "../../values/text.js";
import { ada } from "../shared/examples.js";

export const undocumentedExtension = defineRule<{ allow: string[] }>({
  name: "undocumented-extension",
  severity: "warning",
  isOptIn: true,
  summary: "An extension tag is neither in the header's schema nor on the allow list.",
  why: "Only the program that wrote it knows what it means. Tags under another extension are not reported.",
  options: { allow: { default: [], description: "Tags that pass." } },
  example: { bad: ada("1 _BOAT Heron"), good: ada("1 FACT Heron", "2 TYPE Boat") },
  create: ({ schema }, report, { allow }) => ({
    untyped(structure) {
      const { tag, parent, isExtension } = structure;
      if (!isExtension || schema.documented.has(tag) || allow.includes(tag) || parent?.isInExtension) return;
      report({
        at: onTag(structure),
        message: `the extension ${clip(tag)} is not documented`,
        help: "define it in HEAD.SCHMA (7.0), or add it to this rule's allow list",
      });
    },
  }),
});
