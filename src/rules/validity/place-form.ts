import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { listItems } from "../../grammar/payloads.js";
import type { Structure } from "../../syntax/structure.js";
import { quote } from "../../values/text.js";

export const placeForm: Rule = {
  name: "place-form",
  severity: "error",
  effect: "loses",
  counted: "place{s} whose parts do not match the stated form",
  summary: "A place does not have as many parts as its FORM names.",
  why: "Programs match the parts to the FORM by position, so a county is taken for a town. 5.5.2 requires the match. Elsewhere it is a warning. In 5.x the header's FORM holds for each place that has none.",
  example: {
    bad: "0 @I1@ INDI\n1 BIRT\n2 PLAC Hull, England\n3 FORM Town, County, Country",
    good: "0 @I1@ INDI\n1 BIRT\n2 PLAC Hull, , England\n3 FORM Town, County, Country",
  },
  create({ spec }, report) {
    let headerForm = "";
    return {
      select: ({ tag }) => tag === "PLAC",
      structure(place, type) {
        if (place.parent?.tag === "HEAD") {
          if (spec.features.headerFormBinds) headerForm = place.text("FORM");
          return;
        }
        const form = place.first("FORM")?.payload ?? headerForm;
        if (form === "" || place.payload === "") return;
        const wanted = listItems(form).length;
        const check = (line: Structure): boolean => {
          const has = listItems(line.payload).length;
          if (has !== wanted)
            report({
              at: onPayload(line),
              about: line,
              message: `the place has ${has} parts, but its FORM, ${quote(form)}, has ${wanted}`,
              help: "keep a comma for each part that is not known",
            });
          return has === wanted;
        };
        if (check(place) && type.slots.has("TRAN"))
          place
            .all("TRAN")
            .filter(({ isBlank }) => !isBlank)
            .forEach(check);
      },
    };
  },
};
