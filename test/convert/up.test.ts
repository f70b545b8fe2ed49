import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { converted, convertSoundly, file, lines } from "../helpers.js";

const cases = (title, table) =>
  describe(title, () => {
    test.each(table)("%j", async (input, expected, from = "5.5.1") => {
      expect(await converted(input, typeof from === "string" ? from : "5.5.1")).toBe(expected);
    });
  });

const dates = (table) =>
  table.map(([text, date, phrase]) => [
    `1 BIRT | 2 DATE ${text}`,
    `1 BIRT | ${`2 DATE ${date}`.trim()}${phrase ? ` | 3 PHRASE ${phrase === KEPT ? text : phrase}` : ""}`,
  ]);
const KEPT = "the text as written";

cases(
  "dates of 5.5.1",
  dates([
    ["3 Feb 1900", "3 FEB 1900"],
    ["@#DJULIAN@ 4 JUN 1755", "JULIAN 4 JUN 1755"],
    ["ABT @#DFRENCH R@ 1 VEND 12", "ABT FRENCH_R 1 VEND 12"],
    ["44 B.C.", "44 BCE"],
    ["(in the flood year)", "", "in the flood year"],
    ["INT 1900 (the new century)", "1900", "the new century"],
    ["30 JAN 1648/49", "30 JAN 1649", KEPT],
    ["1648/49", "BET 1648 AND 1649", KEPT],
    ["BET 1900 AND 1880", "BET 1880 AND 1900", KEPT],
  ]),
);

cases(
  "dates as people type them",
  dates([
    ["9 October 1874", "9 OCT 1874"],
    ["Oct. 9, 1874", "9 OCT 1874"],
    ["Abt. 1850", "ABT 1850"],
    ["circa 1850", "ABT 1850"],
    ["before 1850", "BEF 1850"],
    ["500 BC", "500 BCE"],
    ["3. März 1874", "3 MAR 1874", KEPT],
    ["vers août 1874", "ABT AUG 1874", KEPT],
    ["3 mei 1874", "3 MAY 1874", KEPT],
    ["3 de enero de 1874", "3 JAN 1874", KEPT],
    ["3 giugno 1874", "3 JUN 1874", KEPT],
    ["3 outubro 1874", "3 OCT 1874", KEPT],
    ["3 maj 1874", "3 MAY 1874", KEPT],
    ["1874-10-09", "9 OCT 1874", KEPT],
    ["25/12/1902", "25 DEC 1902", KEPT],
    ["12/25/1902", "25 DEC 1902", KEPT],
    ["05/08/1902", "1902", KEPT],
    ["1850-1855", "BET 1850 AND 1855", KEPT],
    ["31 APR 1903", "APR 1903", KEPT],
    ["Spring 1850", "1850", KEPT],
    ["unknown", "", KEPT],
    ["May 5th", "", KEPT],
    ["185?", "", KEPT],
    ["434 or 21", "", KEPT],
    ["1850?", "ABT 1850", KEPT],
    ["BET 100 AND 50 BC", "BET 100 BCE AND 50 BCE", KEPT],
    ["12 FEB 1750-51", "12 FEB 1751", KEPT],
    ["1850-05-08T10:30:00Z", "8 MAY 1850", KEPT],
    ["5 MAY 1850 10:30", "5 MAY 1850", KEPT],
    ["1850 (age 75)", "1850", KEPT],
    ["Jun Qtr 1850", "BET APR 1850 AND JUN 1850", KEPT],
    ["WFT Est 1850-1880", "BET 1850 AND 1880", KEPT],
    ["pre-1850", "BEF 1850"],
  ]),
);

