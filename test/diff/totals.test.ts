import { describe, expect, test } from "vitest";
import { diff } from "../../src/index.js";
import { corpus, describeShared } from "../helpers.js";
import { exportedAgain, first, line, recordsOf, textOf, withoutLastingIds } from "../tree/planting.js";
import { changes, compared, details, filesOf, totals, totalsOf } from "./pairs.js";

const NOTHING = [{}, {}];
const repeat = (count, lines) => Array.from({ length: count }, (_, at) => lines(at)).join(" | ");
const people = (count, lines) => repeat(count, (at) => `0 @P${at}@ INDI | 1 NAME No${at} /Lind/ | ${lines(at)}`);

describe("what is written in place, and then shared", () => {
  const picture = (path, caption) => `1 OBJE | 2 FILE ${path} | 3 FORM jpg | 2 TITL ${caption}`;
  const shared = (path, caption) => `0 @O@ OBJE | 1 FILE ${path} | 2 FORM jpg | 2 TITL ${caption}`;
  const cited = people(30, () => "1 BIRT Y | 2 SOUR {Tithe roll¦@S@} | 2 SOUR {Tithe roll¦@S@} | 3 QUAY 1");

  test.each([
    `${cited}{¦ | 0 @S@ SOUR | 1 TITL Tithe roll}`,
    `{${people(30, () => picture("mill.jpg", "Mill"))}¦${people(30, () => "1 OBJE @O@")} | ${shared("mill.jpg", "Mill")}}`,
    `${people(2, (at) => `1 SOUR @S{${at}¦0}@`)} | 0 @S0@ SOUR | 1 TITL Roll{ | 0 @S1@ SOUR | 1 TITL Roll¦}`,
  ])("is no change, either way: %#", async (text) => {
    const [old, current] = filesOf(text);
    expect([(await diff(old, current)).records, (await diff(current, old)).records]).toEqual([[], []]);
  });

  test("is one change, if the shared record has an edit", async () => {
    const source = `${cited}{¦ | 0 @S@ SOUR | 1 TITL Tithe roll | 1 AUTH The reeve}`;
    expect([await details(source), await totals(source)]).toEqual([["SOUR.AUTH:  → The reeve"], [{}, { other: 1 }]]);
    const moved = `{${people(30, () => picture("a/mill.jpg", "Mill"))}¦${people(30, () => "1 OBJE @O@")} | ${shared("b/mill.jpg", "Mill")}}`;
    expect([await changes(moved), await totals(moved)]).toEqual([["changed OBJE"], NOTHING]);
  });

  test("loses no text that has gone to the citations", async () => {
    const citing = people(5, (at) => `1 SOUR {Tithe roll | 2¦@S@ | 2 DATA | 3} TEXT Paid ${at} geese`);
    expect(await totals(`${citing}{¦ | 0 @S@ SOUR | 1 TITL Tithe roll}`)).toEqual(NOTHING);
  });

  test("loses just the captions and texts that the shared record lacks", async () => {
    const captioned = `{${people(4, (at) => picture("a/mill.jpg", `View ${at}`))}¦${people(4, () => "1 OBJE @O@")} | ${shared("b/mill.jpg", "View 2")}}`;
    expect(await totals(captioned)).toEqual([{ other: 3 }, {}]);
    const citing = people(4, (at) => `1 SOUR {Tithe roll | 2 TEXT Paid ${at} geese¦@S@}`);
    expect(await totals(`${citing}{¦ | 0 @S@ SOUR | 1 TITL Tithe roll | 1 TEXT Paid 2 geese}`)).toEqual([
      { other: 3 },
      {},
    ]);
  });

  const LONG = "Returns of the parish ".repeat(6);
  test.each([
    [people(2, (at) => `1 SEX F${at ? "{ | 1 SOUR Roll¦}" : " | 1 SOUR Roll"}`), { citations: 1 }],
    ["1 NAME Bo | 1 SOUR Roll | 2 TEXT Two geese{ | 1 SOUR Roll | 2 TEXT A hen¦}", { sources: 1, citations: 1 }],
    [`1 NAME Bo | ${picture("a/face.jpg", "Bo")}{ | ${picture("b/face.jpg", "Bo")}¦}`, { media: 1 }],
    [`1 NAME Bo | ${picture(`${LONG}a/f.jpg`, "Bo")}{ | ${picture(`${LONG}b/f.jpg`, "Bo")}¦}`, { media: 1 }],
  ])("hides no true loss: %#", async (text, lost) => {
    expect(await totals(text)).toEqual([lost, {}]);
  });

  test("is not a source that gives way to another with a like title", async () => {
    const sources = `0 @S0@ SOUR | 1 TITL ${LONG}1881{ | 0 @S1@ SOUR | 1 TITL ${LONG}1891¦}`;
    expect(await totals(`${people(2, (at) => `1 SOUR @S{${at}¦0}@`)} | ${sources}`)).toEqual([
      { sources: 1, citations: 1 },
      { citations: 1 },
    ]);
  });
});

