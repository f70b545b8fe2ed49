import type { Structure } from "../../../syntax/structure.js";
import { tagName } from "../../../syntax/tag-names.js";
import { capitalise } from "../../../values/text.js";
import type { ChangeLog } from "../../log/change-log.js";
import { TEXT_RECORDS } from "../../plan/plan.js";
import type { Step } from "../../step.js";
import { contentKey, copyOf, liveChildren, MOST_SIBLINGS, retag } from "../../structures.js";

/** 7.0 calls a note record, and a pointer to one, SNOTE. */
export const notes: Step = {
  tags: "NOTE SNOTE",
  apply(note, { spec, log }) {
    const tag = spec.root.slots.has("SNOTE") && (note.isPointer || !note.parent) ? "SNOTE" : "NOTE";
    if (note.tag === tag) return;
    log.note("tag", note);
    note.rename(tag);
  },
};

/** Text on the first line of a source, a repository or a submitter is its title or name. */
export const recordText: Step = {
  tags: "SOUR REPO SUBM",
  apply(record, { log }) {
    if (record.parent || record.isPointer) return;
    const tag = record.tag === "SOUR" ? "TITL" : "NAME";
    if (tag === "TITL" && record.isBlank && !record.first(tag)) retag(record.first("NAME"), tag, log);
    if (record.isBlank) return;
    if (record.first(tag)) return;
    log.note("relocated", record);
    log.became(record.add(tag, record.payload));
    record.payload = "";
  },
};

/** Puts a line's words at the end of the note above it, which also takes what stood under the line. */
function joinNote(line: Structure, words: string, note: Structure, log: ChangeLog): void {
  log.note("relocated", line);
  log.became(note);
  note.payload = note.isBlank ? words : `${note.payload}\n${words}`;
  // A date and a place often cite the same source. The note's own citations stood a level higher, and are not compared.
  const isThere = (child: Structure): boolean =>
    note.children.length < MOST_SIBLINGS &&
    note.all(child.tag).some((own) => own.level === child.level && contentKey(own) === contentKey(child));
  for (const child of liveChildren(line)) if (!isThere(child)) child.moveTo(note);
  line.remove();
}

/** A note record whose text stands one level too low. */
export const noteText: Step = {
  tags: "NOTE SNOTE",
  apply(record, { log }) {
    if (record.parent || record.isPointer) return;
    for (const inner of record.all("NOTE"))
      if (!inner.isPointer && !inner.isBlank) joinNote(inner, inner.payload, record, log);
  },
};

/** Some programs give a note, or the facts of a publication, a date or a place. */
export const noteDetails: Step = {
  apply(line, { log }) {
    const note = line.parent;
    if ((line.tag !== "DATE" && line.tag !== "PLAC") || line.isPointer || line.isBlank) return;
    if (note && /^(S?NOTE|PUBL)$/.test(note.tag) && !note.isPointer)
      joinNote(line, `${capitalise(tagName(line.tag))}: ${line.payload}`, note, log);
  },
};

/** TMG keeps a title, with its author and the like, in a record of its own, which several sources may share. */
export const textRecords: Step = {
  tags: TEXT_RECORDS.join(" "),
  when: ({ plan }) => plan.texts.size > 0,
  apply(line, conversion) {
    const record = line.isPointer ? conversion.plan.texts.get(conversion.recordFor(line, undefined)) : undefined;
    if (!record) return;
    conversion.log.note("relocated", line);
    conversion.isPlain = false;
    line.payload = record.payload;
    line.isPointer = false;
    for (const child of record.children) line.record.append(copyOf(child));
  },
};
