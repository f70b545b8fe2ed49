import { showsWholeAsHtml, withPlainEntities } from "../../../values/html.js";
import { isLanguageName, languageTagOf } from "../../../values/language.js";
import type { Step } from "../../step.js";

/** A step of its own, because "Lao" has the form of a language tag and would pass as one. */
export const languageNames: Step = {
  tags: "LANG",
  when: ({ hasPhrases, route }) => hasPhrases && !(route.readsAs7 && route.takesLinesAsMeant),
  apply(language, { log }) {
    if (!isLanguageName(language.payload)) return;
    log.note("value", language);
    language.payload = languageTagOf(language.payload) ?? language.payload;
  },
};

export const htmlNotes: Step = {
  tags: "NOTE SNOTE TEXT",
  when: ({ spec, route }) => spec.types.has("MIME") && !route.takesLinesAsMeant,
  apply(note, { log }, parent) {
    if (note.isPointer || !showsWholeAsHtml(note.payload) || note.first("MIME")) return;
    if (!parent.slots.get(note.tag)?.type.slots.has("MIME")) return;
    log.note("html", note);
    note.payload = withPlainEntities(note.payload);
    note.add("MIME", "text/html");
  },
};
