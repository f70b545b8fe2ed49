import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lint, redact } from "../../src/index.js";
import { errorsOf, file } from "../helpers.js";
import { treeOf } from "../tree/trees.js";

// All people here are invented.

async function copyOf(body, version = "5.5.1", options = {}) {
  const { bytes } = await redact(file(body, version), options);
  expect(await errorsOf(bytes)).toEqual([]);
  expect(String((await redact(bytes, options)).bytes)).toBe(String(bytes));
  return decodeURIComponent(
    String(bytes)
      .replace(/\n\d CONC /g, "")
      .replaceAll("\n", " | "),
  );
}

/** Each kind of place in a dead man's record, or in one that he points to, that can hold a text. */
const PLACES = [
  (text) => [`1 NOTE ${text}`],
  (text) => [`1 NOTE First line | 2 CONT ${text}`],
  (text) => [`1 OCCU ${text}`],
  (text) => [`1 _STORY ${text}`],
  (text) => [`1 HIST ${text}`],
  (text) => [`1 BURI | 2 DATE 1903 | 2 NOTE ${text}`],
  (text) => [`1 EVEN | 2 TYPE Letter | 2 CAUS ${text}`],
  (text) => [`1 SOUR ${text}`],
  (text, id) => [`1 SOUR @S${id}@ | 2 PAGE ${text}`, `0 @S${id}@ SOUR | 1 TITL Papers`],
  (text, id) => [`1 SOUR @S${id}@ | 2 DATA | 3 TEXT ${text}`, `0 @S${id}@ SOUR | 1 TITL Papers`],
  (text, id) => [`1 SOUR @S${id}@`, `0 @S${id}@ SOUR | 1 TITL ${text}`],
  (text, id) => [`1 SOUR @S${id}@`, `0 @S${id}@ SOUR | 1 TITL Papers | 1 AUTH ${text}`],
  (text, id) => [`1 SOUR @S${id}@`, `0 @S${id}@ SOUR | 1 REPO @R${id}@ | 0 @R${id}@ REPO | 1 NAME ${text}`],
  (text, id) => [`1 NOTE @N${id}@`, `0 @N${id}@ NOTE ${text}`],
  (text, id) => [`1 OBJE @O${id}@`, `0 @O${id}@ OBJE | 1 FILE a.jpg | 2 FORM jpg | 2 TITL ${text}`],
  (text) => [`1 OBJE | 2 FILE a.jpg | 3 FORM jpg | 2 TITL ${text}`],
  (text, id) => [`1 _REF @X${id}@`, `0 @X${id}@ _THING ${text}`],
];

function planted(dead, plants) {
  const parts = plants.map(([place, text], id) => place(text, id));
  return [
    `0 @I2@ INDI | ${dead}`,
    ...parts.map(([lines]) => lines),
    ...parts.flatMap(([, records]) => records ?? []),
  ].join(" | ");
}

const plantsOf = (texts) => fc.array(fc.tuple(fc.constantFrom(...PLACES), texts), { minLength: 1, maxLength: 5 });
const versions = fc.constantFrom("5.5.1", "7.0");

test("nothing of a living person is in the copy, wherever it was planted", async () => {
  const living =
    "1 NAME Zelda /Quorn/ | 1 BIRT | 2 DATE 21 JUN 1982 | 1 RESI | 2 ADDR Larkrise Cottage | 2 PHON 555-010-8336";
  const texts = fc
    .tuple(
      fc.constantFrom("Zelda Quorn", "QUORN, Zelda", "Zelda M. Quorn", "from zelda quorn"),
      fc.shuffledSubarray([
        "born 21 June 1982",
        "June 21, 1982",
        "21.06.1982",
        "1982-06-21",
        "b. 6/21/82",
        "28 Elm Row",
        "Larkrise Cottage",
        "Ulmenstraße 28",
        "555-010-8336",
        "+44 20 7946 8336",
        "zq77@@example.org",
      ]),
    )
    .map(([name, details]) => [name, ...details].join(", "));
  const property = fc.asyncProperty(plantsOf(texts), versions, async (plants, version) => {
    const copy = await copyOf(`${living} | ${planted("1 NAME Bo /Fenn/ | 1 DEAT | 2 DATE 1903", plants)}`, version);
    expect(copy).not.toMatch(/zelda|quorn|1982|\/82|June|Elm|Ulmen|Larkrise|8336|zq77/i);
    expect(copy).toContain("Bo /Fenn/");
  });
  await fc.assert(property, { seed: 28, numRuns: 150 });
});

