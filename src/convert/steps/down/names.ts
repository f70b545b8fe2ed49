import { Flag, Structure } from "../../../syntax/structure.js";
import { TRANSCRIPTIONS } from "../../../values/language.js";
import { NAME_PIECES } from "../../../values/name.js";
import { addHelper } from "../../round-trip/show.js";
import type { Step } from "../../step.js";
import { isLeaf, liveChildren } from "../../structures.js";

/** A TRAN that only spells a name or a place in another script becomes FONE or ROMN. */
export const translations: Step = {
  tags: "TRAN",
  apply(translation, { log }, parent) {
    const language = translation.first("LANG");
    if (!language || !isLeaf(language) || !parent.slots.has("ROMN")) return;
    const known = TRANSCRIPTIONS.find((entry) => entry.language.toLowerCase() === language.payload.toLowerCase());
    if (!known && !/-latn\b/i.test(language.payload)) return;
    log.note("tag", translation);
    translation.rename(known?.tag ?? "ROMN");
    language.rename("TYPE");
    language.payload = known?.method ?? language.payload;
  },
};

export const joinNamePieces: Step = {
  tags: "NAME",
  when: ({ hasPhrases }) => !hasPhrases,
  apply(name, { log, route }) {
    for (const tag of name.children.length > 1 ? NAME_PIECES : []) {
      const pieces = name.all(tag).filter(isLeaf);
      const [first, ...rest] = pieces;
      if (!first || rest.length === 0) continue;
      log.note("name-pieces", name);
      // The prefixes "de" and "la" would be read back as the one prefix "de la", so a portable copy writes that.
      const isOne = route.writesPortable && tag === "SPFX" && !pieces.some(({ payload }) => payload.includes(" "));
      first.payload = pieces.map(({ payload }) => payload).join(isOne ? " " : ", ");
      for (const piece of rest) piece.remove();
    }
  },
};

/** A translated name is another name. */
export const translatedNames: Step = {
  tags: "TRAN",
  when: ({ hasPhrases }) => !hasPhrases,
  apply(translation, conversion) {
    const person = translation.parent?.tag === "NAME" ? translation.parent.parent : undefined;
    if (person?.tag !== "INDI" || translation.isPointer || translation.isBlank) return;
    const name = addHelper(person, new Structure("NAME", translation.payload, translation.line), conversion);
    name.add("TYPE", "aka");
    for (const piece of liveChildren(translation))
      if (NAME_PIECES.includes(piece.tag)) name.add(piece.tag, piece.payload);
    translation.flags |= Flag.shown;
  },
};
