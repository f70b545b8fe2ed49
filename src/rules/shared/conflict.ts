import type { Problem } from "../../check/finding.js";
import type { EventDate } from "../../tree/model/model.js";
import { CHECK_BOTH } from "./advice.js";

const OLD_STYLE = /^(?:(?:ABT |BEF |AFT )?(?:@#DJULIAN@ |JULIAN )?(?:(\d\d?) )?(JAN|FEB|MAR)[A-Z]*\.? )(\d{3,4})$/i;

/** The dual year that a date would have, if its year began on 25 March. */
function asOldStyle(text: string): string | undefined {
  const [, day = "0", month = "", year = "9999"] = OLD_STYLE.exec(text) ?? [];
  if (Number(year) > 1752 || (/mar/i.test(month) && Number(day) > 24)) return undefined;
  return `${year}/${String((Number(year) + 1) % 100).padStart(2, "0")}`;
}

/** What a problem says of two dates, of which `early` should not lie more than `slack` days before `late`. */
export function conflict(
  early: EventDate,
  late: EventDate,
  help = CHECK_BOTH,
  slack = 0,
): Pick<Problem, "dates" | "help" | "tolerated"> {
  const dual = early.latest + 366 + slack >= late.earliest ? asOldStyle(early.written) : undefined;
  if (!dual) return { dates: [early, late], help };
  return {
    dates: [early, late],
    tolerated: true,
    help: `it fits if ${early.written} is Old Style, when the year began on 25 March; if so, write the year as ${dual}`,
  };
}
