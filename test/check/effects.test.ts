import { describe, expect, test } from "vitest";
import { lint, validate } from "../../src/index.js";
import { inflect } from "../../src/report/text.js";
import { RULES } from "../../src/rules/index.js";
import { file, folderWith, gedcom, zipOf } from "../helpers.js";

test.each([
  ["1 BIRT | 2 DATE 1850 | 2 RIN 17", "harmless misplaced-tag"],
  ["1 CAUS Fever", "loses misplaced-tag"],
  ["1 CAUS", "harmless misplaced-tag"],
  ["1 HEAL Asthma", "loses unknown-tag"],
  ["1 FSID KWCB-1Z9", "harmless unknown-tag"],
  ["0 @U2@ SUBM | 1 NAME Bo | 1 COMM Write to me", "harmless unknown-tag"],
  ["0 @U2@ SUBM | 1 LANG English", "harmless missing-substructure"],
  ["1 BIRT | 2 DATE spring 1850", "loses invalid-date"],
  ["1 BIRT | 2 DATE 31 APR 1850", "mistake invalid-date"],
  ["1 CHAN | 2 DATE 31 APR 2001", "harmless invalid-date"],
  ["1 BIRT | 2 DATE BET 1900 AND 1880", "mistake date-order"],
  ["1 FAMC @F9@", "loses dangling-pointer"],
  ["1 SUBM @U9@", "harmless dangling-pointer"],
  ["1 DEAT", "loses empty-structure"],
  ["1 DEAT | 1 _LIVING Y", "harmless empty-structure"],
  ["1 BIRT", "harmless empty-structure"],
  ["1 NOTE a\tb", "harmless control-character"],
  ["1 SEX F | 1 SEX M", "loses repeated-substructure"],
  ["1 SEX F | 1 SEX F", "harmless repeated-substructure"],
  ["1 BIRT Y | 3 DATE 1850", "blocks invalid-level"],
  ["1 NOTE She ran | the ferry", "blocks invalid-line"],
  ["1 SEX F | 0 @I1@ INDI | 1 SEX M", "blocks duplicate-identifier"],
  ["0 INDI | 1 SEX F", "blocks invalid-identifier"],
  ["0 @I1@ indi | 1 SEX F", "blocks invalid-tag"],
  ["1 sex F", "loses invalid-tag"],
])("%s is %s", async (body, expected) => {
  const { findings } = await validate(file(body, "5.5.1"));
  expect(findings.map(({ effect, rule }) => `${effect} ${rule}`)).toEqual([expected]);
});

test.each([
  ["ANSI", "Ren<E9>e M<FC>ller", "harmless"],
  ["IBMPC", "Renee", "harmless"],
  ["IBMPC", "Ren<82>e M<81>ller", "loses"],
  ["ANSEL", "Renée Müller", "blocks"],
])("CHAR %s over the name %s is %s", async (char, name, effect) => {
  const { findings } = await validate(file(`1 NAME ${name}`, "5.5.1", char));
  expect(findings).toMatchObject([{ rule: "character-set", effect }]);
});

test.each([
  ["every family has one, is a blank form", 0, "harmless"],
  ["some family has none, says that they married", 1, "loses"],
])("a bare MARR, where %s", async (_, without, effect) => {
  const families = Array.from({ length: 30 }, (_, at) => `0 @F${at}@ FAM | 1 ${at < 30 - without ? "MARR" : "NCHI 0"}`);
  const { findings } = await validate(file(families.join(" | "), "5.5.1"));
  expect(findings.map((finding) => finding.effect)).toEqual(Array(30 - without).fill(effect));
});

test("each rule's words make one and many", () => {
  const odd = RULES.filter(
    ({ counted }) => inflect(1, counted) === inflect(2, counted) || /[{}|]/.test(inflect(2, counted)),
  );
  expect(odd.map(({ name }) => name)).toEqual([]);
});

