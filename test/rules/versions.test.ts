import { describe, expect, test } from "vitest";
import { validate } from "../../src/index.js";
import { convertSoundly, file, findings } from "../helpers.js";

const saying = (version) => file(`<EF><BB><BF>0 HEAD | 1 GEDC | 2 VERS ${version} | 0 TRLR`);
const helpsOf = async (body, version = "7.0") => (await validate(file(body, version))).findings.map(({ help }) => help);

describe("with --as", () => {
  test.each([
    ["7.0.14", "7.0", []],
    ["5.5.1", "7.0", ["info other-version"]],
    ["7.1", "7.0", ["info other-version"]],
    ["7.0", "7.1", ["info other-version"]],
    ["seven", "7.0", ["error missing-version"]],
    ["9.0", "7.0", ["warning missing-version"]],
    ["seven", "gedc", []],
    ["7.0", "gedc", []],
  ])("a header of %s, checked as %s, gets %j", async (version, as, expected) => {
    const report = await validate(saying(version), { as });
    expect(report.findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
  });

  test("no notice misquotes the header", async () => {
    const report = await validate(file("1 FACT Tall | 2 TYPE Build", "5.5.1", "ANSEL"), { as: "5.5" });
    expect(report.findings.filter(({ rule }) => rule === "other-version")).toMatchObject([
      { message: expect.stringMatching(/^the header says 5\.5\.1, but the file was checked as 5\.5,/) },
    ]);
  });
});

describe("in a later minor version", () => {
  test.each([
    "1 BURI | 2 DATE COPTIC 1556",
    "1 BURI | 2 DATE BET 1839 AND COPTIC 3 THOUT 1556 AM",
    "1 SOUR @VOID@ | 2 QUAY 4",
  ])("%s counts as an extension", async (body) => {
    expect(await findings(body, "7.1")).toEqual([expect.stringContaining("info other-version")]);
    expect(await findings(body, "7.0")).toEqual([expect.stringContaining("error")]);
    expect(String(await convertSoundly(file(body, "7.1")))).toContain(body.split(" ").at(-1));
  });

  test.each(["31 JUN 1840", "JUNE 1840", "ABOUT 1840", "JULIAN 3 THOUT 1840", "COPTIC", "COPTIC soon"])(
    "the date %s is still wrong",
    async (date) => {
      expect(await findings(`1 BURI | 2 DATE ${date}`, "7.1")).toContainEqual(expect.stringContaining("invalid-date"));
    },
  );
});

describe("the help", () => {
  test.each([
    ["0 @N1@ NOTE Ferry", "SNOTE"],
    ["1 NOTE @N1@ | 0 @N1@ NOTE Ferry", "SNOTE"],
    ["1 SNOTE @N1@ | 0 @N1@ NOTE Ferry", "SNOTE"],
    ["1 ASSO @VOID@ | 2 RELA Witness", "ROLE"],
    ["1 NAME Tova | 2 ROMN Tova", "TRAN"],
    ["1 BIRT | 2 PLAC Hull | 3 FONE Hal", "TRAN"],
    ["1 AFN 12-AB | 1 RFN 7 | 1 RIN 8", "EXID"],
    ["1 WAC | 2 DATE 1900", "INIL"],
  ])("for %s names 7.0's %s", async (body, tag) => {
    const helps = await helpsOf(body);
    expect(helps.length).toBeGreaterThan(0);
    for (const help of helps) expect(help).toMatch(new RegExp(`${tag}.* in place of`));
  });

  test.each([
    ["1 BIRT Y | 2 RIN 8", /EXID/],
    ["1 BIRT | 2 PLAC Hull | 3 MAP | 4 LATI N1 | 4 LATI N2 | 4 LONG E1", /NOTE/],
    ["1 CREA | 2 DATE 1 MAY 2020 | 2 DATE 2 MAY 2020", /event|NOTE/],
  ])("for %s advises nothing that has no place there", async (body, advice) => {
    expect(await helpsOf(body)).toEqual([expect.not.stringMatching(advice)]);
  });
});

test("a month's length names the era of its year", async () => {
  const report = await validate(file("1 BURI | 2 DATE JULIAN 29 FEB 44 BCE"));
  expect(report.findings).toMatchObject([{ message: "February 44 BCE has 28 days" }]);
});
