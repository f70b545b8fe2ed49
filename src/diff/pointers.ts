import { detach } from "../encoding/strings.js";
import { VOID } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";

/** What the pointers of one of the two files mean. */
export interface Pointers {
  /** Equal in both files for records that are the same. */
  identify(xref: string): number;
  describe(xref: string): string;
  /** Whether the record is itself reported as removed or added. */
  isOnlyHere(xref: string): boolean;
}

export type Sides = [old: Pointers, current: Pointers];

/** A line's own text, or whom it points to. A copy, since a part of the record's text would keep all of it in memory. */
export function payloadOf({ payload, isPointer }: Structure, side: Pointers): string {
  return detach(!isPointer ? payload : payload === VOID ? "not in this file" : side.describe(payload));
}

/** All that a structure says, on one line. */
export function spell(line: Structure, side: Pointers): string {
  const isStandIn = line.payload === (line.isPointer ? VOID : "Y") && line.children.length > 0;
  const own = isStandIn ? "" : payloadOf(line, side);
  return [own, ...line.children.map((child) => spell(child, side))].filter(Boolean).join("; ");
}
