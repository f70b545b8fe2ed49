import type { Family } from "../../tree/model/model.js";

/** The mistake that two records are one family. It shows in the couple and in each child, and gets one finding. */
export const familyTwice = (one: Family, other: Family): string =>
  `families ${[one.position, other.position].sort().join()}`;
