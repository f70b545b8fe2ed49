import { describe, expect, test } from "vitest";
import { validate } from "../../src/index.js";
import { file, findings, lines, messages } from "../helpers.js";

const date = (text) => `1 BIRT | 2 DATE ${text}`;
const rulesOf = async (body, version) =>
  (await findings(body, version)).map((text) => text.replace(/ \S+$/, "")).join(", ");

describe("dates", () => {
  test.each([
    ["7.0", ["29 FEB 2000", "JULIAN 29 FEB 1900", "1 JAN 44 BCE", "HEBREW 30 CSH 5785", "HEBREW 30 ADR 5784"]],
    ["7.0", ["FRENCH_R 6 COMP 3", "_MAYA 3 _POP 12 _ERA", "TO 1900", "BET JULIAN 1700 AND GREGORIAN 1760", "ABT 900"]],
    ["5.5.1", ["3 Feb 1900", "11 FEB 1731/32", "1699/00", "44 B.C.", "(at dawn)", "INT 1900 (about then)"]],
    ["5.5.1", ["@#DFRENCH R@ 1 VEND 12", "ABT @#DJULIAN@ 1700", "@#DUNKNOWN@ 3 moons"]],
    ["5.5.2", ["11 FEB 1731/2", "044B.C."]],
  ])("%s allows %j", async (version, dates) => {
    for (const text of dates) expect(await findings(date(text), version), text).toEqual([]);
  });

  test.each([
    ["7.0", "29 FEB 1900", "8-14"],
    ["7.0", "JULIAN 29 FEB 1901", "15-21"],
    ["7.0", "HEBREW 30 CSH 5784", "15-21"],
    ["7.0", "FRENCH_R 31 VEND 12", "17-24"],
    ["7.0", "HEBREW 5700 BCE", "20-23"],
    ["7.0", "3 TVT 1900", "10-13"],
    ["7.0", "3 Feb 1900", "10-13"],
    ["7.0", "0 JAN 1900", "8-9"],
    ["7.0", "0", "8-9"],
    ["7.0", "1699/00", "8-15"],
    ["7.0", "@#DJULIAN@ 1700", "8-18"],
    ["7.0", "BET 1900", "8-16"],
    ["5.5.1", "1699/01", "8-15"],
    ["5.5.1", "11 FEB 1731/2", "15-21"],
    ["5.5.1", "ABT 1900 (or so)", "17-24"],
    ["5.5.1", "JULIAN 1700", "8-19"],
    ["5.5.2", "19000", "8-13"],
    ["5.4", "@#DJULIAN@ 1700", "8-18"],
  ])("%s refuses %s", async (version, text, columns) => {
    expect(await findings(date(text), version)).toEqual([`error invalid-date 2:${columns}`]);
  });

  test("an exact date and a period take no other form", async () => {
    expect(await findings("1 CHAN | 2 DATE 1900 | 1 NO NATU | 2 DATE ABT 1900")).toEqual([
      "error invalid-date 2:8-12",
      "error invalid-date 4:8-16",
    ]);
  });
});

describe("one fault gives one finding", () => {
  test.each([
    ["7.0", "1 BIRT | 3 DATE 1871 | 4 TIME 9:00", "error invalid-level 2:1-2"],
    ["7.0", "1 XYZ | 2 DATE soon | 2 ABC", "error unknown-tag 1:3-6"],
    ["7.0", "1 NOTE a | 2 brothers left", "error invalid-line 2:1-16"],
    ["7.0", "1 birt | 2 DATE 1871", "error invalid-tag 1:3-7"],
    ["7.0", "1\tSEX F", "error extra-whitespace 1:2-3"],
    ["7.0", "1 FAMS  @F1@ | 0 @F1@ FAM | 1 WIFE @I1@", "error extra-whitespace 1:8-13"],
    ["7.0", "1 FAMS @f1@ | 0 @F1@ FAM | 1 WIFE @I1@", "error dangling-pointer 1:8-12"],
    ["7.0", "1 NAME 𝒜 /B/ | 2 TYPE alias", "error invalid-value 2:8-13"],
    ["5.5.1", "1 BIRT | 2 DATE  3 FEB  1900", "warning extra-whitespace 2:8-20"],
    ["5.5.1", "1 NAME Ada /Quill/ | 2 TYPE \u00a0", "warning extra-whitespace 2:8-9"],
    ["5.5.1", "1 NCHI none", "error invalid-integer 1:8-12"],
    ["5.5.1", "1 BIRT | 2 DATE BET 3 AND 5 MAY 1850", "warning doubtful-date 2:8-28"],
    ["5.5.1", "1 OBJE | 2 FILE a.jpg | 2 FORM jpg", "error misplaced-tag 3:3-7"],
    ["5.5.1", `1 OCCU ${"x".repeat(250)}`, "warning line-too-long 1:255-258"],
  ])("%s: %j", async (version, body, finding) => {
    expect(await findings(body, version)).toEqual([finding]);
  });
});

