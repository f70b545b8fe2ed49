import { expect, test } from "vitest";
import { CALENDARS } from "../../src/values/dates/calendars.js";

const HEBREW = CALENDARS.get("HEBREW");
const INTL = new Intl.DateTimeFormat("en-u-ca-hebrew", {
  day: "numeric",
  month: "long",
  year: "numeric",
  timeZone: "UTC",
});
/** The Julian day number of 1 January 1970. */
const UNIX_EPOCH = 2_440_588;

function byIntl(dayNumber) {
  const parts = INTL.formatToParts((dayNumber - UNIX_EPOCH) * 86_400_000);
  return ["day", "month", "year"].map((type) => parts.find((part) => part.type === type).value).join(" ");
}

const yearsFrom = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

// The rarest postponement of the new year comes about once in 186 years, as in 5519, 5688 and 5766.
test("each Hebrew year from 1240 to 2040 begins on the day that Intl gives", () => {
  for (const year of yearsFrom(5001, 5801)) expect(byIntl(HEBREW.dayNumber(year, 1, 1))).toBe(`1 Tishri ${year}`);
});

test("each Hebrew month begins and ends on the days that Intl gives, in years of all six lengths", () => {
  const lengths = new Set();
  for (const year of yearsFrom(5750, 5790)) {
    const length = HEBREW.dayNumber(year + 1, 1, 1) - HEBREW.dayNumber(year, 1, 1);
    lengths.add(length);
    const adars = length > 360 ? "Adar I,Adar II" : "Adar,Adar";
    const names = `Tishri,Heshvan,Kislev,Tevet,Shevat,${adars},Nisan,Iyar,Sivan,Tamuz,Av,Elul`.split(",");
    for (const [at, name] of names.entries()) {
      const last = HEBREW.monthLength(year, at + 1);
      expect(byIntl(HEBREW.dayNumber(year, at + 1, 1))).toBe(`1 ${name} ${year}`);
      expect(byIntl(HEBREW.dayNumber(year, at + 1, last))).toBe(`${last} ${name} ${year}`);
      expect(byIntl(HEBREW.dayNumber(year, at + 1, last) + 1)).toMatch(/^1 /);
    }
  }
  expect([...lengths].sort()).toEqual([353, 354, 355, 383, 384, 385]);
});
