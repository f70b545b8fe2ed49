import { keepsOldHabits } from "../dialects/programs.js";
import type { Dataset } from "../grammar/dataset.js";
import type { Spec } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";
import { ORIGIN } from "./round-trip/marks.js";

/**
 * What a file's header says of its lines. That matters only for a line that is legal there, such as a comma in a given
 * name, which separates two names in 5.x and not in 7.0. A line that contradicts the header is read for what it is.
 */
export interface Provenance {
  /** The header says 7.0. */
  says7: boolean;
  /** The file is 5.x that this program wrote from 7.0. */
  cameFrom7: boolean;
  /** Either of those, with no sign of a 5.x exporter. Its extensions and its empty records are then meant as they are. */
  isTrue7: boolean;
}

export function provenanceOf({ spec }: Dataset, header: Structure | undefined): Provenance {
  const says7 = spec.types.has("PHRASE");
  const cameFrom7 = !says7 && header?.first(ORIGIN) !== undefined;
  return { says7, cameFrom7, isTrue7: cameFrom7 || (says7 && !(header && keepsOldHabits(header))) };
}

/**
 * Whether programs' own tags give way to standard ones. Unless the copy is to be portable, they stay in true 7.0, which
 * must come back whole, and in a 5.x file that stays 5.x, which may be going back to its program.
 */
export function translatesDialects({ says7, isTrue7 }: Provenance, target: Spec, isPortable: boolean): boolean {
  return isPortable || (!isTrue7 && (says7 || target.types.has("PHRASE")));
}
