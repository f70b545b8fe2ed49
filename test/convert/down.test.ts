import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { converted, convertSoundly, file, ROOT } from "../helpers.js";

/** Checksums are written as #. */
const unsealed = (text) => text.replace(/(_G7_HELP|_G7_END \d+) [0-9a-f]+/g, "$1 #");

describe("from 7.0 to 5.5.1 and back", () => {
  test.each([
    ["1 SNOTE @N1@ | 0 @N1@ SNOTE a@b", "1 NOTE @N1@ | 0 @N1@ NOTE a@@b"],
    ["1 BIRT | 2 DATE JULIAN 4 JUN 1755", "1 BIRT | 2 DATE @#DJULIAN@ 4 JUN 1755"],
    ["1 BIRT | 2 DATE 44 BCE", "1 BIRT | 2 DATE 044 B.C."],
    ["1 BIRT | 2 DATE | 3 PHRASE At dawn", "1 BIRT | 2 DATE (At dawn)"],
    ["1 BIRT | 2 DATE 1900 | 3 PHRASE New century", "1 BIRT | 2 DATE INT 1900 (New century)"],
    [
      "1 BIRT | 2 DATE ABT 1900 | 3 PHRASE Or so",
      "1 BIRT | 2 DATE ABT 1900 | 3 _G7_PHRASE Or so | 2 NOTE Date: Or so | 3 _G7_HELP #",
    ],
    ["1 DEAT | 2 AGE 2w", "1 DEAT | 2 AGE 14d | 3 _G7_VALUE 2w | 2 NOTE Age: 2w | 3 _G7_HELP #"],
    ["1 ASSO @I1@ | 2 ROLE WITN", "1 ASSO @I1@ | 2 RELA Witness"],
    ["1 ASSO @I1@ | 2 ROLE OTHER | 3 PHRASE Landlord", "1 ASSO @I1@ | 2 RELA Landlord"],
    ["1 NAME 愛 | 2 TRAN Ai | 3 LANG ja-Latn", "1 NAME 愛 | 2 ROMN Ai | 3 TYPE romaji"],
    ["1 EXID AB12 | 2 TYPE https://gedcom.io/terms/v7/AFN | 1 UID 12AB", "1 AFN AB12 | 1 _UID 12AB"],
    [
      "0 @O1@ OBJE | 1 FILE old%20mill.jpg | 2 FORM image/jpeg | 3 MEDI PHOTO",
      "0 @O1@ OBJE | 1 FILE old mill.jpg | 2 FORM jpg | 3 TYPE photo",
    ],
    ["0 @U2@ SUBM | 1 NAME Example | 1 LANG de-CH", "0 @U2@ SUBM | 1 NAME Example | 1 LANG German | 2 _G7_VALUE de-CH"],
    ["1 FAMC @VOID@", "1 NOTE Family as child: not in this file | 2 _G7_HELP # | 3 _G7_VOID FAMC"],
    ["1 NO MARR", "1 NOTE No marriage | 2 _G7_HELP # | 3 _G7_NO MARR"],
    ["1 BIRT | 2 DATE 3 FEB 1701 | 3 PHRASE 3 FEB 1700/01", "1 BIRT | 2 DATE 3 FEB 1700/01"],
    ["1 BIRT | 2 DATE 3 MAR 1874 | 3 PHRASE 3. März 1874", "1 BIRT | 2 DATE 3 MAR 1874 | 3 _G7_PHRASE 3. März 1874"],
    ["1 BIRT | 2 DATE 87", "1 BIRT | 2 DATE 087"],
    [
      "1 RESN LOCKED, PRIVACY",
      "1 RESN privacy | 2 _G7_VALUE LOCKED, PRIVACY | 1 NOTE Restriction: LOCKED, PRIVACY | 2 _G7_HELP #",
    ],
    ["0 @F1@ FAM | 1 FACT Millers | 2 TYPE Trade", "0 @F1@ FAM | 1 EVEN Millers | 2 TYPE Trade | 2 _G7_TAG_WAS FACT"],
    [
      "1 NAME Anna | 2 TRAN Анна | 3 LANG ru",
      "1 NAME Anna | 2 _G7_TRAN Анна | 3 LANG ru | 1 NAME Анна | 2 TYPE aka | 2 _G7_HELP #",
    ],
    [
      "1 BIRT | 2 PLAC Wien | 3 TRAN Vienna | 4 LANG en",
      "1 BIRT | 2 PLAC Wien | 3 _G7_TRAN Vienna | 4 LANG en | 3 NOTE Translation: Vienna | 4 _G7_HELP #",
    ],
    [
      "1 NAME Ada | 1 BURI Y | 2 ASSO @I1@ | 3 ROLE WITN",
      "1 NAME Ada | 1 BURI Y | 2 _G7_ASSO @I1@ | 3 ROLE WITN | 2 NOTE Witness: Ada | 3 _G7_HELP # | 1 ASSO @I1@ | 2 RELA Witness | 2 _G7_HELP #",
    ],
    [
      "1 SOUR @VOID@ | 2 PAGE Tithe book | 2 QUAY 2",
      "1 SOUR Tithe book | 2 QUAY 2 | 2 _G7_HELP # | 3 _G7_VOID SOUR | 4 PAGE Tithe book | 4 QUAY 2",
    ],
    [
      "0 @N1@ SNOTE Mill | 1 TRAN Mühle | 2 LANG de",
      "0 @N1@ NOTE Mill | 1 CONT | 1 CONT Translation: Mühle | 1 _G7_TRAN Mühle | 2 LANG de | 1 _G7_END 20 #",
    ],
    ["1 _MILT Navy | 1 NOTE <b>a</b>", "1 _MILT Navy | 1 NOTE <b>a</b>"],
    ["1 SEX X", "1 SEX U | 2 _G7_VALUE X | 1 NOTE Sex: X | 2 _G7_HELP #"],
    ["1 BIRT Y | 2 SDATE 1900 | 1 CREA | 2 DATE 1 JAN 2000", "1 BIRT Y | 2 _SDATE 1900 | 1 _CREA | 2 DATE 1 JAN 2000"],
  ])("%j", async (seven, five) => {
    expect(unsealed(await converted(seven, "7.0", "5.5.1"))).toBe(five);
    expect(String(await convertSoundly(await convertSoundly(file(seven), "5.5.1")))).toBe(String(file(seven)));
  });

  test("a helping note that was edited stays, beside what it showed", async () => {
    const down = String(await convertSoundly(file("1 NO MARR"), "5.5.1")).replace(
      "No marriage",
      "No marriage, says her niece",
    );
    expect(String(await convertSoundly(Buffer.from(down)))).toBe(
      String(file("1 NO MARR | 1 NOTE No marriage, says her niece")),
    );
  });

  test("a file that release 0.1 wrote comes back as it did then", async () => {
    const folder = `${ROOT}/test/released-0.1`;
    expect(String(await convertSoundly(`${folder}/all-7.0-as-5.5.1.ged`))).toBe(
      readFileSync(`${folder}/all-7.0-restored.ged`, "utf8"),
    );
    expect(await converted("1 RESN locked | 2 _G7_VALUE LOCKED, PRIVACY | 1 _G7_FAMC @@VOID@@")).toBe(
      "1 RESN LOCKED, PRIVACY | 1 FAMC @VOID@",
    );
  });

  test("a file that release 0.2 wrote comes back whole", async () => {
    expect(String(await convertSoundly(`${ROOT}/test/released-0.2/all-7.0-as-5.5.1.ged`))).toBe(
      readFileSync(`${ROOT}/test/fixtures/all-7.0.ged`, "utf8"),
    );
  });

  test("what release 0.3 kept while it repaired a 5.5.1 file goes on to 7.0", async () => {
    const text = String(await convertSoundly(`${ROOT}/test/released-0.3/repaired-5.5.1.ged`));
    expect(text).toContain("2 DATE 3 MAY 1871\n3 PHRASE 3 Mai 1871\n");
    expect(text).toContain("1 WIFE @I1@\n1 NO DIV\n0 TRLR");
  });

  test("a value that was edited since is not overwritten", async () => {
    expect(await converted("1 SEX F | 2 _G7_VALUE X")).toBe("1 SEX F | 2 _G7_VALUE X");
  });

  test("a valid 7.0 file goes to 7.0 byte for byte", async () => {
    const original = readFileSync(`${ROOT}/test/fixtures/all-7.0.ged`);
    expect(String(await convertSoundly(original))).toBe(String(original));
  });
});

