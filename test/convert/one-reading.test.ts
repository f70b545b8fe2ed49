import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { converted, convertSoundly, file } from "../helpers.js";

const HEADERS = ["5.5.1", "7.0"];
const whole = (program, version, body) =>
  `0 HEAD | 1 SOUR ${program} | 1 GEDC | 2 VERS ${version} | 0 @I1@ INDI | ${body} | 0 TRLR`;

// Lines that at least one of the two versions forbids, so that no header can give them a meaning of its own.
const LINES = [
  "1 DEAT | 2 CHAN | 3 DATE 4 MAY 2025",
  "1 BURI | 2 RIN 7",
  "1 BIRT | 2 DATE 27.11.1957",
  "1 CHR | 2 DATE BET AFT 1842 AND BEF 1864",
  "1 GRAD | 2 DATE Abt 1839-1840",
  "1 RETI | 2 DATE 12 Jan 05",
  "1 EVEN | 2 TYPE Fair | 2 DATE | 3 PHRASE Lammas",
  "1 MISE Navy | 2 DATE 1916 | 2 PLAC Hull",
  "1 RACE Manx | 2 CREA | 3 DATE 4 MAY 2025",
  "1 DIV",
  "1 NATU N",
  "1 NO EMIG",
  "1 ALIA Addie",
  "1 ADDR Mill Lane | 1 PHON 5550",
  "1 OBJE | 2 FILE mill.jpg | 3 FORM jpg | 2 TITL The mill",
  "1 SOUR Family Bible",
  "1 ASSO @I1@ | 2 RELA Godfather",
  "1 ASSO @I1@ | 2 ROLE WITN",
  "1 NAME Ada /Quill/ | 2 ROMN Eida /Kuiru/ | 3 TYPE romaji",
  "1 NAME Ada Jo /Fenn/ | 2 GIVN Ada | 2 SECG Jo",
  "1 AFN AB12",
  "1 CENS | 2 PLAC Paris | 2 PLAC Quillby | 3 NOTE In church",
  "1 NOTE A storm | 2 DATE 1736",
  "1 SEX female",
];

/** The facts of a person as 7.0 states them, whatever their order and the identifiers of new records. */
function factsIn(bytes) {
  const records = String(bytes)
    .split(/\n(?=0 )/)
    .filter((record) => !/HEAD|SUBM|TRLR/.test(record.split("\n")[0]));
  const facts = records.flatMap((record) => record.replace(/@[OS]\d+@/g, "@…@").split(/\n(?=1 )/));
  // 5.x has a note for what 7.0 keeps in a phrase.
  return facts.map((fact) => fact.replace("2 NOTE Date as written:", "3 PHRASE").split("\n").sort().join(" | ")).sort();
}

test("the same lines, under either header and through either target, state the same facts", async () => {
  const property = fc.asyncProperty(fc.shuffledSubarray(LINES, { minLength: 1, maxLength: 6 }), async (lines) => {
    const facts = [];
    for (const version of HEADERS) {
      const input = file(lines.join(" | "), version);
      facts.push(
        factsIn(await convertSoundly(input)),
        factsIn(await convertSoundly(await convertSoundly(input, "5.5.1"))),
      );
    }
    for (const each of facts) expect(each).toEqual(facts[0]);
  });
  await fc.assert(property, { seed: 26, numRuns: 120, examples: LINES.map((line) => [[line]]) });
});

describe.each(HEADERS)("under a header that says %s", (version) => {
  test.each([
    ["1 DEAT | 2 _UPD 4 MAY 2025", "1 DEAT Y | 2 _UPD 4 MAY 2025"],
    ["1 RACE Manx | 2 RIN 4", "1 NOTE RACE: Manx | 2 _RIN 4"],
    ["1 BIRT | 2 DATE 31 484", "1 BIRT | 2 DATE | 3 PHRASE 31 484"],
    ["1 BIRT | 2 DATE Abt 1839-1840", "1 BIRT | 2 DATE ABT 1839 | 3 PHRASE Abt 1839-1840"],
    ["1 BIRT | 2 DATE BET ABT 1820 AND 1850", "1 BIRT | 2 DATE | 3 PHRASE BET ABT 1820 AND 1850"],
    ["1 BIRT | 2 DATE aft 1842 bef 1864", "1 BIRT | 2 DATE BET 1842 AND 1864 | 3 PHRASE aft 1842 bef 1864"],
    ["1 BIRT | 2 DATE AFT 1842 AND BEF 1864", "1 BIRT | 2 DATE BET 1842 AND 1864 | 3 PHRASE AFT 1842 AND BEF 1864"],
    ["1 BIRT | 2 DATE BEF 1842 AND AFT 1864", "1 BIRT | 2 DATE | 3 PHRASE BEF 1842 AND AFT 1864"],
    ["1 BIRT | 2 DATE AFT 1864 AND BEF 1842", "1 BIRT | 2 DATE | 3 PHRASE AFT 1864 AND BEF 1842"],
    ["1 BIRT | 2 DATE Aft 1842-1850", "1 BIRT | 2 DATE | 3 PHRASE Aft 1842-1850"],
    ["1 MARR", "1 EVEN | 2 TYPE Marriage"],
    ["1 REFN 12 | 2 DATE 3 MAR 1901", "1 REFN 12 | 1 NOTE Reference (REFN) 12 – Date: 3 MAR 1901"],
    ["0 @N1@ NOTE | 1 NOTE Bought | 1 NOTE Lost", "0 @N1@ SNOTE Bought | 1 CONT Lost"],
    [
      "0 @O1@ OBJE | 1 FILE http://example.org/a | 2 FORM URL",
      "0 @O1@ OBJE | 1 FILE http://example.org/a | 2 FORM text/html",
    ],
    [
      "0 @O1@ OBJE | 1 FILE http://example.org/a.jpg | 2 FORM URL",
      "0 @O1@ OBJE | 1 FILE http://example.org/a.jpg | 2 FORM image/jpeg",
    ],
    [
      "0 @S1@ SOUR | 1 TITL @R1@ | 0 @S2@ SOUR | 1 TITL @R1@ | 0 @R1@ TITL Annals | 1 AUTH Fenn",
      "0 @S1@ SOUR | 1 TITL Annals | 1 AUTH Fenn | 0 @S2@ SOUR | 1 TITL Annals | 1 AUTH Fenn",
    ],
  ])("%s", async (lines, expected) => expect(await converted(lines, version)).toBe(expected));
});

