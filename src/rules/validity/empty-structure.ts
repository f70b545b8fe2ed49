import { onTag, type Problem, type Stake } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { mayBeBlank } from "../../check/shape.js";
import { isBareFlag, needsNoValue, rowOf } from "../../dialects/lookup.js";
import { isFlag, type StructureType } from "../../grammar/spec.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { isStandardTag, tagName } from "../../syntax/tag-names.js";

const BARE_FACT: Stake = { effect: "loses", counted: "event{s} or flag{s} with no date, place or value" };

/** A program's own line may mean something by being there, so no help for one advises deleting it. */
function describe(structure: Structure, type: StructureType | undefined): Pick<Problem, "message" | "help"> {
  const { tag } = structure;
  const row = rowOf(structure);
  if (row && needsNoValue(row))
    return {
      message: `${tag} is a program's flag with no value, and other programs may drop an empty line`,
      help: `keep it, since it means something by being there, and write "${tag} Y"`,
    };
  if (!type && !isStandardTag(tag))
    return {
      message: `${tag} has no value and nothing under it, and other programs may drop an empty line`,
      help: `fill it in; if it is a flag that means something by being there, write "${tag} Y"`,
    };
  return {
    message: `${tag} has no value and nothing under it, so it says nothing`,
    help:
      type && isFlag(type)
        ? `if the ${tagName(tag)} happened, write "${tag} Y" or add a date or place; if not, delete the line`
        : "fill it in, or delete the line",
  };
}

export const emptyStructure: Rule = {
  name: "empty-structure",
  severity: "error",
  effect: "harmless",
  counted: "line{s} with nothing in {it|them}",
  summary: "A line has no value and nothing under it.",
  why: "Such a line asserts nothing, so a bare DEAT does not say that someone died. A program's own flag does mean something to that program, but others may drop it. 7.0 forbids it. In 5.x, and for a record, it is a warning. 5.5 allows a bare record or extension, and 5.4 a bare event too.",
  example: { bad: "0 @I1@ INDI\n1 DEAT", good: "0 @I1@ INDI\n1 DEAT Y" },
  create({ spec, schema, dataset }, report) {
    /** Whether a line with no type is an extension or is defined by one. Any other is reported for its tag. */
    const isOfExtension = ({ tag, isExtension, parent }: Structure): boolean =>
      isExtension ? !schema.relocated.has(tag) : !!parent && isOfExtension(parent);
    const check = (structure: Structure, type?: StructureType): void => {
      if (structure.children.length > 0 || structure.has(Flag.damaged)) return;
      if (structure.payload !== "" && !(type && (type.hasForm || type.payload === "none") && structure.isBlank)) return;
      const { tag } = structure;
      if (type && (type.required.length > 0 || type.payload === "pointer" || (tag === "NOTE" && type.optional))) return;
      const { bareLines, unknownIsExtension } = spec.features;
      if (
        type
          ? type.entry.encoded || (type.hasForm && structure.has(Flag.continued))
          : bareLines || !(unknownIsExtension || isOfExtension(structure)) || structure.record.tag === "TRLR"
      )
        return;
      if (
        bareLines &&
        (!structure.parent || (bareLines === "all" && type && (type.payload === "none" || isFlag(type))))
      )
        return;
      // That someone was born is no news.
      const mayTell = type ? isFlag(type) && tag !== "BIRT" : isBareFlag(structure, dataset.program);
      report({
        at: onTag(structure),
        ...describe(structure, type),
        tolerated: !structure.parent,
        ...(mayTell && BARE_FACT),
        about: structure,
      });
    };
    return {
      select: ({ tag }, shape) =>
        mayBeBlank(shape) && shape.substructures === "none" && tag !== "TRLR" && tag !== "END" && tag !== "EOBJ",
      structure: check,
      untyped: check,
    };
  },
};
