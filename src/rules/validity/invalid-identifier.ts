import { onFault, onTag, onXref, type Problem, type Stake } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isInnerIdentifier } from "../../grammar/inner-identifiers.js";
import { type Spec, typeOf, VOID } from "../../grammar/spec.js";
import type { Controls } from "../../io/controls.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { clip } from "../../values/text.js";

const NAMELESS: Stake = { effect: "blocks", counted: "record{s} whose identifier is missing or misplaced" };
const NEEDLESS: Stake = { effect: "harmless", counted: "identifier{s} where none belongs" };

const illegal = (structure: Structure, { version }: Spec, controls: Controls): Problem => ({
  at: onXref(structure),
  message: `${clip(structure.xref ?? "")} is not a legal identifier in ${version}`,
  help: `use capitals, digits and underscores, here and in each pointer to it; ${controls.convert} does so`,
});

export const invalidIdentifier: Rule = {
  name: "invalid-identifier",
  severity: "error",
  effect: "loses",
  counted: "identifier{s} with characters that programs may refuse",
  summary: "A record's identifier is missing, misplaced, or holds characters that its version forbids.",
  why: "Pointers find a record by its identifier. 7.0 allows capitals, digits and underscores; 5.5.2 adds lower case, # and the hyphen; earlier versions allow nearly anything, but need an identifier on each record.",
  example: { bad: "0 @i-1@ INDI\n1 SEX F", good: "0 @I1@ INDI\n1 SEX F" },
  create: ({ controls, spec }, report) => ({
    faults: {
      "tag-before-xref": (fault) =>
        report({
          at: onFault(fault),
          message: "the record's identifier stands after its tag",
          ...NAMELESS,
          help: `write the line as "0 ${clip(fault.found)} ${fault.structure?.tag}"`,
        }),
    },
    record({ root }) {
      const { xref, tag } = root;
      const isPseudo = spec.features.anyTag
        ? typeOf(spec, root) !== undefined
        : tag === "HEAD" || tag === "TRLR" || tag === "END";
      if (xref === undefined) {
        if (!spec.features.recordsNeedXref || isPseudo || !spec.root.slots.has(tag) || root.has(Flag.synthetic)) return;
        report({
          at: onTag(root),
          cites: "structure",
          message: `this ${tag} record has no identifier`,
          ...NAMELESS,
          help: `give it one, as in "0 @X1@ ${tag}"`,
        });
      } else if (isPseudo) {
        report({
          at: onXref(root),
          message: `${tag} cannot have an identifier`,
          help: `write the line as "0 ${tag}"`,
          ...NEEDLESS,
        });
      } else if (!spec.syntax.xrefId.test(xref) || (xref === VOID && spec.features.voidPointer)) {
        report(illegal(root, spec, controls));
      } else if (spec.features.externalPointers && /[:!]/.test(xref)) {
        report({
          at: onXref(root),
          message: "in an identifier, : and ! are reserved for pointers to other files and to substructures",
          help: "use another character, here and in each pointer to it",
          tolerated: true,
        });
      }
    },
    identified(structure) {
      const { anyTag, innerPointers } = spec.features;
      // GEDC allows one on any structure but those that it defines itself.
      if (anyTag && !typeOf(spec, structure)) {
        if (!spec.syntax.xrefId.test(structure.xref ?? "")) report(illegal(structure, spec, controls));
        return;
      }
      if (innerPointers && isInnerIdentifier(structure)) return;
      const usual = innerPointers
        ? "a substructure's identifier must be its record's, then ! and a number"
        : "only a record, at level 0, can have an identifier";
      report({
        at: onXref(structure),
        message: anyTag ? `${structure.tag} cannot have an identifier` : usual,
        help: "delete the identifier",
        ...NEEDLESS,
        tolerated: innerPointers,
      });
    },
  }),
};