test("all of a dead person is in the copy, though a living one has the same name", async () => {
  const living = "1 NAME Zelda /Quorn/ | 1 BIRT | 2 DATE 21 JUN 1982";
  const texts = fc.constantFrom(
    "Zelda Quorn of 28 Elm Row",
    "Zelda Quorn (born 3 May 1821)",
    "St Zelda's Church at Quorn",
    "Will of Zelda Quorn",
  );
  const property = fc.asyncProperty(plantsOf(texts), versions, async (all, version) => {
    // A source or a program's record may be about anyone, so only a date settles those.
    const plants = all.filter(
      ([place, text]) =>
        /1821|St /.test(text) || !/^0 @[SX]\d@ (SOUR \| 1 (?!TITL Papers$)|_)/.test(place("", 0)[1] ?? ""),
    );
    const body = `${living} | ${planted("1 NAME Zelda /Quorn/ | 1 DEAT | 2 DATE 1903", plants)}`;
    const copy = await copyOf(body, version);
    for (const [, text] of plants) expect(copy.split(text).length).toBeGreaterThanOrEqual(body.split(text).length);
    expect(copy).toContain("NAME Zelda /Quorn/");
  });
  await fc.assert(property, { seed: 28, numRuns: 150 });
});

describe("Ann", () => {
  const isHidden = async (people, families = []) => {
    const body = treeOf(people, families);
    const { findings } = await lint(file(body, "5.5.1"), { config: { preset: "publish" } });
    return [
      !(await copyOf(body)).includes("Ann"),
      findings.some(({ rule, record }) => rule === "living-person" && record === "@a@"),
    ];
  };

  test.each([
    [{ a: "NAME Ann, BIRT 74" }],
    [{ a: "NAME Ann, BIRT 198?" }],
    [{ a: "NAME Ann, BIRT 197x" }],
    [{ a: "NAME Ann, BIRT 0000" }],
    [{ a: "NAME Ann, BIRT 3 MAY 198" }],
    [{ a: "NAME Ann, BIRT 1885, RESI 2020" }],
    [{ a: "NAME Ann, BIRT 1885, DEAT 1950, RESI 2020" }],
    [{ a: "NAME Ann, BIRT 1885", b: "BIRT 2020" }, ["- a: b"]],
    [{ a: "NAME Ann, BIRT 1885", b: "BIRT 1960" }, ["- b: a"]],
    [{ a: "NAME Ann, BIRT 1885", b: "BIRT 1984" }, ["b a:"]],
    [{ a: "NAME Ann, BIRT 1990, DEAT  | 2 PLAC N/A" }],
    [{ a: "NAME Ann, BIRT 1990, DEAT 0000" }],
    [{ a: "NAME Ann, BIRT 1990, DEAT UNKNOWN" }],
  ])("is hidden, and reported by living-person: %j %j", async (people, families) => {
    expect(await isHidden(people, families)).toEqual([true, true]);
  });

  test.each([
    [{ a: "NAME Ann", b: "BIRT 74" }, ["b a:"]],
    [{ a: "NAME Ann", b: "BIRT 1785, RESI 2020" }, ["- b: a"]],
  ])("is not shown dead by a relative's doubtful date: %j %j", async (people, families) => {
    expect((await isHidden(people, families))[0]).toBe(true);
  });

  test.each([
    [{ a: "NAME Ann, BIRT 74 B.C." }],
    [{ a: "NAME Ann, BIRT 874" }],
    [{ a: "NAME Ann, BIRT 74", b: "BIRT 1850" }, ["- b: a"]],
    [{ a: "NAME Ann, BIRT 1885, RESI 1960" }],
    [{ a: "NAME Ann, BIRT 1885, DEAT 1950, RESI 1951" }],
    [{ a: "NAME Ann, BIRT 1885, DEAT 1950", b: "BIRT 2020" }, ["- a: b"]],
    [{ a: "NAME Ann, DEAT UNK" }],
  ])("stays: %j %j", async (people, families) => expect(await isHidden(people, families)).toEqual([false, false]));
});