test.each([
  ["7.0", "1 _ANY thing | 2 _A b | 2 NOTE x | 2 DATE whenever"],
  ["7.0", "1 NOTE  @X@ | 1 NOTE ada@example.com | 1 NOTE @@ada | 2 CONT | 2 CONT \ttab"],
  ["7.0", "1 SEX _OWN | 1 FAMC @VOID@ | 1 BIRT | 2 DATE | 3 PHRASE In the flood year"],
  ["5.5.1", `1 NOTE ${"é".repeat(247)} | 1 NOTE ada@@example.com | 1 DEAT y | 1 BURI Y`],
  ["5.5.1", "1 NOTE ada@ | 2 CONC @example.com | 1 SOUR @OTHER:S1@"],
])("%s has no finding for %j", async (version, body) => {
  expect(await findings(body, version)).toEqual([]);
});

test.each(["7.0", "5.5.2", "5.5.1", "5.5", "5.4"])(
  "in %s, raw text is reported on each of its lines",
  async (version) => {
    const body =
      "1 NOTE Present were | 14 - two nieces | 2 brothers left | 3 MAY was the day |  | and 1 cousin | 1 SEX F";
    expect((await findings(body, version)).map((text) => text.replace(/:.*/, ""))).toEqual(
      [2, 3, 4, 6].map((line) => `error invalid-line ${line}`),
    );
  },
);

test.each([
  ["7.0", "error"],
  ["5.5.2", "error"],
  ["5.5.1", "warning"],
  ["5.5", "warning"],
  ["5.4", "warning"],
])("in %s, a last line with no line end is one %s", async (version, severity) => {
  expect((await validate(file("1 SEX F", version).subarray(0, -1))).findings).toMatchObject([
    { severity, rule: "line-ends" },
  ]);
});

test("GEDC needs no last line end, and judges that line like any other", async () => {
  const check = async (text) => (await validate(Buffer.from(text), { as: "gedc" })).findings.map(({ rule }) => rule);
  expect(await check("0 HEAD\n0 A b")).toEqual([]);
  expect(await check("0 HEAD\n1 CHAR")).toEqual(["missing-value"]);
});

