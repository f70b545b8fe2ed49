import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { open } from "../../src/api/open.js";
import { plausibleCodePages } from "../../src/encoding/detect.js";
import { convert, validate } from "../../src/index.js";
import { memorySource } from "../../src/io/source.js";
import { summarize } from "../../src/report/changes/summary.js";
import { converted, file, findings, header, lines } from "../helpers.js";

const tree = (body, page, char) =>
  iconv.encode(`${header("5.5.1", char)}${lines(`0 @I1@ INDI | ${body} | 0 TRLR\n`)}`, page);
const named = (names) =>
  names
    .split(", ")
    .map((name) => `1 NAME ${name}`)
    .join(" | ");
const encodingOf = async (bytes) => (await open(memorySource(bytes), {})).dataset.encoding;
const summaryOf = async (bytes) =>
  summarize({ path: "a.ged", ...(await convert(bytes, { to: "7.0" })) }, true, (_, text) => text);

describe.each([
  ["windows-1252", "ANSI"],
  ["IBM437", "IBMPC"],
  ["macintosh", "MACINTOSH"],
  ["windows-1250", "CP1250"],
  ["windows-1251", "CP1251"],
  ["windows-1253", "CP1253"],
  ["IBM850", "CP850"],
])("%s under CHAR %s stands", (page, char) => {
  const all = [
    ...iconv.decode(Buffer.from(Array.from({ length: 128 }, (_, at) => 128 + at)), page).replaceAll("\ufffd", ""),
  ];
  const letters = all.filter((character) => /\p{L}/u.test(character));
  const rows = (text, length) => text.match(new RegExp(`.{1,${length}}`, "g")).join(" | 2 CONT ");

  test.each([
    ["each character once", all.join(" ")],
    ["its table in rows", rows(all.join(""), 16)],
    ["its letters in short rows", rows(letters.join(""), 4)],
    ["each character inside a word", all.map((character) => `a${character}b`).join(" ")],
  ])("with %s", async (_, note) => {
    const { codec, basis } = await encodingOf(tree(`1 NOTE ${note}`, page, char));
    expect([codec.name, basis === "overruled"]).toEqual([page, false]);
  });
});

test.each([
  ["windows-1252", "ANSI", "Paid ƒ200 ¤ for 1½ acres"],
  ["windows-1252", "ANSI", "¹Fenn ¦ ¯¯¯¯¯¯"],
  ["windows-1252", "ANSI", "Try áéíóú ÁÉÍÓÚ and åäö"],
  ["windows-1252", "ANSI", "Mª Luisa, nº 4"],
  ["IBM437", "IBMPC", "├──┬──┤ ═══════ │ Odo │"],
  ["macintosh", "MACINTOSH", "≈1850 √"],
  ["macintosh", "MACINTOSH", "l’été"],
  ["windows-1250", "CP1250", "ZIÓŁKOWSKI"],
])("%s under CHAR %s stands with %s", async (page, char, note) => {
  expect((await encodingOf(tree(`1 NOTE ${note}`, page, char))).codec.name).toBe(page);
});

test.each([
  "<E0>b <E1>f <E3>t <E4>s <EA>k <F3>m",
  "<E9>A<E9>B<E9>C<E9>D<E9>F <E9>p<E9>q<E9>r<E9>s<E9>v",
  "Ba<E0>rt Ol<E4>ga Pe<F8>tr Mi<EE>lk Ha<E3>ns",
])("well-formed ANSEL stands with %s", async (note) => {
  expect(await validate(file(`1 NOTE ${note}`, "5.5.1", "ANSEL"))).toMatchObject({ encoding: "ANSEL", findings: [] });
});

test.each([
  [
    "Italian in ANSEL",
    "ANSI",
    "Nicol<E1>o Cant<E1>u Forl<E1>i Mos<E1>e Don<E1>a Cefal<E1>u",
    "Nicolò Cantù Forlì Mosè Donà Cefalù",
  ],
  ["English with the signs of Windows", "ANSEL", "Odo<92>s mill <96> <A3>40", "Odo’s mill – £40"],
  ["Turkish that begins with C7", "ANSEL", "<C7>etin", "Çetin"],
])("%s overrules CHAR %s", async (_, char, note, text) => {
  const { bytes } = await convert(file(`1 NOTE ${note}`, "5.5.1", char), { to: "7.0" });
  expect(String(Buffer.from(bytes))).toContain(`1 NOTE ${text}\n`);
});