test.each([
  ["C:\\Users\\aquill\\Pictures\\mill.jpg", "\\Pictures\\mill.jpg"],
  ["C:\\Documents and Settings\\A Quill\\mill.jpg", "\\mill.jpg"],
  ["/Users/aquill/Pictures/mill.jpg", "/Pictures/mill.jpg"],
  ["/mnt/c/Users/aquill/mill.jpg", "/mill.jpg"],
  ["file:///home/aquill/mill.jpg", "file:///mill.jpg"],
  ["file:///C:/Users/aquill/mill.jpg", "file:///mill.jpg"],
  ["\\\\nas\\home\\aquill\\mill.jpg", "\\mill.jpg"],
  ["Macintosh HD:Users:aquill:Pictures:mill.jpg", "Pictures:mill.jpg"],
  ["http://example.org/users/archive/mill.jpg", "http://example.org/users/archive/mill.jpg"],
  ["scans/home/farm/mill.jpg", "scans/home/farm/mill.jpg"],
])("the path %s becomes %s", async (path, kept) => {
  expect(await copyOf(`1 DEAT Y | 1 OBJE | 2 FILE ${path} | 3 FORM jpg`)).toContain(`FILE ${kept} | `);
});

test.each([
  ["Moved to Virginia in 1950.", true],
  ["Married at St. Virginia's.", true],
  ["Lived on Virginia Street.", true],
  ["The 1881 census has Virginia Wolt as a servant.", true],
  ["Left the house to Virginia.", false],
  ["Photo of 1881 from Virginia Wolt.", false],
  ["Virginia Wolt has the family Bible of 1850.", false],
])("in the record of a hidden Virginia's father, %j stays: %j", async (text, stays) => {
  const tree = treeOf({ I1: "NAME Virginia /Wolt/, BIRT 1970", I2: "NAME Bo /Wolt/, DEAT 1990" }, ["I2 -: I1"]);
  expect((await copyOf(tree.replace("1 NAME Bo /Wolt/", `$& | 1 NOTE ${text}`))).includes(text)).toBe(stays);
});

test("what a program's user put in its brackets for private text goes", async () => {
  const body =
    "0 HEAD | 1 SOUR Legacy | 1 GEDC | 2 VERS 5.5.1 | 0 @I1@ INDI | 1 DEAT Y | 1 NOTE A miller. [[He drank.]] | 0 TRLR";
  expect(await copyOf(body)).toMatch(/NOTE A miller\. +\| 0/);
  expect(await copyOf(body.replace("Legacy", "Other"))).toContain("He drank");
});

test("a marriage that the program writes for every couple does not come to have happened", async () => {
  const people = Object.fromEntries(
    Array.from({ length: 24 }, (_, at) => [`I${at}`, at < 20 ? "BIRT 1990" : "DEAT 1900"]),
  );
  const body = treeOf(
    people,
    Object.keys(people).map((id) => `${id} -:`),
  ).replaceAll("@ FAM |", "@ FAM | 1 MARR |");
  expect(await copyOf(body)).not.toContain("MARR");
});

test("the result counts each kind of removal", async () => {
  const body =
    "1 NAME Ada /Quill/ | 0 @I2@ INDI | 1 DEAT Y | 1 NOTE Ada Quill, 555-0100, a@@example.org | 0 @N1@ NOTE Stray";
  expect((await redact(file(body, "5.5.1"))).removalCounts).toMatchObject({
    own: 1,
    name: 1,
    detail: 1,
    email: 1,
    unused: 1,
    folder: 0,
  });
});
