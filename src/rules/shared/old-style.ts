import type { Spec } from "../../grammar/spec.js";
import { isBeforeLadyDay } from "../../values/dates/date-value.js";

const LAST_YEAR = 1752;
const EARLY_IN_YEAR = /^(?:ABT |BEF |AFT )?(@#DJULIAN@ |JULIAN )?(?:(\d\d?) )?(JAN|FEB|MAR)[A-Z]*\.? (\d{3,4})$/i;
const LEAP_DAY = /\b29 FEB[A-Z]*\.? (\d{3,4})(\/\d+)?(?![\d/]| ?B\.?C)/i;

export const OLD_STYLE = "Old Style, when the year began on 25 March";

const dualYear = (year: number): string => `${year}/${String((year + 1) % 100).padStart(2, "0")}`;

/** How a version writes a date's year, if that year began on 25 March. Undefined if it would make no difference. */
export function oldStyleYear(written: string, { dates }: Spec): string | undefined {
  const [, julian, day = "0", month = "", digits] = EARLY_IN_YEAR.exec(written) ?? [];
  const year = Number(digits);
  if (!isBeforeLadyDay({ month: month.toUpperCase(), day: Number(day) }) || year > LAST_YEAR) return undefined;
  // Only a Gregorian date may have a dual year.
  return dates.dualYears && !julian ? dualYear(year) : String(year + 1);
}

/** Help for a 29 February that is no day as written, but is one in Old Style or in the Julian calendar. */
export function explainLeapDay(text: string, { dates }: Spec): string | undefined {
  const [, digits, slash] = LEAP_DAY.exec(text) ?? [];
  const year = Number(digits);
  const julian = (leapYear: number): string =>
    `"${dates.calendars === "keyword" ? "JULIAN" : "@#DJULIAN@"} 29 FEB ${leapYear}"`;
  if (dates.calendars === "none") return undefined;
  if (year % 100 === 0 && year <= 1900 && !slash)
    return `the Julian calendar has that day; if the source uses it, write ${julian(year)}`;
  if (year % 4 !== 3 || year > LAST_YEAR) return undefined;
  const isGregorianToo = (year + 1) % 100 !== 0 && !/JULIAN/i.test(text);
  const spelling = dates.dualYears && isGregorianToo ? `"29 FEB ${dualYear(year)}"` : julian(year + 1);
  return `the day exists in ${OLD_STYLE}, so that this February lay in the leap year ${year + 1}; if the source counts so, write ${spelling}`;
}
