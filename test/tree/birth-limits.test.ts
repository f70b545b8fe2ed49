import { expect, test } from "vitest";
import { BirthLimits } from "../../src/tree/infer/birth-limits.js";
import { yearOf } from "../../src/values/dates/year-of.js";
import { runChecks } from "../rules/run-checks.js";
import { treeOf } from "./trees.js";

/** The years of the first person's earliest and latest birth, and latest death. */
async function yearsOf(people, families = []) {
  const found = [];
  await runChecks(treeOf(people, families), ({ tree }) => ({
    person(person) {
      const limits = new BirthLimits(tree);
      found.push([limits.bornFrom(person), limits.bornBy(person), limits.diedBy(person)]);
    },
  }));
  return found[0].map(({ day, source }) => (source ? Number(yearOf(day)) : undefined));
}

test("a person with no dates and no relatives has no bounds", async () => {
  expect(await yearsOf({ A: "NAME Ada" })).toEqual([undefined, undefined, undefined]);
});

test("a census and a burial bound a life", async () => {
  expect(await yearsOf({ A: "CENS 1 JUL 1851, BURI 1 JUL 1860" })).toEqual([1851 - 121, 1851, 1860]);
});

test("a mother is 12 to 56 years old at a birth", async () => {
  expect(await yearsOf({ M: "SEX F", C: "BIRT 1 JUL 1900" }, ["- M: C"])).toEqual([1844, 1888, 1888 + 121]);
});

test("bounds pass through people with no dates", async () => {
  const people = { G: "SEX F", M: "SEX F", C: "BIRT 1 JUL 1900" };
  expect(await yearsOf(people, ["- G: M", "- M: C"])).toEqual([1788, 1876, 1876 + 121]);
});
