import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { file, folderWith, gedcom } from "./helpers.js";

// None of these asserts a time. Work that grew with the square of these sizes would take hours.
const MIB = 2 ** 20;
const SMALL_HEAP = ["--max-old-space-size=512"];
const repeat = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("\n");

test.each([
  ["16 MiB", () => `1 NOTE ${"x".repeat(16 * MIB)}`],
  ["1,000,000 lines", () => `1 NOTE x${"\n2 CONT".repeat(1_000_000)}`],
  ["256 MiB", () => repeat(26, () => `1 NOTE ${"x".repeat(10 * MIB)}`)],
  ["255 levels", () => repeat(256, (at) => `${at + 1} _X x`)],
])("past the limit of %s, a file is refused by name and nothing is written", (limit, body) => {
  const cwd = folderWith({ "a.ged": file(body()) });
  for (const args of ["validate a.ged", "convert --to 7.0 a.ged -o out.ged"]) {
    const { status, stderr } = gedcom(args, { cwd, node: SMALL_HEAP });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`limit of ${limit}`)]);
  }
  expect(readdirSync(cwd)).toEqual(["a.ged"]);
});

const generation = (at) =>
  `0 @I${at}@ INDI\n1 FAMS @F${at}@\n1 FAMC @F${(at + 1) % 100_000}@\n0 @F${at}@ FAM\n1 WIFE @I${at}@\n1 CHIL @I${(at + 99_999) % 100_000}@`;
const namesake = (at) => `0 @I${at}@ INDI\n1 NAME Ada /Quill/\n1 BIRT\n2 DATE 3 MAY 1871\n1 FAMC @F1@`;

test.each([
  ["a loop of 100,000 generations", () => repeat(100_000, generation), { error: 1 }],
  [
    "a family of 100,000 namesakes",
    () => `${repeat(100_000, namesake)}\n0 @F1@ FAM\n${repeat(100_000, (at) => `1 CHIL @I${at}@`)}`,
    { error: 0, info: 99_999 },
  ],
  ["a note of 500,000 lines", () => `1 NOTE x${"\n2 CONT more".repeat(500_000)}`, { error: 0 }],
  ["a date of 10 MB", () => `1 BIRT\n2 DATE ${"ABT 1 (".repeat(1_500_000)}`, { error: 1 }],
  [
    "a million pointers to one record",
    () => `${repeat(1000, (at) => `0 @I${at}@ INDI${"\n1 SOUR @S1@".repeat(1000)}`)}\n0 @S1@ SOUR\n1 TITL x`,
    { error: 0 },
  ],
  [
    "a chain of 50,000 citations",
    () => repeat(50_000, (at) => `0 @S${at}@ SOUR\n1 NOTE @N${at}@\n0 @N${at}@ NOTE x\n1 SOUR @S${(at + 1) % 50_000}@`),
    { error: 0 },
  ],
  ["a tag of 7 million letters", () => `1 SEX F\n1 ${"Ā".repeat(7_000_000)} x`, { error: 1 }],
  [
    "100,000 faults under a tag of 10 MB",
    () => `1 _${"X".repeat(10_000_000)} x${"\n2  _Y y".repeat(100_000)}`,
    // The others are the sizes of the tag, its line and its record.
    { error: 0, warning: 100_003 },
  ],
  ["255 levels", () => repeat(255, (at) => `${at + 1} _X x`), { error: 0 }],
])("%s is linted and converted", (_, body, counts) => {
  const cwd = folderWith({ "a.ged": file(body(), "5.5.1") });
  const { stdout } = gedcom("lint a.ged --quiet --format json", { cwd, node: SMALL_HEAP });
  expect(JSON.parse(stdout).files[0].counts).toMatchObject(counts);
  expect(gedcom("convert --to 7.0 a.ged -o out.ged", { cwd, node: SMALL_HEAP }).status).toBe(0);
});

test("an identifier of 15 million characters is legal in GEDC", () => {
  const cwd = folderWith({ "a.ged": file(`0 @${"A".repeat(15_000_000)}@ INDI\n1 SEX F`) });
  const { stdout } = gedcom("validate a.ged --as gedc --format json", { cwd, node: SMALL_HEAP });
  expect(JSON.parse(stdout).files[0].counts.error).toBe(0);
});

test("a million findings stream through a small heap", () => {
  const cwd = folderWith({ "a.ged": file(repeat(10_000, (at) => `0 @I${at}@ INDI${"\n1 EXID 1".repeat(100)}`)) });
  const { stdout } = gedcom("validate a.ged --format compact", { cwd, node: ["--max-old-space-size=64"] });
  expect(stdout.split("\n")).toHaveLength(1_000_001);
});

test.each([
  ["a death of two million spaces", () => `1 BIRT\n2 DATE 1800\n1 DEAT -${" ".repeat(2 * MIB)}y`],
  ["a million home folders in one path", () => `1 DEAT Y\n1 NOTE ${"/home/a".repeat(MIB)}/x`],
])("redact ends on %s", (_, body) => {
  const cwd = folderWith({ "a.ged": file(body()) });
  expect(gedcom("redact a.ged -o out.ged", { cwd }).status).toBe(0);
});