test("quotes that were pasted from Windows do not overrule true ANSEL", async () => {
  const note = "1 NOTE Ren<E2>ee<92>s mill, Odo<92>s barn, Ida<92>s farm, <93>Hull<94>, and Tom<92>s, in Orl<E2>eans";
  expect(await converted(note, "5.5")).toBe(
    "1 NOTE Renée’s mill, Odo’s barn, Ida’s farm, “Hull”, and Tom’s, in Orléans",
  );
});

test("C7 and C8 in ANSEL are read as in MARC-8, and reported", async () => {
  const note = "1 NOTE Gro<C7>mann paid <C8>40";
  expect(await converted(note, "5.5")).toBe("1 NOTE Großmann paid €40");
  expect(await findings(note, "5.5")).toEqual(["error invalid-bytes 1:11-12"]);
  for (const options of [{ to: "7.0" }, { encoding: "utf-8" }])
    expect((await convert(file(note, "5.5"), options)).changes.map(({ code }) => code)).toContain("marc-byte");
});

describe("an overruled header gets a sentence with a name in both readings", () => {
  test.each([
    ["windows-1250", "ANSI", "Jan /Wałęsa/", 'gives "Jan Wałęsa", where windows-1252 would give "Jan Wa³êsa"'],
    ["UTF-8", "ANSI", "Ida /Böhm/", 'gives "Ida Böhm", where windows-1252 would give "Ida BÃ¶hm"'],
    ["windows-1252", "UTF-8", "Ida /Böhm/", 'gives "Ida Böhm", where UTF-8 would give "Ida B\ufffdhm"'],
    ["windows-1252", "ANSEL", "Ida /Kühn/", 'gives "Ida Kühn", where ANSEL would give "Ida K\ufffdhn"'],
  ])("%s under %s", async (page, char, name, readings) => {
    const bytes = tree(named(name), page, char);
    const sentence = `header says "${char}", but the text was read as ${page}: that ${readings}`;
    expect((await validate(bytes)).findings.map(({ message }) => message)).toEqual([`the ${sentence}`]);
    expect(await summaryOf(bytes)).toContain(`\n  The ${sentence}. `);
  });

  test("and an ordinary Western file does not", async () => {
    const bytes = tree(named("Ida /Böhm/"), "windows-1252", "ANSI");
    expect((await validate(bytes)).findings[0].message).not.toContain("header says");
    expect(await summaryOf(bytes)).not.toContain("header says");
  });
});

test.each([
  ["UTF-8", "UTF-8", "Ida /Böhm/", "declared", false],
  ["windows-1250", "CP1250", "Jan /Wałęsa/", "declared", false],
  ["windows-1252", "ANSI", "Ida /Böhm/", "guessed", false],
  ["windows-1252", "ANSEL", "Åsa /Lind/", "guessed", true],
  ["windows-1251", "ANSI", "Евдокия /Смирнова/", "overruled", false],
  ["UTF-16LE", "ANSEL", "Ida /Böhm/", "overruled", false],
])("%s under %s, with %s, is %s; doubtful: %s", async (page, char, name, basis, isDoubtful) => {
  const encoding = await encodingOf(tree(named(name), page, char));
  expect([encoding.basis, encoding.choices !== undefined]).toEqual([basis, isDoubtful]);
});

test("the plausible code pages show the same names in each", async () => {
  const names = named("Ivo /Perić/, Ana /Babić/, Luka /Jurić/, Mia /Marić/, Jure /Lončar/, Iva /Kovač/, Tin /Tomić/");
  const encoding = await encodingOf(tree(names, "windows-1250", "ANSI"));
  expect(encoding).toMatchObject({ basis: "overruled", choices: expect.any(Array) });
  expect(plausibleCodePages(encoding, 2).slice(0, 2)).toEqual([
    { encoding: "windows-1250", samples: ["Ivo Perić", "Ana Babić"] },
    { encoding: "windows-1252", samples: ["Ivo Periæ", "Ana Babiæ"] },
  ]);
  expect(plausibleCodePages(await encodingOf(tree(names, "windows-1250", "CP1250")))).toEqual([]);
});
