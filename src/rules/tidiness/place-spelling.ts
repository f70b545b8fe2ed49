import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import type { Location } from "../../syntax/location.js";
import { TextNumbers } from "../../tree/text-numbers.js";
import { quote } from "../../values/text.js";
import { ada, pair } from "../shared/examples.js";

export const placeSpelling: Rule = {
  name: "place-spelling",
  severity: "info",
  summary: "One place is written in ways that differ only by case or spacing.",
  why: "Programs list each spelling as a place of its own. The commonest is the standard, and each other is reported once, where it first appears.",
  example: pair(
    (place) => ada("1 BIRT", "2 PLAC Hull, England", "1 DEAT", `2 PLAC ${place}`),
    "hull,England",
    "Hull, England",
  ),
  create({ records }) {
    const numbers = new TextNumbers();
    const counts: number[] = [];
    const firsts: Location[] = [];
    return {
      select: ({ tag, payload }) => tag === "PLAC" && payload === "list",
      structure(place) {
        if (place.payload.length > 500) return;
        const number = numbers.of(place.payload);
        if (number === firsts.length) firsts.push({ ...onPayload(place), record: records.current.position });
        counts[number] = (counts[number] ?? 0) + 1;
      },
      *finish() {
        const standards = new Map<string, { text: string; count: number }>();
        const spellings = firsts.map((at, number) => ({
          text: numbers.texts[number] ?? "",
          count: counts[number] ?? 0,
          at,
        }));
        // Among equals, capitals and the space after a comma win, whatever the order of the file.
        for (const { text, count, at } of spellings.sort((a, b) => b.count - a.count || (a.text < b.text ? -1 : 1))) {
          const key = text.toLowerCase().replace(/\s+/g, " ").replace(/ ?, ?/g, ",").trim();
          const standard = standards.get(key);
          if (!standard) standards.set(key, { text, count });
          else if (key !== "") {
            const message = `${quote(text)} is written ${quote(standard.text)} in ${standard.count === 1 ? "another place" : `${standard.count} other places`}`;
            yield { at, key: () => text, message, help: "choose one spelling" };
          }
        }
      },
    };
  },
};
