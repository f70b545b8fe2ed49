import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { CALENDARS, GREGORIAN } from "../../src/values/dates/calendars.js";
import { readTypedDate } from "../../src/values/dates/typed/index.js";
import { listed } from "../../src/values/words/language.js";
import { LANGUAGES, monthsOf } from "../../src/values/words/vocabulary.js";
import { converted, file, findings, folderWith, gedcom } from "../helpers.js";

const dateOf = async (text) => /2 DATE ?([^|]*?)(?: \||$)/.exec(await converted(`1 BIRT | 2 DATE ${text}`))[1];

describe.each(
  Object.entries({
    "numbers that are no year": [
      ["3rd", ""],
      ["7 Feb 09", ""],
      ["7 FEB 09", ""],
      ["7 February 44", ""],
      ["Abt. 60", ""],
      ["9 MAR 18B2", ""],
      ["1/2/33", ""],
      ["7 FEB 44", "7 FEB 44"],
      ["44 BC", "44 BCE"],
      ["Abt. 060", "ABT 60"],
    ],
    "unknown words": [
      ["not in 1790", ""],
      ["4 MAY 1790 onwards", ""],
      ["4 Xyz 1790", ""],
      ["1790 (oder später)", ""],
      ["4 Shawwal 1290", ""],
      ["4 Farvardin 1301", ""],
      ["4 Teşrinievvel 1320", ""],
      ["4 Mart 1320", ""],
      ["明治14年", ""],
    ],
    "words with two readings": [
      ["5 listopad 1861", "1861"],
      ["5 listopada 1861 r.", "5 NOV 1861"],
      ["5. listopada 1861. godine", "5 OCT 1861"],
      ["5. listopadu 1861", "5 NOV 1861"],
      ["9 Nisan 5690", "HEBREW 9 NSN 5690"],
      ["9 Nisan 1930", "1930"],
      ["ab 1790", ""],
      ["ab 3. März 1790", "FROM 3 MAR 1790"],
    ],
    "numbers alone": [
      ["17901102", "2 NOV 1790"],
      ["17901100", "NOV 1790"],
      ["17901795", ""],
      ["2. XI. 1790", "2 NOV 1790"],
      ["XI 1790", "NOV 1790"],
      ["x 1790", ""],
      ["11/1790", "NOV 1790"],
      ["1790-11", "NOV 1790"],
      ["1903-07", "BET 1903 AND 1907"],
      ["2 - 11 - 1790", "1790"],
      ["00.11.1790", "NOV 1790"],
      ["7.7.1790", "7 JUL 1790"],
    ],
    ranges: [
      ["BET 2 AND 8 OCT 1790", "BET 2 OCT 1790 AND 8 OCT 1790"],
      ["Oct 2-8, 1790", "BET 2 OCT 1790 AND 8 OCT 1790"],
      ["from Dec to Jan 1790", "FROM DEC 1789 TO JAN 1790"],
      ["FROM 1790 TO 94", "FROM 1790 TO 1794"],
      ["1798-03", "BET 1798 AND 1803"],
      ["Q3 1890", "BET JUL 1890 AND SEP 1890"],
      ["1790-", ""],
      ["1795-1790", ""],
      ["du 2 au 8 mai 1790", "FROM 2 MAY 1790 TO 8 MAY 1790"],
      ["1790 és 1795 között", "BET 1790 AND 1795"],
    ],
    blanks: [
      ["__.__.1871", "1871"],
      ["__ 1871", "1871"],
      ["__ ___ 1871", "1871"],
      ["?? ___ 1871", "1871"],
      ["--.--.1871", "1871"],
      ["XX/XX/1871", "1871"],
      ["xx.06.1871", "1871"],
      ["9 --- 1871", "1871"],
      ["1871-??-09", "1871"],
      ["1871-06-xx", "JUN 1871"],
      ["__.VI.1871", "JUN 1871"],
      ["__ JUN 1871", "JUN 1871"],
      ["_JUN 1871", "JUN 1871"],
      ["-- JUN 1871", "JUN 1871"],
      ["June __, 1871", "JUN 1871"],
      ["BET __ 1871 AND __ JUN 1875", "BET 1871 AND JUN 1875"],
      ["17__", "BET 1700 AND 1799"],
      ["9 June 17??", "BET 1700 AND 1799"],
      ["187x", "BET 1870 AND 1879"],
      ["9 JUN ____", ""],
      ["__.__.71", ""],
      ["BEF 17__", ""],
      ["Unknown 1871", ""],
    ],
    "what only looks like a blank": [
      ["9.x.1871", "9 OCT 1871"],
      ["187?", ""],
      ["1871??", "ABT 1871"],
      ["?1871", ""],
      ["--1871", ""],
      ["-- 1871", ""],
      ["? -- 1871", ""],
      ["____-1871", ""],
      ["?-June 1871", ""],
      ["1871-????", ""],
      ["9 June 1871 --", ""],
      ["_MAYAN 1871", "_MAYAN 1871"],
    ],
    estimates: [
      ["<1791>", "EST 1791"],
      ["<2 Feb 1791>", "EST 2 FEB 1791"],
      ["<Abt 1791>", "ABT 1791"],
      ["<Bef 1791>", ""],
      ["<1791", "BEF 1791"],
      ["<1795 >1791", ""],
      ["Oct Abt 1791", "ABT 1791"],
      ["2 octobre vers 1791", "ABT 1791"],
      ["Oct Bef 1791", ""],
    ],
    "dual years": [
      ["24 MAR 1690/91", "24 MAR 1691"],
      ["25 MAR 1690/91", "BET 25 MAR 1690 AND 25 MAR 1691"],
      ["2 Jan 1690/1", "2 JAN 1691"],
      ["ABT 3 AUG 1690/91", "ABT 1691"],
      ["AFT OCT 1690/91", "AFT OCT 1690"],
    ],
    calendars: [
      ["3 Adar I 5700", "HEBREW 3 ADR 5700"],
      ["3 Adar 5700", "HEBREW 5700"],
      ["3 Adar 5701", "HEBREW 3 ADS 5701"],
      ["ט״ו בשבט תרע״ג", "HEBREW 15 SHV 5673"],
      ["1er frimaire de l'an VIII", "FRENCH_R 1 FRIM 8"],
      ["3 brumaire 1799", "1799"],
      ["BEF @#DJULIAN@ 3 Sept. 1700", "BEF JULIAN 3 SEP 1700"],
    ],
    "other scripts": [
      ["一八九〇年十二月二十三日", "23 DEC 1890"],
      ["1890년 12월 3일", "3 DEC 1890"],
      ["천팔백구십년 시월 일일", "1 OCT 1890"],
      ["１８９０年頃", "ABT 1890"],
      ["после 3-го мая 1890 года", "AFT 3 MAY 1890"],
      ["die 3 8bris anno MDCCXC", "3 OCT 1790"],
      ["1890'dan önce", "BEF 1890"],
      ["3 MAYIS 1890", "3 MAY 1890"],
    ],
  }),
)("%s", (_, table) => {
  test.each(table)("%s is %j", async (text, date) => expect(await dateOf(text)).toBe(date));
});

