import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { convert, redact } from "../../src/index.js";
import { convertSoundly, corpus, describeShared, errorsOf, file, folderWith, gedcom, lines } from "../helpers.js";
import { routesDiffer, untruthsOf } from "./promises.js";

/** Makes a portable copy, and checks that it is valid, has nothing for the way back, and is its own portable copy. */
async function portableCopy(input, to = "5.5.1") {
  const { bytes, ...result } = await convert(input, { to, portable: true });
  const text = String(Buffer.from(bytes));
  expect(await errorsOf(bytes)).toEqual([]);
  expect(text).not.toMatch(to === "7.0" ? /^\d+ _G7_/m : /^\d+ _G7_|^\d+ \w+ @+VOID@/m);
  expect(String(Buffer.from((await convert(bytes, { to, portable: true })).bytes))).toBe(text);
  return { text, ...result };
}

const REJECTED = "Rejected: this is recorded only as a claim that was found to be wrong.";

const personIn = (text) => /0 @I1@ INDI\n(.*?)\n0 (TRLR|@I2@)/s.exec(text)[1].replaceAll("\n", " | ");

describe("a portable copy in 5.5.1", () => {
  test.each([
    ["5.5.1", "1 _HEIG 170 cm", "1 FACT 170 cm | 2 TYPE Height"],
    ["5.5.1", "1 DEAT Y | 1 _DCAUSE Fever", "1 DEAT Y | 2 CAUS Fever"],
    ["5.5.1", "1 NAME Ada /Quill/ | 2 _MARNM Fenn", "1 NAME Ada /Quill/ | 1 NAME Ada /Fenn/ | 2 TYPE married"],
    [
      "5.5.1",
      "1 CHR Y | 2 _WITN @I2@ | 0 @I2@ INDI | 1 NAME Odo",
      "1 CHR Y | 2 NOTE Witness: Odo | 1 ASSO @I2@ | 2 RELA Witness",
    ],
    ["5.5.1", "1 CHR Y | 2 _GODP Odo Marsh", "1 CHR Y | 2 NOTE Godparent: Odo Marsh"],
    ["5.5.1", "1 DEAT | 2 RIN 4 | 1 _UID 12AB | 1 _ZODIAC Leo", "1 DEAT Y | 1 _UID 12AB | 1 NOTE Zodiac: Leo"],
    [
      "5.5.1",
      "1 OCCU Miller | 2 _SENT [person] ground corn | 1 RETI Y | 2 _SENT He sold up | 1 WILL Y | 2 _SENT {person} was at {place}",
      "1 OCCU Miller | 2 NOTE Sentence: … ground corn | 1 RETI Y | 2 NOTE He sold up | 1 WILL Y",
    ],
    [
      "5.5.1",
      "1 SOUR @S1@ | 2 PAGE p. 4 | 2 _TMPLT | 3 FIELD | 4 NAME Page | 4 VALUE p. 4 | 3 FIELD | 4 NAME Film | 4 VALUE 77 | 0 @I2@ INDI | 0 @S1@ SOUR",
      "1 SOUR @S1@ | 2 PAGE p. 4 | 2 NOTE Film: 77",
    ],
    ["7.0", "1 SEX X", "1 SEX U | 1 NOTE Sex: X"],
    ["7.0", "1 BIRT | 2 DATE 1850 | 3 PHRASE at harvest", "1 BIRT | 2 DATE 1850 | 2 NOTE Date: at harvest"],
    ["7.0", "1 SEX F | 1 FAMC @VOID@", "1 SEX F"],
    ["7.0", "1 NO DEAT | 2 _WHY Seen in 1950", "1 NOTE No death | 2 CONT Why: Seen in 1950"],
    ["7.0", "1 SEX F | 1 DEAT | 2 UID 12AB | 2 SDATE JULIAN 1700", "1 SEX F"],
    ["7.0", "1 _BOAT @VOID@ | 2 NOTE Heron", "1 NOTE Boat | 2 CONT Heron"],
    // Words are shown where they stood. Codes, flags and private texts stay as they are.
    ["5.5.1", "1 BURI Y | 2 _PLOT Under the yew | 3 _ROW 14", "1 BURI Y | 2 NOTE Plot: Under the yew | 3 _ROW 14"],
    ["5.5.1", "1 SEX F | 2 _NOTED в метрике", "1 SEX F | 1 NOTE Sex F – Noted: в метрике"],
    [
      "5.5.1",
      "1 _KEY 0b44e1d-aa | 1 _SEEN Y | 1 _AT 3 MAY 2001 10:11:12",
      "1 _KEY 0b44e1d-aa | 1 _SEEN Y | 1 _AT 3 MAY 2001 10:11:12",
    ],
    ["5.5.1", "1 _SECRETS He drank | 1 _WAY He drank | 2 _PRIV Y", "1 _SECRETS He drank | 1 _WAY He drank | 2 _PRIV Y"],
    ["5.5.1", "1 _VOYAGE Heron | 2 DATE 1850", "1 EVEN Heron | 2 DATE 1850 | 2 TYPE Voyage"],
    ["5.5.1", "1 _PET Rex | 2 SOUR @S1@ | 0 @I2@ INDI | 0 @S1@ SOUR | 1 TITL Diary", "1 NOTE Pet: Rex | 1 SOUR @S1@"],
    ["5.5.1", "1 _NURSE @I2@ | 0 @I2@ INDI | 1 NAME Eve /Moss/", "1 NOTE Nurse: Eve Moss"],
    ["5.5.1", "1 BIRT Y | 2 _MILT Born in camp", "1 BIRT Y | 2 NOTE Military service: Born in camp"],
    ["5.5.1", "1 _DESC On the Heron | 1 _SECRETARY Odo", "1 NOTE Desc: On the Heron | 1 NOTE Secretary: Odo"],
    ["5.5.1", "1 _SITEID KWCB-HZV | 1 _MAID Jane", "1 _SITEID KWCB-HZV | 1 NOTE Maid: Jane"],
    ["5.5.1", "1 _GRADE | 2 _SOUR O | 2 TYPE 1", "1 _GRADE | 2 _SOUR O | 2 TYPE 1"],
    [
      "7.0",
      "1 NO MARR | 2 NOTE Never | 2 _PRIVNOTE Jilted twice | 2 _ROW 4",
      "1 NOTE No marriage | 2 CONT Never | 2 _PRIVNOTE Jilted twice | 2 _ROW 4",
    ],
    // A fact that is rejected or doubted says so, however it is marked and whatever it becomes.
    ["5.5.1", "1 OCCU Pilot | 2 _PROOF disproven", `1 OCCU Pilot | 2 _PROOF disproven | 2 NOTE ${REJECTED}`],
    [
      "5.5.1",
      "1 _BOAT Heron | 2 _FLGS | 3 __REJECTED Y",
      `1 NOTE Boat: Heron | 2 CONT ${REJECTED} | 2 _FLGS | 3 __REJECTED Y`,
    ],
    ["5.5.1", "1 OCCU Pilot | 2 _FLGS | 3 __TENTATIVE Tentative", "1 OCCU Pilot | 2 NOTE Flag: Tentative"],
    // Flags and stamps go, once what is preferred stands first.
    ["5.5.1", "1 NAME Jo | 1 NAME Joan | 2 _PRIM Y | 1 _NEW | 2 TYPE 1 | 1 _BOOKMARK", "1 NAME Joan | 1 NAME Jo"],
    ["5.5.1", "1 _LIVING Y | 1 NAME Jo | 2 RESN privacy", "1 _LIVING Y | 1 NAME Jo | 2 _RESN privacy"],
    // The way through 7.0 keeps what 5.5.1 says better.
    ["5.5.1", "1 BIRT | 2 DATE 2 MAR 1699/1700", "1 BIRT | 2 DATE 2 MAR 1699/00"],
    ["5.5.1", "1 BIRT | 2 DATE 30 FEB 1699/00", "1 BIRT | 2 DATE FEB 1699/00 | 2 NOTE Date: 30 FEB 1699/00"],
    ["5.5.1", "1 BIRT | 2 DATE 1881/2", "1 BIRT | 2 DATE BET 1881 AND 1882"],
    ["5.5.1", "1 DEAT | 2 AGE INFANT | 1 RIN 7 | 1 AFN 12-AB", "1 DEAT | 2 AGE INFANT | 1 RIN 7 | 1 AFN 12-AB"],
    [
      "5.5.1",
      '1 NOTE <p>See <a href="https://example.org/a">this</a> &amp; <i>that</i></p><p>End</p>',
      "1 NOTE See this (https://example.org/a) & that | 2 CONT End",
    ],
    ["5.5.1", "1 NOTE A «b»bold«/b» one | 1 NOTE An [ITAL:]aunt[:ITAL]", "1 NOTE A bold one | 1 NOTE An aunt"],
    ["5.5.1", "1 TITL <i>Dame</i><br>of Wick", "1 TITL Dame of Wick"],
    ["5.5.1", "1 NOTE a <unknown> b, R&D", "1 NOTE a <unknown> b, R&D"],
  ])("%s: %s", async (version, lines, expected) => {
    expect(personIn((await portableCopy(file(lines, version))).text)).toBe(expected);
  });

  test("is the same from a 7.0 file and from its ordinary copy in 5.5.1", async () => {
    const seven = file("1 NO MARR | 1 SEX X | 1 NAME Anna | 2 TRAN Анна | 3 LANG ru");
    const [direct, around] = [await portableCopy(seven), await portableCopy(await convertSoundly(seven, "5.5.1"))];
    expect(personIn(around.text).split(" | ").sort()).toEqual(personIn(direct.text).split(" | ").sort());
  });

  test("keeps a record of settings that an unknown line points to", async () => {
    expect((await portableCopy(file("1 _USES @E1@ | 0 @E1@ _EVDEF BIRT", "5.5.1"))).text).toContain("_EVDEF");
  });
});

