import { expect, test } from "vitest";
import { RULE_GROUPS } from "../../src/rules/index.js";
import { treeOf } from "../tree/trees.js";
import { runChecks, runRule } from "./run-checks.js";

async function seenBy(hook, describe, body, version) {
  const seen = [];
  await runChecks(body, () => ({ [hook]: (view) => seen.push(describe(view)) }), version);
  return seen;
}

const TREE = treeOf({ T: "NAME Tom, BAPM 3 MAY 1870", A: "NAME Ada, BURI 1903", E: "NAME Eve, BIRT 1896" }, ["T A: E"]);

test("a baptism stands in for a birth, and a burial for a death", async () => {
  expect(await seenBy("person", ({ name, birth, death }) => [name, birth?.text, death?.text], TREE)).toEqual([
    ["Tom", "by their baptism of 3 MAY 1870", undefined],
    ["Ada", undefined, "by their burial of 1903"],
    ["Eve", "1896", undefined],
  ]);
});

test("a child comes with each parent by birth, and an adopted child with none", async () => {
  const describe = ({ child, parent, role }) => `${parent.name} is ${role} of ${child.name}`;
  expect(await seenBy("parentChild", describe, TREE)).toEqual(["Tom is father of Eve", "Ada is mother of Eve"]);
  expect(await seenBy("parentChild", describe, TREE.replace("FAMC @F0@", "FAMC @F0@ | 2 PEDI ADOPTED"))).toEqual([]);
});

test.each([
  ["7.0", "2 ASSO @I2@ | 3 ROLE GODP", "GODP"],
  ["7.0", "2 ASSO @I2@ | 3 ROLE OTHER | 4 PHRASE Midwife", "Midwife"],
  ["5.5.1", "2 _SHAR @I2@ | 3 ROLE Witness", "Witness"],
  ["5.5.1", "2 _GODP @I2@", "Godparent"],
])("an associate comes with their role and the event's date: %s %s", async (version, lines, role) => {
  const body = `1 CHR | 2 DATE 1896 | ${lines} | 0 @I2@ INDI | 1 NAME Odo`;
  const describe = (it) => [it.owner.xref, it.associate.name, it.role, it.event, it.date.written];
  expect(await seenBy("association", describe, body, version)).toEqual([["@I1@", "Odo", role, "CHR", "1896"]]);
});

const aboutTheTree = RULE_GROUPS.slice(1, 4).flatMap(({ rules }) => rules);

test.each(aboutTheTree.map((rule) => [rule.name, rule]))("%s works with no other rule beside it", async (_, rule) => {
  const { bad, good, version } = rule.example;
  expect(await runRule(rule, bad, version)).toHaveLength(1);
  expect(await runRule(rule, good, version)).toEqual([]);
});
