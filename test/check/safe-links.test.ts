import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { groupOf } from "../../src/rules/index.js";
import { fixed } from "../fuzz/invariants.js";
import { convertSoundly, corpus, describeShared, file, folderWith, gedcom } from "../helpers.js";
import { treeOf as datedTreeOf } from "../tree/trees.js";

const treeOf = (...args) => datedTreeOf(...args).replaceAll("SEX | 2 DATE", "SEX");
const without = (tree, line) => tree.replace(` | 1 ${line}`, "");
const linksIn = (text) => text.match(/^1 (HUSB|WIFE|CHIL|FAMS|FAMC) @/gm)?.length ?? 0;
const LOOP = treeOf({ a: "SEX F", b: "SEX F", c: "SEX F" }, ["- a: b", "- b: c", "- c: a"]);
const SIBLINGS = treeOf({ b: "SEX M", c: "SEX F", a: "SEX F" }, ["- a: b c", "b c"]);
const HALF_SIBLINGS = treeOf({ a: "SEX F", b: "SEX M", c: "SEX F" }, ["- a: b", "- a: c", "b c"]);
const mother = (own, birth) => treeOf({ a: `SEX F, ${own}`, b: `BIRT ${birth}` }, ["- a: b"]);
const father = (own, birth) => treeOf({ a: `SEX M, ${own}`, b: `BIRT ${birth}` }, ["a -: b"]);
const bride = (own, event) => `${treeOf({ a: `SEX F, ${own}` }, ["- a"])} | 1 ${event} | 2 DATE 1850`;

test.each([
  ["own parent", "1 SEX M | 1 FAMC @F@ | 0 @F@ FAM | 1 HUSB @I1@"],
  ["own parent", "1 SEX M | 1 FAMC @F@ | 2 PEDI adopted | 0 @F@ FAM | 1 HUSB @I1@"],
  ["own ancestor", without(LOOP, "CHIL @a@")],
  ["own ancestor", without(LOOP, "WIFE @c@")],
  ["own ancestor", without(without(LOOP, "WIFE @c@"), "WIFE @b@")],
  ["was born 1870", without(mother("BIRT 1870", 1850), "WIFE @a@")],
  ["was born 1870", without(mother("BIRT 1870", 1850), "FAMC @F0@")],
  ["was born 1845", without(mother("BIRT 1845", 1850), "WIFE @a@")],
  ["was born 1790", without(mother("BIRT 1790", 1850), "FAMC @F0@")],
  ["would be siblings", without(SIBLINGS, "FAMC @F0@")],
  ["would be siblings", without(SIBLINGS, "FAMS @F1@")],
  ["would be half-siblings", without(HALF_SIBLINGS, "FAMC @F1@")],
  ["would be parent and child", without(treeOf({ a: "SEX F", b: "SEX M" }, ["- a: b", "b a"]), "FAMC @F0@")],
  ["own partner", "1 FAMS @F@ | 0 @F@ FAM | 1 HUSB @I1@ | 1 WIFE @I1@".replace("1 FAMS @F@", "1 SEX M")],
  ["died 1849", without(mother("DEAT 1849", 1850), "WIFE @a@")],
  ["outside the life", without(bride("DEAT 1849", "MARR"), "WIFE @a@")],
  ["outside the life", without(bride("BIRT 1851", "DIV"), "WIFE @a@")],
])("--fix and convert leave a link, and say why: %s, case %#", async (reason, body) => {
  const input = file(body, "5.5.1");
  expect(String(await fixed(input))).toBe(String(input));
  const links = (await lint(input)).findings.filter(({ rule }) => rule === "family-link");
  expect(links).not.toEqual([]);
  for (const { help, fixable } of links) expect([help, fixable]).toEqual([expect.stringContaining(reason), undefined]);
  for (const to of ["7.0", "5.5.1"]) {
    const copy = String(await convertSoundly(input, to));
    expect(copy.replace(/\n\d CONC /g, "")).toMatch(new RegExp(`NOTE Only this record has the link.*${reason}`));
    expect(linksIn(copy)).toBeLessThanOrEqual(linksIn(String(input)));
  }
});