test.each([
  ["Polish", "5 NOV 1861"],
  ["Croatian", "5 OCT 1861"],
])("a file in %s settles listopada", async (language, date) => {
  const input = file(
    `0 HEAD | 1 CHAR UTF-8 | 1 LANG ${language} | 0 @I1@ INDI | 1 BIRT | 2 DATE 5 listopada 1861 | 0 TRLR`,
  );
  expect(String(Buffer.from((await convert(input, { to: "7.0" })).bytes))).toContain(`2 DATE ${date}\n`);
});

test("the summary counts dates of open order, and says what the others show", () => {
  const cwd = folderWith({ "a.ged": file("1 BIRT | 2 DATE 2.11.1790 | 1 DEAT | 2 DATE 23.1.1850", "5.5.1") });
  expect(gedcom("convert --to 7.0 a.ged", { cwd }).stderr).toMatch(
    /in 1 date\. .*1 can only have the day first.*--date-order dmy\./,
  );
  expect(gedcom("convert --to 7.0 a.ged --date-order dmy", { cwd }).stdout).toContain("DATE 2 NOV 1790");
  expect(gedcom("convert --to 7.0 a.ged --date-order mdy", { cwd }).stdout).toContain("DATE 11 FEB 1790");
});

test.each([
  ["xx.06.1871", "dmy", "JUN"],
  ["xx.06.1871", "mdy", ""],
  ["06/??/1871", "mdy", "JUN"],
  ["06/??/1871", "dmy", ""],
])("the number in %s, in the order %s, is the month %j", (text, order, month) => {
  expect(readTypedDate(text, { order }).value.first).toMatchObject({ day: 0, month, year: 1871 });
});