describe("two records of one person that are merged", () => {
  const merging = (second, kept = "", family = "1 MARR | 2 DATE 1870") =>
    `1 NAME Eve /Wray/ | 1 BIRT | 2 DATE 1850{¦ | 1 FAMS @F7@${kept}}{ | 0 @I2@ INDI | 1 FAMS @F1@ | ${second}¦} | 0 {@F1@¦@F7@} FAM | 1 WIFE {@I2@¦@I1@} | ${family}`;

  test("leave the family as it was, and lose nothing that the one record keeps", async () => {
    const text = merging("1 NAME Eve /Wray/ | 1 BIRT | 2 PLAC Hull | 1 OCCU Nun", " | 1 OCCU Nun").replace(
      "1850{¦",
      "1850{¦ | 2 PLAC Hull",
    );
    expect((await compared(text)).records).toMatchObject([
      { change: "removed", old: "@I2@", sameAs: "@I1@", details: [] },
    ]);
    expect(await totals(text)).toEqual(NOTHING);
  });

  test("lose what it does not keep", async () => {
    const text = merging("1 NAME Eve /Wray/ | 1 BIRT | 2 DATE 1851 | 1 OCCU Nun");
    expect(await details(text)).toEqual(["INDI.BIRT: 1851 → ", "INDI.OCCU: Nun → "]);
    expect(await totals(text)).toEqual([{ events: 2 }, {}]);
  });

  test("leave the family the same, where one had her married name", async () => {
    expect(await changes(merging("1 NAME Eve /Lind/"))).toEqual(["changed FAM", "changed INDI", "removed INDI"]);
  });

  test.each(["1 NAME Ada /Quill/", "1 NAME Eve /Wray/ | 1 BIRT | 2 DATE 1790"])(
    "are not two people: %s",
    async (other) => {
      expect((await compared(merging(other))).lost).toMatchObject({ people: 1, families: 1 });
    },
  );

  describe("each with a family by the same husband", () => {
    const wife = (xref, family) => `0 ${xref} INDI | 1 NAME Eve /Wray/ | 1 BIRT | 2 DATE 1850 | 1 FAMS ${family}`;
    const couple = (family, xref) => `0 ${family} FAM | 1 HUSB @I3@ | 1 WIFE ${xref}`;
    const twice = (marriage, kept) =>
      `${wife("@I1@", "@F1@")}{ | ${wife("@I2@", "@F2@")}¦} | 0 @I3@ INDI | 1 NAME Bo /Lind/ | 1 FAMS @F1@{ | 1 FAMS @F2@¦} | ` +
      `0 @I4@ INDI | 1 NAME Cy /Lind/ | 1 FAMC @F1@ | ${couple("@F1@", "@I1@")} | 1 CHIL @I4@${kept}{ | ${couple("@F2@", "@I2@")} | ${marriage}¦}`;

    test("lose nothing when the families are merged too", async () => {
      const text = twice("1 MARR | 2 DATE 1870", "{¦ | 1 MARR | 2 DATE 1870}");
      expect([await changes(text), await totals(text)]).toEqual([["removed FAM", "removed INDI"], NOTHING]);
    });

    test("are two wives if the weddings differ", async () => {
      const text = twice("1 MARR | 2 DATE 1880", " | 1 MARR | 2 DATE 1870");
      expect((await compared(text)).lost).toMatchObject({ people: 1, families: 1 });
    });
  });

  test("are not a child who is removed, and a namesake who stays", async () => {
    const child = (xref) => `0 ${xref} INDI | 1 NAME Tom /Lind/ | 1 FAMC @F1@`;
    const text = `${child("@I1@")}{ | ${child("@I2@")}¦} | 0 @F1@ FAM | 1 CHIL @I1@{ | 1 CHIL @I2@¦}`;
    expect(await totals(text)).toEqual([{ people: 1 }, {}]);
  });

  test("are known by the date that the one who stays has gained", async () => {
    const family = "1 FAMS @F1@ | 0 @F1@ FAM | 1 WIFE @I1@ | 1 HUSB @I3@ | 0 @I3@ INDI | 1 NAME Bo | 1 FAMS @F1@";
    const born = "1 BIRT | 2 DATE 1850";
    const text = `1 NAME Eve /Wray/{¦ | ${born}} | ${family}{ | 0 @I2@ INDI | 1 NAME Eve /Wray/ | ${born}¦}`;
    expect([await changes(text), await totals(text)]).toEqual([["removed INDI"], NOTHING]);
  });

  test("take their partner and their family with them", async () => {
    const couple = (n, child) =>
      `0 @H${n}@ INDI | 1 NAME Bo /Lind/ | 1 FAMS @F${n}@ | 0 @W${n}@ INDI | 1 NAME Eve /Wray/ | 1 FAMS @F${n}@ | 0 @F${n}@ FAM | 1 HUSB @H${n}@ | 1 WIFE @W${n}@ | 1 CHIL ${child}`;
    const children = "0 @A@ INDI | 1 NAME Ann | 1 FAMC @F1@ | 0 @B@ INDI | 1 NAME Ned | 1 FAMC {@F2@¦@F1@}";
    const text = `${children} | ${couple(1, "@A@")} | {${couple(2, "@B@")}¦1 CHIL @B@}`;
    expect(await changes(text)).toEqual(["removed FAM", "removed INDI", "removed INDI"]);
    expect(await totals(text)).toEqual(NOTHING);
  });
});

