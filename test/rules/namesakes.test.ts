import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { file } from "../helpers.js";
import { treeOf } from "../tree/trees.js";

// The warnings that catch a namesake taken for the right person. All people are invented.

const mistakes = async (body, version = "5.5.1") =>
  (await lint(file(body, version), { config: { rules: { validity: "off", tidiness: "off" } } })).findings;
const found = async (...args) => (await mistakes(...args)).map(({ severity, rule }) => `${severity} ${rule}`);
const married = (events, year) => `${treeOf({ a: events, b: "" }, ["b a"])} | 1 MARR | 2 DATE ${year}`;

describe("a marriage before a baptism", () => {
  test.each([
    ["BAPM 1811", 1802],
    ["CHR 3 MAY 1811", "2 MAY 1806"],
  ])("%s, married %s, is a warning", async (events, year) => {
    expect(await found(married(events, year))).toEqual(["warning child-marriage"]);
  });

  test.each([
    ["BAPM 3 MAY 1811", "3 MAY 1806"],
    ["BAPM ABT 1811", 1802],
    ["BIRT ABT 1780, BAPM 1811", 1802],
    ["RESI 1800, BAPM 1811", 1802],
    ["BAPM 1811 | 2 AGE 31y", 1802],
    ["CHRA 1811", 1802],
  ])("%s, married %s, passes", async (events, year) => expect(await found(married(events, year))).toEqual([]));
});

describe("partner-died-as-child", () => {
  test.each([
    ["BIRT 1800, DEAT 1803", "b a"],
    ["BIRT 3 MAY 1800, DEAT 2 MAY 1812", "b a"],
    ["CHR 1800, BURI 1801", "b a"],
    ["BIRT 1800, DEAT 1803", "- a: b"],
  ])("%s in the family %s", async (events, family) => {
    expect(await found(treeOf({ a: events, b: "" }, [family]))).toEqual(["warning partner-died-as-child"]);
  });

  test.each([
    [{ a: "BIRT 3 MAY 1800, DEAT 3 MAY 1812", b: "" }, "b a"],
    [{ a: "BIRT ABT 1800, DEAT 1810", b: "" }, "b a"],
    [{ a: "BIRT 1800, DEAT AFT 1803", b: "" }, "b a"],
    [{ a: "BIRT BEF 1800, DEAT 1803", b: "" }, "b a"],
    [{ a: "BIRT 1800, DEAT 1803" }, "- a"],
    // Baptised late in life.
    [{ a: "BAPM 1850, DEAT 1851", b: "BIRT 1820" }, "- a: b"],
    [{ a: "CENS 1841, BAPM 1850, DEAT 1851", b: "" }, "b a"],
  ])("%j in the family %s passes", async (people, family) => expect(await found(treeOf(people, [family]))).toEqual([]));

  test("a dated marriage or child gives one finding", async () => {
    expect(await found(treeOf({ a: "BIRT 1800, DEAT 1803", b: "BIRT 1830" }, ["- a: b"]))).toEqual([
      "error born-after-parent-death",
    ]);
    expect(await found(married("BIRT 1800, DEAT 1803", 1825))).toEqual(["error marriage-outside-life"]);
    expect(await found(married("BIRT 1800, DEAT 1809", 1808))).toEqual(["warning child-marriage"]);
  });
});

describe("witness-outside-life", () => {
  const WARNING = ["warning witness-outside-life"];
  const odo = (events) => treeOf({ w: `NAME Odo, ${events}` }, []);
  const baptised = (lines, events) =>
    `1 NAME Ada | 1 BIRT | 2 DATE 1849 | 1 DEAT | 2 DATE 1920 | 1 CHR | 2 DATE 1850 | ${lines} | ${odo(events)}`;

  describe.each([
    "2 ASSO @w@ | 3 ROLE GODP",
    "2 ASSO @w@ | 3 ROLE OTHER | 4 PHRASE Taufpatin",
    "2 _ASSO @w@ | 3 RELA Godfather",
    "2 _SHAR @w@ | 3 ROLE Witness",
    "2 _WITN @w@",
    "2 _GODP @w@",
    "2 WITN @w@",
    "1 ASSO @w@ | 2 RELA god-mother",
    "1 ASSO @w@ | 2 RELA Крёстный отец",
    "1 ASSO @w@ | 2 RELA Witness_of_Baptism",
    "2 _EVN 2 | 1 ASSO @w@ | 2 RELA Witness at event _EVN 2",
  ])("%s", (lines) => {
    test.each(["DEAT 1849", "BURI 1841", "BIRT 1851", "CHR 1870"])("with %s", async (events) => {
      expect(await found(baptised(lines, events))).toEqual(WARNING);
    });
    test.each(["BIRT 1800, DEAT 1850", "DEAT ABT 1847", "BAPM 1852", "DEAT Y"])("with %s passes", async (events) => {
      expect(await found(baptised(lines, events))).toEqual([]);
    });
  });

  test.each([
    "2 _SHAR @w@",
    "2 _WITN @w@ | 3 _ROLE Namesake",
    "1 ASSO @w@ | 2 RELA Godson",
    "1 ASSO @w@ | 2 RELA Godfather of",
    "1 ASSO @w@ | 2 RELA late father of the witness",
  ])("%s need not be alive", async (lines) => expect(await found(baptised(lines, "DEAT 1841"))).toEqual([]));

  test("a witness of no event must only overlap the life", async () => {
    const lines = "1 ASSO @w@ | 2 RELA Zeuge";
    expect(await found(baptised(lines, "BIRT 1890"))).toEqual([]);
    expect(await found(baptised(lines, "BIRT 1921"))).toEqual(WARNING);
    expect(await found(baptised(lines, "DEAT 1848"))).toEqual(WARNING);
  });

  test("a godparent is held against the birth, where no baptism has a date", async () => {
    const [{ message }] = await mistakes(
      `1 NAME Ada | 1 BIRT | 2 DATE 1850 | 1 ASSO @w@ | 2 RELA Parrain | ${odo("DEAT 1841")}`,
    );
    expect(message).toBe("Odo is a godparent of Ada, but died 1841, before the birth of Ada (1850)");
  });

  test.each([
    ["", "2 _WITN @w@"],
    ["", "1 _ASSO @w@ | 2 RELA témoin"],
    [" | 1 ASSO @F@ | 2 RELA witness", "2 PLAC Ely"],
    [" | 1 ASSO @F@ | 2 RELA Témoin@@FAM:MARR", "2 PLAC Ely"],
  ])("a witness of a wedding: %j %j", async (own, lines) => {
    const tree = (death) => `${odo(`DEAT ${death}`)}${own} | 0 @F@ FAM | 1 MARR | 2 DATE 1850 | ${lines}`;
    expect([await found(tree(1849)), await found(tree(1850))]).toEqual([WARNING, []]);
  });

  test("a role with an event's path is read from the godparent to the child", async () => {
    const tree = (death) =>
      `1 CHR | 2 DATE 1850 | ${odo(`BIRT 1800, DEAT ${death}`)} | 1 ASSO @I1@ | 2 RELA Parrain@@INDI:CHR`;
    expect([await found(tree(1841)), await found(tree(1860))]).toEqual([WARNING, []]);
  });
});
