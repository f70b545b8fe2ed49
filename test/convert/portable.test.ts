import { describe, expect, test } from "vitest";
import { convert, redact } from "../../src/index.js";
import { convertSoundly, corpus, describeShared, errorsOf, file, folderWith, gedcom } from "../helpers.js";

/** Makes a portable copy, and checks that it is valid, has nothing for the way back, and is its own portable copy. */
async function portableCopy(input, to = "5.5.1") {
  const { bytes, ...result } = await convert(input, { to, portable: true });
  const text = String(Buffer.from(bytes));
  expect(await errorsOf(bytes)).toEqual([]);
  expect(text).not.toMatch(to === "7.0" ? /^\d+ _G7_/m : /^\d+ _G7_|^\d+ \w+ @+VOID@/m);
  expect(String(Buffer.from((await convert(bytes, { to, portable: true })).bytes))).toBe(text);
  return { text, ...result };
}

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
    ["5.5.1", "1 DEAT | 2 RIN 4 | 1 _UID 12AB | 1 _ZODIAC Leo", "1 DEAT Y | 1 _UID 12AB | 1 _ZODIAC Leo"],
    [
      "5.5.1",
      "1 OCCU Miller | 2 _SENT [person] ground corn | 1 RETI Y | 2 _SENT He sold up",
      "1 OCCU Miller | 1 RETI Y | 2 NOTE He sold up",
    ],
    [
      "5.5.1",
      "1 SOUR @S1@ | 2 PAGE p. 4 | 2 _TMPLT | 3 FIELD | 4 NAME Page | 4 VALUE p. 4 | 3 FIELD | 4 NAME Film | 4 VALUE 77 | 0 @I2@ INDI | 0 @S1@ SOUR",
      "1 SOUR @S1@ | 2 PAGE p. 4 | 2 NOTE Film: 77",
    ],
    ["7.0", "1 SEX X", "1 SEX U | 1 NOTE Sex: X"],
    ["7.0", "1 BIRT | 2 DATE 1850 | 3 PHRASE at harvest", "1 BIRT | 2 DATE 1850 | 2 NOTE Date: at harvest"],
    ["7.0", "1 SEX F | 1 FAMC @VOID@", "1 SEX F"],
    ["7.0", "1 NO DEAT | 2 _WHY Seen in 1950", "1 NOTE No death | 2 CONT _WHY: Seen in 1950"],
    ["7.0", "1 SEX F | 1 DEAT | 2 UID 12AB | 2 SDATE JULIAN 1700", "1 SEX F"],
    ["7.0", "1 _BOAT @VOID@ | 2 NOTE Heron", "1 _BOAT | 2 NOTE Heron"],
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

test("redact makes one too", async () => {
  const { bytes } = await redact(file("1 DEAT Y | 1 _MILT Navy", "5.5.1"), { portable: true });
  expect(String(Buffer.from(bytes))).toContain("2 TYPE Military service");
});

test("the summary suggests the flag where it helps, and lists the unknown tags that stay", () => {
  const cwd = folderWith({
    "a.ged": file("1 _MILT Navy | 1 _ZODIAC Leo", "5.5.1"),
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
    },
  );
});
