import { showsWholeAsHtml } from "../../../values/html.js";
import { isLanguageName, languageTagOf } from "../../../values/language.js";
import type { Step } from "../../step.js";

/** A step of its own, because "Lao" has the form of a language tag and would pass as one. */
export const languageNames: Step = {
  tags: "LANG",
  when: ({ hasPhrases, provenance }) => hasPhrases && !(provenance.says7 && provenance.isTrue7),
  apply(language, { log }) {
    if (!isLanguageName(language.payload)) return;
    log.note("value", language);
    language.payload = languageTagOf(language.payload) ?? language.payload;
  },
};

export const htmlNotes: Step = {
  tags: "NOTE SNOTE TEXT",
  when: ({ spec, provenance }) => spec.types.has("MIME") && !provenance.isTrue7,
  apply(note, { log }, parent) {
    if (note.isPointer || !showsWholeAsHtml(note.payload) || note.first("MIME")) return;
    if (parent.slots.get(note.tag)?.type.slots.has("MIME")) log.noteAdded("html", note.add("MIME", "text/html"));
  },
};
