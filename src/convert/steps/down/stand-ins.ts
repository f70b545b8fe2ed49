import { isPrivate } from "../../../dialects/marks.js";
import { RELATION_TO } from "../../../dialects/meanings.js";
import { roleName } from "../../../grammar/enum-words.js";
import { Flag, Structure } from "../../../syntax/structure.js";
import { firstLineOf } from "../../../values/text.js";
import { ORIGINAL_TAG } from "../../round-trip/marks.js";
import { addHelper } from "../../round-trip/show.js";
import type { Step } from "../../step.js";

// On the way down, the standard lines that show a 7.0 structure better than a note would.

/** A family's fact is an event in 5.x, and any identifier a reference number. */
export const nearestTags: Step = {
  tags: "FACT EXID",
  when: ({ spec }) => !spec.types.has("EXID"),
  apply(line, { log, route }, parent) {
    const tag = line.tag === "FACT" ? "EVEN" : "REFN";
    // Some programs drop the date of a fact.
    if (!parent.slots.has(tag) || (parent.slots.has(line.tag) && !(route.keepsWayBack && line.first("DATE")))) return;
    log.note("tag", line);
    line.add(ORIGINAL_TAG, line.tag);
    line.rename(tag);
  },
};

/** In 5.x only a person has associates. A note under the event says which one it was. */
export const eventAssociates: Step = {
  tags: "ASSO",
  when: ({ hasVoid }) => !hasVoid,
  apply(associate, conversion, parent) {
    const { record, payload, line } = associate;
    const role = associate.first("ROLE");
    if (parent.slots.has("ASSO") || !parent.isEvent || record.tag !== "INDI" || !associate.isPointer || !role) return;
    if (conversion.tagAt(associate) !== "INDI" || isPrivate(associate.parent as Structure)) return;
    const helper = addHelper(
      record,
      Object.assign(new Structure("ASSO", payload, line), { isPointer: true, flags: associate.flags & Flag.converted }),
      conversion,
    );
    helper.add("RELA", firstLineOf(role.text("PHRASE")) || roleName(role.payload));
  },
};

/** Programs that know step-parents say so with a tag of their own for each parent. */
export const stepParents: Step = {
  tags: "PEDI",
  when: ({ hasPhrases }) => !hasPhrases,
  apply(pedigree, conversion) {
    const link = pedigree.parent;
    const word = pedigree.payload === "OTHER" && /^(step|guardian)/i.exec(pedigree.text("PHRASE"))?.[1];
    // "Stepfather" speaks of one parent only.
    if (
      !link ||
      !word ||
      link.first(RELATION_TO.father) ||
      link.first(RELATION_TO.mother) ||
      !/^[a-z]+?([- ]?(child|parents?))?$/i.test(pedigree.text("PHRASE"))
    )
      return;
    const tags = /father/i.test(pedigree.text("PHRASE"))
      ? [RELATION_TO.father]
      : /mother/i.test(pedigree.text("PHRASE"))
        ? [RELATION_TO.mother]
        : [RELATION_TO.father, RELATION_TO.mother];
    for (const tag of tags)
      addHelper(link, new Structure(tag, /^s/i.test(word) ? "Step" : "Guardian", pedigree.line), conversion);
  },
};
