import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { ANSEL } from "../../src/encoding/ansel.js";
import { Dataset } from "../../src/grammar/dataset.js";
import { TARGETS } from "../../src/grammar/versions.js";
import { convert, read } from "../../src/index.js";
import { routesDiffer } from "../convert/promises.js";
import { bytesOf, convertSoundly, file, header, lines, ROOT } from "../helpers.js";
import { checkInvariants } from "./invariants.js";
import { mutate } from "./mutate.js";
import { Random } from "./random.js";

const holds = (property, numRuns = 150) => fc.assert(property, { seed: 551, numRuns });

const TAGS =
  "NAME SEX BIRT DEAT DATE PLAC NOTE SOUR OBJE FILE FORM TITL PAGE AGE ALIA ASSO RELA FAMC FAMS HUSB CHIL MARR RIN XYZ _OWN _MARNM CONT CONC";
const value = fc.constantFrom(
  "",
  "WORD",
  "WORD",
  "Zoë /WORD/",
  "3 MAY 1871",
  "WORD 1871",
  "a@WORD",
  "Y",
  "@I1@",
  "@I2@",
  "@F1@",
  "@NONE@",
);
const line = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.constantFrom(...TAGS.split(" ")), value);
const record = fc.tuple(
  fc.constantFrom("@I1@ INDI", "@I2@ INDI", "@F1@ FAM", "@S1@ SOUR", "@O1@ OBJE", "@N1@ NOTE"),
  fc.array(line, { maxLength: 12 }),
);

/** Records of any lines in any order. Each WORD becomes a word that the file has only once. */
const tree = fc.array(record, { minLength: 1, maxLength: 5 }).map((records) => {
  const text = records
    .map(([start, rest]) => [`0 ${start}`, ...rest.map((parts) => parts.join(" ").trim())].join("\n"))
    .join("\n");
  let count = 0;
  return `${text.replaceAll("WORD", () => `w${count++}w`)}\n0 TRLR\n`;
});

const SAMPLES = ["samples", "test/fixtures"].flatMap((folder) =>
  readdirSync(`${ROOT}/${folder}`).map((name) => readFileSync(`${ROOT}/${folder}/${name}`)),
);
const damaged = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.nat())
  .map(([sample, seed]) => mutate(sample, new Random(seed)));

async function textOf(bytes) {
  let text = "";
  for await (const record of read(bytes)) text += JSON.stringify(record);
  return text;
}

test("any tree converts to valid output, which keeps every word and is settled", () =>
  holds(
    fc.asyncProperty(tree, fc.constantFrom(...TARGETS), async (records, to) => {
      const output = await textOf(await convertSoundly(Buffer.from(header("5.5.1") + records), to));
      for (const word of records.match(/w\d+w/g) ?? []) expect(output).toContain(word);
    }),
    400,
  ));

test("any tree and its 7.0 conversion give the same portable copy", () =>
  holds(
    fc.asyncProperty(tree, async (records) => {
      expect(await routesDiffer(Buffer.from(header("5.5.1") + records))).toBeUndefined();
    }),
    300,
  ));

test("a damaged sample is refused, or converts to valid output that is settled", () =>
  holds(
    fc.asyncProperty(damaged, async (input) => {
      await expect(checkInvariants(input)).resolves.toBeUndefined();
    }),
    60,
  ));

test("a word put anywhere in a sample's records reaches the output", () =>
  holds(
    fc.asyncProperty(
      fc.constantFrom(...SAMPLES.filter((sample) => !sample.includes(0))),
      fc.nat(),
      async (sample, place) => {
        const at = sample.indexOf("\n0 ") + (place % (sample.length - sample.indexOf("\n0 ")));
        const output = await convertSoundly(
          Buffer.concat([sample.subarray(0, at), Buffer.from(" kumquat "), sample.subarray(at)]),
        );
        expect(String(output)).toMatch(/kumquat/i);
      },
    ),
  ));

const ENCODERS = {
  ANSEL: (records) => ANSEL.encode(header("5.5.1", "ANSEL") + records),
  ANSI: (records) => iconv.encode(header("5.5.1", "ANSI") + records, "1252"),
  UNICODE: (records) => iconv.encode(header("5.5.1", "UNICODE") + records, "utf-16be"),
};

