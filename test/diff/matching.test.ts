import { describe, expect, test } from "vitest";
import { diff } from "../../src/index.js";
import { corpus, describeShared } from "../helpers.js";
import { exportedAgain, line, recordsOf, textOf, withoutLastingIds } from "../tree/planting.js";
import { changes, compared, details } from "./pairs.js";

const BO = "0 @I1@ INDI | 1 NAME Bo /Fenn/ | 1 BIRT | 2 DATE 1800 | 1 FAMS @F1@";
const withWife = (lines, xref = "@I2@") =>
  `${BO} | 0 @F1@ FAM | 1 HUSB @I1@ | 1 WIFE ${xref} | 0 ${xref} INDI | 1 FAMS @F1@ | ${lines}`;
const couple = (husband, wife, family = "") =>
  `0 @I1@ INDI | 1 FAMS @F1@ | ${husband} | 0 @I2@ INDI | 1 FAMS @F1@ | ${wife} | 0 @F1@ FAM | 1 HUSB @I1@ | 1 WIFE @I2@${family}`;

describe("a person", () => {
  test.each([
    withWife("1 NAME {Eve /Wray/¦Ada /Quill/ | 1 OCCU Weaver}"),
    withWife("1 NAME {Eve /Wray/¦Wray /Eve/ | 1 OCCU Weaver}"),
    withWife("1 NAME {Eve /Wray/¦Eve /Marsh/} | 1 BIRT | 2 DATE {1802¦1812}"),
    withWife(
      "{1 NAME Eve /Wray/ | 1 NAME Sister /Agnes/¦1 NAME Sister /Agnes/ | 1 NAME Eve /Wray/ | 1 OCCU Nun}",
      "{@I2@¦@I7@}",
    ),
    withWife("1 NAME {Jane¦Mary Jane /Page/ | 1 BIRT | 2 DATE 1803}", "{@I2@¦@I7@}"),
    withWife("1 NAME {? /Page/¦Jane /Page/ | 1 OCCU Weaver}", "{@I2@¦@I7@}"),
    "1 NAME {Eve /Wray/¦Eve /Marsh/ | 1 OCCU Weaver}",
    "1 NAME {Eve Mary //¦Eve Mary /Wray/ | 1 OCCU Weaver}",
    "0 {@I1@¦@I0001@} INDI | 1 SEX {U¦F}",
  ])("is changed: %s", async (text) => {
    expect(await changes(text)).toEqual(["changed INDI"]);
  });

  test.each([
    ["another life", withWife("1 NAME {Eve /Wray/¦Ada /Quill/} | 1 BIRT | 2 DATE {1802¦1840}")],
    ["another sex", withWife("1 NAME {Eve /Wray/¦Tom /Wray/} | 1 SEX {F¦M}")],
    ["a new identifier, where others keep theirs", withWife("1 NAME {Eve /Wray/¦Ada /Quill/}", "{@I2@¦@I7@}")],
    ["no family to agree", "1 NAME {Eve /Wray/¦Ada /Wray/ | 1 OCCU Weaver}"],
  ])("is someone else with a new name and %s", async (_, text) => {
    expect((await changes(text)).filter((change) => change.endsWith("INDI"))).toEqual(["added INDI", "removed INDI"]);
  });

  test("follows their name, when two children are given each other's identifiers", async () => {
    const child = (xref, name, more) => `0 ${xref} INDI | 1 NAME ${name} /Fenn/ | 1 FAMC @F1@{¦ | 1 OCCU ${more}}`;
    const children = `${child("{@I2@¦@I3@}", "Tom", "Smith")} | ${child("{@I3@¦@I2@}", "Ned", "Miller")}`;
    expect(await details(`${BO} | 0 @F1@ FAM | 1 HUSB @I1@ | 1 CHIL @I2@ | 1 CHIL @I3@ | ${children}`)).toEqual([
      "INDI.OCCU:  → Smith",
      "INDI.OCCU:  → Miller",
    ]);
  });

  test("with half a name is not taken for one of two new children", async () => {
    const child = (xref, name) => `0 ${xref} INDI | 1 NAME ${name} /Fenn/ | 1 FAMC @F1@`;
    const [old, current] = [child("@I2@", "?"), `${child("@I3@", "Tom")} | ${child("@I4@", "Ned")}`];
    const text = `${BO} | 0 @F1@ FAM | 1 HUSB @I1@ | {1 CHIL @I2@ | ${old}¦1 CHIL @I3@ | 1 CHIL @I4@ | ${current}}`;
    expect(await changes(text)).toEqual(["added INDI", "added INDI", "changed FAM", "removed INDI"]);
  });

  test("is found through relatives who were all renamed too", async () => {
    const generations = [2, 3, 4, 5].map(
      (at) =>
        `0 @F${at - 1}@ FAM | 1 HUSB @I${at - 1}@ | 1 CHIL @I${at}@ | 0 @I${at}@ INDI | 1 FAMC @F${at - 1}@${at < 5 ? ` | 1 FAMS @F${at}@` : ""} | 1 NAME {Unknown¦${"Ab".repeat(at)} /Fenn/ | 1 OCCU Smith}`,
    );
    expect(await changes([BO, ...generations].join(" | "))).toEqual(Array(4).fill("changed INDI"));
  });
});

