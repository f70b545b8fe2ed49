import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import type { Location } from "../../syntax/location.js";
import { placeKey } from "../../tree/similar/places/place-key.js";
import { findSlips, type Spelling } from "../../tree/similar/places/slips.js";
import { TextNumbers } from "../../tree/text-numbers.js";
import { clip } from "../../values/text.js";
import { ada, pair } from "../shared/examples.js";

/** Among equals, capitals and the space after a comma win, whatever the order of the file. */
const byUse = (a: Spelling, b: Spelling): number => b.count - a.count || (a.text < b.text ? -1 : 1);

const LONGEST_PLACE = 500;

/** In full, since two spellings may differ only at their ends. */
const quote = (place: string): string => `"${clip(place, LONGEST_PLACE)}"`;

const elsewhere = ({ count }: Spelling): string => (count === 1 ? "another place" : `${count} other places`);

export const placeSpelling: Rule = {
  name: "place-spelling",
  severity: "info",
  effect: "mistake",
  counted: "place{s} also spelled in another way",
  summary: "One place is written in more than one way.",
  why: "Programs list each spelling as a place of its own. The commonest is the standard, and each other is reported once, where it first appears. Case, spacing, punctuation and the name of the country may differ. A rare word is taken for a typing slip if two letters are swapped or one is doubled; in a county or a country, also if one letter is wrong. Other towns that are one letter apart pass, since many are real.",
  example: pair(
    (place) => ada("1 BIRT", "2 PLAC Hull, England", "1 DEAT", `2 PLAC ${place}`),
    "hull,England",
    "Hull, England",
  ),
  create({ controls, records }) {
    const numbers = new TextNumbers();
    const counts: number[] = [];
    const firsts: Location[] = [];
    return {
      select: ({ tag, payload }) => tag === "PLAC" && payload === "list",
      structure(place) {
        if (place.payload.length > LONGEST_PLACE) return;
        const number = numbers.of(place.payload);
        if (number === firsts.length) firsts.push({ ...onPayload(place), record: records.current.position });
        counts[number] = (counts[number] ?? 0) + 1;
      },
      *finish() {
        const standards = new Map<string, Spelling>();
        const spellings = firsts.map((at, number) => ({
          text: numbers.texts[number] ?? "",
          count: counts[number] ?? 0,
          at,
        }));
        const slips = findSlips(spellings.sort(byUse));
        for (const spelling of spellings) {
          const { text, at } = spelling;
          const key = placeKey(text);
          const standard = standards.get(key);
          const meant = slips.get(spelling);
          if (!standard && key !== "") standards.set(key, spelling);
          if (meant) {
            const message = `${quote(text)} may be a slip for ${quote(meant.text)}, which is written in ${elsewhere(meant)}`;
            yield {
              at,
              key: () => text,
              message,
              help: `correct it; if it is a place of its own, ${controls.acceptFinding}`,
            };
          } else if (standard) {
            const message = `${quote(text)} is written ${quote(standard.text)} in ${elsewhere(standard)}`;
            yield { at, key: () => text, message, help: "choose one spelling" };
          }
        }
      },
    };
  },
};