cases("the migration guide", [
  ["1 NOTE @N1@ | 0 @N1@ NOTE Toll | 1 CONC house | 1 CONT a@@b", "1 SNOTE @N1@ | 0 @N1@ SNOTE Tollhouse | 1 CONT a@b"],
  [
    "1 SOUR Family Bible | 2 TEXT Born at dawn",
    "1 SOUR @S1@ | 0 @S1@ SOUR | 1 TITL Family Bible | 1 TEXT Born at dawn",
  ],
  [
    "1 OBJE | 2 FILE d:\\old mill.jpg | 3 FORM jpg | 4 MEDI photo",
    "1 OBJE @O1@ | 0 @O1@ OBJE | 1 FILE file:///d:/old%20mill.jpg | 2 FORM image/jpeg | 3 MEDI PHOTO",
  ],
  [
    "0 @O1@ OBJE | 1 FILE a\\b#1.tif | 2 FORM tif | 3 TYPE book",
    "0 @O1@ OBJE | 1 FILE a/b%231.tif | 2 FORM image/tiff | 3 MEDI BOOK",
  ],
  ["1 DEAT | 2 AGE CHILD", "1 DEAT | 2 AGE < 8y | 3 PHRASE Child"],
  ["1 DEAT | 2 AGE >3Y 2M", "1 DEAT | 2 AGE > 3y 2m"],
  [
    "0 @U2@ SUBM | 1 NAME Example | 1 LANG Serbo_Croa | 1 LANG Lao",
    "0 @U2@ SUBM | 1 NAME Example | 1 LANG sh | 1 LANG lo",
  ],
  ["1 ASSO @I1@ | 2 RELA Witness", "1 ASSO @I1@ | 2 ROLE WITN"],
  ["1 ASSO @I1@ | 2 RELA Landlord", "1 ASSO @I1@ | 2 ROLE OTHER | 3 PHRASE Landlord"],
  [
    "1 NAME 愛 | 2 ROMN Ai | 3 TYPE romaji | 2 FONE あい | 3 TYPE kana",
    "1 NAME 愛 | 2 TRAN Ai | 3 LANG ja-Latn | 2 TRAN あい | 3 LANG ja-hrkt",
  ],
  ["1 AFN AB12", "1 EXID AB12 | 2 TYPE https://gedcom.io/terms/v7/AFN"],
  ["1 RFN xyz:123", "1 EXID 123 | 2 TYPE https://gedcom.io/terms/v7/RFN#xyz"],
  ["1 RIN 9", "1 EXID 9 | 2 TYPE https://gedcom.io/terms/v7/RIN#EXAMPLE"],
  ["1 NAME Ada | 2 TYPE pen name", "1 NAME Ada | 2 TYPE OTHER | 3 PHRASE pen name"],
  ["1 NAME Ada Jo /Quill/ | 2 GIVN Ada, Jo", "1 NAME Ada Jo /Quill/ | 2 GIVN Ada | 2 GIVN Jo"],
  [
    "0 @i-1@ INDI | 1 ALIA @I_1@ | 0 @I_1@ INDI | 1 ALIA @i-1@",
    "0 @I_1_2@ INDI | 1 ALIA @I_1@ | 0 @I_1@ INDI | 1 ALIA @I_1_2@",
  ],
]);

cases("faulty lines", [
  ["1  NAME  Ada /Quill/ |  | \t1\tsex\u00a0F ", "1 NAME Ada /Quill/ | 1 SEX F"],
  ["1 NOTE She had | 2 brothers. |  | Both left.", "1 NOTE She had | 2 CONT 2 brothers. | 2 CONT | 2 CONT Both left."],
  [
    "1 NOTE Of the papers, | 1 will was found | 1 Name Day card",
    "1 NOTE Of the papers, | 2 CONT 1 will was found | 2 CONT 1 Name Day card",
  ],
  ["1 BIRT | 3 DATE 1871", "1 BIRT | 2 DATE 1871"],
  ["1 BIRTH | 2 PLACE Hull", "1 BIRT | 2 PLAC Hull"],
  ["1 NOTE a<01>b", "1 NOTE a␁b"],
  ["1 SEX F | 0 TRLR | 0 @I2@ INDI | 1 SEX M", "1 SEX F | 0 @I2@ INDI | 1 SEX M"],
]);