test.each([
  ["a fact that is now an event", "1 {FACT¦EVEN} Tall | 2 TYPE Build"],
  ["a program's tag that is now an event", "1 {_KIN 8¦EVEN 8 | 2 TYPE _KIN}"],
  ["a phrase that is now a note", "1 BIRT | 2 DATE 1800 | {3 PHRASE¦2 NOTE As written:} Lady Day"],
  ["a citation that has left its note", "1 NOTE A miller. | {2¦1} SOUR @S@ | 0 @S@ SOUR | 1 TITL Roll"],
  ["a suffix that is now in the name too", "1 NAME Sister Agnes{¦ OSB} | 2 NSFX OSB"],
  ["a link that led nowhere", "1 SEX F{ | 1 FAMC @F9@ | 1 SNOTE @N9@ | 1 ALIA @I9@¦}"],
  ["many edited lines", repeat(80, (at) => `1 RESI | 2 DATE ${1800 + at} | 2 PLAC {Hull¦York}`)],
])("%s is neither lost nor gained", async (_, text) => {
  expect(await totals(`1 NAME Bo | ${text}`, "7.0")).toEqual(NOTHING);
});

test.each([
  ["a birth that is now a baptism", "1 {BIRT¦BAPM} | 2 DATE 1800", { events: 1 }, { events: 1 }],
  [
    "a date that went to another event",
    "1 BIRT Y{ | 2 DATE 1800¦} | 1 DEAT Y{¦ | 2 DATE 1800}",
    { other: 1 },
    { other: 1 },
  ],
  ["a flag that gives way to another", "1 {_SEEN¦_DONE} Y", { other: 1 }, { other: 1 }],
  [
    "a note that is only quoted",
    "1 NOTE {Date: 1893¦This line was skipped in 1893 for a reason that is not known}",
    { notes: 1 },
    { notes: 1 },
  ],
  [
    "a child's link",
    "1 SEX F{ | 1 FAMC @F1@¦} | 0 @I2@ INDI | 1 NAME Eve | 0 @F1@ FAM | 1 WIFE @I2@{ | 1 CHIL @I1@¦}",
    { other: 1 },
    {},
  ],
  ["the first fact of an empty record", "1 ALIA @I2@ | 0 @I2@ INDI{¦ | 1 SEX F}", {}, { other: 1 }],
])("%s counts once", async (_, text, lost, gained) => {
  expect(await totals(`1 NAME Bo | ${text}`)).toEqual([lost, gained]);
});