test.each([
  ["WIFE @a@", mother("BIRT 1820", 1850)],
  ["WIFE @a@", mother("BIRT 1837", 1850)],
  // A couple who grew up as foster siblings, and cousins.
  ["FAMC @F0@", SIBLINGS.replace("1 CHIL @b@", "1 CHIL @b@ | 2 _FREL Foster | 2 _MREL Foster")],
  ["CHIL @d@", treeOf({ a: "SEX F", b: "SEX F", c: "SEX M", d: "SEX F" }, ["- -: a b", "- a: c", "- b: d", "c d"])],
  ["HUSB @a@", father("DEAT 1849", 1850)],
  ["WIFE @a@", mother("BIRT 1870", 1850).replace("FAMC @F0@", "FAMC @F0@ | 2 PEDI adopted")],
  // Her sound child, beside one that cannot be hers.
  ["CHIL @c@", treeOf({ a: "BIRT 1870", b: "BIRT 1850", c: "BIRT 1895" }, ["- a: b c"])],
])("--fix and convert complete a link that may be true: %s, case %#", async (line, tree) => {
  const input = file(without(tree, line), "5.5.1");
  for (const copy of [await fixed(input), await convertSoundly(input)])
    expect(String(copy).toUpperCase().split(`1 ${line.toUpperCase()}\n`)).toHaveLength(
      tree.split(` | 1 ${line}`).length,
    );
});

test("both name the people in the links that they add", () => {
  const tree =
    "1 NAME Cy /Moss/ | 0 @I2@ INDI | 1 NAME Eve /Moss/ | 1 FAMS @F1@ | 0 @F1@ FAM | 1 WIFE @I2@ | 1 CHIL @I1@";
  const cwd = folderWith({ "a.ged": file(tree, "5.5.1") });
  for (const command of ["convert --to 7.0 a.ged", "lint --fix a.ged"])
    expect(gedcom(command, { cwd }).stderr).toContain("Cy Moss as a child in the family of Eve Moss");
});

test("where no child of a file points back, convert takes none from its parents for one mistyped date", async () => {
  const children = Array.from({ length: 20 }, (_, at) => `c${at}`);
  const people = Object.fromEntries(children.map((name, at) => [name, `BIRT ${at === 0 ? 1750 : 1850}`]));
  const tree = treeOf({ a: "SEX F, BIRT 1820", ...people }, [`- a: ${children.join(" ")}`]).replaceAll(
    " | 1 FAMC @F0@",
    "",
  );
  expect(String(await convertSoundly(file(tree, "5.5.1"))).match(/1 FAMC/g)).toHaveLength(20);
});

test("a second woman, whom --fix would not make the husband, does not excuse the first", async () => {
  const tree = `${without(mother("BIRT 1870", 1850), "WIFE @a@")} | 0 @c@ INDI | 1 SEX F | 1 FAMS @F0@`;
  expect(String(await fixed(file(tree, "5.5.1")))).not.toMatch(/WIFE|HUSB/);
});

const impossibleIn = async (input) =>
  (await lint(input, { config: { rules: { validity: "off", improbable: "off", tidiness: "off" } } })).findings
    .filter(({ rule }) => groupOf(rule) === "impossible")
    .map(({ rule, record }) => `${rule} ${record}`)
    .sort();

describeShared("--fix adds no impossible finding", () => {
  test.each(["real", "more", "real-7.0"].flatMap(corpus))(
    "to %s, whole or with no family naming its partners",
    async (_, path) => {
      const whole = readFileSync(path);
      const oneWay = Buffer.from(whole.toString("latin1").replace(/^1 (HUSB|WIFE) @.*[\r\n]+/gm, ""), "latin1");
      for (const input of [whole, oneWay])
        expect(await impossibleIn(await fixed(input))).toEqual(await impossibleIn(input));
    },
    60_000,
  );
});
