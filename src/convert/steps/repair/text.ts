import { TEXT_RECORDS } from "../../plan/plan.js";
import type { Step } from "../../step.js";
import { isLeaf, retag } from "../../structures.js";

/** 7.0 calls a note record, and a pointer to one, SNOTE. */
export const notes: Step = {
  tags: "NOTE SNOTE",
  apply(note, { isTo7, log }) {
    const tag = isTo7 && (note.isPointer || !note.parent) ? "SNOTE" : "NOTE";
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

/** A note record whose text stands one level too low. */
export const noteText: Step = {
  tags: "NOTE SNOTE",
  apply(record, { log }) {
    const inner = record.parent || !record.isBlank ? undefined : record.first("NOTE");
    if (!inner || inner.isPointer || inner.isBlank || !isLeaf(inner)) return;
    log.note("relocated", inner);
    log.became(record);
    record.payload = inner.payload;
    inner.remove();
  },
};

/** Some programs keep a title or an author in a record of its own. */
export const textRecords: Step = {
  tags: TEXT_RECORDS.join(" "),
  apply(line, conversion) {
    const text = line.isPointer ? conversion.plan.texts.get(conversion.recordFor(line, undefined)) : undefined;
    if (text === undefined) return;
    conversion.log.note("relocated", line);
    line.payload = text;
    line.isPointer = false;
  },
};