test("the result does not depend on the encoding or the line ends", () =>
  holds(
    fc.asyncProperty(tree, fc.constantFrom(...Object.values(ENCODERS)), async (records, encode) => {
      const to7 = async (bytes) => String(Buffer.from((await convert(bytes, { to: "7.0" })).bytes));
      const expected = await to7(Buffer.from(header("5.5.1") + records));
      expect(await to7(encode(records))).toBe(expected);
      for (const end of ["\r", "\r\n"]) {
        expect(await to7(Buffer.from((header("5.5.1") + records).replaceAll("\n", end)))).toBe(
          expected.replaceAll("\n", end),
        );
      }
    }),
  ));

async function scan(bytes, sizes) {
  async function* chunks() {
    for (let at = 0, count = 0; at < bytes.length; at += sizes[count++ % sizes.length]) {
      yield bytes.subarray(at, at + sizes[count % sizes.length]);
    }
  }
  const flat = ({ line, tag, payload, children }) => [line, tag, payload, children.map(flat)];
  const seen = [];
  try {
    const dataset = await Dataset.open({ size: bytes.length, chunks, close() {} }, {});
    for await (const _ of dataset.scan(({ root, faults }) =>
      seen.push(
        flat(root),
        faults.map(({ kind, line }) => [kind, line]),
      ),
    ));
  } catch (error) {
    seen.push(error.message);
  }
  return seen;
}

test("the result does not depend on where chunks are cut", () =>
  holds(
    fc.asyncProperty(damaged, fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 }), async (bytes, sizes) => {
      expect(await scan(bytes, sizes)).toEqual(await scan(bytes, [bytes.length]));
    }),
  ));

const SEVEN = "\ufeff0 HEAD | 1 GEDC | 2 VERS 7.0";