test("every record of a portable copy has a plain identifier, and lines end plainly", async () => {
  const input = String(file("1 _USES @a.b@ | 0 @a.b@ _BOX 12 | 0 _LID 7", "5.5.1")).replaceAll("\n", "\r");
  expect((await portableCopy(Buffer.from(input))).text).toContain(
    "1 _USES @A_B@\r\n0 @A_B@ _BOX 12\r\n0 @X1@ _LID 7\r\n",
  );
});

test.each([
  [
    "1 NAME Cy | 1 FAMC @F1@ | 0 @F1@ FAM | 1 CHIL @I1@ | 2 _STAT Twin | 2 SLGC | 3 DATE 1950",
    "0 @F1@ FAM | 1 CHIL @I1@ | 1 NOTE Child (CHIL) Cy – Status: Twin | 0 TRLR",
  ],
  ["0 @F1@ FAM | 1 NCHI 0 | 1 _NONE", "0 @F1@ FAM | 1 NCHI 0 | 0 TRLR"],
  [
    "0 @O1@ OBJE | 1 FILE a.jpg | 2 FORM jpg | 1 _ORIG u | 2 _URL https://example.org/a",
    "2 FORM jpg | 1 NOTE https://example.org/a | 0 TRLR",
  ],
  [
    "1 CHR Y | 2 _WITN @I2@ | 0 @I2@ INDI | 1 NAME Odo | 1 BIRT | 2 DATE 2 FEB 1700/01",
    "2 NOTE Witness: Odo (b. 1701)",
  ],
  [
    "1 SEX M | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I9@",
    "0 @F1@ FAM | 1 HUSB @I1@ | 1 NOTE Husband (HUSB): Link to a missing",
  ],
  ["1 NAME Eve | 1 _TRIP | 2 DATE 1850 | 2 ALIA @I1@", "1 EVEN | 2 DATE 1850 | 2 TYPE Trip | 2 NOTE Alias: Eve"],
  [
    "0 @F1@ FAM | 1 CHIL @I9@ | 2 _MREL Step",
    "1 NOTE Child: Link to a missing record: @@I9@@ | 2 CONT Relationship to mother: Step | 0 TRLR",
  ],
  [
    "1 NAME Odo | 0 @F1@ FAM | 1 MARR Y | 2 ASSO @I1@ | 3 TYPE INDI | 3 RELA Witness",
    "1 MARR Y | 2 NOTE Witness: Odo | 0 TRLR",
  ],
  ["1 CHR Y | 2 _WITN @I2@ | 0 @I2@ INDI | 1 NAME | 2 GIVN Odo", "2 NOTE Witness: Odo | "],
  ["1 ASSO @I9@ | 2 SOUR Diary", "1 NOTE Associate: Link to a missing record: @@I9@@ | 1 SOUR @S1@ | "],
  ["1 _AT @F1@ | 1 NAME Eve | 1 SEX F | 1 FAMS @F1@ | 0 @F1@ FAM", "1 NOTE At: Family of Eve"],
])("both routes make one copy of %s", async (body, expected) => {
  const input = file(body, "5.5.1");
  expect((await portableCopy(input)).text).toContain(lines(expected));
  expect(await routesDiffer(input)).toBeUndefined();
});

