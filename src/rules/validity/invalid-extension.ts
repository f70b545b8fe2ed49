import { onPayload, onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { typeOf } from "../../grammar/spec.js";
import { quote } from "../../values/text.js";

const OWN_URI = "define the tag with a URI of its own";
const MISUSES = {
  "as-record": ["a substructure, which cannot be a record", OWN_URI],
  "as-substructure": ["a record, which cannot stand under another line", OWN_URI],
  unmarked: ["which needs LANG or MIME under it", "add the language of the translation"],
} as const;

export const invalidExtension: Rule = {
  name: "invalid-extension",
  severity: "error",
  effect: "harmless",
  counted: "fault{s} in the definition of an extension",
  summary: "A schema defines a tag twice, or a standard structure is relocated to where it cannot stand.",
  why: "A tag must have one meaning in one place, and records and substructures cannot change places. Two tags for one URI, a tag with several URIs and a needless relocation are warnings, since FamilySearch's valid test files have them.",
  example: {
    bad: "<EF><BB><BF>0 HEAD\n1 GEDC\n2 VERS 7.0\n1 SCHMA\n2 TAG _BOAT https://example.com/boat\n2 TAG _BOAT https://example.com/boat\n0 TRLR",
    good: "<EF><BB><BF>0 HEAD\n1 GEDC\n2 VERS 7.0\n1 SCHMA\n2 TAG _BOAT https://example.com/boat\n0 TRLR",
  },
  create: ({ spec, schema }, report) => ({
    select: ({ tag }) => tag === "SCHMA",
    structure(structure) {
      const seen = new Set<string>();
      for (const definition of structure.all("TAG")) {
        const { payload } = definition;
        const [tag = "", uri = ""] = payload.split(" ", 2);
        if (uri === "" || schema.configured.has(tag)) continue;
        const place = { at: onPayload(definition), cites: "tag-definitions" } as const;
        if (seen.has(payload)) report({ ...place, message: `${tag} is defined twice`, help: "delete this line" });
        else if (seen.has(tag))
          report({
            ...place,
            message: `${tag} has more than one meaning`,
            help: "make sure that they cannot stand in the same place, or use two tags",
            tolerated: true,
          });
        else if (seen.has(uri))
          report({
            ...place,
            message: `${quote(uri)} already has another tag`,
            help: "use one tag for it",
            tolerated: true,
          });
        seen.add(payload).add(tag).add(uri);
      }
    },
    untyped(structure) {
      const type = schema.typeOf(structure.tag, structure.isPointer);
      const { parent, tag } = structure;
      if (!type || schema.configured.has(tag)) return;
      const isHome = (parent ? typeOf(spec, parent) : spec.root)?.slots.get(type.tag)?.type === type;
      if (isHome)
        report({
          at: onTag(structure),
          message: `${tag} stands for ${type.tag}, which has a standard place here`,
          help: `write ${type.tag}`,
          tolerated: true,
        });
      const misuse = schema.misuseOf(structure);
      if (!misuse) return;
      const [why, help] = MISUSES[misuse];
      report({ at: onTag(structure), message: `${tag} stands for ${type.tag}, ${why}`, help });
    },
  }),
};
