import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { VERSIONS } from "../../src/grammar/versions.js";
import { convert, extract, lint, read, redact, validate } from "../../src/index.js";
import { file, findings, folderWith, gedcom, header } from "../helpers.js";

const conflict = (ours, theirs, base = undefined) =>
  ["<<<<<<< HEAD", ours, base && `||||||| 1a2b3c4 | ${base}`, "=======", theirs, ">>>>>>> census"]
    .filter(Boolean)
    .join(" | ");
const rulesOf = async (input, check = validate, options = {}) =>
  (await check(input, options)).findings.map(({ rule }) => rule);
const SEXES = `1 NAME Tova /Voss/ | ${conflict("1 SEX F", "1 SEX M")}`;

describe("a conflict is one finding", () => {
  test.each([...VERSIONS, "gedc"])("in %s", async (as) => {
    expect(await rulesOf(file(SEXES, as === "gedc" ? "7.0" : as), validate, { as })).toEqual(["merge-conflict"]);
  });

  test.each([
    ["with the old lines", `1 BIRT | ${conflict("2 DATE 1840", "2 DATE 1841", "2 DATE 1839")}`],
    ["inside a note", `1 NOTE She sailed | ${conflict("2 CONT in May.", "2 CONT in June.")} | 2 CONT Alone.`],
    ["with an empty side", `1 SEX F | ${conflict("", "1 OCCU Cooper")}`],
    ["with longer markers", "1 SEX F | <<<<<<<<<< ours | 1 OCCU Cooper | ========== | 1 SEX M | >>>>>>>>>> theirs"],
    ["without its end", "1 SEX F | <<<<<<< Updated upstream | 1 OCCU Cooper"],
    ["without its start", "1 SEX F | >>>>>>> 1a2b3c4 (Add Tova's trade) | 1 OCCU Cooper"],
  ])("%s", async (_, body) => {
    expect(await findings(body)).toEqual([expect.stringMatching(/^error merge-conflict 2:1-/)]);
  });

  test("in the header, and around the whole file", async () => {
    const dates = conflict("1 DATE 1 MAY 2020", "1 DATE 2 MAY 2020");
    const whole = "0 HEAD | 1 GEDC | 2 VERS 7.0 | 0 @I1@ INDI | 1 SEX F | 0 TRLR";
    expect(await rulesOf(file(`<EF><BB><BF>0 HEAD | ${dates} | 1 GEDC | 2 VERS 7.0 | 0 TRLR`))).toEqual([
      "merge-conflict",
    ]);
    expect(await rulesOf(file(conflict(whole, whole)))).toEqual(["merge-conflict"]);
  });

  test("where both sides add people, and share an identifier and a last line", async () => {
    const person = (xref, name) => `0 ${xref} INDI | 1 NAME ${name} /Voss/`;
    const added = conflict(person("@I2@", "Ivo"), `${person("@I2@", "Ivo")} | 1 FAMC @F1@ | ${person("@I3@", "Una")}`);
    const family = "0 @F1@ FAM | 1 WIFE @I1@ | 1 CHIL @I2@ | 1 CHIL @I3@";
    const report = await lint(file(`${family} | ${person("@I1@", "Tova")} | 1 FAMS @F1@ | ${added} | 1 FAMC @F1@`));
    expect(report.findings).toMatchObject([
      { rule: "merge-conflict", record: "@I2@", message: "git left a merge conflict from here to line 20" },
    ]);
  });
});

test("each conflict has its finding, and other records are still checked", async () => {
  const other = "1 SEX Q | 1 SOUR @S9@";
  const body = `0 @I0@ INDI | ${other} | 0 @I1@ INDI | ${SEXES} | 0 @I2@ INDI | ${other} | 0 @I3@ INDI | ${SEXES}`;
  const each = ["invalid-value", "dangling-pointer", "merge-conflict"];
  expect(await rulesOf(file(body))).toEqual([...each, ...each]);
});

test("with the rule off, the faults that a conflict brings are not hidden", async () => {
  const config = { rules: { "merge-conflict": "off" } };
  expect(await rulesOf(file(SEXES), lint, { config })).toContain("repeated-substructure");
});

test.each([
  "=======",
  "Part one | ======= | Part two",
  "||||||| tally",
  "<<<<<<<",
  "<<<<<<< READ THIS >>>>>>>",
  ">>>>>>> He wrote back in May",
  "Una wrote: | >>>>>>> Thanks",
  "2 CONT <<<<<<< HEAD | 2 CONT ======= | 2 CONT >>>>>>> census",
])("%s in a note is no conflict, and is converted", async (text) => {
  const input = file(`1 NOTE Letters | ${text}`);
  expect(await rulesOf(input)).not.toContain("merge-conflict");
  expect(String(Buffer.from((await convert(input, { to: "5.5.1" })).bytes))).toContain(text.split(" | ").at(-1));
});

describe("a file with a conflict", () => {
  const input = file(SEXES, "5.5.1");
  const refusal = `line ${header("5.5.1").split("\n").length + 2} marks a git merge conflict`;

  test.each([
    ["convert", convert, { to: "7.0" }],
    ["a change of encoding", convert, { encoding: "utf-8" }],
    ["redact", redact, {}],
    ["extract", extract, { ancestors: ["@I1@"] }],
  ])("is refused by %s before anything is written", async (_, job, options) => {
    const folder = folderWith();
    await expect(job(input, { ...options, output: join(folder, "copy.ged") })).rejects.toThrow(refusal);
    expect(readdirSync(folder)).toEqual([]);
  });

  test("is left alone by --fix, with exit 2", () => {
    const fixable = file(`1 occu Cooper | 0 @I2@ INDI | ${SEXES}`);
    const cwd = folderWith({ "a.ged": fixable });
    expect(gedcom("lint --fix a.ged", { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("line 8 marks a git merge conflict"),
    });
    expect(readFileSync(join(cwd, "a.ged"))).toEqual(fixable);
  });

  test("loses no line to read", async () => {
    const records = [];
    for await (const record of read(input)) records.push(record);
    expect(JSON.stringify(records)).toMatch(/<<<<<<< HEAD.*"F".*=======.*"M".*>>>>>>> census/);
  });
});
