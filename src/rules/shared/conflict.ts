import type { Problem } from "../../check/finding.js";
import type { Spec } from "../../grammar/spec.js";
import { describeDate } from "../../tree/model/date-words.js";
import type { EventDate } from "../../tree/model/model.js";
import { checkBoth } from "./advice.js";
import { OLD_STYLE, oldStyleYear } from "./old-style.js";

/** What a problem says of two dates, of which `early` should not lie more than `slack` days before `late`. */
export function conflict(
  spec: Spec,
  early: EventDate,
  late: EventDate,
  further?: string,
  slack = 0,
): Pick<Problem, "dates" | "help" | "tolerated"> {
  const year = early.latest + 366 + slack >= late.earliest ? oldStyleYear(early.written, spec) : undefined;
  if (!year) return { dates: [early, late], help: checkBoth(early, late, further) };
  return {
    dates: [early, late],
    tolerated: true,
    help: `it fits if ${describeDate(early)} is ${OLD_STYLE}; if so, write the year as ${year}`,
  };
}
