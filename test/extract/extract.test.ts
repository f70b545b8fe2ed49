import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openArchive } from "../../src/gedzip/read.js";
import { extract, lint } from "../../src/index.js";
import { memorySource } from "../../src/io/source.js";
import { corpus, describeShared, errorsOf, file, folderWith, gedcom, zipOf } from "../helpers.js";
import { recordsOf } from "../tree/planting.js";
import { treeOf } from "../tree/trees.js";

async function branchOf(input, options) {
  const { bytes, ...result } = await extract(input, options);
  expect(await errorsOf(bytes)).toEqual([]);
  const text = String(Buffer.from(bytes)).replaceAll(/\r\n?|\n/g, " | ");
  const idsOf = (tag) => [...text.matchAll(RegExp(`0 @(\\w+)@ ${tag}`, "g"))].map(([, id]) => id).join(" ");
  return { ...result, bytes, text, ids: idsOf("INDI"), familyIds: idsOf("FAM") };
}

// G and H have M and U. F and M have P and S. P and W have C. U and A have K. F also has B, with Z.
const PEOPLE = Object.fromEntries([..."GHFMUAPSWKCBZ"].map((id) => [id, `NAME ${id}ee /Quill/`]));
const TREE = treeOf(PEOPLE, ["G H: M U", "F M: P S", "P W: C", "U A: K", "F Z: B"]);

test.each([
  [{ ancestors: ["P"] }, "G H F M P", "F0 F1"],
  [{ ancestors: ["@P@"], generations: 1 }, "F M P", "F1"],
  [{ descendants: ["M"] }, "F M P S W C", "F1 F2"],
  [{ descendants: ["G"], generations: 1 }, "G H F M U A", "F0 F1 F3"],
  [{ relatives: ["P"] }, "G H F M U A P S W K C B Z", "F0 F1 F2 F3 F4"],
  [{ relatives: ["K"], generations: 1 }, "U A K", "F3"],
  [{ ancestors: ["kee quill", "C"], generations: 1 }, "U A P W K C", "F2 F3"],
  [{ ancestors: ["B"], descendants: ["P"] }, "F P W C B Z", "F1 F2 F4"],
])("%j keeps %s", async (options, ids, familyIds) => {
  for (const version of ["5.5.1", "7.0"]) {
    const branch = await branchOf(file(TREE, version), options);
    expect(branch).toMatchObject({ ids, familyIds, to: version, people: 13, families: 5 });
    expect(branch.kept).toEqual({ people: ids.split(" ").length, families: familyIds.split(" ").length });
    expect(branch.text).not.toContain("VOID");
  }
});

describe("what the kept point to", () => {
  const body = [
    "1 NAME Ada | 1 BIRT | 2 DATE 1871 | 2 SOUR @S1@ | 3 OBJE @O1@ | 1 DEAT | 2 NOTE Perhaps lost at sea | 1 NOTE @N1@",
    "1 ASSO @I2@ | 2 RELA Friend | 2 NOTE @N2@ | 0 @I2@ INDI | 1 SOUR @S2@",
    "0 @S1@ SOUR | 1 REPO @R1@ | 0 @S2@ SOUR | 1 TITL Other | 0 @R1@ REPO | 1 NAME Archive",
    "0 @N1@ NOTE Kept | 0 @N2@ NOTE Of the friend | 0 @N3@ NOTE Stray | 0 @O1@ OBJE | 1 FILE a.jpg | 2 FORM jpg",
  ].join(" | ");
  const recordsWith = async (without) => {
    const { text } = await branchOf(file(body, "5.5.1"), { ancestors: ["I1"], without });
    return [[...text.matchAll(/0 @(\w+)@/g)].map(([, id]) => id).join(" "), text];
  };

  test.each([
    [[], "U1 I1 S1 R1 N1 O1"],
    [["media"], "U1 I1 S1 R1 N1"],
    [["sources"], "U1 I1 N1"],
    [["notes", "media"], "U1 I1 S1 R1"],
  ])("without %j is %s", async (without, ids) => expect((await recordsWith(without))[0]).toBe(ids));

  test("leaving out notes or sources adds no claim, and spares the header's SOUR", async () => {
    const [, text] = await recordsWith(["notes", "sources"]);
    expect(text).toContain("1 SOUR EXAMPLE");
    expect(text).not.toMatch(/DEAT|NOTE/);
  });
});

test("a sealing to parents who are left out stays, and names no other family", async () => {
  const body = `${treeOf({ I1: "", I2: "" }, ["I2 -: I1"])}`.replace(
    "1 FAMC @F0@",
    "$& | 1 SLGC | 2 DATE 1950 | 2 FAMC @F0@",
  );
  expect((await branchOf(file(body), { descendants: ["I1"] })).text).toMatch(
    /1 EVEN \| 2 DATE 1950 \| 2 TYPE [^|]+ \| 0 TRLR/,
  );
});

test("a death that the program writes for everyone does not come to have happened in a small branch", async () => {
  const people = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`I${at}`, "BIRT 1990, DEAT"]));
  expect((await branchOf(file(treeOf(people, []), "5.5.1"), { ancestors: ["I1"] })).text).not.toContain("DEAT");
});

test("it ends on a cycle, and on 100,000 generations", async () => {
  expect((await branchOf(file(treeOf({ A: "", B: "" }, ["A -: B", "B -: A"])), { relatives: ["A"] })).ids).toBe("A B");
  const line = Array.from(
    { length: 100_000 },
    (_, at) => `0 @I${at}@ INDI | 1 SEX M | 0 @F${at}@ FAM | 1 HUSB @I${at + 1}@ | 1 CHIL @I${at}@`,
  );
  const { kept } = await extract(file(`${line.join(" | ")} | 0 @I100000@ INDI | 1 SEX M`), {
    relatives: ["I0"],
    output() {},
  });
  expect(kept.people).toBe(100_001);
});

