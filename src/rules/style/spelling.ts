import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { detach } from "../../encoding/strings.js";
import { isDateType } from "../../spec/spec.js";
import { canonicalDate } from "../../values/date.js";
import { fold } from "../../values/name.js";
import { quote, ValueFault } from "../../values/value-fault.js";
import { ada, dated, pair } from "../examples.js";
import { replacePayload } from "../replace-payload.js";

const wordsOf = (text: string): string[] => fold(text.slice(0, 500)).match(/[\p{L}\p{N}]+/gu) ?? [];

/** Marinov and Marinova are one surname. */
function isIn(word: string, name: string): boolean {
  return name.includes(word.length > 4 ? word.slice(0, -2) : word);
}

const namePieces: Rule = {
  name: "name-pieces",
  severity: "info",
  summary: "A given name or surname piece is not in its name.",
  why: "Some programs show the NAME line and some its pieces, so one of them was corrected and the other not. Case, accents and endings are ignored, and of several surnames one is enough.",
  section: "7.0 PERSONAL_NAME_STRUCTURE",
  example: pair((surname) => ada(`2 SURN ${surname}`), "Fenn", "Quill"),
  create: (_, report) => ({
    select: ({ payload }) => payload === "name",
    structure(name) {
      for (const tag of name.children.length > 0 && name.payload.length < 500 ? ["GIVN", "SURN"] : []) {
        const piece = name.first(tag);
        if (!piece || name.payload.includes(piece.payload) || !/\p{L}/u.test(name.payload)) continue;
        const whole = fold(name.payload);
        const parts = name.all(tag).flatMap(({ payload }) => payload.split(","));
        if (parts.some((part) => wordsOf(part).every((word) => isIn(word, whole)))) continue;
        report({
          at: onPayload(piece),
          message: `${tag} ${quote(piece.payload)} is not in the name ${quote(name.payload)}`,
          help: "correct one of them, or give the other name a NAME line of its own",
        });
      }
    },
  }),
};

const placeSpelling: Rule = {
  name: "place-spelling",
  severity: "info",
  summary: "One place is written in ways that differ only by case or spacing.",
  why: "Programs list each spelling as a place of its own. Each further spelling is reported once, where it first appears.",
  example: pair(
    (place) => ada("1 BIRT", "2 PLAC Hull, England", "1 DEAT", `2 PLAC ${place}`),
    "hull,England",
    "Hull, England",
  ),
  create(_, report) {
    const seen = new Set<string>();
    const firsts = new Map<string, { text: string; line: number }>();
    return {
      select: ({ tag, payload }) => tag === "PLAC" && payload === "list",
      structure(place) {
        if (seen.has(place.payload) || place.payload.length > 500) return;
        const text = detach(place.payload);
        seen.add(text);
        const key = text.toLowerCase().replace(/\s+/g, " ").replace(/ ?, ?/g, ",").trim();
        const first = firsts.get(key);
        if (!first) firsts.set(key, { text, line: place.line });
        else if (key !== "")
          report({
            at: onPayload(place),
            message: `${quote(text)} is written ${quote(first.text)} on line ${first.line}`,
            help: "choose one spelling",
          });
      },
    };
  },
};

const noncanonicalDate: Rule = {
  name: "noncanonical-date",
  severity: "info",
  isFixable: true,
  summary: "A date is legal, but not in its plainest form.",
  why: "Capitals, no leading zero on the day and no name for the Gregorian calendar make equal dates look equal, in a search and in a diff.",
  example: pair((date) => ada(dated("BIRT", date)), "03 MAY 1871", "3 MAY 1871"),
  create: (file, report) => ({
    select: isDateType,
    structure(date) {
      const canonical = canonicalDate(date.payload);
      if (canonical === date.payload || file.parsedDate(date) instanceof ValueFault) return;
      report({
        at: onPayload(date),
        message: `${quote(date.payload)} is not in the plainest form`,
        help: `write it as ${quote(canonical)}`,
        fix: replacePayload(date, canonical),
      });
    },
  }),
};

export const SPELLING_RULES: Rule[] = [namePieces, placeSpelling, noncanonicalDate];