describe("unread", () => {
  const unreadOf = async (input) =>
    (await validate(input)).unread.map(({ effect, path, count }) => `${effect} ${path} ${count}`);

  test.each([
    ["1 _MILT Navy | 2 _RANK Mate | 1 _MILT Army", "loses INDI._MILT 2"],
    ["1 _BOAT Heron", "loses INDI._BOAT 1"],
    ["1 _UPD 30 MAY 2013 21:49:57 GMT-5", "harmless INDI._UPD 1"],
    ["1 _PRIVATE Y", "loses INDI._PRIVATE 1"],
    ["0 @F1@ FAM | 1 CHIL @I1@ | 2 _FREL Natural", "harmless FAM.CHIL._FREL 1"],
    ["0 @F1@ FAM | 1 CHIL @I1@ | 2 _FREL Natural | 1 CHIL @I2@ | 2 _FREL Step", "loses FAM.CHIL._FREL 2"],
    ["0 @U2@ SUBM | 1 NAME Bo | 1 _BOAT Heron", "harmless SUBM._BOAT 1"],
    ["1 OBJE | 2 FILE C:\\Tree\\mill.jpg | 3 FORM jpg", "loses INDI.OBJE.FILE 1"],
    ["0 @O1@ OBJE | 1 FILE media/mill.jpg | 2 FORM jpg", "loses OBJE.FILE 1"],
    ["1 OBJE | 2 FILE https://example.com/a.jpg | 3 FORM jpg", undefined],
  ])("of %s is %s", async (body, expected) => {
    expect(await unreadOf(file(body, "5.5.1"))).toEqual(expected ? [expected] : []);
  });

  test("has no picture that a GEDZIP holds", async () => {
    const tree = file("0 @O1@ OBJE | 1 FILE a.jpg | 2 FORM image/jpeg");
    expect(
      await unreadOf(
        await zipOf([
          ["gedcom.ged", tree],
          ["a.jpg", "x"],
        ]),
      ),
    ).toEqual([]);
  });

  test("is no finding, and fails no check", () => {
    const { status, stdout } = gedcom("validate - -f json --max-warnings 0", { input: file("1 _MILT Navy") });
    const [{ findings, unread, counts }] = JSON.parse(stdout).files;
    expect([status, findings, counts]).toEqual([0, [], { error: 0, warning: 0, info: 0 }]);
    expect(unread).toEqual([{ path: "INDI._MILT", effect: "loses", count: 1, line: 5 }]);
  });
});

describe("only some effects", () => {
  const TREE = file("1 HEAL Asthma | 1 DEAT | 2 DATE 31 APR 1903 | 2 RIN 7", "5.5.1");

  test("are reported and counted if the config says so", async () => {
    const { findings, counts } = await lint(TREE, { config: { effects: ["mistake"] } });
    expect([findings.map(({ rule }) => rule), counts.error]).toEqual([["invalid-date"], 1]);
  });

  test("are chosen by the flag over the config, and a misspelled one is refused", () => {
    const cwd = folderWith({ "a.ged": TREE, "gedcom.config.json": '{ "effects": ["mistake"] }' });
    expect(gedcom("lint --effect blocks", { cwd }).status).toBe(0);
    expect(gedcom("lint --effect loses,harmless", { cwd }).stdout).toContain("fails: 2 errors");
    expect(gedcom("lint --effect mistakes", { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Did you mean mistake?"),
    });
  });

  test("enter a baseline, and the entries of the others are neither mended nor dropped", () => {
    const cwd = folderWith({ "a.ged": TREE });
    gedcom("lint --effect loses --update-baseline", { cwd });
    expect(gedcom("lint --effect mistake --update-baseline", { cwd }).stdout).toContain("1 hidden, 0 since mended");
    expect(gedcom("lint --effect blocks", { cwd }).stdout).toContain("0 hidden, 0 since mended");
    expect(gedcom("lint -f compact", { cwd }).stdout).toMatch(/^[^\n]*\[misplaced-tag\]\n$/);
  });
});