test.each([
  [
    "both partners",
    "1 NAME Cy{ | 0 @I2@ INDI | 1 NAME Bo¦} | 0 {@F1@¦@F5@} FAM{ | 1 HUSB @I2@¦} | 1 MARR | 2 DATE 1870",
    1,
  ],
  [
    "one of several wives each",
    `1 NAME Bo | ${repeat(2, (at) => `{0 @W${at}@ INDI | 1 NAME Eve${at} | 0 @F${at}@ FAM | 1 WIFE @W${at}@¦0 @G${at}@ FAM} | 1 HUSB @I1@ | 1 MARR | 2 DATE 187${at}`)}`,
    2,
  ],
])("families that lose %s are not lost themselves", async (_, text, people) => {
  expect(await totals(text)).toEqual([{ people }, {}]);
});

test("someone who is only named is shown by that name, and may get a record", async () => {
  const witness = (lines) => `1 NAME Bo | 1 BIRT Y | 2 ASSO ${lines}`;
  const text = witness("{@VOID@ | 3 PHRASE Ned Lind¦@I2@} | 3 ROLE WITN{¦ | 0 @I2@ INDI | 1 NAME Ned /Lind/}");
  expect(await totals(text, "7.0")).toEqual([{}, { people: 1 }]);
  expect(await details(witness("@VOID@ | 3 ROLE WITN | 3 PHRASE {Ned¦Edward} Lind"), "7.0")).toEqual([
    "INDI.BIRT.ASSO: Ned Lind → Edward Lind",
  ]);
});

describeShared("real trees", () => {
  const real = Object.fromEntries(corpus("real"));

  /** Gives every tenth partner a second record with only a name, which has the family in their place. */
  function withSecondRecords(records) {
    const copy = structuredClone(records);
    const byXref = new Map(copy.map((record) => [record.xref, record]));
    const links = copy
      .filter(({ tag }, at) => tag === "FAM" && at % 10 === 0)
      .map((family) => [family, first(family, "WIFE") ?? first(family, "HUSB")]);
    const seconds = links.flatMap(([family, link], at) => {
      const person = byXref.get(link?.pointer);
      // A record with nothing but a name and no family could be either of the two.
      if (!/^\w\w+ .*\/\w/.test(first(person, "NAME")?.value ?? "") || !first(first(person, "BIRT"), "DATE")) return [];
      const own = person.children.find(({ pointer }) => pointer === family.xref);
      person.children = person.children.filter((each) => each !== own);
      link.pointer = `@SECOND${at}@`;
      return { ...line("INDI", "", first(person, "NAME"), own), xref: link.pointer };
    });
    return [copy.toSpliced(-1, 0, ...seconds), seconds.length];
  }

  test.each(["paf2-royal92.ged", "familyorigins-washington.ged", "legacy-ivar.ged"])(
    "%s loses nothing when second records are merged, and all are numbered anew",
    async (name) => {
      const records = withoutLastingIds(await recordsOf(real[name]));
      const [doubled, count] = withSecondRecords(records);
      const [old, current] = [textOf(doubled), exportedAgain(records, 1)];
      expect(count).toBeGreaterThan(3);
      expect((await diff(old, current)).counts).toEqual({ added: 0, removed: count, changed: 0 });
      expect(await totalsOf(old, current)).toEqual(NOTHING);
    },
  );
});
