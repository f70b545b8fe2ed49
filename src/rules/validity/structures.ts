import { onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { nearest } from "../../check/suggest.js";
import { loadSpec } from "../../spec/compile.js";
import { parentsOf, type Spec, type StructureType, typeOf } from "../../spec/spec.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { isStandardTag, tagName } from "../../syntax/tag-names.js";
import { clip } from "../../values/value-fault.js";

export const STRUCTURES = "7.0 “Structure Organization”; 5.5.1 chapter 2";
const KEPT = "gedcom convert keeps its content";

const placeOf = ({ parent }: Structure): string => (parent ? `under ${parent.tag}` : "as a record");
export const named = (tag: string): string => (tagName(tag).toUpperCase() === tag ? tag : `${tag} (${tagName(tag)})`);

/** Another version that has the structure just where it stands; or, failing that, anywhere. */
function otherVersionWith(structure: Structure, spec: Spec): string | undefined {
  const others = ["5.5.1", "7.0", "5.5", "5.4"].filter((version) => version !== spec.version);
  const isNew = parentsOf(spec, structure.tag).size === 0;
  return (
    others.find((version) => typeOf(loadSpec(version), structure)) ??
    others.find((version) => isNew && parentsOf(loadSpec(version), structure.tag).size > 0)
  );
}

/** Thousands of lines repeat one fault, and its help is the same for all. */
function helpByPath(find: (structure: Structure, parent: StructureType) => string): typeof find {
  const known = new Map<string, string>();
  return (structure, parent) => {
    const key = `${parent.id} ${structure.tag}`;
    const help = known.get(key) ?? find(structure, parent);
    if (known.size < 1000) known.set(key, help);
    return help;
  };
}

const unknownTag: Rule = {
  name: "unknown-tag",
  severity: "error",
  summary: "A tag is in no version of GEDCOM, and has no underscore.",
  why: "Programs skip a tag they do not know, with everything under it. A program's own tags must begin with an underscore.",
  section: "7.0 “Extensions”; 5.5.1 NEW_TAG",
  example: { bad: "0 @I1@ INDI\n1 BRIT\n2 DATE 1871", good: "0 @I1@ INDI\n1 BIRT\n2 DATE 1871" },
  create({ spec }, report) {
    const helpFor = helpByPath(({ tag }, parent) => {
      const tags = [...parent.slots.keys()];
      const guess = nearest(tag, tags, 1) ?? tags.find((known) => nearest(tag, [tagName(known)], 1));
      return `${guess ? `did you mean ${named(guess)}? If not, ` : ""}write it as _${clip(tag)}; ${KEPT}`;
    });
    return {
      misfit(structure, parent) {
        if (isStandardTag(structure.tag) || !spec.syntax.tag.test(structure.tag) || structure.has(Flag.damaged)) return;
        report({
          at: onTag(structure),
          message: `${clip(structure.tag)} is not a GEDCOM tag`,
          help: helpFor(structure, parent),
        });
      },
    };
  },
};

const misplacedTag: Rule = {
  name: "misplaced-tag",
  severity: "error",
  summary: "A standard tag stands where this version has no place for it.",
  why: "A tag means something only under the right parent. Programs skip it anywhere else. A NOTE under a 5.x date, which the prose offers and the grammar lacks, is a warning.",
  section: STRUCTURES,
  example: { bad: "0 @I1@ INDI\n1 BIRT Y\n1 PLAC Hull", good: "0 @I1@ INDI\n1 BIRT\n2 PLAC Hull" },
  create({ spec }, report) {
    const helpFor = helpByPath((structure) => {
      const version = otherVersionWith(structure, spec);
      const parents = [...parentsOf(spec, structure.tag)].map((tag) => tag || "no other line");
      const home =
        parents.includes("BIRT") && parents.length > 9 ? "an event, such as BIRT" : parents.slice(0, 5).join(", ");
      const advice = [
        version && `${version} has it${parents.length > 0 ? " here" : ""}`,
        home && `in ${spec.version} it stands under ${home}`,
        KEPT,
      ];
      return advice.filter(Boolean).join("; ");
    });
    return {
      misfit(structure, parent) {
        const { tag } = structure;
        if (!isStandardTag(tag) || structure.has(Flag.damaged)) return;
        const message =
          parentsOf(spec, tag).size > 0
            ? `${named(tag)} cannot stand ${placeOf(structure)}`
            : `${spec.version} has no ${named(tag)}`;
        const tolerated = tag === "NOTE" && parent.payload === "date" && spec.features.notesUnderDates;
        report({ at: onTag(structure), message, help: helpFor(structure, parent), tolerated });
      },
    };
  },
};

const missingSubstructure: Rule = {
  name: "missing-substructure",
  severity: "error",
  summary: "A structure lacks a line that it must have.",
  why: "Strict importers refuse the structure, or the whole file. The finding stands on the parent's line. In 5.5.1 a phone number or an email with no ADDR beside it is a warning.",
  section: STRUCTURES,
  example: { bad: "0 @I1@ INDI\n1 EVEN Won the regatta", good: "0 @I1@ INDI\n1 EVEN Won the regatta\n2 TYPE Award" },
  create: ({ spec, dataset }, report) => ({
    select: ({ required, slots }, { substructures }) =>
      required.length > 0 ||
      (spec.features.contactNeedsAddress === true && slots.has("PHON") && substructures !== "none"),
    structure(structure, type) {
      // A line that was cut off is one fault, not one for each line that would have followed.
      if (structure.has(Flag.damaged)) return;
      for (const { tag } of type.required) {
        if (structure.first(tag)) continue;
        const isSaid =
          dataset.version.match === "missing" && (tag === "GEDC" || (tag === "VERS" && type.tag === "GEDC"));
        // A FORM beside its FILE is one fault, and is reported as misplaced.
        const isBeside = tag === "FORM" && structure.parent?.first(tag) !== undefined;
        if (isSaid || isBeside) continue;
        report({
          at: onTag(structure),
          message: `${structure.tag} needs ${named(tag)} under it`,
          help: `add a line "${structure.level + 1} ${tag} …"; gedcom convert supplies what it can`,
        });
      }
      if (!spec.features.contactNeedsAddress) return;
      for (const { tag } of structure.children) {
        if (tag !== "PHON" && tag !== "EMAIL" && tag !== "FAX" && tag !== "WWW") continue;
        if (!type.slots.has(tag) || structure.first("ADDR")) return;
        report({
          at: onTag(structure),
          message: `in ${spec.version}, ${tag} needs an ADDR (address) beside it`,
          help: "add the address, or convert to 5.5.2 or 7.0, where it may stand alone",
          tolerated: true,
        });
        return;
      }
    },
  }),
};

const repeatedSubstructure: Rule = {
  name: "repeated-substructure",
  severity: "error",
  summary: "A line appears more often under its parent than it may.",
  why: "Programs keep one of the lines and drop the others, and they do not agree on which. The finding stands on each surplus line.",
  section: STRUCTURES,
  example: {
    bad: "0 @I1@ INDI\n1 BIRT\n2 DATE 1871\n2 DATE 1872",
    good: "0 @I1@ INDI\n1 BIRT\n2 DATE 1871\n1 BIRT\n2 DATE 1872",
  },
  create(_, report) {
    // By slot. A count holds only while its owner is the structure in hand, which spares clearing them all.
    const [counts, owners] = [new Int32Array(256), new Int32Array(256)];
    let owner = 0;
    return {
      select: ({ slots }, { substructures }) => slots.size > 0 && substructures === "several",
      structure({ children, tag: parentTag }, { numberedSlots }) {
        owner++;
        for (let at = 0; at < children.length; at++) {
          const child = children[at] as Structure;
          const slot = numberedSlots[child.tagNumber];
          if (slot === undefined || slot.max > children.length || child.has(Flag.synthetic)) continue;
          const count = owners[slot.index] === owner ? (counts[slot.index] as number) + 1 : 1;
          counts[slot.index] = count;
          owners[slot.index] = owner;
          if (count <= slot.max) continue;
          const isPartner = parentTag === "FAM" && child.isPointer;
          const help = isPartner
            ? "a family has one HUSB and one WIFE, whatever their sexes; any further partner needs another FAM"
            : child.tag === "DATE" || child.tag === "PLAC"
              ? "give each version of the event its own line, the preferred one first"
              : `merge them, or move this one to a NOTE; ${KEPT}`;
          report({
            at: onTag(child),
            message: `${parentTag} may have only ${slot.max === 1 ? "one" : slot.max} ${named(child.tag)}`,
            help,
          });
        }
      },
    };
  },
};

export const STRUCTURE_RULES: Rule[] = [unknownTag, misplacedTag, missingSubstructure, repeatedSubstructure];
