import { DIALECTS, type Dialect, type Equivalent } from "../../../dialects/equivalents.js";
import type { StructureType } from "../../../grammar/spec.js";
import { VOID } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import { NONE } from "../../../tree/store/none.js";
import { remembered } from "../../../values/remembered.js";
import { fitLoosePointer } from "../../conform/pointers.js";
import type { Conversion } from "../../conversion.js";
import { translatesDialects } from "../../provenance.js";
import type { Step } from "../../step.js";
import type { Maker } from "./makers.js";
import { MAKERS } from "./makers.js";
import { portraits, preferredPicture } from "./pictures.js";
import { placeCoordinates } from "./places.js";

const placesIn = remembered((under) => under.split(" "));

export function standsThere({ under }: Dialect, line: Structure, parent: StructureType): boolean {
  const isUnder = (place: string): boolean =>
    place === "any" ||
    place === parent.tag ||
    (place === "event" && parent.isEvent) ||
    (place === "record" && parent.slots.has("CHAN"));
  return line.parent !== undefined && placesIn(under).some(isUnder);
}

/** The steps for programs' own tags. A tag with no underscore is a fault, and is mended on every path. */
export function dialectSteps({ provenance, spec, hasPhrases, isPortable, source }: Conversion): Step[] {
  const translates = translatesDialects(provenance, spec, isPortable);
  const isOurs = ({ isWritten }: Dialect): boolean => isWritten === true && provenance.cameFrom7;
  // A tag that a conversion to 5.x writes is as standard as 5.x can be.
  const rows = DIALECTS.filter((row) =>
    row.isWritten && !hasPhrases ? false : translates || isOurs(row) || !row.tag.startsWith("_"),
  );
  // A file that defines a tag in its schema has given it a meaning of its own.
  const steps = rows
    .filter(({ tag }) => !source.schema.documented.has(tag))
    .map(
      (row): Step => ({
        tags: row.tag,
        apply(line, conversion, parent) {
          if (!standsThere(row, line, parent) || row.onlyIf?.test(line.payload.trim()) === false) return;
          // A pointer to nothing ends as text, and is read as that now.
          if (line.isPointer && line.payload !== VOID && conversion.recordFor(line, undefined) === NONE)
            fitLoosePointer(line, conversion);
          (MAKERS[row.equivalent.kind] as Maker<Equivalent["kind"]>)(line, row.equivalent, conversion, parent);
        },
      }),
    );
  return translates ? [portraits, preferredPicture, placeCoordinates, ...steps] : steps;
}
