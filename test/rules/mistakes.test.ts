import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { corpus, describeShared, file, folderWith, gedcom } from "../helpers.js";
import { plantCopies } from "../tree/copies.js";
import { treeOf } from "../tree/trees.js";

const found = async (body, config) =>
  (await lint(file(body, "5.5.1"), { config })).findings
    .filter(({ severity }) => severity !== "info")
    .map(({ severity, rule, record }) => `${severity} ${rule} ${record}`);

test.each([
  [{ a: "CHR 1700, RESI 1830" }, [], ["warning long-life @a@"]],
  [{ a: "BIRT 1900", b: "", c: "", d: "BIRT 1910" }, ["- a: b", "- b: c", "- c: d"], ["warning lineage-conflict @a@"]],
  [{ a: "BIRT 1860", b: "", c: "", d: "BIRT 1910" }, ["- a: b", "- b: c", "- c: d"], []],
  [{ a: "", b: "BIRT 1800", c: "BIRT 1850" }, ["- a: b", "- a: c"], ["warning lineage-conflict @c@"]],
  [{ a: "", b: "BIRT 1800", c: "BIRT 1850" }, ["a -: b", "a -: c"], []],
  [{ a: "", b: "BIRT 1 JAN 1800", c: "BIRT 1 MAY 1800" }, ["- a: b", "- a: c"], ["warning close-siblings @c@"]],
  [{ a: "BIRT 20 NOV 1700, DEAT 2 FEB 1700" }, [], ["warning death-before-birth @a@"]],
  [{ a: "BIRT 20 NOV 1800, DEAT 2 FEB 1800" }, [], ["error death-before-birth @a@"]],
  [{ a: "BIRT BET JAN 1850 AND MAR 1850, CHR 20 DEC 1849" }, [], []],
  // One wrong birth year, five broken rules.
  [
    { m: "BIRT 1800, DEAT 1870", a: "BIRT 1925, DEAT 1890", b: "BIRT 1850", c: "BIRT 1852" },
    ["- m: a", "- a: b c"],
    ["error death-before-birth @a@"],
  ],
])("%j with %j", async (people, families, expected) => expect(await found(treeOf(people, families))).toEqual(expected));

test("the one finding points at the date that explains the others", async () => {
  const { findings } = await lint(
    file(treeOf({ a: "BIRT 1925", b: "BIRT 1850", c: "BIRT 1852" }, ["- a: b c"]), "5.5.1"),
    { excerpts: () => true },
  );
  expect(findings.map(({ excerpt, dates }) => [excerpt.fault, dates.map(({ text }) => text)])).toEqual([
    ["1925", ["1925", "1850", "1852"]],
  ]);
});

test("the commonest spelling of a place is the standard", async () => {
  const { findings } = await lint(file("1 BIRT | 2 PLAC ely | 1 CHR | 2 PLAC Ely | 1 DEAT | 2 PLAC Ely"));
  expect(findings.map(({ message }) => message)).toEqual(['"ely" is written "Ely" in 2 other places']);
});

test("groups can be named in the config, in --rule and in --only", async () => {
  const body = `${treeOf({ a: "BIRT 1700, DEAT 1900" }, [])} | 1 SEX ?`;
  expect(await found(body, { rules: { validity: "off", improbable: "off", "long-life": "error" } })).toEqual([
    "error long-life @a@",
  ]);
  const cwd = folderWith({ "a.ged": file(body, "5.5.1") });
  expect(gedcom("lint -f compact --only improbable --rule improbable=info", { cwd }).stdout).toMatch(
    /^[^\n]*info: .*\[long-life\]\n$/,
  );
});

test("the family comes first, and a program's habit is one line", () => {
  const cwd = folderWith({
    "a.ged": file(
      `1 BIRT | 2 DATE 1871 | 1 DEAT | 2 DATE 1860${" | 1 FACT x | 2 TYPE y | 2 DATE 03 May 1865".repeat(9)}`,
      "5.5.1",
    ),
  });
  expect(gedcom("lint", { cwd }).stdout).toMatch(
    /^✖.*error death-before-birth.*death +1860.*birth +1871.*Only you can mend.*\nHarmless: 9 dates that could be written more plainly/s,
  );
  gedcom("lint -f html -o a.html", { cwd });
  expect(readFileSync(`${cwd}/a.html`, "utf8")).toMatch(
    /Only you can mend.*9 dates that could be written more plainly.*Check these first.*death: 1860.*birth: 1871/s,
  );
});

test.each([
  ["twins", { "Jan /Fenn/": "BIRT 3 MAY 1800", "Jon /Fenn/": "BIRT 3 MAY 1800" }, true, 0],
  ["a name used again", { "Jan /Fenn/": "BIRT 1800, DEAT 1800", "Jan  /Fenn/": "BIRT 1801" }, true, 0],
  [
    "a spelling and a baptism",
    { "Catherine M. /Smyth/": "CHR 9 MAY 1800, DEAT 1870", "Katherine Mary /Smith/": "BIRT 3 MAY 1800, DEAT ABT 1871" },
    false,
    1,
  ],
])("duplicates: %s", async (_, people, areSiblings, count) => {
  const records = Object.entries(people).map(
    ([name, events], at) =>
      `${treeOf({ [`P${at}`]: events }, [])} | 1 NAME ${name}${areSiblings ? " | 1 FAMC @F@" : ""}`,
  );
  const { findings } = await lint(file(`${records.join(" | ")} | 0 @F@ FAM | 1 NOTE x`));
  expect(findings.filter(({ rule }) => rule === "duplicate-person")).toHaveLength(count);
});

describeShared("copies planted in real trees", () => {
  test("are found nine times in ten, with few other pairs", async () => {
    const results = await Promise.all(
      corpus("real")
        .filter(([name]) => /royal92|presidents|ivar/.test(name))
        .map(([, path]) => plantCopies(path)),
    );
    const total = (count) => results.reduce((sum, result) => sum + count(result), 0);
    expect(total(({ missed }) => missed.length) / total(({ planted }) => planted)).toBeLessThanOrEqual(0.1);
    expect(total(({ others }) => others.length) / total(({ people }) => people)).toBeLessThan(1 / 200);
  });
});
