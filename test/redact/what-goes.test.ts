import { expect, test } from "vitest";
import { extract } from "../../src/index.js";
import { file } from "../helpers.js";
import { copyOf } from "./copies.js";

// All people here are invented.

const HIDDEN = "0 @I2@ INDI | 1 NAME Ada /Quill/ | 1 BIRT | 2 DATE 1990";

test.each([
  [
    "a family with no parents and a hidden child",
    `${HIDDEN} | 1 FAMC @F1@ | 0 @F1@ FAM | 1 CHIL @I2@ | 1 MARR | 2 PLAC Marker`,
  ],
  [
    "a program's record that points to someone hidden",
    `1 DEAT Y | 1 _REF @X1@ | ${HIDDEN} | 0 @X1@ _THING Marker | 1 _WHO @I2@`,
  ],
  [
    "the note of a picture that names someone hidden",
    `1 DEAT Y | 1 OBJE | 2 FILE Ada Quill.jpg | 3 FORM jpg | 2 NOTE @N1@ | ${HIDDEN} | 0 @N1@ NOTE Marker`,
  ],
  ["an e-mail line with no whole address", "1 DEAT Y | 1 RESI | 2 PLAC Ely | 2 EMAIL Marker at home"],
  ["the identifier of a line that is no record", "1 DEAT Y | 1 @MARKER@ OCCU Miller"],
  [
    "the address of a repository that someone hidden keeps",
    `1 DEAT Y | 1 SOUR @S1@ | ${HIDDEN} | 0 @S1@ SOUR | 1 REPO @R1@ | 0 @R1@ REPO | 1 NAME Ada Quill | 1 ADDR Marker`,
  ],
  [
    "the name of someone private who lived long ago",
    "1 DEAT Y | 1 NOTE Bo Marker (1821-1890) | 0 @I2@ INDI | 1 NAME Bo /Marker/ | 1 RESN privacy",
  ],
])("nothing stays of %s", async (_, body) => {
  expect(await copyOf(body)).not.toMatch(/marker/i);
});

test("someone who is dead only by the date of a marriage that goes is said to be so", async () => {
  const body = "1 NAME Bo | 1 FAMS @F1@ | 0 @F1@ FAM | 1 RESN privacy | 1 HUSB @I1@ | 1 MARR | 2 DATE 1850";
  expect(await copyOf(body)).toMatch(/NAME Bo \| 1 FAMS @F1@ \| 1 NOTE Presumed dead, from dates/);
});

test("a note that only a source in place points to goes with the sources", async () => {
  const body = "1 DEAT Y | 1 SOUR Letter | 2 NOTE @N1@ | 0 @N1@ NOTE Marker";
  expect(await copyOf(body, { without: ["sources"] })).not.toContain("Marker");
});

test("an adoption stays in a branch that lacks the family", async () => {
  const body =
    "1 FAMC @F1@ | 1 ADOP | 2 FAMC @F1@ | 0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I2@ | 1 CHIL @I1@";
  expect(String((await extract(file(body), { descendants: ["I1"] })).bytes)).toContain("1 ADOP Y\n0 TRLR");
});