cases("faulty links", [
  ["1 SEX F | 0 @I1@ INDI | 1 SEX M", "1 SEX F | 0 @I1_2@ INDI | 1 SEX M"],
  ["1 FAMS @f1@ | 0 @F1@ FAM | 1 WIFE @I1@", "1 FAMS @F1@ | 0 @F1@ FAM | 1 WIFE @I1@"],
  [
    "1 SEX M | 0 @I1@ INDI | 1 SEX F | 1 FAMS @F1@ | 0 @F1@ FAM | 1 WIFE @I1@",
    "1 SEX M | 0 @I1_2@ INDI | 1 SEX F | 1 FAMS @F1@ | 0 @F1@ FAM | 1 WIFE @I1_2@",
  ],
  ["1 FAMC @F9@", "1 FAMC @VOID@ | 2 NOTE Link to a missing record: @F9@"],
  ["1 FAMC @I1@", "1 _FAMC @I1@"],
  ["1 SEX F | 0 @F1@ FAM | 1 CHIL @I1@", "1 SEX F | 1 FAMC @F1@ | 0 @F1@ FAM | 1 CHIL @I1@"],
  [
    "1 FAMS @F1@ | 0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I1@ | 1 HUSB @I2@",
    "1 FAMS @F1@ | 0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I1@ | 1 WIFE @I2@",
  ],
  ["1 ALIA Polly /Fenn/", "1 NAME Polly /Fenn/ | 2 TYPE AKA"],
]);

cases("faulty values", [
  ["1 DEAT | 2 AGE 76", "1 DEAT | 2 AGE 76y"],
  ["1 CHAN | 2 DATE 1 JAN 2000 | 3 TIME 2:30 PM", "1 CHAN | 2 DATE 1 JAN 2000 | 3 TIME 14:30"],
  [
    "1 BIRT | 2 PLAC Hull | 3 MAP | 4 LATI 53.74 | 4 LONG -0.33",
    "1 BIRT | 2 PLAC Hull | 3 MAP | 4 LATI N53.74 | 4 LONG W0.33",
  ],
  ["1 NAME Ada /Quill/Fenn/", "1 NAME Ada /Quill∕Fenn/ | 2 NOTE Name as written: Ada /Quill/Fenn/"],
  ["1 NAME Maria/Mary /Jones/", "1 NAME Maria∕Mary /Jones/ | 2 NOTE Name as written: Maria/Mary /Jones/"],
  [
    "0 @F1@ FAM | 1 DIV Still married | 1 MARR yes",
    "0 @F1@ FAM | 1 DIV | 2 NOTE Still married | 1 MARR Y | 2 NOTE yes",
  ],
  ["1 SEX female", "1 SEX F"],
  ["1 DEAT Drowned", "1 DEAT | 2 NOTE Drowned"],
  ["1 DEAT not proven", "1 DEAT | 2 NOTE not proven"],
  ["0 @F1@ FAM | 1 DIV N", "0 @F1@ FAM | 1 NO DIV"],
]);

cases("faulty structures", [
  ["1 DEAT", "1 DEAT Y"],
  ["1 DEAT | 2 DATE | 1 SEX F", "1 SEX F"],
  ["1 HEAL Asthma", "1 NOTE HEAL: Asthma"],
  ["1 MILI Navy | 2 DATE 1890", "1 EVEN Navy | 2 DATE 1890 | 2 TYPE MILI"],
  ["1 BOAT Heron | 2 TYPE Ferry", "1 NOTE BOAT: Heron | 2 CONT Type: Ferry"],
  ["1 BIRT | 2 DATE 1871 | 2 TIME 4:15", "1 BIRT | 2 DATE 1871 | 3 TIME 4:15"],
  ["1 BIRT | 2 DATE 1871 | 2 DATE 1871 | 2 DATE 1872", "1 BIRT | 2 DATE 1871 | 2 NOTE Date: 1872"],
  ["0 @R1@ REPO | 1 PHON 555-0100", "0 @R1@ REPO | 1 PHON 555-0100 | 1 NAME Unknown"],
  [
    "0 @O1@ OBJE | 1 FORM jpeg | 1 TITL Mill | 1 FILE mill.jpg",
    "0 @O1@ OBJE | 1 FILE mill.jpg | 2 FORM image/jpeg | 2 TITL Mill",
  ],
  ["0 @O1@ OBJE | 1 FORM gif | 1 BLOB | 2 CONT FoZ4", "0 @O1@ _OBJE | 1 FORM gif | 1 _BLOB | 2 CONT FoZ4", "5.5"],
  ["1 BAPL | 2 DATE 3 MAY 1950 SL", "1 BAPL | 2 DATE 3 MAY 1950 | 2 TEMP SL"],
  [
    "1 FAMC @F1@ | 0 @F1@ FAM | 1 CHIL @I1@ | 2 SLGC | 3 DATE 1950",
    "1 FAMC @F1@ | 1 SLGC | 2 DATE 1950 | 2 FAMC @F1@ | 0 @F1@ FAM | 1 CHIL @I1@ | 2 _SLGC_MOVED | 3 DATE 1950",
  ],
]);