test("a program's record with words becomes a shared note", async () => {
  const { text } = await portableCopy(file("1 _CLUB @C1@ | 0 @C1@ _CLUB | 1 NAME Glee club | 1 _HUE 255", "5.5.1"));
  expect(text).toContain("1 NOTE @C1@\n0 @C1@ NOTE Club: Glee club\n1 _HUE 255\n");
});

describe("the report tells the outcome", () => {
  const codes = async (lines) =>
    (await convert(file(lines, "5.5.1"), { to: "5.5.1", portable: true })).changes.map(({ code, after }) => [
      code,
      after,
    ]);

  test("of a line that went to 7.0 and came back as it was, which is none", async () => {
    expect(
      await codes("1 RIN 7 | 1 _UID 12AB | 1 NOTE @N1@ | 1 DEAT | 2 AGE CHILD | 2 DATE 1 FEB 1700/01 | 0 @N1@ NOTE x"),
    ).toEqual([]);
  });

  test("of a date, without saying that its words were both kept and removed", async () => {
    expect(await codes("1 BIRT | 2 DATE circa 1850")).toEqual([["value", "2 DATE ABT 1850"]]);
  });

  test("of a line that became a note by way of a 7.0 structure", async () => {
    expect(await codes("1 CHR Y | 2 _GODP Eve Moss")).toEqual([["shown", "2 NOTE Godparent: Eve Moss"]]);
  });

  test("of words where a pointer belongs, which are not called removed", async () => {
    expect(await codes("1 ANCI HIGH")).toEqual([["value", "1 NOTE Ancestor interest (ANCI): HIGH"]]);
  });

  test.each([{ to: "7.0" }, { encoding: "utf-8" }])("of garbled text that passes through %j", async (options) => {
    const { garbled, bytes } = await convert(file("1 NAME RenÃ©e | 1 OCCU IRMÃ” | 1 NOTE Zo\ufffd", "5.5.1"), options);
    expect(garbled).toEqual({ count: 2, firstLine: 12, example: "RenÃ©e" });
    expect(String(Buffer.from(bytes))).toContain("RenÃ©e");
    expect((await convert(file("1 NAME Renée", "5.5.1"), options)).garbled).toBeUndefined();
  });

  test("with an example of each thing to look at", async () => {
    const body =
      "1 NAME Ren<E9>e | 1 NOTE a<81> | loose | 3 SEX F | 1 FAMS @F9@ | 0 TRLR | 0 HEAD | 0 @I2@ INDI | 1 DEAT";
    for (const char of ["ANSI", "UTF-8", "ANSEL"]) {
      const { groups } = await convert(file(body, "5.5.1", char), { to: "7.0", onChanges: false });
      // A file that was cut short gets a warning of its own.
      const toReview = groups.filter(({ review, code }) => review && code !== "cut-short");
      expect(toReview.length).toBeGreaterThan(4);
      expect(toReview.filter(({ example }) => !example)).toEqual([]);
    }
  });

  test("of a death apart from that of a birth, with an example", async () => {
    const { groups } = await convert(file("1 NAME Eve | 1 BIRT | 1 DEAT", "5.5.1"), { to: "7.0", onChanges: false });
    expect(groups.filter(({ code }) => code === "bare-event")).toMatchObject([
      { count: 1, review: true, message: expect.stringContaining("death"), example: '"DEAT", Eve' },
      { count: 1, review: false },
    ]);
  });
});

