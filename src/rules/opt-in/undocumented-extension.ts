import { onPayload, onTag } from "../../check/finding.js";
import { defineRule } from "../../check/rule.js";
import { isFalseStandardUri } from "../../grammar/schema.js";
import { isDateType } from "../../grammar/spec.js";
import type { Location } from "../../syntax/location.js";
import { EXTENSION_TAG } from "../../syntax/tag-names.js";
import { clip, quote } from "../../values/text.js";
import { ada } from "../shared/examples.js";

export const undocumentedExtension = defineRule<{ allow: string[] }>({
  name: "undocumented-extension",
  severity: "warning",
  isOptIn: true,
  effect: "harmless",
  counted: "undocumented extension{s}",
  summary: "An extension is neither in the header's schema, nor in the config, nor on the allow list.",
  why: "Only the program that wrote it knows what it means. It covers tags, and in 7.0 also values, calendars and months, and a definition by a gedcom.io URI that the standard does not have. Tags under another extension are not reported.",
  options: { allow: { default: [], description: "Tags that pass." } },
  example: { bad: ada("1 _BOAT Heron"), good: ada("1 FACT Heron", "2 TYPE Boat") },
  create({ schema, spec }, report, { allow }) {
    const check = (tag: string, at: () => Location): void => {
      if (schema.documented.has(tag) || allow.includes(tag)) return;
      report({
        at: at(),
        message: `the extension ${clip(tag)} is not documented`,
        help: "define it in HEAD.SCHMA (7.0), or add it to this rule's allow list",
      });
    };
    return {
      untyped(line) {
        if (line.isExtension && !line.parent?.isInExtension) check(line.tag, () => onTag(line));
      },
      select: (type) =>
        spec.features.extensionValues === true &&
        (type.set !== undefined || isDateType(type) || type.payload === "tag-definition"),
      structure(line, type) {
        const { payload } = line;
        if (type.payload === "tag-definition") {
          const [tag = "", uri = ""] = payload.split(" ", 2);
          if (!isFalseStandardUri(uri, spec) || schema.configured.has(tag) || allow.includes(tag)) return;
          report({
            at: onPayload(line, tag.length + 1),
            message: `${spec.version} does not define ${quote(uri)}`,
            help: "correct the URI; for a meaning of your own, use a URI on a site of your own",
          });
        } else if (payload.includes("_"))
          for (const { 0: word, index } of payload.matchAll(/[^ ,]+/g))
            if (EXTENSION_TAG.test(word)) check(word, () => onPayload(line, index, index + word.length));
      },
    };
  },
});
