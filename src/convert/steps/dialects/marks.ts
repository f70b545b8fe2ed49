import { tagsIn } from "../../../dialects/lookup.js";
import { isRejected, marksPrivate } from "../../../dialects/marks.js";
import type { TagKind } from "../../../dialects/program-tag.js";
import { PROGRAM_TAGS } from "../../../dialects/tags.js";
import { placeForNote } from "../../notes.js";
import type { Step } from "../../step.js";

const tagsOfKind = (...kinds: TagKind[]): string =>
  [...new Set(PROGRAM_TAGS.filter(({ is }) => kinds.includes(is)).flatMap(tagsIn))].join(" ");

/** A program's mark of privacy gets the standard's beside it, wherever the target has a place for one. */
export const restrictions: Step = {
  tags: tagsOfKind("private", "marks"),
  apply(mark, conversion, parent) {
    const { log, hasPhrases } = conversion;
    const holder = mark.parent;
    if (!holder || !parent.slots.has("RESN") || !marksPrivate(mark) || holder.all("RESN").some(marksPrivate)) return;
    const own = holder.first("RESN");
    const isLock = own && /^locked$/i.test(own.payload.trim());
    log.note("vendor-copied", mark);
    // 5.x takes one restriction, and the stricter matters more.
    if (isLock && hasPhrases) own.payload = "CONFIDENTIAL, LOCKED";
    else own?.rename(conversion.extensionTag(own.tag));
    log.became(isLock && hasPhrases ? own : holder.add("RESN", hasPhrases ? "CONFIDENTIAL" : "confidential"));
  },
};

const REJECTED = "Rejected: this is recorded only as a claim that was found to be wrong.";

/** No version can say that a fact is rejected, and a program that is not told takes it for true. */
export const rejections: Step = {
  tags: tagsOfKind("rejected", "marks"),
  apply(mark, conversion) {
    const fact = mark.parent;
    if (!fact || !isRejected(fact) || fact.payload.endsWith(REJECTED)) return;
    // A fact that has itself become a note says it there.
    if (fact.tag === "NOTE" && !fact.isPointer) {
      fact.payload += `\n${REJECTED}`;
      conversion.log.noteAdded("shown", fact);
      return;
    }
    const place = placeForNote(fact, REJECTED, conversion);
    if (place?.takesNotes && !place.holder.all("NOTE").some(({ payload }) => payload === place.text))
      conversion.log.noteAdded("shown", place.holder.add("NOTE", place.text));
  },
};
