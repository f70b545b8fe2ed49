import { describe, expect, test } from "vitest";
import { converted, convertSoundly, file } from "../helpers.js";

// What each version allows is from its specification. `converted` also checks that the copy is valid and settled.

describe("a line too many", () => {
  test.each([
    ["an exact repeat goes", "1 SEX F | 1 SEX F", "1 SEX F"],
    ["one that differs becomes a note", "1 SEX F | 1 SEX M", "1 SEX F | 1 NOTE Sex: M"],
    [
      "one that differs only below is no repeat",
      "1 BIRT | 2 PLAC Wick | 3 NOTE north | 2 PLAC Wick | 3 NOTE south",
      "1 BIRT | 2 PLAC Wick | 3 NOTE north | 2 NOTE Place (PLAC): Wick | 3 CONT south",
    ],
  ])("%s", async (_, lines, expected) => expect(await converted(lines)).toBe(expected));

  test.each(["7.0", "5.5.1"])("a second note in the header joins the first in %s", async (to) => {
    const head =
      "0 HEAD | 1 GEDC | 2 VERS 5.5.1 | 1 NOTE First | 1 NOTE Second | 2 _KEY 7 | 0 @I1@ INDI | 1 SEX F | 0 TRLR";
    expect(String(await convertSoundly(file(head), to))).toContain("1 NOTE First\n2 CONT Second\n2 _KEY 7\n");
  });
});

describe("a required line that is missing", () => {
  test.each([
    ["0 @R1@ REPO | 1 NOTE Shut", "0 @R1@ REPO | 1 NOTE Shut | 1 NAME Unknown"],
    ["0 @O1@ OBJE | 1 FILE a.png", "0 @O1@ OBJE | 1 FILE a.png | 2 FORM image/png"],
    ["1 ASSO @I1@", "1 ASSO @I1@ | 2 ROLE OTHER"],
    ["1 NAME | 2 GIVN Eve | 2 SURN Moss", "1 NAME Eve /Moss/ | 2 GIVN Eve | 2 SURN Moss"],
  ])("is supplied if that claims nothing: %s", async (lines, expected) =>
    expect(await converted(lines)).toBe(expected),
  );

  test("is never a coordinate", async () => {
    expect(await converted("1 BIRT | 2 PLAC Wick | 3 MAP | 4 LATI N58.4")).toBe(
      "1 BIRT | 2 PLAC Wick | 3 NOTE Map | 4 CONT Latitude: N58.4",
    );
  });
});

describe("a line with no place", () => {
  test.each([
    ["keeps its words in a note", "1 HEAL Gout | 2 NOTE Left foot", "1 NOTE HEAL: Gout | 2 CONT Left foot"],
    ["is no note if it is a stamp", "1 BIRT Y | 2 RIN 7", "1 BIRT Y | 2 _RIN 7"],
    ["is no note if it repeats its neighbour", "1 OCCU Miller | 2 NAME Miller", "1 OCCU Miller | 2 _NAME Miller"],
    ["is a note if it repeats a short value", "1 OCCU Cook | 2 NAME Cook", "1 OCCU Cook | 2 NOTE Name: Cook"],
    ["stays too if it holds a pointer", "1 HEAL Gout | 2 ALIA @I1@", "1 _HEAL Gout | 2 ALIA @I1@ | 1 NOTE HEAL: Gout"],
  ])("%s", async (_, lines, expected) => expect(await converted(lines)).toBe(expected));
});

describe("a link to no record says that it is one", () => {
  test.each([
    ["7.0", "1 FAMC @VOID@ | 2 NOTE Link to a missing record: @F9@"],
    ["5.5.1", "1 NOTE Family as child (FAMC): Link to a missing record: @@F9@@"],
  ])("in %s", async (to, expected) => expect(await converted("1 FAMC @F9@", "5.5.1", to)).toBe(expected));

  test.each(["@I9@", "@VOID@", "Tom"])("and does not make a man the wife, after HUSB %s", async (value) => {
    const copy = await converted(`1 SEX M | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB ${value}`, "7.0");
    expect(copy).toMatch(/FAM \| 1 HUSB @I1@ \| 1 NOTE Husband/);
  });
});

test.each([
  ["1 DEAT", "1 DEAT Y"],
  ["1 SEX F | 1 DEAT | 2 DATE | 2 PLAC", "1 SEX F"],
  ["1 OCCU Mil\x01ler", "1 OCCU Mil␁ler"],
  ["1 NAME  Eve   /Moss/ ", "1 NAME Eve /Moss/"],
  ["1 BIRT | 2 DATE 1850 | 3 CONT at dawn", "1 BIRT | 2 DATE 1850 | 3 PHRASE at dawn"],
])("the value of %j is made to fit", async (lines, expected) => expect(await converted(lines)).toBe(expected));
