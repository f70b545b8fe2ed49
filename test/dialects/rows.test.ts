import { describe, expect, test } from "vitest";
import { tagsIn } from "../../src/dialects/lookup.js";
import { PROGRAM_TAGS } from "../../src/dialects/tags.js";
import { convert, redact } from "../../src/index.js";
import { exposedBy } from "../convert/promises.js";
import { converted, corpus, describeShared, file, header, messages } from "../helpers.js";

const COPIES = [
  { to: "7.0" },
  { to: "5.5.1" },
  { to: "5.5.2" },
  { to: "5.5.1", portable: true },
  { to: "7.0", portable: true },
];
const redacted = async (body, version = "5.5.1") => String(Buffer.from((await redact(file(body, version))).bytes));

/** A tag with several values, on people who are hidden or not for several reasons, and under their events. */
function treeWith(tag) {
  const lives = ["", " | 1 BIRT | 2 DATE 1910", " | 1 BIRT | 2 DATE 1990", " | 1 DEAT Y", " | 1 DEAT"];
  const values = ["", " Y", " N", " Fever", " N/A", " Y | 2 DATE 1850"];
  const lines = values.flatMap((value) => [
    ...lives.map((life) => `1 ${tag}${value}${life}`),
    `1 DEAT Y | 2 ${tag}${value.replace("2 DATE", "3 DATE")}`,
    ...(tag.startsWith("__")
      ? [`1 _FLGS | 2 ${tag}${value.split(" |")[0]} | 1 DEAT`, `1 DEAT Y | 2 _FLGS | 3 ${tag}`]
      : []),
  ]);
  return file(lines.map((line, at) => `0 @I${at}@ INDI | 1 NAME Eve /Moss/ | ${line}`).join(" | "), "5.5.1");
}

describe("whom redact hides in a file, it hides in each copy", () => {
  test.each(PROGRAM_TAGS.map((row) => tagsIn(row)[0]))("with %s", async (tag) => {
    const input = treeWith(tag);
    for (const options of COPIES) expect(await exposedBy(input, options)).toEqual([]);
  });

  test.each([
    ["5.5.1", "1 RESN private | 1 DEAT Y"],
    ["5.5.1", "1 RESN locked | 1 RESN privacy | 1 DEAT Y"],
    ["5.5.1", "1 RESN top secret and confidential | 1 DEAT Y"],
    ["5.5.1", "1 RESN locked, private | 1 DEAT Y"],
    ["5.5.1", "1 DEAT n/a"],
    ["5.5.1", "1 DEAT - | 1 BIRT | 2 DATE 1980"],
    ["5.5.1", "1 DEAT N | 1 BIRT | 2 DATE 1915"],
    ["7.0", "1 RESN LOCKED, _PRIVATE | 1 DEAT Y"],
    ["7.0", "1 NO DEAT | 1 BIRT | 2 DATE 1915"],
    ["7.0", "1 RESN LOCKED, PRIVACY | 1 DEAT Y"],
  ])("with %s %s", async (version, lines) => {
    expect(await redacted(`1 NAME Eve | ${lines}`, version)).not.toContain("Eve");
    for (const options of COPIES) expect(await exposedBy(file(lines, version), options)).toEqual([]);
  });

  test.each([
    [
      "a one-way link",
      "1 BIRT | 2 DATE 1871 | 1 FAMS @F1@ | 0 @F1@ FAM | 1 WIFE @I1@ | 0 @I3@ INDI | 1 SEX M | 1 FAMS @F1@",
    ],
    ["an unknown line under a death", "1 DEAT | 2 XYZ drowned | 1 BIRT | 2 DATE 1980"],
    [
      "a day that does not exist",
      "1 DEAT | 2 DATE 31 APR 1903 | 1 FAMS @F1@ | 0 @F1@ FAM | 1 WIFE @I1@ | 1 CHIL @I3@ | 0 @I3@ INDI | 1 FAMC @F1@",
    ],
  ])("where a conversion mends %s", async (_, lines) => {
    for (const options of COPIES) expect(await exposedBy(file(lines, "5.5.1"), options)).toEqual([]);
  });

  test.each(["198", "ABT 19", "3 MAY 1985", "1868"])(
    "where the file breaks off after the birth date %s",
    async (date) => {
      const input = Buffer.from(`${header("5.5.1")}0 @I1@ INDI\n1 NAME Eve\n1 BIRT\n2 DATE ${date}`);
      for (const options of COPIES) expect(await exposedBy(input, options)).toEqual([]);
      const copy = String(Buffer.from((await convert(input, { to: "7.0" })).bytes));
      expect(copy).toContain(/\d{4}/.test(date) ? `2 DATE ${date}\n` : `2 DATE\n3 PHRASE ${date}\n`);
    },
  );

  describeShared("on the corpus", () => {
    test.each(["real", "more", "real-7.0"].flatMap(corpus))("%s", async (_, path) => {
      for (const options of [COPIES[0], COPIES[3]]) expect(await exposedBy(path, options)).toEqual([]);
    });
  });
});