describe("a family", () => {
  const born = (name, year) => `1 NAME ${name} | 1 BIRT | 2 DATE ${year}`;
  const others = [born("{Bo /Fenn/¦Cy /Marsh/}", "{1850¦1950}"), born("{Eve /Wray/¦Ada /Quill/}", "{1851¦1951}")];

  test.each([
    ["its identifier", couple(...others)],
    ["a lasting identifier", couple(...others, " | 1 _UID 12AB")],
    ["its child", couple(...others, " | 1 CHIL @I3@ | 0 @I3@ INDI | 1 NAME Tom | 1 FAMC @F1@")],
    ["nothing but names", couple("1 NAME {Bo /Fenn/¦Cy /Marsh/}", "1 NAME {Eve /Wray/¦Ada /Quill/}")],
  ])("of two other people is another, though it has %s", async (_, text) => {
    expect((await changes(text)).filter((change) => change.endsWith("FAM"))).toEqual(["added FAM", "removed FAM"]);
  });

  test("is the same with one new partner, or with both renamed", async () => {
    expect(await changes(couple(born("Bo /Fenn/", 1850), others[1]))).toContain("changed FAM");
    const renamed = couple("1 NAME Bo /{Fenn/¦Venner/ | 1 OCCU Smith}", "1 NAME Eve /{Wray/¦Marsh/ | 1 OCCU Weaver}");
    expect(await changes(renamed)).toEqual(["changed INDI", "changed INDI"]);
  });
});

describe("a picture", () => {
  const picture = (xref, path, title) =>
    `0 ${xref} OBJE | 1 FILE ${path} | 2 FORM jpg${title ? ` | 2 TITL ${title}` : ""}`;

  test.each([
    `1 NAME Bo | 1 OBJE {@O1@¦@M9@} | ${picture("{@O1@¦@M9@}", "{C:\\old\\Bo 1.JPG¦new/bo 1.jpg}")}`,
    `1 NAME Bo | 1 OBJE @O1@ | ${picture("@O1@", "{scan1.jpg¦new/mill.jpg}", "The mill")}`,
    "1 NAME Bo | 1 OBJE | 2 FILE {¦new/}bo.jpg | 3 FORM jpg | 1 OBJE | 2 FILE mill.jpg | 3 FORM jpg",
    picture("{@O1@¦@M9@}", "{¦new/}bo.jpg"),
  ])("that moves is one changed record: %s", async (text) => {
    expect(await changes(text)).toEqual(["changed OBJE"]);
  });

  test("is another with a new name and caption, or with the same name for someone else", async () => {
    const replaced = `1 NAME Bo | 1 OBJE @O1@ | ${picture("@O1@", "{mill¦grave}.jpg", "The {mill¦grave}")}`;
    expect(await changes(replaced)).toEqual(["added OBJE", "changed INDI", "removed OBJE"]);
    const people = "1 NAME Bo{ | 1 OBJE @O1@¦} | 0 @I2@ INDI | 1 NAME Eve{¦ | 1 OBJE @O1@}";
    expect(await changes(`${people} | ${picture("@O1@", "{bo¦eve}/portrait.jpg")}`)).toContain("removed OBJE");
  });
});

