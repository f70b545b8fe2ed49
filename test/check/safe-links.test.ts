import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { groupOf } from "../../src/rules/index.js";
import { fixed } from "../fuzz/invariants.js";
import { corpus, describeShared, file } from "../helpers.js";
import { treeOf as datedTreeOf } from "../tree/trees.js";

const treeOf = (...args) => datedTreeOf(...args).replaceAll("SEX | 2 DATE", "SEX");
const without = (tree, line) => tree.replace(` | 1 ${line}`, "");
const LOOP = treeOf({ a: "SEX F", b: "SEX F", c: "SEX F" }, ["- a: b", "- b: c", "- c: a"]);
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
  ["died 1849", without(mother("DEAT 1849", 1850), "WIFE @a@")],
  ["outside the life", without(bride("DEAT 1849", "MARR"), "WIFE @a@")],
  ["outside the life", without(bride("BIRT 1851", "DIV"), "WIFE @a@")],
])("--fix leaves a link, and says why: %s, case %#", async (reason, body) => {
  const input = file(body, "5.5.1");
  expect(String(await fixed(input))).toBe(String(input));
  const links = (await lint(input)).findings.filter(({ rule }) => rule === "family-link");
  expect(links).not.toEqual([]);
  for (const { help, fixable } of links) expect([help, fixable]).toEqual([expect.stringContaining(reason), undefined]);
});

test.each([
  ["WIFE @a@", mother("BIRT 1820", 1850)],
  ["WIFE @a@", mother("BIRT 1845", 1850)],
  ["HUSB @a@", father("DEAT 1849", 1850)],
  ["WIFE @a@", mother("BIRT 1870", 1850).replace("FAMC @F0@", "FAMC @F0@ | 2 PEDI adopted")],
  // Her sound child, beside one that cannot be hers.
  ["CHIL @c@", treeOf({ a: "BIRT 1870", b: "BIRT 1850", c: "BIRT 1895" }, ["- a: b c"])],
])("--fix completes a link that may be true: %s, case %#", async (line, tree) => {
  expect(String(await fixed(file(without(tree, line), "5.5.1")))).toContain(`1 ${line}\n`);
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