test("5.5.1 gets the header that it requires", async () => {
  expect(
    String(await convertSoundly(file("1 SEX F"), "5.5.1"))
      .split("0 @I1@")[0]
      .replace(/\d _G7_.*\n/g, ""),
  ).toBe(
    "0 HEAD\n1 GEDC\n2 VERS 5.5.1\n2 FORM LINEAGE-LINKED\n1 CHAR UTF-8\n1 SOUR Unknown\n1 SUBM @U1@\n0 @U1@ SUBM\n1 NAME Unknown\n",
  );
});

test.each([
  ["words", "the old mill "],
  ["marks", "e\u0301"],
  ["astral letters", "𝒜"],
  ["at signs", "a@"],
])("CONC does not cut %s badly", async (_, unit) => {
  const note = `${unit.repeat(400)}.`;
  const pieces = (await converted(`1 NOTE ${note}`, "7.0", "5.5.1")).replace("1 NOTE ", "").split(" | 2 CONC ");
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.map((piece) => piece.replaceAll("@@", "@")).join("")).toBe(note);
  for (const piece of pieces) {
    expect(piece).not.toMatch(/^[ \p{M}]| $|\ufffd/u);
    expect([...piece].length).toBeLessThanOrEqual(247);
  }
});

test.each([
  [
    "5.5.1",
    "1 sex female | 1 BIRT | 2 DATE 9 October 1874 | 1 DEAT | 2 DATE 05/08/1902",
    "1 SEX F | 1 BIRT | 2 DATE 9 OCT 1874 | 1 DEAT | 2 DATE 1902 | 2 NOTE Date as written: 05/08/1902",
  ],
  ["5.5.1", "1 DEAT | 2 DATE BEF 05/08/1902", "1 DEAT | 2 DATE (BEF 05/08/1902)"],
  [
    "5.5.2",
    "1 BAPL | 2 DATE 1950 | 1 AFN AB12",
    "1 NOTE LDS baptism | 2 CONT Date: 1950 | 2 _G7_HELP # | 3 _G7_BAPL | 4 DATE 1950 | 1 _AFN AB12",
  ],
  [
    "5.5.2",
    "1 BIRT | 2 PLAC Hull | 3 FORM Town, Country",
    "1 BIRT | 2 PLAC Hull | 3 NOTE Format (FORM): Town, Country",
  ],
])("5.5.1 to %s: %j", async (to, input, expected) => {
  expect(unsealed(await converted(input, "5.5.1", to))).toBe(expected);
});