test.each(["__ 1871", "17__", "<1791>", "Oct Abt 1791"])("%s is kept as the phrase", async (text) => {
  expect(await converted(`1 BIRT | 2 DATE ${text}`)).toContain(`3 PHRASE ${text}`);
});

test("a blank that 7.0 takes for a calendar gets a warning", async () => {
  expect(await findings("1 BIRT | 2 DATE __ 1871")).toEqual(["warning doubtful-date 2:8-15"]);
});

test.each(["17901102", "17900", "7 FEB 09", "BET 1790 AND 94"])("the year of %s gets a finding", async (text) => {
  expect((await findings(`1 BIRT | 2 DATE ${text}`, "5.5.1")).join()).toContain("warning doubtful-date");
});

describe("a date written out in any language", () => {
  const KEYWORDS = { about: "ABT", before: "BEF", after: "AFT" };
  const YEARS = { GREGORIAN: 1500, HEBREW: 5600, FRENCH_R: 2 };
  const written = fc.constantFrom(...LANGUAGES.filter(({ tag }) => tag)).chain((language) => {
    const qualifiers = Object.entries(KEYWORDS).flatMap(([name, keyword]) => [
      ...listed(language[name]).map((word) => [keyword, word, ""]),
      ...listed(language.following?.[name]).map((word) => [keyword, "", word]),
    ]);
    const names = monthsOf(language).filter(([month]) => month !== "ADAR" && month !== "COMP");
    const months = names.length > 0 ? names : GREGORIAN.months.map((month) => [month, ""]);
    return fc
      .tuple(
        fc.constantFrom(["", "", ""], ...qualifiers),
        fc.constantFrom(...months),
        fc.integer({ min: 1, max: 28 }),
        fc.nat(499),
      )
      .map(([[keyword, before, after], [month, word], day, offset]) => {
        const calendar = [...CALENDARS.values()].find(({ months }) => months.includes(month)).name;
        const year = YEARS[calendar] + (calendar === "FRENCH_R" ? offset % 12 : offset);
        const [y, m, d] = language.tag === "ko" ? "년월일" : "年月日";
        const date = word ? [day, word, year] : [`${year}${y}${GREGORIAN.months.indexOf(month) + 1}${m}${day}${d}`];
        const first = { calendar: calendar === "GREGORIAN" ? "" : calendar, day, month, year, dualYear: 0, epoch: "" };
        return {
          words: [before, ...date, after].filter(Boolean),
          hints: { language: language.tag },
          value: { keyword, first },
        };
      });
  });

  test("reads back as itself", () => {
    fc.assert(
      fc.property(
        written,
        ({ words, hints, value }) => void expect(readTypedDate(words.join(" "), hints)?.value).toEqual(value),
      ),
      { seed: 1, numRuns: 20_000 },
    );
  });

  test("never reads as another date, with an unknown word in it or its language unknown", () => {
    fc.assert(
      fc.property(
        written,
        fc.nat(5),
        fc.constantFrom("zork", "Hull", "кажется", "大概"),
        ({ words, hints, value }, at, unknown) => {
          expect(readTypedDate(words.toSpliced(at, 0, unknown).join(" "), hints)).toBeUndefined();
          const { keyword, first } = readTypedDate(words.join(" "))?.value ?? value;
          expect([keyword, first.year, first.month || value.first.month, first.day || value.first.day]).toEqual([
            value.keyword,
            value.first.year,
            value.first.month,
            value.first.day,
          ]);
        },
      ),
      { seed: 2, numRuns: 20_000 },
    );
  });
});
