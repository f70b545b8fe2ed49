import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { converted, errorsOf, file } from "../helpers.js";

// Each translation has cases in which it must hold back, or it would publish, invent or lose something.

async function portable(body, version = "5.5.1", program = "EXAMPLE") {
  const input = Buffer.from(String(file(body, version)).replace("EXAMPLE", program));
  const { bytes } = await convert(input, { to: "5.5.1", portable: true });
  expect(await errorsOf(bytes)).toEqual([]);
  return String(Buffer.from(bytes)).replaceAll("\n", " | ");
}

describe("what is private", () => {
  test("does not become a name or a note that every program shows", async () => {
    const body = "1 NAME Eve | 2 _AKA Vera | 3 _PRIV Y";
    expect(await converted(body)).toBe(body);
  });

  test("gives the person no associate that would tell of the event", async () => {
    const body = (mark) => `1 CHR Y${mark} | 2 ASSO @I2@ | 3 ROLE GODP | 0 @I2@ INDI | 1 NAME Odo`;
    expect(await portable(body(""), "7.0")).toContain("1 ASSO @I2@");
    expect(await portable(body(" | 2 RESN PRIVACY"), "7.0")).not.toContain("ASSO");
  });

  test("stays a program's own record", async () => {
    expect(await portable("0 @D1@ _DIARY He drank | 1 _PRIV Y")).toContain("0 @D1@ _DIARY He drank | 1 _PRIV Y");
  });

  test("keeps its mark where 5.5.1 has no place for a restriction", async () => {
    const copy = await portable("0 @O1@ OBJE | 1 RESN CONFIDENTIAL | 1 FILE a.jpg | 2 FORM image/jpeg", "7.0");
    expect(copy).toContain("1 _RESN CONFIDENTIAL");
  });
});

describe("nothing is invented", () => {
  test("a family that has a child is not made childless", async () => {
    expect(await converted("1 FAMC @F1@ | 0 @F1@ FAM | 1 CHIL @I1@ | 1 _NONE")).not.toContain("NCHI");
  });

  test.each(["1 _LIVING Y | 1 CAUS Fever", "1 CAUS Fever | 2 _PROOF disproven"])("%s makes no death", async (body) => {
    expect(await converted(body)).not.toContain("DEAT");
  });

  test("children keep the order of their births, whichever is preferred", async () => {
    const children = "1 FAMC @F1@ | 0 @I2@ INDI | 1 FAMC @F1@ | 0 @F1@ FAM | 1 CHIL @I1@ | 1 CHIL @I2@ | 2 _PREF Y";
    expect(await portable(children)).toContain("1 CHIL @I1@ | 1 CHIL @I2@ | 0 TRLR");
  });

  test("a code with letters in it is no note", async () => {
    expect(await portable("1 _STAMP 7f3a-cafe-91 | 1 _VIEW mode=wide")).not.toContain("NOTE");
  });

  test("a source and its picture make no circle, which 7.0 forbids", async () => {
    const copy = await converted("0 @S1@ SOUR | 1 OBJE @O1@ | 0 @O1@ OBJE | 1 FILE a.jpg | 2 FORM jpg | 1 SOUR @S1@");
    expect(copy).toContain("1 _SOUR @S1@");
  });
});

describe("nothing is lost", () => {
  test("one program's setting is another's words", async () => {
    expect(await portable("1 SEX F | 1 _TAG Emigrant", "5.5.1", "Legacy")).not.toContain("Emigrant");
    expect(await portable("1 SEX F | 1 _TAG Emigrant")).toContain("1 NOTE Tag: Emigrant");
  });

  test("an unknown event keeps its own type", async () => {
    expect(await portable("1 _VOYAGE | 2 TYPE Steerage | 2 DATE 1850")).toContain("1 EVEN | 2 TYPE Voyage: Steerage");
  });

  test("an ordinance that lacks a line stays for the programs that know it", async () => {
    expect(await converted("1 SLGC | 2 TEMP LONDO", "5.5.1", "5.5.1")).toContain("1 _SLGC | 2 TEMP LONDO");
  });

  test("the mark of rich text stays while there is markup that was not understood", async () => {
    expect(await portable('1 NOTE See <rec=1,"Odo"> | 2 _FMT 1', "5.5.1", "FAMILY_HISTORIAN")).toContain("2 _FMT 1");
    expect(await portable("1 NOTE See <b>Odo</b> | 2 _FMT 1", "5.5.1", "FAMILY_HISTORIAN")).not.toContain("_FMT");
  });
});

test.each([
  ["M", "HUSB", "WIFE"],
  ["F", "WIFE", "HUSB"],
])("a one-way link puts no one of sex %s in the other role, though that is free", async (sex, own, other) => {
  const tree = (role) => `1 SEX ${sex} | 1 FAMS @F1@ | 0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 ${role} @I2@`;
  expect(await converted(tree(own))).toBe(tree(own));
  expect(await converted(tree(other))).toBe(`${tree(other)} | 1 ${own} @I1@`);
});

test("only a link with the same tag and the same record is a repeat", async () => {
  const family = (id) => `0 @F${id}@ FAM | 1 WIFE @I1@`;
  const body = `1 FAMS @F1@ | 1 FAMS @F2@ | ${family(1)} | ${family(2)}`;
  expect(await converted(body)).toBe(body);
});

test("a title goes to its link's only file, and stays with a link to two", async () => {
  const scan = (name) => `2 FILE ${name}.jpg | 3 FORM jpg`;
  expect(await converted(`1 OBJE | ${scan("a")} | ${scan("b")} | 2 TITL Mill`)).toMatch(/1 OBJE @\w+@ \| 2 TITL Mill/);
  expect(await converted(`1 OBJE | ${scan("a")} | 2 TITL Mill`)).toMatch(/1 FILE a\.jpg .*2 TITL Mill/);
});

test("a second DATA joins the first, unless each has its own date", async () => {
  const citation = (data) => `1 SOUR @S1@ | ${data} | 0 @S1@ SOUR | 1 TITL Bible`;
  expect(await converted(citation("2 DATA | 3 TEXT Born | 2 DATA | 3 DATE 1871"))).toBe(
    citation("2 DATA | 3 TEXT Born | 3 DATE 1871"),
  );
  expect(await converted(citation("2 DATA | 3 DATE 1870 | 2 DATA | 3 DATE 1871"))).toMatch(
    /2 DATA \| 3 DATE 1870 \| 2 NOTE .*1871/,
  );
});

test("a date stays where an age is taken out of it", async () => {
  expect(await converted("1 DEAT | 2 DATE 1871 infant")).toContain("1 DEAT | 2 DATE 1871 | 2 AGE < 1y");
});
