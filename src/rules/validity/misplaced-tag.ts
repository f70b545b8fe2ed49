import { onTag, type Stake } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isBookkeeping } from "../../dialects/bookkeeping.js";
import { loadSpec } from "../../grammar/compile.js";
import { meantPointerType } from "../../grammar/prose.js";
import type { StructureType } from "../../grammar/spec.js";
import { parentsOf, type Spec, typeOf } from "../../grammar/spec.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { isStandardTag } from "../../syntax/tag-names.js";
import { remembered } from "../../values/remembered.js";
import { helpByPath, helpForRenamed, keptBy, named } from "../shared/tag-words.js";

const countedFor = remembered((tag) => `line{s} of ${named(tag)} where programs do not look for {it|them}`);

function stakeOf(line: Structure): Partial<Stake> {
  if (line.isBlank && line.children.length === 0)
    return { effect: "harmless", counted: "empty line{s} in the wrong place" };
  return { counted: isBookkeeping(line) ? "record number{s} or stamp{s} in the wrong place" : countedFor(line.tag) };
}

const placeOf = ({ parent }: Structure): string => (parent ? `under ${parent.tag}` : "as a record");
/** Another version that has the structure just where it stands; or, failing that, anywhere. */
function otherVersionWith(structure: Structure, spec: Spec): string | undefined {
  const others = ["5.5.1", "7.0", "5.5", "5.4"].filter((version) => version !== spec.version);
  const isNew = parentsOf(spec, structure.tag).size === 0;
  return (
    others.find((version) => typeOf(loadSpec(version), structure)) ??
    others.find((version) => isNew && parentsOf(loadSpec(version), structure.tag).size > 0)
  );
}

/** Where a tag has its place, said so as not to name the very parent that it cannot stand under. */
function homeOf({ tag, parent }: Structure, type: StructureType, spec: Spec): string {
  const parents = [...parentsOf(spec, tag)];
  if (parent && parents.includes(parent.tag)) {
    const twins = [...spec.types.values()].filter((other) => other.tag === type.tag && other.slots.has(tag));
    const [twin] = twins;
    if (twins.some(({ payload }) => payload === "pointer")) return `it needs a ${type.tag} that points to a record`;
    if (twin?.name.startsWith("record-")) return `it belongs in a ${type.tag} record`;
    if (twin?.name.startsWith("inline-")) return `it needs a ${type.tag} that is written in place, with no record`;
    return `a ${type.tag} in this place does not take it`;
  }
  const events = new Set([...spec.types.values()].filter(({ isEvent }) => isEvent).map((event) => event.tag));
  const isInEvents = parents.includes("BIRT") && parents.length > 9 && !type.isEvent;
  const others = parents.filter((home) => !isInEvents || !events.has(home)).map((home) => home || "no other line");
  const homes = [...(isInEvents ? ["an event such as BIRT"] : []), ...others];
  return homes.length === 0
    ? ""
    : `it stands under ${homes.slice(0, 5).join(", ")}${homes.length > 5 ? " and others" : ""}`;
}

export const misplacedTag: Rule = {
  name: "misplaced-tag",
  severity: "error",
  effect: "loses",
  counted: "line{s} in the wrong place",
  summary: "A standard tag stands where this version has no place for it.",
  why: "A tag means something only under the right parent. Programs skip it anywhere else. A NOTE under a 5.x date, which the prose offers and the grammar lacks, is a warning.",
  example: { bad: "0 @I1@ INDI\n1 BIRT Y\n1 PLAC Hull", good: "0 @I1@ INDI\n1 BIRT\n2 PLAC Hull" },
  create({ controls, spec }, report) {
    const helpFor = helpByPath((structure, parent) => {
      const renamed = helpForRenamed(structure.tag, parent, spec, controls);
      if (renamed) return renamed;
      const version = otherVersionWith(structure, spec);
      const home = homeOf(structure, parent, spec);
      const advice = [
        version && `${version} has it${home ? " here" : ""}`,
        home && `in ${spec.version} ${home}`,
        keptBy(controls),
      ];
      return advice.filter(Boolean).join("; ");
    });
    return {
      misfit(structure, parent) {
        const { tag } = structure;
        if (!isStandardTag(tag) || structure.has(Flag.damaged) || parent.tag === "TRLR") return;
        // The fault is the pointer that the parent lacks.
        if (structure.parent && meantPointerType(structure.parent, parent, spec)?.slots.has(tag)) return;
        if (tag === "NOTE" && parent.payload === "date" && spec.features.notesUnderDates) {
          report({
            at: onTag(structure),
            cites: "parent",
            about: structure,
            counted: countedFor(tag),
            message: "the grammar has no place for a NOTE under a date, so programs may skip it",
            help: "move it up one level, beside the date",
            tolerated: true,
          });
          return;
        }
        const message = (): string =>
          parentsOf(spec, tag).size > 0
            ? `${named(tag)} cannot stand ${placeOf(structure)}`
            : `${spec.version} has no ${named(tag)}`;
        report({
          at: onTag(structure),
          cites: "parent",
          message,
          help: () => helpFor(structure, parent),
          about: structure,
          ...stakeOf(structure),
        });
      },
    };
  },
};