describe("a mark of privacy", () => {
  const marks = PROGRAM_TAGS.filter(({ is, under }) => is === "private" && !under).flatMap(tagsIn);

  test.each(marks.filter((tag) => tag !== "_PUBLISH"))(
    "%s gets its RESN where there is a place for one",
    async (tag) => {
      expect(await converted(`1 ${tag}`)).toContain("1 RESN CONFIDENTIAL");
      expect(await converted(`1 OCCU Spy | 2 ${tag} Y`)).toContain("2 RESN CONFIDENTIAL");
      expect(await converted(`1 NAME Eve | 2 ${tag} Y`)).toBe(`1 NAME Eve | 2 _${tag.replace(/^_/, "")} Y`);
      expect(await converted(`1 ${tag} N`)).not.toContain("RESN");
    },
  );

  test("joins a lock, and goes with its line into no note", async () => {
    expect(await converted("1 RESN locked | 1 _PUBLISH N")).toBe("1 RESN CONFIDENTIAL, LOCKED | 1 _PUBLISH N");
    expect(await converted("1 HEAL Gout | 2 RESN privacy")).toBe("1 _HEAL Gout | 2 RESN privacy");
  });
});

describe("an extension with no value", () => {
  test.each([
    ["1 _MILT", "1 EVEN | 2 TYPE Military service"],
    ["1 SEX F | 1 _HEIG", "1 SEX F"],
    ["1 _SAILED", "1 _SAILED Y"],
    ["0 @F1@ FAM | 1 _NONE", "0 @F1@ FAM | 1 NCHI 0"],
    ["0 @F1@ FAM | 1 _STAT Never married | 1 MARR", "0 @F1@ FAM | 1 FACT Never married | 2 TYPE Marriage status"],
  ])("%s", async (lines, expected) => expect(await converted(lines)).toBe(expected));

  test("is a blank form if everyone has it", async () => {
    const people = Array.from({ length: 20 }, (_, at) => `0 @I${at}@ INDI | 1 SEX F | 1 _MILT`).join(" | ");
    expect(await converted(people)).not.toMatch(/MILT|EVEN/);
  });
});

describe("a rejected fact", () => {
  const REJECTED = "2 _FLGS | 3 __REJECTED Rejected";

  test("proves nothing to lint", async () => {
    const body = (flag) => `1 BIRT | 2 DATE 1900 | 1 DEAT | 2 DATE 1850${flag} | 1 DEAT | 2 DATE 1970`;
    expect(await messages("death-before-birth", body(""))).toHaveLength(1);
    expect(await messages("death-before-birth", body(` | ${REJECTED}`))).toEqual([]);
  });

  test("proves nothing to redact", async () => {
    expect(await redacted("1 NAME Eve | 1 BIRT | 2 DATE 1850")).toContain("Eve");
    for (const fact of ["1 BIRT | 2 DATE 1850", "1 BIRT | 2 DATE spring 1850", "1 BURI Y"])
      expect(await redacted(`1 NAME Eve | ${fact} | ${REJECTED}`)).not.toContain("Eve");
  });

  test("says so in a copy for another program, once", async () => {
    expect((await converted(`1 OCCU Pilot | ${REJECTED}`)).match(/2 NOTE Rejected/g)).toHaveLength(1);
  });
});

test("a picture with no file is a note with its caption and story", async () => {
  const story = "<metadataxml><content><line>&lt;p&gt;She sailed.&lt;/p&gt;</line></content><cemetery /></metadataxml>";
  const body = `1 OBJE @O1@ | 0 @O1@ OBJE | 1 FILE | 2 TITL Quay | 1 _DSCR At dawn | 1 _META ${story}`;
  expect(await converted(body)).toBe(
    `1 SNOTE @O1@ | 0 @O1@ SNOTE Picture with no file: Quay | 1 CONT At dawn | 1 CONT She sailed. | 1 _META ${story}`,
  );
});
