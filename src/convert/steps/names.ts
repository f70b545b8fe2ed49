import type { Structure } from "../../syntax/structure.js";
import { isLanguageTag, TRANSCRIPTIONS } from "../../values/language.js";
import { NAME_PIECES } from "../../values/name.js";
import type { Conversion } from "../conversion.js";
import type { Step } from "../step.js";
import { isLeaf } from "../trees.js";

/** Makes a line of a person, or of one of their names, a further name of theirs. */
export function moveToName(line: Structure, type: string, { log }: Conversion): Structure | undefined {
  const person = line.parent?.tag === "NAME" ? line.parent.parent : line.parent;
  if (person?.tag !== "INDI" || line.isPointer || line.isBlank) return undefined;
  log.note("other-name", line);
  // At the end of the record, so that the preferred name stays first.
  const name = line.moveTo(person);
  name.rename("NAME");
  if (!name.first("TYPE")) name.add("TYPE", type);
  log.became(name);
  return name;
}

/** 4.0, and several programs since, put another name in ALIA. */
export const aliases: Step = {
  tags: "ALIA",
  apply: (alias, conversion) => void moveToName(alias, conversion.isTo7 ? "AKA" : "aka", conversion),
};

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

/** The way back, for the translations that are transcriptions. */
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

/** In 5.x a comma separates pieces. In 7.0 each has its own line, and a comma is part of the piece. */
export const splitNamePieces: Step = {
  tags: NAME_PIECES.join(" "),
  apply(piece, { log }, parent) {
    const name = piece.parent;
    if (!piece.payload.includes(",") || !name || !parent.slots.has(piece.tag) || name.payload.length > 1000) return;
    const parts = piece.payload
      .split(",")
      .map((part) => part.trim())
      .filter(Boolean);
    const [first, ...rest] = parts;
    if (first === undefined || name.payload.includes(piece.payload)) return;
    log.note("name-pieces", piece);
    log.became(name);
    // "de, la" is how 5.5.1 spells the one prefix "de la".
    const isOne = piece.tag === "SPFX" && parts.every((part) => !part.includes(" "));
    piece.payload = isOne ? parts.join(" ") : first;
    for (const part of isOne ? [] : rest) name.add(piece.tag, part);
  },
};

export const joinNamePieces: Step = {
  tags: "NAME",
  apply(name, { log }) {
    for (const tag of name.children.length > 1 ? NAME_PIECES : []) {
      const pieces = name.all(tag).filter(isLeaf);
      const [first, ...rest] = pieces;
      if (!first || rest.length === 0) continue;
      log.note("name-pieces", name);
      first.payload = pieces.map(({ payload }) => payload).join(", ");
      for (const piece of rest) piece.remove();
    }
  },
};