test("a GEDZIP gets only the files of the branch", async () => {
  const media = (id) => `0 @I${id}@ INDI | 1 OBJE @O${id}@ | 0 @O${id}@ OBJE | 1 FILE ${id}.jpg | 2 FORM image/jpeg`;
  const output = `${folderWith()}/out.gdz`;
  const archive = await zipOf([
    ["gedcom.ged", file(`${media(1)} | ${media(2)}`)],
    ["1.jpg", "a"],
    ["2.jpg", "b"],
  ]);
  await extract(archive, { ancestors: ["I1"], output });
  const { entries } = await openArchive(memorySource(readFileSync(output)));
  expect(entries.map(({ name }) => name).sort()).toEqual(["1.jpg", "gedcom.ged"]);
});

describe("the command", () => {
  const tree = file(
    treeOf({ I1: "NAME Ada /Quill/, BIRT 1871", I2: "NAME Ada /Quill/, BIRT 1990", I3: "NAME Tom /Fenn/, DEAT 1950" }, [
      "I3 I1: I2",
    ]),
  );

  test.each([
    [
      ["--ancestors", "Ada Quill"],
      /fits 2 people.*\n {2}- Ada Quill \(b\. 1871\) @I1@\n {2}- Ada Quill \(b\. 1990\) @I2@/,
    ],
    [["--ancestors", "Tom Fen"], /nearest are:\n {2}- Tom Fenn \(d\. 1950\) @I3@/],
    [[], /say whom to keep/],
    [["--ancestors", "I1", "--without", "pets"], /'pets' is invalid. The choices are media, notes, sources/],
  ])("refuses %j, and writes nothing", (flags, message) => {
    const cwd = folderWith({ "a.ged": tree });
    const { status, stderr } = gedcom(["extract", "a.ged", "-o", "out.ged", ...flags], { cwd });
    expect([status, existsSync(`${cwd}/out.ged`)]).toEqual([2, false]);
    expect(stderr).toMatch(message);
  });

  test("says how many it kept, and its copy can be piped into redact", () => {
    const cwd = folderWith({ "a.ged": tree });
    const { stdout, stderr } = gedcom("extract a.ged --descendants I3 --to 5.5.1 --portable", { cwd });
    expect(stderr).toContain("kept 3 of 3 people and 1 of 1 family");
    expect(gedcom("redact -", { input: stdout }).stdout).toMatch(/NAME Living.*Tom/s);
    expect(gedcom("extract a.ged --descendants I3 -o a.ged", { cwd }).status).toBe(2);
  });
});

describeShared("real trees", () => {
  test.each(["real", "more", "real-7.0"].flatMap(corpus))("%s agrees with a plain walk", async (_, path) => {
    const records = await recordsOf(path);
    const people = [...new Set(records.filter(({ tag }) => tag === "INDI").map(({ xref }) => xref))];
    const links = records.flatMap(({ xref, children }) =>
      children.flatMap(({ tag, pointer: value }) => {
        const isChild = tag === "CHIL" || tag === "FAMC";
        if (/^FAM[SC]$/.test(tag)) return { person: xref, family: value, isChild };
        return /^(HUSB|WIFE|CHIL)$/.test(tag) && people.includes(value) ? { person: value, family: xref, isChild } : [];
      }),
    );
    const step = (set, from, to) => {
      const families = new Set(links.filter((it) => it.isChild === from && set.has(it.person)).map((it) => it.family));
      return new Set([
        ...set,
        ...links.filter((it) => it.isChild === to && families.has(it.family)).map((it) => it.person),
      ]);
    };
    const thrice = (set, from) => step(step(step(set, from, !from), from, !from), from, !from);
    const person = people[people.length >> 1];
    const up = thrice(new Set([person]), true);
    const withPartners = (set) => step(thrice(set, false), false, false);
    for (const [kind, expected] of Object.entries({
      ancestors: up,
      descendants: withPartners(new Set([person])),
      relatives: withPartners(up),
    })) {
      const { bytes } = await branchOf(path, { [kind]: [person], generations: 3 });
      const kept = (await recordsOf(Buffer.from(bytes))).filter(({ tag }) => tag === "INDI").map(({ xref }) => xref);
      expect(kept).toEqual(people.filter((each) => expected.has(each)));
      expect((await lint(bytes)).findings.filter(({ rule }) => rule === "unused-record")).toEqual([]);
    }
  });
});

test("the media of a plain zip is packed, and the files of others are not even named", async () => {
  const person = (id) => `0 @I${id}@ INDI | 1 OBJE | 2 FILE ${id}.jpg | 3 FORM jpg`;
  const output = `${folderWith()}/out.gdz`;
  const zip = await zipOf([
    ["tree.ged", file(`${person(1)} | ${person(2)}`, "5.5.1")],
    ["1.jpg", "a"],
    ["2.jpg", "b"],
  ]);
  const { media } = await extract(zip, { ancestors: ["I1"], output });
  expect(media).toEqual({ packed: 1, missing: [], leftBehind: [] });
  const { entries } = await openArchive(memorySource(readFileSync(output)));
  expect(entries.map(({ name }) => name).sort()).toEqual(["1.jpg", "gedcom.ged"]);
});
