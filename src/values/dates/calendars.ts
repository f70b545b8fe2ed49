/** Years here are astronomical: 1 BCE is year 0. Months count from 1. */
export interface Calendar {
  name: string;
  months: string[];
  hasEpoch: boolean;
  monthLength(year: number, month: number): number;
  /** The Julian day number. */
  dayNumber(year: number, month: number, day: number): number;
}

const floor = Math.floor;
const modulo = (value: number, base: number): number => ((value % base) + base) % base;

export const MONTH_NAMES: string[] =
  "January February March April May June July August September October November December".split(" ");
// Literals, which compare by address, unlike strings cut from the names above.
const ROMAN_MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];
const ROMAN_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function roman(name: string, leapDays: (year: number) => number, offset: number): Calendar {
  return {
    name,
    months: ROMAN_MONTHS,
    hasEpoch: true,
    monthLength: (year, month) =>
      month === 2 ? 28 + leapDays(year) - leapDays(year - 1) : (ROMAN_LENGTHS[month - 1] ?? 0),
    dayNumber(year, month, day) {
      // Counting from March puts the leap day last.
      const years = month > 2 ? year : year - 1;
      return day + floor((153 * ((month + 9) % 12) + 2) / 5) + 365 * years + leapDays(years) + offset;
    },
  };
}

const gregorianLeapDays = (year: number): number => floor(year / 4) - floor(year / 100) + floor(year / 400);
export const GREGORIAN: Calendar = roman("GREGORIAN", gregorianLeapDays, 1721119);
const JULIAN = roman("JULIAN", (year) => floor(year / 4), 1721117);

// Years 3, 7 and 11 had a sixth complementary day; the same step is carried on past the calendar's end.
const FRENCH_R: Calendar = {
  name: "FRENCH_R",
  months: "VEND BRUM FRIM NIVO PLUV VENT GERM FLOR PRAI MESS THER FRUC COMP".split(" "),
  hasEpoch: false,
  monthLength: (year, month) => (month < 13 ? 30 : modulo(year, 4) === 3 ? 6 : 5),
  dayNumber: (year, month, day) => 2375474 + floor((year * 1461) / 4) + 30 * (month - 1) + day,
};

export function hasAdarRishon(year: number): boolean {
  return modulo(7 * year + 1, 19) < 7;
}

function daysToMolad(year: number): number {
  const months = floor((235 * year - 234) / 19);
  const days = 29 * months + floor((12084 + 13753 * months) / 25920);
  return modulo(3 * (days + 1), 7) < 3 ? days + 1 : days;
}

function hebrewNewYear(year: number): number {
  const days = daysToMolad(year);
  const delay = daysToMolad(year + 1) - days === 356 ? 2 : days - daysToMolad(year - 1) === 382 ? 1 : 0;
  return 347998 + days + delay;
}

function hebrewMonthLength(year: number, month: number): number {
  const yearLength = (): number => (hebrewNewYear(year + 1) - hebrewNewYear(year)) % 10;
  if (month === 2) return yearLength() === 5 ? 30 : 29;
  if (month === 3) return yearLength() === 3 ? 29 : 30;
  if (month === 6) return hasAdarRishon(year) ? 30 : 29;
  return [1, 5, 8, 10, 12].includes(month) ? 30 : 29;
}

const HEBREW: Calendar = {
  name: "HEBREW",
  months: "TSH CSH KSL TVT SHV ADR ADS NSN IYR SVN TMZ AAV ELL".split(" "),
  hasEpoch: false,
  monthLength: hebrewMonthLength,
  dayNumber(year, month, day) {
    let days = hebrewNewYear(year) + day - 1;
    for (let past = 1; past < month; past++) {
      // In a common year ADR and ADS name the one Adar.
      if (past !== 6 || hasAdarRishon(year)) days += hebrewMonthLength(year, past);
    }
    return days;
  },
};

export const CALENDARS: ReadonlyMap<string, Calendar> = new Map(
  [GREGORIAN, JULIAN, FRENCH_R, HEBREW].map((calendar) => [calendar.name, calendar]),
);
