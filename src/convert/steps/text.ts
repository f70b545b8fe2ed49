import { isLanguageName, languageTagOf } from "../../values/language.js";
import type { Step } from "../step.js";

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
    if (record.parent || record.isPointer || record.isBlank) return;
    const tag = record.tag === "SOUR" ? "TITL" : "NAME";
    if (record.first(tag)) return;
    log.note("relocated", record);
    log.became(record.add(tag, record.payload));
    record.payload = "";
  },
};

/** A step of its own, because "Lao" has the form of a language tag and would pass as one. */
export const languageNames: Step = {
  tags: "LANG",
  apply(language, { log }) {
    if (!isLanguageName(language.payload)) return;
    log.note("value", language);
    language.payload = languageTagOf(language.payload) ?? language.payload;
  },
};
