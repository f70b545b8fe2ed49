import { describe, expect, test } from "vitest";
import { redact } from "../../src/index.js";
import { file } from "../helpers.js";
import { COMMANDS, copyOf } from "./copies.js";

// All people here are invented.

/** Dead Hal Wolt with some lines, his dead wife, and their hidden daughter. */
const father = (lines, daughter = "", records = "") =>
  `0 @I1@ INDI | 1 NAME Hal /Wolt/ | 1 DEAT | 2 DATE 1990 | 1 FAMS @F1@ | ${lines} | ` +
  "0 @I2@ INDI | 1 NAME Una /Tamm/ | 1 SEX F | 1 DEAT | 2 DATE 1991 | 1 FAMS @F1@ | " +
  `0 @I3@ INDI | 1 NAME Greta Tamm /Wolt/ | 1 BIRT | 2 DATE 1962 | 1 FAMC @F1@${daughter} | ` +
  `0 @F1@ FAM | 1 HUSB @I1@ | 1 WIFE @I2@ | 1 CHIL @I3@${records}`;
/** Someone dead who is no relative of the hidden. */
const stranger = (lines, hidden = "1 NAME Greta /Wolt/ | 1 BIRT | 2 DATE 1962") =>
  `0 @I1@ INDI | 1 NAME Sam /Pell/ | 1 DEAT Y | ${lines} | 0 @I3@ INDI | ${hidden}`;
const noteIn = (copy) => /1 NOTE (.*?) \| [01] /.exec(copy)?.[1];
const picture = (path) => `1 OBJE | 2 FILE ${path} | 3 FORM jpg`;

test.each([
  ["Survived by Mrs. Greta Lind, of Ely.", "Survived by Mrs. [living], of Ely."],
  ["Greta M. Lind-Moss came.", "[living] came."],
  ["Greta (Wolt) Lind came.", "[living] came."],
  ["Greta Wolt Lind came.", "[living] came."],
  ["Left to Greta. Then sold.", "Left to [living]. Then sold."],
  ["Left to Greta, Una and Sam.", "Left to [living], Una and Sam."],
  ["Letter toGreta", "Letter to[living]"],
  ["Born at the Tamm farm.", "Born at the Tamm farm."],
  ["Met McGreta.", "Met McGreta."],
])("in her father's note, %j becomes %j", async (text, masked) => {
  expect(noteIn(await copyOf(father(`1 NOTE ${text}`)))).toBe(masked);
});

test("the land in a hidden name is no given name, and stays in her father's title", async () => {
  expect(await copyOf(father("1 TITL King of Ruritania", " | 1 NAME Greta of_Ruritania //"))).toContain(
    "1 TITL King of Ruritania",
  );
});

test.each([
  ["Written byGreta WoltHigh Farm", "Written by[living]High Farm"],
  ["GRETA WOLTHigh Farm", "[living]High Farm"],
  ["Greta Wolt, The Barn9 Elm RoadLeeds0113 496 0123Ref", "[living], The Barn[removed]Leeds[removed]Ref"],
  ["Greta Wolt: 2) 14.03.1702, 1702-1711-1750", "[living]: 2) 14.03.1702, 1702-1711-1750"],
  ["Greta Wolt: +33 1 20 19 2020", "[living]: [removed]"],
  [
    "Greta Wolt sent me the 1900 Federal Census Place, roll T623-18421",
    "[living] sent me the 1900 Federal Census Place, roll T623-18421",
  ],
  ["Greta came.", "Greta came."],
])("in a stranger's note, %j becomes %j", async (text, masked) => {
  expect(noteIn(await copyOf(stranger(`1 NOTE ${text}`)))).toBe(masked);
});

test.each([
  ["Greta //", "Greta Lind was a miller.", "Greta Lind was a miller."],
  ["Greta of_Ruritania //", "Greta of Ruritania came.", "[living] came."],
  ["Ivo Wolt /Wolt/", "The Wolt, Wolt and Pell mills.", "The Wolt, Wolt and Pell mills."],
  ["Owen /Owen/", "Ask Owen Owen.", "Ask [living]."],
  ["Joann /Deluca/", "Ask JoAnn DeLuca.", "Ask [living]."],
  ["Ivo /Wolt/ | 1 SEX M", "The Ivo Wolt Papers", "The [living] Papers"],
  ["林小雨", "林小雨", "[living]"],
])("with a hidden %s, %j becomes %j", async (name, text, masked) => {
  expect(noteIn(await copyOf(stranger(`1 NOTE ${text}`, `1 NAME ${name}`)))).toBe(masked);
});

test("a given name alone in a part of an address is a place", async () => {
  expect(await copyOf(father("1 RESI | 2 ADDR Mill | 3 CITY Greta"))).toContain("CITY Greta");
});