describe("each difference between neighbouring versions, from both sides", () => {
  const [OK, MISPLACED] = ["", "error misplaced-tag"];
  test.each([
    ["1 NOTE a |  | 1 SEX F", { "5.5.1": "warning blank-line", "5.5.2": "error blank-line" }],
    ["1  SEX F", { "5.5.1": "warning extra-whitespace", "5.5.2": "error extra-whitespace" }],
    ["1 NOTE a\r\n1 SEX F", { "5.5.1": OK, "7.0": "warning line-ends", "5.5.2": "error line-ends" }],
    ["0 @I.1@ INDI | 1 SEX F", { "5.5.1": OK, "5.5.2": "error invalid-identifier" }],
    ["0 @i-1@ INDI | 1 SEX F", { "5.5.2": OK, "7.0": "error invalid-identifier" }],
    ["1 _A-B x", { "5.5.1": "error invalid-tag", "5.5.2": OK, "7.0": "error invalid-tag" }],
    [
      "1 OCCU Ferry | 2 CONC man",
      { "5.5.1": "warning invalid-continuation", "5.5.2": OK, "7.0": "error invalid-continuation" },
    ],
    ["1 RESI | 2 PHON 555-0100", { "5.5.1": "warning missing-substructure", "5.5.2": OK }],
    ["1 BAPL | 2 DATE 1950", { "5.5.1": OK, "5.5.2": MISPLACED, "7.0": OK }],
    ["0 @B1@ SUBN | 1 ANCE 2", { "5.5.1": OK, "5.5.2": MISPLACED, "7.0": MISPLACED }],
    ["1 RFN 12", { "5.5.1": OK, "5.5.2": MISPLACED }],
    ["1 AFN 12", { "5.5.1": OK, "5.5.2": MISPLACED }],
    ["1 SUBM @U1@", { "5.5.1": OK, "5.5.2": MISPLACED }],
    ["0 @F1@ FAM | 1 SUBM @U1@", { "5.5.1": OK, "5.5.2": MISPLACED }],
    ["1 CHAN | 2 DATE 1 JAN 2000 | 3 TIME 9:05", { "5.5.1": OK, "5.5.2": "error invalid-time" }],
    ["1 BIRT | 2 PLAC Hull | 3 FORM Town, Country", { "5.5.1": "warning place-form", "5.5.2": "error place-form" }],
    ["1 RESI | 2 ADDR a | 3 CONT b | 2 EMAIL c", { 5.5: `info other-version, ${MISPLACED}`, "5.5.1": OK }],
    ["1 NOTE a | 2 SOUR b", { 5.5: OK, "5.5.1": MISPLACED }],
    ["1 RIN 1", { 5.4: MISPLACED, 5.5: OK }],
    ["1 NAME Ada | 2 NICK Addie", { 5.4: MISPLACED, 5.5: OK }],
    ["1 DSCR Tall | 2 CONT and grey", { 5.4: OK, 5.5: "warning invalid-continuation", "5.5.1": OK }],
    ["1 DEAT | 2 AGE < 8y", { 5.4: "error invalid-age", 5.5: OK }],
    ["1 DEAT | 2 AGE CHILD", { "5.5.1": OK, "7.0": "error invalid-age" }],
    ["1 DEAT | 2 AGE 3w", { "5.5.1": "error invalid-age", "7.0": OK }],
    ["1 DEAT", { "5.5.1": "warning empty-structure", "7.0": "error empty-structure" }],
    ["1 NOTE a@b", { "5.5.1": "warning at-sign", "7.0": OK }],
    ["1 NO NATU", { "5.5.1": MISPLACED, "7.0": OK }],
    ["1 FAMC @VOID@", { "5.5.1": "error dangling-pointer", "7.0": OK }],
    ["1 NEW x", { "7.0": "error unknown-tag", 7.1: "info other-version" }],
  ])("%j", async (body, expected) => {
    for (const [version, rules] of Object.entries(expected)) expect(await rulesOf(body, version), version).toBe(rules);
  });

  test.each([
    ["\ufeff0 HEAD | 1 SOUR X | 1 GEDC | 2 VERS 5.5.2 | 1 CHAR UTF-8 | 0 TRLR", OK],
    ["0 HEAD | 1 SOUR X | 1 GEDC | 2 VERS 5.5.2 | 1 CHAR UTF-8 | 0 TRLR", "error byte-order-mark"],
    ["0 HEAD | 1 SOUR X | 1 GEDC | 2 VERS 5.5.2 | 1 CHAR ANSEL | 0 TRLR", "error character-set"],
    ["\ufeff0 HEAD | 1 SOUR X | 1 GEDC | 2 VERS 5.5.2 | 1 CHAR UTF-8 | 2 VERS 15 | 0 TRLR", MISPLACED],
    [
      "0 HEAD | 1 SOUR X | 1 GEDC | 2 VERS 5.5.1 | 2 FORM LINEAGE-LINKED | 1 CHAR UTF-8 | 0 @I@ INDI | 1 SEX F | 0 TRLR",
      "error missing-substructure",
    ],
  ])("the header %j", async (body, rules) => {
    expect(await rulesOf(body)).toBe(rules);
  });

  test("only 5.4 has media records after the trailer", async () => {
    const media = lines("0 @O1@ OBJE | 1 FORM gif | 1 FILE a.gif | 1 BLOB | 2 CONT !80`` | 1 EOBJ | 0 END\n");
    const check = async (version) =>
      (await validate(Buffer.concat([file("1 SEX F", version), Buffer.from(media)]))).findings;
    expect(await check("5.4")).toEqual([]);
    expect((await check("5.5"))[0].rule).toBe("record-order");
  });
});

