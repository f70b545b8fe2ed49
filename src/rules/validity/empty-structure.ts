import { GET_WHOLE_FILE } from "../../check/cut-short.js";
import { onTag, type Problem, type Stake } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { mayBeBlank } from "../../check/shape.js";
import { isBareFlag, needsNoValue, rowOf } from "../../dialects/lookup.js";
import { saysOtherwise } from "../../dialects/marks.js";
import { tellsOfFamily } from "../../dialects/stakes.js";
import { isFlag, type StructureType } from "../../grammar/spec.js";
import type { Location } from "../../syntax/location.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { isStandardTag, tagName } from "../../syntax/tag-names.js";
import { PlaceholderEvents } from "../../tree/infer/placeholder-events.js";

type Words = Pick<Problem, "message" | "help">;

const BARE_FACT: Stake = { effect: "loses", counted: "event{s} or flag{s} with no date, place or value" };

/** A program's own line may mean something by being there, so no help for one advises deleting it. */
function describe(structure: Structure, type: StructureType | undefined): Words {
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
  create({ spec, schema, dataset, records }, report) {
    const { program } = dataset;
    const placeholders = new PlaceholderEvents();
    /** By record and event, the bare events that may yet prove to be a blank form, which a program writes on every record. */
    const open = new Map<string, { record: string; event: string; words: Words; places: Location[] }>();
    const reportEvent = (event: Structure, type: StructureType): void => {
      const { tag, record, path } = event;
      // That someone was born is no news.
      const isNews = tag !== "BIRT" && !saysOtherwise(record, tag);
      if (isNews && placeholders.isOpen(record.tag, tag)) {
        const alike = open.get(path) ?? { record: record.tag, event: tag, words: describe(event, type), places: [] };
        open.set(path, alike);
        alike.places.push({ ...onTag(event), record: records.current.position });
      } else report({ at: onTag(event), ...describe(event, type), ...(isNews && BARE_FACT) });
    };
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
      const stake = !type && isBareFlag(structure, program) && tellsOfFamily(structure, program) && BARE_FACT;
      if (type && isFlag(type) && structure.parent) reportEvent(structure, type);
      else
        report({
          at: onTag(structure),
          ...describe(structure, type),
          tolerated: !structure.parent,
          ...stake,
        });
    };
    return {
      select: ({ tag }, shape) =>
        mayBeBlank(shape) && shape.substructures === "none" && tag !== "TRLR" && tag !== "END" && tag !== "EOBJ",
      structure: check,
      untyped: check,
      record: ({ root }) => placeholders.add(root),
      *finish() {
        for (const { record, event, words, places } of open.values()) {
          const stake = !placeholders.isPlaceholder(record, event) && BARE_FACT;
          for (const at of places) {
            const followsCut = records.isCutShort && at.line === records.current.lastLine;
            yield { at, ...words, ...stake, ...(followsCut && { followsCut, help: GET_WHOLE_FILE }) };
          }
        }
      },
    };
  },
};