test("a source is the same with its author written into its title, but not with another year", async () => {
  const cited = (title) => `1 NAME Bo | 1 SOUR {@S1@¦@S2@} | 0 {@S1@¦@S2@} SOUR | 1 TITL ${title}{ | 1 AUTH Lind¦}`;
  expect(await changes(cited("{¦Lind, }Leeds wills"))).toEqual(["changed SOUR"]);
  expect(await changes(cited("Census of {1881¦1891}"))).toEqual(["added SOUR", "changed INDI", "removed SOUR"]);
});

describe("another way of writing", () => {
  test.each([
    "1 NAME {Bo/Fenn/Jr¦Bo  / Fenn / Jr}",
    "1 NAME Bo{¦ //}",
    "1 SEX M{¦ | 1 NAME //}",
    "1 NAME Bo Tom /Fenn/{¦ | 2 GIVN Bo, Tom | 2 SURN Fenn}",
    "1 NAME Dr Bo /de Fenn/ Jr{¦ | 2 NPFX Dr | 2 GIVN Bo | 2 SPFX de | 2 SURN Fenn | 2 NSFX Jr}",
    "1 NAME {Bo Fenn | 2 SURN Fenn¦Bo /Fenn/}",
    "1 NAME Bo /Fenn/ | {2 GIVN Bo | 3 RIN 5¦2 SURN Fenn}",
    "1 DEAT{¦ Y} | 2 DATE 1900",
    "1 NOTE A miller.{¦ | 2 CONT}",
    "1 BIRT | 2 SOUR @S1@ | 3 NOTE {Faded.¦@N1@ | 0 @N1@ NOTE Faded.} | 0 @S1@ SOUR | 1 TITL Register",
    "1 NAME Bo | 1 NOTE {Twin.¦@N1@} | 0 @I2@ INDI | 1 NAME Cy | 1 NOTE {Twin.¦@N1@ | 0 @N1@ NOTE Twin.}",
    "1 SOUR @S1@ | 0 @S1@ SOUR | 1 TITL Register | 1 NOTE {@N1@ | 0 @N1@ NOTE Faded.¦Faded.}",
  ])("is no change: %s", async (text) => {
    expect(await changes(text)).toEqual([]);
  });

  test.each([
    ["1 NAME {Bo /Fenn/¦/Bo Fenn/}", ["INDI.NAME: Bo /Fenn/ → /Bo Fenn/"]],
    ["1 NAME Bo /Fenn/{¦ | 2 GIVN Robert}", ["INDI.NAME.GIVN:  → Robert"]],
    ["1 NAME Bo /Fenn/{ | 2 NICK Bo¦}", ["INDI.NAME.NICK: Bo → "]],
    ["1 NAME {Bo¦Cy} /Fenn/ | 2 GIVN {Bo¦Cy}", ["INDI.NAME: Bo /Fenn/ → Cy /Fenn/"]],
    ["1 NAME {Bo¦Cy} /Fenn/ | 2 GIVN Bo", ["INDI.NAME: Bo /Fenn/ → Cy /Fenn/"]],
    ["1 NAME Bo | 1 DEAT {Y¦ | 2 DATE 1900}", ["INDI.DEAT.DATE:  → 1900"]],
    ["1 NAME Bo | 1 NOTE {A miller.¦@N1@ | 0 @N1@ NOTE A smith.}", ["INDI.NOTE: A miller. → A smith."]],
    ["1 NAME Bo{¦ | 1 NOTE @N1@ | 0 @N1@ NOTE A smith.}", ["INDI.NOTE:  → A smith."]],
    ["1 NAME Bo{ | 1 NOTE @N1@¦} | 0 @N1@ NOTE A smith.", ["INDI.NOTE: A smith. → "]],
    ["1 NAME Bo{¦ | 0 @N1@ NOTE A smith.}", ["SNOTE:  → A smith."]],
    [
      "1 NAME Bo | 1 NOTE @N1@ | 0 @I2@ INDI | 1 NAME Cy | 1 NOTE @N1@ | 0 @N1@ NOTE {Twins¦Triplets}",
      ["SNOTE: Twins → Triplets"],
    ],
    [
      "1 NAME Bo | 1 BIRT Y{ | 2 NOTE At sea.¦} | 1 DEAT Y{¦ | 2 NOTE @N1@ | 0 @N1@ NOTE At sea.}",
      ["INDI.BIRT.NOTE: At sea. → ", "INDI.DEAT.NOTE:  → At sea."],
    ],
  ])("hides nothing in %s", async (text, expected) => {
    expect(await details(text)).toEqual(expected);
  });
});