test("redact makes one too", async () => {
  const { bytes } = await redact(file("1 DEAT Y | 1 _MILT Navy", "5.5.1"), { portable: true });
  expect(String(Buffer.from(bytes))).toContain("2 TYPE Military service");
});

test("the summary suggests the flag where it helps, and lists the unknown tags that stay", () => {
  const cwd = folderWith({
    "a.ged": file("1 _MILT Navy | 1 _ZODIAC 5", "5.5.1"),
    "b.ged": file("1 _UID 1", "5.5.1"),
  });
  expect(gedcom("convert --to 5.5.1 a.ged", { cwd }).stderr).toContain("add --portable");
  expect(gedcom("convert --to 5.5.1 b.ged", { cwd }).stderr).not.toContain("portable");
  expect(gedcom("convert --to 7.0 a.ged", { cwd }).stderr).not.toContain("portable");
  expect(gedcom("convert --portable a.ged", { cwd }).stderr).toMatch(/→ 5\.5\.1.*may skip them: _ZODIAC \(1\)\n/s);
  expect(gedcom("convert --portable --encoding utf-8 a.ged", { cwd }).status).toBe(2);
});

describeShared("real files", () => {
  test.each(["real", "more", "real-7.0", "official-7.0"].flatMap(corpus))(
    "%s has a sound portable copy",
    async (_, path) => {
      for (const to of ["5.5.1", "7.0"]) await portableCopy(path, to);
      expect(await routesDiffer(path)).toBeUndefined();
    },
  );

  test.each(["real", "more", "real-7.0", "pairs/5"].flatMap(corpus))(
    "the report on %s tells the outcome",
    async (_, path) => {
      for (const options of [{ to: "7.0" }, { to: "5.5.1" }, { to: "5.5.1", portable: true }])
        expect(await untruthsOf(readFileSync(path), options)).toEqual([]);
    },
  );
});