test.each([
  "0 HEAD<99>",
  "0 @I2@ INDI | 1 NAME Zoë Zoë | 1 FAMC @F1@ | 0 @F1@ FAM | 1 NOTE <E8> | 0 @N1@ NOTE a@b",
  "0 @I1@ INDI | 1 SEX | 1 SEX M | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I2@",
  "0 @I2@ INDI | 1 NAME Ada /Fenn/  | 1sex f",
  "0 HEAD | 0 @f1@ FAM | 1 HUSB @I2@ | 0 @I2@ INDI | 1 FAMS @F1@ | 0 HEAD | 0 @f1@ FAM",
  "0 @I2@ INDI | 0 @\tF1@ FAM | 1 HUSB @I2@",
  "0 HEAD | 0 TRLR | 1 BIRT x | y | 1 BIRT-1",
  "0 HEAD | 0 TRLR |  @N1@",
  "0 HEAD @F1@ | 1 FAMC @F1@",
  "0 HEAD | 1 GEDC @U1@ | 0 @U1@ SUBM",
  "0 @I1@ INDI | 1 FAMS @F1@ | 0 @I2@ INDI | 1 SEX M | 1 FAMS @F1@ | 0 @F1@ FAM",
  "0 @I1@ INDI | 1 FAMS @F1@ | 0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @",
  "0 @I1@ INDI | 1 SEX F | more | 1 FAMS @F1@ | 0 @F1@ FAM",
  "0 @I1@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB Tom | 1 WIFE",
  "0 @I2@ INDI | 1 FAMS @F1@@ | 0 @F1@ FAM | 1 HUSB @I2@",
  "0 @F1@ FAM | 1 WIFE @I2@ | 2 MARR |  @VOID@",
  "0 @B1@ SUBN | 1 FAMF Quill | 1\u00a0TEMP LONDO | 1 ANC<CF>E 2 | 2 DATE <FE>933",
  "0 @U1@ SUBM | 1 OBJE @O1@ | 0 @O1@ OBJE | 1 FILE dot.gif\x10",
  "\ufeff0 HEAD | 1\u00a0GEDC | 2 VERS 7.0 | 3 PAG<A5> x | 3 OBJE @#DJULIAN@",
  "0 HEAD | 1 PLAC | 1 PLAC | 2 FORM Town, Country | 0 @I1@ INDI | 1 BIRT | 2 PLAC Hull",
  `${SEVEN} | 0 @I1@ INDI | 1 OBJE @O1@ | 0 @O1@ OBJE | 1 FILE %00%`,
  `${SEVEN} | 0 @I1@ INDI | 1 NAME Ada /Quill/  | 1 RESI | 2 ADDR x | 3 POST  `,
  `${SEVEN} | 0 @I1@ INDI | 1 _X | 2 TRLR ${"long ".repeat(60)}`,
  "0 @I1@ _X x | 0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I1@ | 1 HUSB Tom",
  "0 @U1@ SUBM | 0 @I1@ INDI | 1 SEX @U1@ | 1 SEX M | 1 FAMS @F1@ | 0 @F1@ FAM | 1 WIFE Ada",
  "0 @I1@ INDI | 0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I2@ | 1 WIFE @I1@ | 1 WIFE @I2@",
  "0 @I1@ INDI | 0 @I2@ INDI | 0 @F1@ FAM | 1 WIFE @I1@ | 1 WIFE @I2@ | 1 HUSB @I9@ | 1 HUSB @I2@",
  "0 HEAD | 1 SUBM @U1:@",
  "0 HEAD | 1 PLAC | 2 FORM Town, Country | 0 @I1@ INDI | 1 BIRT | 2 PLAC Hull | 3 FORM @I1@",
  "0 HEADß | 1 SOUR EXAMPLE",
  "0 @I1@ INDI | 1 DEAT Deceased | 2 DATE Living",
  "0 @I1@ INDI | 1 DEAT CHAR | 2 DATE N",
  "0 @F1@ FAM | 1 MARR Smith | 2 DATE not married",
  "0 HEAD | 0 FAMS @F1@ | 0 @I3@ INDI | 1 BIRT | 2 FAMC @F1@ | 2 FAMC @F1@ | 0 @F1@ FAM",
  "0 HEAD | 1 NOTE a | 1 GEDC | 2 VERS 5.5.2 | 1 CHAR UTF-8 | 1 NOTE é",
  "0 HEAD | 1 NOTE a | 1 GEDC | 2 VERS 5.5.2 | 1 CHAR UTF-8 | 1 OCCU é",
  "0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB | 2 NOTE x | 1 WIFE @I1@",
  "0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB | 2 _X x | 1 WIFE @I1@",
  `${SEVEN} | 0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB | 2 PHRASE Tom | 1 WIFE @I1@`,
  "0 @I1@ INDI | 2 _UID @N1@",
  "0 HEAD | 0 _G7_NO 3 Mai 1900",
  "0 @I1@ INDI | 1 @F1@ DEAT",
  `${SEVEN} | 0 @I1@ INDI | 1 CREM | 2 DATE 193399999`,
  "0 @F1@ FAM | 1 @x-1@ STAT file:///x",
  "0 @I1@ INDI | 1 BIRT | 2 ASSO @S1@ | 0 @S1@ SOUR | 1 TITL Bible",
  "0 @F1@ FAM | 1 HUSB @I2@ | 0 @I1@ INDI | 1 BIRT | 2 DATE spring 1871 | 31 APR 1903 | 1 FAMS @F1@ | 0 @I2@ INDI",
  "0 @I1@ INDI | 1 BIRT | 2 DATE 9 JUN 1869 | FROM 1900",
  "0 @I1@ INDI | 1 BIRT | 2 DATE 1871 | 1 FAMS @F1@ | 0 @I2@ INDI | 1 SEX M | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I9@",
  "0 @I1@ INDI | 1 BIRT | 2 DATE 1871 | 1 FAMS @F1@ | 0 @I2@ INDI | 0 @F1@ FAM | 1 HUSB @I2@ | 1 WIFE @@",
  "0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB Tom | 1 MARR | 2 DATE 1755",
  "0 @I1@ INDI | 1 FAMS @F1@ | 0 @I3@ INDI | 1 SEX F | 1 FAMS @F1@ | 0 @I2@ INDI | 1 FAMC @F1@ | 0 @F1@ FAM | 1 HUSB @I2@",
  "0 HEAD | 0 TRLR | 1 FAMS @S1@",
  "0 @I1@ INDI | 1 BIRT | 2 ASSO @S1@ | 0 @S1@ SOUR",
  "0 @U1@ SUBM | 1 SUBM @U1@",
  "0 HEAD | 1 CHAR UTF-8 | 2 FORM LINEAGE-LINKED | 1 CHAR UTF-8",
  "0 @F1@ FAM | 0 RIN 05/08/1902",
  "0 HEAD | 0 CHAN | 2 DATE 2 JAN 2000",
  "0 @U1@ SUBM | 0 @F1@ END @F1@ | 1 NAME Example | 1 ANCI @U1@",
  "0 @U1@ SUBM | 1 NAME Example | 1 TITL Dame | 2 RELA Godson | 1 ALIA @I2@ | 1 ANCI @U1@ | 1 DESI @U1@ | 1 REFN 1 | 0 @I2@ INDI | 1 NAME Tom /Fenn/",
  "0 @I2@ INDI | 1 FAMS @F1@ | 0 @I2@ INDI | 1 SEX M | 1 BIRT | 2 DATE ABT 1868 | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I2@",
  "0 @I1@ INDI | 1 SEX F | 1 BIRT | 2 DATE 1871 | 1 FAMS @F1@ | 0 @I1@ INDI | 1 SEX F | 1 FAMS @F1@ | 0 @F1@ FAM",
  "0 @I1@ INDI | 1 DEAT @@",
  "0 @I1@ INDI | 1 RESN LOCKED, PRIVACY7.1 | 1 BIRT | 2 DATE 3 MAY 1871",
  "0 @I1@ INDI | 1 RIN 1",
  "0 @I1@ INDI | 1 NAME Ada | 1 FAMS @F1@ | 0 @I2@ INDI | 1 NAME Tom | 0 @S1@ SOUR | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I2@ | 1 HUSB @I2@",
  "0 @I1@ INDI | 1 NAME Ada | OTHER | 1 BIRT | 2 DATE 1871 | x.jpg | 0 @I2@ INDI | 1 BIRT | 2 SOUR @I1@",
  "0 @I1@ INDI | 1 REPO @R1@ | 2 CALN PR/12 | 0 @R1@ REPO | 1 TITL Dame",
  `${SEVEN} | 0 @I1@ INDI | 1 RESN LOCKED, PRIVACY7.1 | 1 BIRT | 2 DATE 3 MAY 1871`,
  "0 HEAD | 0 @I2@ INDI | 1 NAME Tom /Fenn/ | 1 HUSB @I2@ | 0 HEAD",
  "0 @N1@ NOTE Toll | 1 OBJE @O1@ | 0 @O1@ OBJE | 1 TITL A dot | 1 BLOB",
  "0 @I1@ INDI | 1 BIRT | 2 SOUR @S1@ | 3 OBJE @O1@ | 0 @S1@ SOURa | 1 TITL Bible | 0 @O1@ OBJE | 1 TITL A dot | 1 BLOB",
  "0 @I1@ INDI | 1 NAME Ada | 1 _SOUR @S1@ | 2 OBJE @I1@ | 0 @S1@ SOUR | 1 TITL Bible",
  "0 @N1@ NOTE Toll | 1 DATA | 2 DATE FROM 1850 TO \x17900",
  "0 HEAD | 1 GEDC | 2 VERS 5.5.2 | UNICODE | 1 NOTE Invented",
  "0 @i2@ INDI | 0 @i2@ INDI | 0 @F1@ FAM | 1 WIFE @I2@ | 1 MARR | 2 DATE 1755",
  "0 @I1@ INDI | 1 NAME Tom /Fenn/a/b | 1 WIFE @I1@",
  "0 @I2@ INDI | 1 HUSB @I2@ | 1 NAME /",
])("a find of the fuzzer stays mended: %j", async (text) => {
  await expect(checkInvariants(bytesOf(`${lines(text)}\n`))).resolves.toBeUndefined();
});