cases("vendor tags", [
  ["1 _UID 12AB | 1 _OWN x | 2 ANY y", "1 UID 12AB | 1 _OWN x | 2 ANY y"],
  ["1 RESI | 2 _EMAIL a@@example.com | 1 _EMAIL b", "1 RESI | 2 EMAIL a@example.com | 1 NOTE Email: b"],
  ["1 _FSFTID AB-12", "1 EXID AB-12 | 2 TYPE https://gedcom.io/exid-type/FamilySearch-PersonId"],
  [
    "1 NAME Ada /Quill/ | 2 _MARNM Fenn | 2 _AKA Addie",
    "1 NAME Ada /Quill/ | 1 NAME Ada /Fenn/ | 2 TYPE MARRIED | 1 NAME Addie | 2 TYPE AKA",
  ],
  [
    "1 FAMC @F1@ | 0 @F1@ FAM | 1 CHIL @I1@ | 2 _FREL Adopted | 2 _MREL Adopted",
    "1 FAMC @F1@ | 2 PEDI ADOPTED | 0 @F1@ FAM | 1 CHIL @I1@",
  ],
  [
    "1 FAMC @F1@ | 0 @F1@ FAM | 1 CHIL @I1@ | 2 _FREL Step | 2 _MREL Natural",
    "1 FAMC @F1@ | 2 NOTE Relationship to father: Step; Relationship to mother: Natural | 0 @F1@ FAM | 1 CHIL @I1@ | 2 _FREL Step | 2 _MREL Natural",
  ],
  ["1 _FUN | 2 PLAC Ely", "1 EVEN | 2 PLAC Ely | 2 TYPE Funeral"],
  [
    "1 _HEIG 170 cm | 1 _WEIG 60 kg | 2 DATE 1900",
    "1 FACT 170 cm | 2 TYPE Height | 1 EVEN 60 kg | 2 DATE 1900 | 2 TYPE Weight",
  ],
  ["1 _DCAUSE Cholera | 1 DEAT", "1 DEAT Y | 2 CAUS Cholera"],
  [
    "1 BURI Y | 2 _SHAN Cy Marsh | 3 ROLE Bearer | 2 _WITN Jo",
    "1 BURI Y | 2 ASSO @VOID@ | 3 ROLE OTHER | 4 PHRASE Bearer | 3 PHRASE Cy Marsh | 2 ASSO @VOID@ | 3 ROLE WITN | 3 PHRASE Jo",
  ],
  ["1 ASSO @I1@ | 2 RELA GODM", "1 ASSO @I1@ | 2 ROLE GODP | 3 PHRASE GODM"],
  [
    "1 ASSO @F1@ | 2 RELA witness | 0 @F1@ FAM | 1 MARR Y",
    "1 _ASSO @F1@ | 2 ROLE witness | 0 @F1@ FAM | 1 MARR Y | 1 ASSO @I1@ | 2 ROLE WITN",
  ],
  ["0 @F1@ FAM | 1 MARR | 1 _NMR", "0 @F1@ FAM | 1 NO MARR"],
  ["0 @F1@ FAM | 1 _STAT NOTMARR", "0 @F1@ FAM | 1 FACT NOTMARR | 2 TYPE Marriage status"],
  [
    "1 _UPD 2 JAN 2015 03:04:05 GMT+9.5",
    "1 _UPD 2 JAN 2015 03:04:05 GMT+9.5 | 1 CHAN | 2 DATE 2 JAN 2015 | 3 TIME 03:04:05",
  ],
  ["1 _PRIVATE Y", "1 _PRIVATE Y | 1 RESN CONFIDENTIAL"],
  ["1 NOTE one<br>two", "1 NOTE one<br>two | 2 MIME text/html"],
]);

