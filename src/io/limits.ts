import { errorOf, type GedcomError } from "./failure.js";

export const MIB = 1024 * 1024;

export enum Limit {
  lineSize = 16_777_216,
  recordLines = 1_000_000,
  recordSize = 268_435_456,
  levels = 255,
  archivedSize = 4_294_967_296,
  packingRatio = 500,
}

const REFUSALS: Record<Limit, string> = {
  [Limit.lineSize]: "a line is longer than the limit of 16 MiB",
  [Limit.recordLines]: "a record has more than the limit of 1,000,000 lines",
  [Limit.recordSize]: "a record is larger than the limit of 256 MiB",
  [Limit.levels]: "lines are nested deeper than the limit of 255 levels",
  [Limit.archivedSize]: "the GEDCOM file in the archive is larger than the limit of 4 GiB",
  [Limit.packingRatio]: "the GEDCOM file in the archive is packed tighter than the limit of 500 to 1",
};

export function pastLimit(limit: Limit, line?: number): GedcomError {
  return errorOf("past-limit", `${REFUSALS[limit]}${line ? ` (at line ${line})` : ""}`);
}
