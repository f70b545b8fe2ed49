import { DIALECTS, type Dialect, type Equivalent } from "../../../dialects/equivalents.js";
import type { StructureType } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import { remembered } from "../../../values/remembered.js";
import type { Conversion } from "../../conversion.js";
import type { Step } from "../../step.js";
import type { Maker } from "./makers.js";
import { MAKERS } from "./makers.js";

const placesIn = remembered((under) => under.split(" "));

export function standsThere({ under }: Dialect, line: Structure, parent: StructureType): boolean {
  const isUnder = (place: string): boolean =>
    place === "any" ||
    place === parent.tag ||
    (place === "event" && parent.isEvent) ||
    (place === "record" && parent.slots.has("CHAN"));
  return line.parent !== undefined && placesIn(under).some(isUnder);
}

/** A step for each row of the table that applies to a file. */
export function dialectSteps({ plan, cameFrom7 }: Conversion): Step[] {
  const exporter = plan.header?.root.text("SOUR").toUpperCase() ?? "";
  // In a file that was 7.0, any other extension was one there too.
  return DIALECTS.filter(
    ({ onlyFrom = "", isWritten }) => exporter.startsWith(onlyFrom) && (isWritten || !cameFrom7),
  ).map((row) => ({
    tags: row.tag,
    apply(line, conversion, parent) {
      if (standsThere(row, line, parent))
        (MAKERS[row.equivalent.kind] as Maker<Equivalent["kind"]>)(line, row.equivalent, conversion, parent);
    },
  }));
}
