import { isLanguageTag, TRANSCRIPTIONS } from "../../../values/language.js";
import { NAME_PIECES } from "../../../values/name.js";
import { tidy } from "../../../values/text.js";
import type { Step } from "../../step.js";
import { isLeaf } from "../../structures.js";

/** FONE and ROMN become TRAN, whose language stands for their method. */
export const transcriptions: Step = {
  tags: "FONE ROMN",
  apply(form, { log }, parent) {
    if (!parent.slots.has("TRAN")) return;
    log.note("tag", form);
    const type = form.first("TYPE");
    const method = type?.payload.trim() ?? "";
    const known = TRANSCRIPTIONS.find((entry) => entry.method === method.toLowerCase())?.language;
    const language = known ?? (/-latn\b/i.test(method) && isLanguageTag(method) ? method : undefined);
    // A method with no language tag is left for `conform` to keep as a note.
    if (language && type && isLeaf(type)) type.remove();
    form.add("LANG", language ?? (form.tag === "ROMN" ? "und-Latn" : "und"));
    form.rename("TRAN");
  },
};

/** Searching a longer name for each of its pieces would take quadratic time. */
const LONGEST_NAME = 1000;

/** In 5.x a comma separates pieces. In 7.0 each has its own line, and a comma is part of the piece. */
export const splitNamePieces: Step = {
  tags: NAME_PIECES.join(" "),
  when: ({ route, hasPhrases }) => hasPhrases && !route.readsAs7,
  apply(piece, { log }, parent) {
    const name = piece.parent;
    if (!piece.payload.includes(",") || !name || !parent.slots.has(piece.tag) || name.payload.length > LONGEST_NAME)
      return;
    const parts = piece.payload
      .split(",")
      .map((part) => part.trim())
      .filter(Boolean);
    const [first, ...rest] = parts;
    if (first === undefined || tidy(name.payload).includes(tidy(piece.payload))) return;
    log.note("name-pieces", piece);
    log.became(name);
    // "de, la" is how 5.5.1 spells the one prefix "de la".
    const isOne = piece.tag === "SPFX" && parts.every((part) => !part.includes(" "));
    piece.payload = isOne ? parts.join(" ") : first;
    for (const part of isOne ? [] : rest) name.add(piece.tag, part);
  },
};
