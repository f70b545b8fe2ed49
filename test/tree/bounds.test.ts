import { expect, test } from "vitest";
import { Dataset } from "../../src/grammar/dataset.js";
import { memorySource } from "../../src/io/source.js";
import { Bounds, POSSIBLE } from "../../src/tree/bounds.js";
import { FamilyTree } from "../../src/tree/family-tree.js";
import { yearOf } from "../../src/tree/years.js";
import { file } from "../helpers.js";
import { treeOf } from "./trees.js";

/** The years of the first person's earliest and latest birth, and earliest and latest death. */
async function yearsOf(people, families = []) {
  const dataset = await Dataset.open(memorySource(file(treeOf(people, families))), {});
  const tree = new FamilyTree(dataset).withLives();
  for await (const _ of dataset.scan((record) => tree.add(record)));
  tree.index.resolve();
  const bounds = new Bounds(tree, POSSIBLE);
  const [person] = tree.all("INDI");
  const limits = [bounds.bornFrom, bounds.bornBy, bounds.diedFrom()].map((each) => ({
    day: each.day(person),
    source: each.source(person),
  }));
  return [...limits, bounds.diedBy(person)].map(({ day, source }) => (source ? Number(yearOf(day)) : undefined));
}

test("a person with no dates and no relatives has no bounds", async () => {
  expect(await yearsOf({ A: "NAME Ada" })).toEqual([undefined, undefined, undefined, undefined]);
});

test("a census and a burial bound a life", async () => {
  expect(await yearsOf({ A: "CENS 1 JUL 1851, BURI 1 JUL 1860" })).toEqual([1851 - 121, 1851, 1851, 1860]);
});

test("a mother is 12 to 56 years old at a birth, and alive at it", async () => {
  expect(await yearsOf({ M: "SEX F", C: "BIRT 1 JUL 1900" }, ["- M: C"])).toEqual([1844, 1888, 1900, 1888 + 121]);
});

test("bounds pass through people with no dates", async () => {
  const people = { G: "SEX F", M: "SEX F", C: "BIRT 1 JUL 1900" };
  expect(await yearsOf(people, ["- G: M", "- M: C"])).toEqual([1788, 1876, 1844, 1876 + 121]);
});
