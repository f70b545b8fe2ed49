import { linkToPlaceRecord } from "../../../dialects/places.js";
import { childType } from "../../../grammar/spec.js";
import type { Step } from "../../step.js";

/** Gives a place the coordinates that its program keeps in a record of its own. */
export const placeCoordinates: Step = {
  tags: "PLAC",
  when: ({ plan }) => !plan.places.isEmpty,
  apply(place, conversion, parent) {
    if (place.isPointer || place.first("MAP") || !childType(parent, place)?.slots.has("MAP")) return;
    const { plan, log } = conversion;
    const link = linkToPlaceRecord(place);
    const found = link?.isPointer ? plan.places.ofRecord(conversion.recordAt(link)) : plan.places.named(place.payload);
    if (!found) return;
    log.note("vendor-copied", place);
    const map = place.add("MAP");
    map.add("LATI", found.latitude);
    map.add("LONG", found.longitude);
  },
};
