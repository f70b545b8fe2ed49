import { onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isOrdinance, type StructureType } from "../../grammar/spec.js";
import type { Controls } from "../../io/controls.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { keptBy, named } from "../shared/tag-words.js";

function advise({ tag, isPointer }: Structure, parent: StructureType, controls: Controls): string {
  if (parent.tag === "FAM" && isPointer)
    return "a family has one HUSB and one WIFE, whatever their sexes; any further partner needs another FAM";
  if ((tag === "DATE" || tag === "PLAC") && (parent.isEvent || isOrdinance(parent)))
    return "give each version of the event its own line, the preferred one first";
  if (tag === "NOTE") return `join their texts in one; ${keptBy(controls)}`;
  return `merge them, or ${parent.slots.has("NOTE") ? "move this one to a NOTE" : "keep the right one"}; ${keptBy(controls)}`;
}

export const repeatedSubstructure: Rule = {
  name: "repeated-substructure",
  severity: "error",
  effect: "loses",
  counted: "surplus line{s} where programs keep only one",
  summary: "A line appears more often under its parent than it may.",
  why: "Programs keep one of the lines and drop the others, and they do not agree on which. The finding stands on each surplus line.",
  example: {
    bad: "0 @I1@ INDI\n1 BIRT\n2 DATE 1871\n2 DATE 1872",
    good: "0 @I1@ INDI\n1 BIRT\n2 DATE 1871\n1 BIRT\n2 DATE 1872",
  },
  create({ controls }, report) {
    // By slot. A count holds only while its owner is the structure in hand, which spares clearing them all.
    const counts = new Array<number>(256).fill(0);
    const owners = new Array<number>(256).fill(0);
    let owner = 0;
    return {
      select: ({ slots }, { substructures }) => slots.size > 0 && substructures === "several",
      structure({ children, tag: parentTag }, type) {
        const { numberedSlots } = type;
        owner++;
        for (let at = 0; at < children.length; at++) {
          const child = children[at] as Structure;
          const slot = numberedSlots[child.tagNumber];
          if (slot === undefined || slot.max > children.length || child.has(Flag.synthetic)) continue;
          const count = owners[slot.index] === owner ? (counts[slot.index] as number) + 1 : 1;
          counts[slot.index] = count;
          owners[slot.index] = owner;
          if (count <= slot.max) continue;
          report({
            at: onTag(child),
            message: `${parentTag} may have only ${slot.max === 1 ? "one" : slot.max} ${named(child.tag)}`,
            cites: "parent",
            help: advise(child, type, controls),
            about: child,
            effect:
              child.children.length === 0 &&
              (child.isBlank || child.payload === child.parent?.first(child.tag)?.payload)
                ? "harmless"
                : undefined,
          });
        }
      },
    };
  },
};