test("a dead wife's married name is hers, unless a hidden granddaughter has it", async () => {
  const wife = (hidden) =>
    "0 @I1@ INDI | 1 NAME Una /Tamm/ | 1 SEX F | 1 DEAT Y | 1 FAMS @F1@ | 1 NOTE Una Wolt wove. | " +
    `0 @I2@ INDI | 1 NAME Hal /Wolt/ | 1 DEAT Y | 1 FAMS @F1@ | 0 @I3@ INDI | 1 NAME Una /Wolt/${hidden} | ` +
    "0 @I4@ INDI | 1 DEAT Y | 1 FAMC @F1@ | 1 FAMS @F2@ | 0 @F1@ FAM | 1 HUSB @I2@ | 1 WIFE @I1@ | 1 CHIL @I4@ | 0 @F2@ FAM | 1 HUSB @I4@";
  expect(noteIn(await copyOf(wife("")))).toBe("Una Wolt wove.");
  expect(noteIn(await copyOf(`${wife(" | 1 FAMC @F2@")} | 1 CHIL @I3@`))).toBe("[living] wove.");
});

describe("a picture", () => {
  const record = " | 0 @O1@ OBJE | 1 FILE a/beach.jpg | 2 FORM jpg";

  test.each([
    ["in place", picture("a/beach.jpg"), picture("A\\Beach.jpg"), ""],
    ["as a record", "1 OBJE @O1@", "1 OBJE @O1@", record],
    ["as a record, and he in place", picture("a/beach.jpg"), "1 OBJE @O1@", record],
    ["in place, and he as a record", "1 OBJE @O1@", picture("a/beach.jpg"), record],
    ["under a private event", "1 OBJE @O1@", "1 GRAD | 2 RESN privacy | 2 OBJE @O1@", record],
  ])("goes if a hidden person has it too, %s", async (_, his, hers, records) => {
    expect(await copyOf(father(his, ` | ${hers}`, records))).not.toContain("beach");
    expect(await copyOf(father(his, "", records))).toContain("beach");
  });

  test("goes if the family of a hidden wife has it too", async () => {
    const body = stranger(`1 FAMS @F1@ | ${picture("day.jpg")}`, "1 FAMS @F1@");
    expect(await copyOf(`${body} | 0 @F1@ FAM | 1 HUSB @I1@ | 1 WIFE @I3@ | ${picture("day.jpg")}`)).not.toContain(
      "day",
    );
  });

  test.each([
    ["SamGretaWolt1970.jpg", false],
    ["gretawoltwedding.jpg", false],
    ["WEDDINGWOLTGRETA.JPG", false],
    ["Wolt/SamPell.jpg", true],
  ])("called %s stays: %s", async (path, stays) => {
    expect((await copyOf(stranger(picture(path)))).includes("FILE")).toBe(stays);
  });
});

describe("a program's record of a place", () => {
  const map = (level, degrees) => `${level} MAP | ${level + 1} LATI N${degrees} | ${level + 1} LONG E1`;
  const FORMS = [
    [(name) => `2 PLAC ${name}`, (name, degrees) => `0 _PLAC ${name} | ${map(1, degrees)}`],
    [(name) => `2 PLAC ${name}`, (name, degrees) => `0 _PLAC_DEFN | 1 PLAC ${name} | ${map(2, degrees)}`],
    [
      (name) => `2 PLAC ${name} | 3 _LOC @${name}@`,
      (name, degrees) => `0 @${name}@ _LOC | 1 NAME ${name} | ${map(1, degrees)}`,
    ],
  ];

  test.each(Object.keys(COMMANDS))("stays in %s only if a kept event names it", async (command) => {
    for (const [place, record] of FORMS) {
      const people = stranger(`1 BURI | ${place("ELY")}`, `1 BIRT | 2 DATE 1990 | ${place("HULL")}`);
      const copy = await copyOf(`${people} | ${record("ELY", 52)} | ${record("HULL", 53)}`, { command });
      expect(copy).toMatch(/0 (@ELY@ )?_(PLAC|LOC).*N52/);
      expect(copy).not.toMatch(/HULL|N53/);
    }
  });

  test("stays for an emigrant's second place", async () => {
    expect(await copyOf(`1 DEAT Y | 1 EMIG | 2 _PLAC Lima | 0 _PLAC Lima | ${map(1, 12)}`)).toContain("N12");
  });

  test("tells nothing of the hidden", async () => {
    const events =
      "1 BURI | 2 PLAC Ely | 1 RESI | 2 PLAC Home of Greta Wolt | 1 OCCU Spy | 2 RESN privacy | 2 PLAC Hull";
    const places =
      "0 _PLAC Ely | 1 NOTE @N1@ | 0 _PLAC Home of Greta Wolt | 0 _PLAC Hull | 0 @N1@ NOTE Greta Wolt lives here.";
    const copy = await copyOf(`${stranger(events)} | ${places}`);
    expect(copy).toContain("0 _PLAC Ely | 1 NOTE @N1@ | 0 @N1@ NOTE [living] lives here. | 0 TRLR");
    expect(copy).not.toMatch(/Greta|Hull/);
  });
});

