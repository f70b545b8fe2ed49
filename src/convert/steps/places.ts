import { matchesForm } from "../../grammar/prose.js";
import { rescue } from "../conform/rescue.js";
import type { Step } from "../step.js";

/** 5.5.2 holds each place to its FORM. Which part a place lacks would be a guess, so it is the FORM that gives way. */
export const placeForms: Step = {
  tags: "PLAC",
  when: ({ spec }) => spec.features.placesMatchForm === true,
  apply(place, conversion) {
    if (place.parent?.tag === "HEAD") {
      if (!conversion.plan.placesMatchHeader) rescue(place, conversion);
      return;
    }
    for (const form of place.isBlank ? [] : place.all("FORM")) {
      if (!matchesForm(place.payload, form.payload)) rescue(form, conversion);
    }
  },
};