describe("what is lost and gained", () => {
  const NOTHING = { people: 0, families: 0, events: 0, sources: 0, citations: 0, notes: 0, media: 0, other: 0 };

  test("counts what lies inside a removed record or line, and each note once", async () => {
    const event = "1 BURI | 2 DATE 1900 | 2 SOUR @S1@ | 3 NOTE @N1@";
    const records = "0 @S1@ SOUR | 1 TITL Stone | 0 @N1@ NOTE Worn | 0 @O1@ OBJE | 1 FILE a.jpg | 2 FORM jpg";
    const text = `1 NAME Bo | 1 BIRT | 2 DATE {1800 | 2 PLAC Leeds | ${event} | 0 @I2@ INDI | 1 NAME Cy | ${event} | ${records}¦1801 | 1 OCCU Smith}`;
    expect(await compared(text)).toMatchObject({
      lost: { ...NOTHING, people: 1, events: 2, sources: 1, citations: 2, notes: 2, media: 1, other: 1 },
      gained: { ...NOTHING, events: 1 },
    });
  });

  test("takes an unrelated note or event for a loss, and an edited one for none", async () => {
    const lostIn = async (text) => (await compared(`1 NAME Bo | ${text}`)).lost;
    expect(await lostIn("1 NOTE {He ran the mill for years.¦Lines that were not imported}")).toMatchObject({
      notes: 1,
    });
    expect(await lostIn("1 EVEN | 2 TYPE {Duel¦Voyage}")).toMatchObject({ events: 1 });
    expect(await lostIn("1 NOTE He ran the mill for {¦many }years.")).toEqual(NOTHING);
  });
});

describeShared("real trees", () => {
  const real = Object.fromEntries(corpus("real"));

  test.each(["ancestry", "gramps", "myheritage", "rootsmagic"])("%s has the people that went into it", async (name) => {
    const { lost, gained } = await diff(real["familysearch.ged"], real[`${name}.ged`]);
    for (const kind of ["people", "families", "events"]) expect([lost[kind], gained[kind]]).toEqual([0, 0]);
  });

  test.each(["paf2-royal92.ged", "familyorigins-washington.ged", "legacy-ivar.ged", "tmg-hawaiian-kings.ged"])(
    "%s, renumbered by a program that touches every person, differs by just that",
    async (name) => {
      const records = withoutLastingIds(await recordsOf(real[name]));
      const touched = records.map((record) =>
        record.tag === "INDI" ? { ...record, children: [...record.children, line("NATI", "Earth")] } : record,
      );
      const result = await diff(textOf(records), exportedAgain(touched, 1));
      const kinds = new Set(
        result.records.map(({ change, details }) => `${change} ${details.map(({ path }) => path)}`),
      );
      expect([...kinds]).toEqual(["changed INDI.NATI"]);
    },
  );
});