test.each([
  ["5.5.5", "5.5.5"],
  ["5.5 EL", "5.5.1"],
  ["5.6", "5.5.1"],
  ["5.3", "5.5"],
  ["4.0", "5.5"],
  ["7.1", "7.1"],
])("%s is named, and gets one notice", async (version) => {
  const report = await validate(file("1 SEX F", version, version < "5.4" ? "ANSEL" : "UTF-8"));
  expect(report.version).toBe(version);
  expect(report.findings.filter(({ rule }) => rule === "other-version")).toHaveLength(1);
  expect(report.counts.error).toBe(0);
});

test.each([
  ["0 HEAD | 0 @a b@ Poem | 1 line one | 2 CONT two | 1 by @c@ | 0 @c@ Poet", []],
  ["0 HEAD | 0 A | 2 B", ["invalid-level"]],
  ["0 HEAD | 0 A @b@", ["dangling-pointer"]],
  ["0 HEAD | 0 @a@ A | 1 @a@ B", ["duplicate-identifier"]],
  ["0 HEAD | 1 @a@ CHAR UTF-8", ["invalid-identifier"]],
  ["0 HEAD | 0 A x | 1 B | 1 CONT y", ["invalid-continuation"]],
])("as GEDC, %j has %j", async (body, rules) => {
  expect((await validate(file(body), { as: "gedc" })).findings.map(({ rule }) => rule)).toEqual(rules);
});

describe("extensions that a schema documents", () => {
  const withTag = (uri, body) =>
    `\ufeff0 HEAD | 1 GEDC | 2 VERS 7.0 | 1 SCHMA | 2 TAG _X https://gedcom.io/terms/v7/${uri} | 0 @I1@ INDI | ${body} | 0 TRLR`;

  test("a relocated structure is held to its standard type", async () => {
    expect(await findings(withTag("DATE", "1 _X 3 MAY 1871"))).toEqual([]);
    expect(await findings(withTag("DATE", "1 _X 31 APR 1871"))).toEqual(["error invalid-date 7:6-12"]);
  });

  test("an alias of a calendar has that calendar's days", async () => {
    expect(await findings(withTag("cal-JULIAN", date("_X 29 FEB 1900")))).toEqual([]);
    expect(await findings(withTag("cal-JULIAN", date("_X 30 FEB 1900")))).toEqual(["error invalid-date 8:11-17"]);
  });
});

test.each([
  ["1 BRIT Y", "did you mean BIRT"],
  ["1 BRITH Y", "did you mean BIRT"],
  ["1 BIRT | 2 DATE 05/08/1902", '"5 AUG 1902" or "8 MAY 1902"'],
  ["0 @B1@ SUBN | 1 ANCE 2", "5.5.1 has it"],
  ["1 FAMS @f1@ | 0 @F1@ FAM | 1 WIFE @I1@", "did you mean @F1@"],
  ["1 BIRT | 2 DATE 9 October 1874", 'write it as "9 OCT 1874"'],
])("the help for %j names the near miss", async (body, help) => {
  expect((await validate(file(body))).findings[0].help).toContain(help);
});

test("a file that says 5.5 and uses tags of 5.5.1 gets one hint", async () => {
  expect(await messages("other-version", "1 FACT a | 1 FACT b", { version: "5.5" })).toEqual([
    "the header says 5.5, but the file uses tags of 5.5.1, such as INDI.FACT",
  ]);
});
