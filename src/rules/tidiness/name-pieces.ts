import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { fold } from "../../values/name.js";
import { quote } from "../../values/text.js";
import { ada, pair } from "../shared/examples.js";

/** No name is longer, and a damaged line of megabytes must not be folded. */
const LONGEST_NAME = 500;
const foldedWords = (text: string): string[] => fold(text.slice(0, LONGEST_NAME)).match(/[\p{L}\p{N}]+/gu) ?? [];

/** Marinov and Marinova are one surname. */
function isIn(word: string, name: string): boolean {
  return name.includes(word.length > 4 ? word.slice(0, -2) : word);
}

export const namePieces: Rule = {
  name: "name-pieces",
  severity: "info",
  effect: "mistake",
  counted: "name part{s} that {differs|differ} from the name",
  summary: "A given name or surname piece is not in its name.",
  why: "Some programs show the NAME line and some its pieces, so one of them was corrected and the other not. Case, accents and endings are ignored, and of several surnames one is enough.",
  example: pair((surname) => ada(`2 SURN ${surname}`), "Fenn", "Quill"),
  create: (_, report) => ({
    select: ({ payload }) => payload === "name",
    structure(name) {
      for (const tag of name.children.length > 0 && name.payload.length < 500 ? ["GIVN", "SURN"] : []) {
        const piece = name.first(tag);
        if (!piece || name.payload.includes(piece.payload) || !/\p{L}/u.test(name.payload)) continue;
        const whole = fold(name.payload);
        const parts = name.all(tag).flatMap(({ payload }) => payload.split(","));
        if (parts.some((part) => foldedWords(part).every((word) => isIn(word, whole)))) continue;
        report({
          at: onPayload(piece),
          message: `${tag} ${quote(piece.payload)} is not in the name ${quote(name.payload)}`,
          help: "correct one of them, or give the other name a NAME line of its own",
        });
      }
    },
  }),
};
