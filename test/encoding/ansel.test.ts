import { describe, expect, test } from "vitest";
import { convert, validate } from "../../src/index.js";
import { file, folderWith, gedcom } from "../helpers.js";

// Each byte of ANSEL (ANSI Z39.47, and appendix C of GEDCOM 5.5.1), by the standard's name for it, in a word that uses it.
const TABLE = [
  ["slash L", "<A1><E2>od<E2>z", "Łódź"],
  ["slash O", "<A2>st", "Øst"],
  ["slash D", "<A3>uro", "Đuro"],
  ["thorn", "<A4>ann", "Þann"],
  ["ligature AE", "<A5>gir", "Ægir"],
  ["ligature OE", "<A6>uvre", "Œuvre"],
  ["soft sign", "Igor<A7>", "Igor\u02b9"],
  ["middle dot", "novel<A8>la", "novel·la"],
  ["musical flat", "B<A9>", "B♭"],
  ["registered trademark", "Acme<AA>", "Acme®"],
  ["plus or minus", "<AB>1850", "±1850"],
  ["hook O", "<AC>n", "Ơn"],
  ["hook U", "<AD>ng", "Ưng"],
  ["alif", "Un<AE>yusho", "Un\u02beyusho"],
  ["ayn", "fa<B0>il", "fa\u02bfil"],
  ["slash l", "rozbi<B1>", "rozbił"],
  ["slash o", "h<B2>j", "høj"],
  ["slash d", "<B3>avola", "đavola"],
  ["small thorn", "<B4>ann", "þann"],
  ["ligature ae", "sk<B5>g", "skæg"],
  ["ligature oe", "<B6>uvre", "œuvre"],
  ["hard sign", "ob<B7>em", "ob\u02baem"],
  ["dotless i", "masal<B8>", "masalı"],
  ["pound", "<B9>5.00", "£5.00"],
  ["eth", "ver<BA>ur", "verður"],
  ["hook o", "S<BC>n", "Sơn"],
  ["hook u", "T<BD>", "Tư"],
  ["empty box", "<BE>", "□"],
  ["black box", "<BF>", "■"],
  ["degree", "10<C0>", "10°"],
  ["script l", "25<C1>", "25ℓ"],
  ["phonograph copyright", "<C2>1993", "℗1993"],
  ["copyright", "<C3>1993", "©1993"],
  ["musical sharp", "F<C4>", "F♯"],
  ["inverted question mark", "<C5>Que", "¿Que"],
  ["inverted exclamation mark", "<C6>Esta", "¡Esta"],
  ["e in the middle of the line", "Fr<CD>d", "Fred"],
  ["o in the middle of the line", "T<CE>m", "Tom"],
  ["ess zed", "Preu<CF>en", "Preußen"],
  ["low rising tone", "c<E0>ui", "củi"],
  ["grave", "r<E1>egle", "règle"],
  ["acute", "est<E2>a", "está"],
  ["circumflex", "m<E3>eme", "même"],
  ["tilde", "ni<E4>no", "niño"],
  ["macron", "g<E5>aj<E5>ejs", "gājējs"],
  ["breve", "alt<E6>a", "altă"],
  ["dot above", "<E7>zaba", "żaba"],
  ["umlaut", "<E8>oppna", "öppna"],
  ["hacek", "v<E9>zdy", "vždy"],
  ["circle above", "h<EA>ar", "hår"],
  ["ligature, both halves", "akademi<EB>i<EC>a", "akademii\ufe20a\ufe21"],
  ["high comma, off centre", "rozde<ED>lovac", "rozdel\u0315ovac"],
  ["double acute", "id<EE>oszaki", "időszaki"],
  ["candrabindu", "Ali<EF>iev", "Alii\u0310ev"],
  ["cedilla", "<F0>ca", "ça"],
  ["right hook", "viet<F1>a", "vietą"],
  ["dot below", "te<F2>da", "teḍa"],
  ["double dot below", "<F3>k<F3>hutbah", "k\u0324h\u0324utbah"],
  ["circle below", "Samsk<F4>rta", "Samskr\u0325ta"],
  ["double underscore", "<F5>Ghulam", "G\u0333hulam"],
  ["underscore", "<F6>samar", "s\u0332amar"],
  ["left hook", "Bucure<F7>sti", "București"],
  ["right cedilla", "kh<F8>ong", "kho\u031cng"],
  ["half circle below", "<F9>humantus", "ḫumantus"],
  ["double tilde, both halves", "<FA>n<FB>galan", "n\ufe22g\ufe23alan"],
  ["high comma, centred", "<FE>geotermika", "g\u0313eotermika"],
];

const people = (words) => words.map((word, at) => `0 @I${at}@ INDI | 1 NAME ${word}`).join(" | ");
const namesIn = (text) => [...text.matchAll(/INDI\n1 NAME (.*)/g)].map(([, name]) => name);
const namesAfter = async (bytes) => namesIn(String(Buffer.from((await convert(bytes, { to: "7.0" })).bytes)));

describe("every byte of ANSEL", () => {
  test("is in this test", () => {
    const bytes = new Set(TABLE.flatMap(([, word]) => word.match(/<..>/g)));
    // 39 characters that take space, with GEDCOM's own five, and 29 marks.
    expect(bytes.size).toBe(39 + 29);
  });

  test("comes through the built command, with no flag", () => {
    const cwd = folderWith({ "a.ged": file(people(TABLE.map(([, word]) => word)), "5.5") });
    expect(namesIn(gedcom("convert --to 7.0 a.ged", { cwd }).stdout)).toEqual(TABLE.map(([, , text]) => text));
    expect(gedcom("validate a.ged", { cwd }).stdout).toMatch(/no findings.*ANSEL/s);
  });

  test.each(TABLE)("%s is read as ANSEL when it is the file's only accent", async (_, word, text) => {
    expect(await namesAfter(file(people([word]), "5.5"))).toEqual([text]);
  });
});

test.each([
  ["Navajo", ["Ch<F1>e<F1>eh /Dib<E2>e/", "Ash<F1>i<F1>ih /<A1>ich<E2>i<E2>i/"], ["Chęęh /Dibé/", "Ashįįh /Łichíí/"]],
  ["Vietnamese", ["Nguy<E3><E4>en /V<E6>an/", "Tr<E3><E1>an /Th<F2>i/"], ["Nguyễn /Văn/", "Trần /Thị/"]],
  ["romanized Arabic", ["Mu<F2>hammad /<B0>Al<E5>i/"], ["Muḥammad /\u02bfAlī/"]],
])("rare letters do not overrule the header: %s", async (_, words, names) => {
  const bytes = file(people(words), "5.5");
  expect(await namesAfter(bytes)).toEqual(names);
  expect((await validate(bytes)).findings).toEqual([]);
});

test("text that is plainly ANSEL under CHAR ANSI is ANSEL", async () => {
  const bytes = file(people(["Ren<E2>e /M<E8>uller/", "Fran<F0>cois /Dupr<E2>e/"]), "5.5.1", "ANSI");
  expect(await namesAfter(bytes)).toEqual(["René /Müller/", "François /Dupré/"]);
  expect(await namesAfter(file(people(["Ren<E2>e"]), "5.5.1", "ANSI"))).toEqual(["René"]);
});