cases("lines in the wrong place, and empty ones", [
  ["1 EMAIL a@@example.com | 1 ADDR Mill Lane", "1 RESI | 2 EMAIL a@example.com | 2 ADDR Mill Lane"],
  ["1 DEAT Y | 1 DEAT Y | 1 CAUS Fever", "1 DEAT Y | 1 DEAT Y | 1 NOTE Cause (CAUS): Fever"],
  ["1 BIRT Y | 2 RIN 7", "1 BIRT Y | 2 _RIN 7"],
  ["0 @S1@ SOUR | 1 AUTH @A1@ | 0 @A1@ AUTH A. Clerk", "0 @S1@ SOUR | 1 AUTH A. Clerk"],
  [
    "1 NAME Ada   Jo  /Quill/ | 1 _TODO | 2 _WHEN | 1 _PATRIARCH",
    "1 NAME Ada Jo /Quill/ | 1 _TODO | 2 _WHEN Y | 1 _PATRIARCH Y",
  ],
  ["0 @I1@ INDI | 0 @S1@ SOUR", "0 @I1@ INDI | 1 NOTE Nothing is recorded of this person."],
]);

describe("the file as a whole", () => {
  const START = "\ufeff0 HEAD | 1 GEDC | 2 VERS 7.0";
  test.each([
    [
      "keeps the exporter's header, behind GEDC",
      "0 HEAD | 1 SOUR X | 1 FILE a.ged | 1 GEDC | 2 VERS 5.5 | 2 FORM LINEAGE-LINKED | 1 CHAR ASCII | 0 TRLR\n",
      "\ufeff0 HEAD | 1 GEDC | 2 VERS 7.0 | 1 SOUR X",
    ],
    ["keeps text above the header", "From Tom | 0 HEAD | 0 TRLR\n", `${START} | 1 NOTE From Tom`],
    [
      "keeps text that stands under the old metadata",
      "0 HEAD | 1 CHAR ASCII | From Tom | 0 TRLR\n",
      `${START} | 1 NOTE From Tom`,
    ],
    ["drops padding", "0 HEAD | 0 TRLR\n\x1a\0\0", START],
    ["ends a file that is cut short", "0 HEAD | 0 @I1@ INDI | 1 NAME Ad", `${START} | 0 @I1@ INDI | 1 NAME Ad`],
    [
      "keeps the people of two joined files apart",
      "0 HEAD | 0 @I1@ INDI | 1 SEX F | 0 TRLR | 0 HEAD | 1 SOUR Y | 0 @I1@ INDI | 1 ALIA @I1@ | 0 TRLR\n",
      `${START} | 0 @I1@ INDI | 1 SEX F | 0 _HEAD | 1 SOUR Y | 0 @I1_2@ INDI | 1 ALIA @I1_2@`,
    ],
  ])("%s", async (_, input, expected) => {
    expect(String(await convertSoundly(Buffer.from(lines(input))))).toBe(lines(`${expected} | 0 TRLR\n`));
  });

  test("reports each change with its line, kind, and text before and after", async () => {
    const { changes } = await convert(file("1 NAME Ada /Quill/ | 1 DEAT | 1 BIRT | 2 DATE 05/08/1902", "5.5.1"), {
      to: "7.0",
    });
    expect(changes.filter(({ record }) => record === "@I1@")).toMatchObject([
      { line: 13, kind: "repaired", before: "1 DEAT", after: "1 DEAT Y", subject: "Ada Quill (b. 1902)" },
      { line: 15, kind: "moved", before: "2 DATE 05/08/1902", after: "2 DATE 1902\n3 PHRASE 05/08/1902" },
    ]);
  });
});