describe("in an invented tree", () => {
  test.each([
    ["5.5.1", "privacy"],
    ["5.5.1", "confidential"],
    ["7.0", "PRIVACY"],
  ])("a %s RESN %s hides a dead person, an event and a record", async (version, mark) => {
    const body = `1 NAME Eve | 1 RESN ${mark} | 1 DEAT Y | 0 @I2@ INDI | 1 NAME Bo | 1 DEAT Y | 1 OCCU Spy | 2 RESN ${mark} | 1 SOUR @S1@ | 0 @S1@ SOUR | 1 RESN ${mark} | 1 TITL Diary`;
    const copy = await copyOf(body, { version });
    expect(copy).toContain("0 @I1@ INDI | 1 NAME Living | 0 @I2@ INDI | 1 NAME Bo | 1 DEAT Y | 0 TRLR");
  });

  test.each([
    ["both ways", " | 1 FAMS @F1@", " | 1 WIFE @I3@"],
    ["from her alone", " | 1 FAMS @F1@", ""],
    ["from the family alone", "", " | 1 WIFE @I3@"],
  ])("a living wife's marriage goes, when she is linked %s", async (_, hers, theirs) => {
    const people = stranger("1 FAMS @F1@", `1 SEX F | 1 BIRT | 2 DATE 1962${hers}`);
    const copy = await copyOf(`${people} | 0 @F1@ FAM | 1 HUSB @I1@${theirs} | 1 MARR | 2 DATE 1984 | 2 PLAC Ely`);
    expect(copy).toContain("HUSB @I1@");
    expect(copy).not.toMatch(/MARR|1984|Ely/);
  });

  test("nothing under a submitter's name stays", async () => {
    const submitter =
      "0 @U2@ SUBM | 1 NAME Sam Pell | 2 ADDR 9 Elm Road | 2 _G7_VALUE en | 1 LANG English | 2 NOTE Elm | 1 PHON 1";
    const copy = await copyOf(`1 DEAT Y | 1 SUBM @U2@ | ${submitter}`);
    expect(copy).toContain("0 @U2@ SUBM | 1 NAME Sam Pell | 1 LANG English | 0 TRLR");
    const regional = "1 DEAT Y | 1 SUBM @U2@ | 0 @U2@ SUBM | 1 NAME Sam | 1 LANG en-GB";
    expect(await copyOf(regional, { version: "7.0", to: "5.5.1" })).toContain("en-GB");
  });

  test.each(["1 _MISN", "1 BURI Y | 2 _WITN"])("%s holds no name of the record's own", async (line) => {
    expect(await copyOf(stranger(`${line} Greta Wolt | 1 NOTE Greta Wolt came.`))).not.toContain("Greta");
  });

  test.each(["I1", "WOLT", "I123456789"])("two people may share the identifier %s", async (id) => {
    const person = (lines, family) => `0 @${id}@ INDI | ${lines} | 1 FAMS @${family}@`;
    const body = `${person("1 NAME Hal | 1 DEAT Y", "F1")} | ${person("1 NAME Greta | 1 BIRT | 2 DATE 1990", "F2")}`;
    const copy = await copyOf(`${body} | 0 @F1@ FAM | 1 HUSB @${id}@ | 0 @F2@ FAM | 1 WIFE @${id}@`);
    const [, dead, hidden] = /0 (\S+) INDI \| 1 NAME Hal.*0 (\S+) INDI \| 1 NAME Living/.exec(copy);
    expect(copy).toContain(`0 @F1@ FAM | 1 HUSB ${dead} | 0 @F2@ FAM | 1 WIFE ${hidden}`);
    expect(hidden).not.toMatch(/WOLT|123/);
  });

  test("a removal is counted once, though a file with places is read once more", async () => {
    const { removalCounts } = await redact(file(`${stranger("1 NOTE Greta Wolt")} | 0 _PLAC Ely`, "5.5.1"));
    expect(removalCounts).toMatchObject({ name: 1, own: 2, unused: 1 });
  });
});

test("an initial does not use up the one further name that is masked with a woman's", async () => {
  expect(noteIn(await copyOf(stranger("1 NOTE Greta Wolt M. Lind Came")))).toBe("[living] Came");
});

test("beside a masked name, a text loses its details, and a code or a file's name keeps them", async () => {
  const kept = "2 _UID 0123 456 7890 | 2 OBJE | 3 FILE scan 3 May 1962.jpg | 4 FORM jpg";
  const hidden = "1 NAME Greta /Wolt/ | 1 BIRT | 2 DATE 3 MAY 1962";
  const copy = await copyOf(
    stranger(`1 EVEN Visit | 2 TYPE Call | 2 NOTE Greta Wolt, 0123 456 7890 | ${kept}`, hidden),
  );
  expect(copy).toContain(`2 NOTE [living], [removed] | ${kept}`);
});

test("a given name alone is no one in the form of a place", async () => {
  const lines = "1 RESI | 2 PLAC Ely, Cambs | 3 FORM Town, Greta";
  expect(await copyOf(father(lines))).toContain(lines);
});

test("a comma divides the name of a place's record, and not a name in its note", async () => {
  const place = " | 0 @L1@ _LOC | 1 NAME Wolt, Greta | 1 NOTE Owner: Wolt, Greta";
  const copy = await copyOf(father("1 RESI | 2 PLAC Ely | 3 _LOC @L1@", "", place));
  expect(copy).toContain("1 NAME Wolt, Greta | 1 NOTE Owner: [living]");
});
