import type { Rule } from "../../check/rule.js";
import { inDeath, pair } from "../shared/examples.js";

import { payloadRule } from "../shared/payload-rule.js";

export const invalidCoordinate: Rule = payloadRule(
  ["latitude", "longitude"],
  (_, { payload }, { spec }) => {
    const most = spec.features.coordinates?.belowLimit ? "less than" : "up to";
    return payload === "latitude"
      ? `write N or S and ${most} 90 degrees, as in "N53.74"`
      : `write E or W and ${most} 180 degrees, as in "W0.33"`;
  },
  {
    name: "invalid-coordinate",
    effect: "loses",
    counted: "coordinate{s} that {is|are} not in GEDCOM's form",
    summary: "A latitude or longitude is not a compass letter and decimal degrees.",
    why: "A program that ignores a minus sign puts the place in the wrong hemisphere. 5.5.2 asks readers to accept signed degrees, so there they are a warning.",
    example: pair((longitude) => inDeath(`2 PLAC Hull\n3 MAP\n4 LATI N53.74\n4 LONG ${longitude}`), "-0.33", "W0.33"),
  },
);
