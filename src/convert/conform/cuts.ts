import type { StructureType } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import type { Conversion } from "../conversion.js";

/** A value this short fits on a line of 5.x under any tag. A longer one would only be cut again. */
const FITS_ONE_LINE = 200;

/** The writer keeps the input's cuts for CONC. This moves those after a space, and drops those that cannot stand. */
export function fitCuts(structure: Structure, { entry }: StructureType, { spec, log }: Conversion): void {
  const { payload, cuts } = structure;
  if (cuts?.payload !== payload) return;
  if (entry.exact || (entry.noConc && payload.length < FITS_ONE_LINE)) {
    log.note("line-form", structure);
    structure.cuts = undefined;
  } else if (spec.features.spaceAtConc === "after") {
    const offsets = cuts.offsets.map((offset, at) => {
      const start = cuts.offsets[at - 1] ?? 0;
      let cut = offset;
      while (cut > start && payload[cut - 1] === " ") cut--;
      // A line of spaces alone ends in one wherever it is cut.
      return cut === start || payload[cut - 1] === "\n" ? offset : cut;
    });
    if (offsets.some((offset, at) => offset !== cuts.offsets[at])) log.note("line-form", structure);
    cuts.offsets = offsets;
  }
}