test("an event with a UID and no Y stays open in 7.0, where that is legal, and comes back so", async () => {
  const original = file("1 DEAT | 2 UID 12AB");
  expect(String(await convertSoundly(await convertSoundly(original, "5.5.1")))).toBe(String(original));
});

describe("programs' tags that hold facts", () => {
  const map = "3 MAP | 4 LATI N53.75 | 4 LONG W0.37";
  const media = (id, more = "") => ` | 0 @${id}@ OBJE | 1 FILE ${id}.jpg | 2 FORM jpg${more}`;

  test.each([
    ["MYHERITAGE", "1 NAME Ada /Quill/ | 2 _MARNM Fenn Marsh", "1 NAME Ada /Fenn Marsh/ | 2 TYPE MARRIED"],
    ["webtrees", "1 NAME Ada /Quill/ | 2 _MARNM Polly Marsh", "1 NAME Polly Marsh | 2 TYPE MARRIED"],
    ["AHN", "1 NAME Otto Walter /Fenn/ | 2 _RUFNAME Walter", "2 _RUFNAME Walter | 2 NICK Walter"],
    ["SyniumFamilyTree", "1 _FID LZNR-GPG", "1 EXID LZNR-GPG"],
    ["Other", "1 _FID 12", "1 _FID 12"],
    ["FTW", "0 @F1@ FAM | 1 _MEND Divorce", "1 FACT Divorce | 2 TYPE End of marriage"],
    ["Legacy", `1 OBJE @A@ | 1 OBJE @B@ | 2 _PRIM Y${media("A")}${media("B")}`, "1 OBJE @B@ | 2 _PRIM Y | 1 OBJE @A@"],
    ["Legacy", `1 OBJE @A@ | 1 OBJE @B@ | 2 _PRIM N${media("A")}${media("B")}`, "1 OBJE @A@ | 1 OBJE @B@"],
    ["MYHERITAGE", `1 OBJE @A@ | 1 OBJE @B@${media("A")}${media("B", " | 1 _PRIM Y")}`, "1 OBJE @B@ | 1 OBJE @A@"],
    ["FTM", `1 SEX F${media("A", " | 2 _DATE 5/20/2017 2:15:55 PM")}`, "2 _DATE 5/20/2017 2:15:55 PM"],
    [
      "Legacy",
      `1 BIRT | 2 PLAC Hull | 0 _PLAC_DEFN | 1 PLAC Hull | 2 MAP | 3 LATI N53.75 | 3 LONG W0.37`,
      `2 PLAC Hull | ${map}`,
    ],
    ["GEDKeeper", "1 BIRT | 2 PLAC Hull | 3 _LOC @L1@ | 0 @L1@ _LOC | 1 MAP | 2 LATI 53.75 | 2 LONG -0.37", map],
    [
      "GEDKeeper",
      "1 BIRT | 2 PLAC Hull | 3 _LOC @L1@ | 0 @L1@ _LOC | 1 MAP | 2 LATI 0 | 2 LONG 0",
      "3 _LOC @L1@ | 0 @L1@",
    ],
    [
      "RootsMagic",
      "1 BIRT | 2 PLAC Hull | 0 _PLAC Hull | 1 MAP | 2 LATI N53 | 2 LONG W0 | 0 _PLAC Hull | 1 MAP | 2 LATI N45 | 2 LONG W75",
      "2 PLAC Hull | 0 _PLAC",
    ],
  ])("%s: %s", async (program, lines, expected) => {
    expect(await converted(whole(program, "5.5.1", lines))).toContain(expected);
  });

  test("are read in a file that says 7.0 and shows the habits of 5.x", async () => {
    expect(await converted(whole("X", "7.0 | 1 CHAR UTF-8", "1 _MILT Navy"))).toContain("1 EVEN Navy");
    expect(await converted(whole("X", "7.0", "1 _MILT Navy"))).toContain("1 _MILT Navy");
  });
});

test("the summary says which line was supplied, and asks no one to look at it", async () => {
  const { groups } = await convert(file("0 @R1@ REPO | 1 PHON 5550", "5.5.1"), { to: "7.0" });
  expect(groups.find(({ code }) => code === "required-added")).toMatchObject({
    review: false,
    message: expect.stringContaining("NAME under REPO"),
  });
});
