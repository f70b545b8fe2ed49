import { keepsOldHabits } from "../dialects/programs.js";
import type { Dataset } from "../grammar/dataset.js";
import type { Spec } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";
import { ORIGIN } from "./round-trip/marks.js";

/**
 * What a conversion starts from. `loose-7` says 7.0, but its program writes as for 5.x. `own-copy` is 5.x that this program
 * wrote from 7.0. `reading` is the 7.0 that the first half of a portable conversion hands to the second.
 */
export type SourceKind = "5.x" | "loose-7" | "7.0" | "own-copy" | "reading";

/** What is known of the records that a conversion is handed. */
export type ConversionSource = Pick<Dataset, "spec" | "schema" | "program" | "language">;

/** The questions whose answers depend on the source and the target together. docs/architecture.md has them as a table. */
export interface Route {
  /** Whether a line that is legal in both versions is read as 7.0 has it, such as a comma in a given name. */
  readsAs7: boolean;
  isOwnCopy: boolean;
  /** Whether the file is or was true 7.0, so that its empty records, its order and its markup are meant as they are. */
  takesLinesAsMeant: boolean;
  /** Whether programs' own tags give way to standard ones. A 5.x file that stays 5.x may be going back to its program. */
  translatesProgramTags: boolean;
  /** Whether empty lines and runs of spaces go, which 7.0 forbids and the source did not mean. */
  tidies: boolean;
  /** Whether valid 7.0 goes to 7.0 byte for byte, spaces and all. */
  keepsSpaces: boolean;
  /** Whether what the target cannot write of 7.0 is kept in `_G7_` lines; and whether such lines are undone. */
  keepsWayBack: boolean;
  restoresWayBack: boolean;
  /** Whether this is the second half of a portable copy. It is written as any other, and then stripped of what is ours. */
  writesPortable: boolean;
}

const is7 = ({ types }: Spec): boolean => types.has("PHRASE");

export function sourceKindOf(spec: Spec, header: Structure | undefined): SourceKind {
  if (is7(spec)) return header && keepsOldHabits(header) ? "loose-7" : "7.0";
  return header?.first(ORIGIN) ? "own-copy" : "5.x";
}

export function routeOf(source: SourceKind, target: Spec): Route {
  const isFrom = (...kinds: SourceKind[]): boolean => kinds.includes(source);
  const to7 = is7(target);
  const readsAs7 = isFrom("loose-7", "7.0", "reading");
  return {
    readsAs7,
    isOwnCopy: isFrom("own-copy"),
    takesLinesAsMeant: isFrom("7.0", "own-copy", "reading"),
    translatesProgramTags: isFrom("loose-7", "reading") || (to7 && isFrom("5.x")),
    tidies: isFrom("reading") || (to7 && isFrom("5.x", "loose-7")),
    keepsSpaces: to7 && isFrom("7.0"),
    keepsWayBack: !to7 && readsAs7,
    restoresWayBack: to7 && !readsAs7,
    writesPortable: isFrom("reading"),
  };
}