test.each([
  ["7.0", "0 @U1@ SUBM | 1 BAPL | 2 SNOTE @S1@ | 0 @S1@ SOUR"],
  [
    "5.5.1",
    "0 @I1@ INDI | 1 BIRT N | 2 DATE 1896 | 1 FAMC @F1@ | 0 @F1@ FAM | 1 WIFE @I2@ | 0 @I2@ INDI | 1 BIRT | 2 DATE 1871",
  ],
  ["5.5.1", "0 @I1@ INDI | 1 SEX M | 0 @I1@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 0 @F1@ FAM | 1 HUSB @I1@"],
  ["5.5.1", `0 @I2@ _${"X".repeat(300)} | 1 CONT text`],
  [
    "5.5.1",
    "0 @I1@ INDI | 1 SEX F | 1 BIRT | 2 DATE 1903 | 1 FAMS @F1@ | 0 @I2@ INDI | 1 BIRT | 2 DATE 1869 | 1 FAMC @F1@ | 0 @I3@ INDI | 1 NAME Bo | 0 @F1@ FAM | 1 CHIL @I3@",
  ],
  ["5.5.2", "0 @F1@ FAM | 1 DIVF | 2 DATE 190199999"],
  ["5.5.1", "0 @I1@ INDI | 1 BIRT | 2 DATE 1980 | 1 DEAT At sea"],
  ["5.5.1", "0 @I1@ INDI | 1 BIRT | 2 DATE 1980 | 1 DEAT | 2 DATE @I1@"],
  ["7.0", "0 @I1@ INDI | 1 NAME A\x01da | 1 DEAT Y | 0 @I2@ INDI | 1 DEAT Y | 2 ASSO @I1@ | 3 ROLE WITN"],
])("each command keeps its promises on %s %j", (version, body) =>
  expect(checkInvariants(file(body, version))).resolves.toBeUndefined(),
);
