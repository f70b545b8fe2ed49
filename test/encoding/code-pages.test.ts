import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { corpus, describeShared, folderWith, gedcom, lines } from "../helpers.js";

function tree(names, page, char) {
  const people = names.split(", ").map((name, at) => `0 @I${at}@ INDI | 1 NAME ${name} | `);
  return iconv.encode(lines(`0 HEAD | 1 GEDC | 2 VERS 5.5.1 | 1 CHAR ${char} | ${people.join("")}0 TRLR\n`), page);
}
const textOf = async (bytes) => String(Buffer.from((await convert(bytes, { to: "7.0" })).bytes));
const namesOf = async (bytes) => [...(await textOf(bytes)).matchAll(/NAME (.*)/g)].map(([, name]) => name).join(", ");

describe.each(["ANSI", "IBMPC", "ANSEL", "ASCII", "UTF-8", "MACINTOSH"])("under CHAR %s", (char) => {
  test.each([
    ["1250", "Jiří /Kovář/, Růžena /Čermáková/, Zdeněk /Šťastný/"],
    ["1250", "Małgorzata /Wiśniewska/, Michał /Dąbrowski/, Stanisław /Żółw/"],
    ["852", "Małgorzata /Wiśniewska/, Michał /Dąbrowski/, Stanisław /Żółw/"],
    ["1251", "Евдокия /Смирнова/, Фёдор /Кузнецов/"],
    ["866", "Евдокия /Смирнова/, Фёдор /Кузнецов/"],
    ["koi8-r", "Евдокия /Смирнова/, Фёдор /Кузнецов/"],
    ["1253", "Ελένη /Καραγιάννη/, Δημήτρης /Οικονόμου/"],
    ["1254", "Ayşe /Yıldırım/, İbrahim /Doğan/, Barış /Kılıç/"],
    ["1255", "שרה /לוי/, אברהם /מזרחי/"],
    ["1256", "فاطمة /الحداد/, محمود /النجار/"],
    ["1257", "Jānis /Kalniņš/, Līga /Bērziņa/, Mārtiņš /Krūmiņš/"],
    ["shift_jis", "花子 /佐藤/, さくら /高橋/"],
    ["gbk", "建国 /张/, 秀英 /刘/, 小明 /王/"],
    ["big5", "淑芬 /陳/, 志明 /林/, 家豪 /張/"],
    ["euc-kr", "영희 /김/, 민수 /박/"],
    ["1252", "Hélène /Lefèvre/, Françoise /Noël/, Jérôme /Côté/"],
    ["1252", "Begoña /Muñoz/, Íñigo /Peña/, Ramón /Ibáñez/"],
    ["1252", "Bjørn /Sæther/, Åse /Løken/"],
    ["850", "Conceição /Simões/, Sebastião /Araújo/, Inês /Magalhães/"],
    ["850", "Jürgen /Größl/, Käthe /Böhm/"],
    ["macintosh", "Jürgen /Köhler/, Käthe /Böhm/, Renée /Müller/"],
  ])("%s: %s", async (page, names) => expect(await namesOf(tree(names, page, char))).toBe(names));
});

test.each([
  ["1250", "Eva /Kočí/", "ANSI | 2 VERS 1250"],
  ["1250", "Eva /Kočí/", "ANSI | 1 LANG Czech"],
  ["1252", "Eva /Koèí/", "windows-1252 | 1 LANG Czech"],
  ["1252", "Niccolò /Neri/", "ANSI"],
  ["866", "Лев", "IBMPC | 1 LANG Russian"],
])("the header settles %s: %s", async (page, name, char) => expect(await namesOf(tree(name, page, char))).toBe(name));

test.each([
  ["1252", "Cláudio /Corrêa/", "ANSI"],
  ["1252", "Máire /Ní Bhriain/, Seán /Ó Súilleabháin/", "ANSI"],
  ["1252", "Jón /Sigurðsson/, Guðrún /Þórðardóttir/", "ANSI"],
  ["1252", "Chloë /Brontë/", "ANSI"],
  ["1252", "Gérard /Château/, Thérèse /Bâton/", "ANSI"],
  ["437", "José /Muñoz/", "IBMPC"],
  ["macintosh", "Aloïs /Bhãri/", "MACINTOSH"],
])("the Western page %s stays for %s", async (page, names, char) => {
  expect(await namesOf(tree(names, page, char))).toBe(names);
});

test("a close call shows a name in each likely page, with its flag", () => {
  const cwd = folderWith({ "a.ged": tree("Åsa /Lind/", "1252", "ANSEL") });
  const { stderr } = gedcom("convert --to 7.0 a.ged", { cwd });
  expect(stderr).toContain("¿sa Lind  (--input-encoding ANSEL)");
  expect(stderr).toContain("Åsa Lind  (--input-encoding windows-1252)");
});

describeShared("real trees in a legacy code page", () => {
  const WESTERN = [
    ["1252", "ANSI"],
    ["850", "IBMPC"],
    ["macintosh", "MACINTOSH"],
  ];
  const RUSSIAN = [
    ["1251", "ANSI"],
    ["866", "IBMPC"],
    ["866", "ANSI"],
  ];
  const WITH_ACCENTS = /bourbon|ftm-presidents|legacy|bach|queen|bronte|gedkeeper/;
  const trees = [...corpus("real"), ...corpus("more")].filter(([name]) => WITH_ACCENTS.test(name));

  test.each(trees)("%s reads as its UTF-8 form does, whole and cut to five people", async (name, path) => {
    const [head, ...records] = readFileSync(path, "utf8")
      .replace(/^\ufeff/, "")
      .split(/^(?=0 )/m);
    for (const [page, char] of name.startsWith("gedkeeper") ? RUSSIAN : WESTERN) {
      const fitting = records.map((record) => iconv.decode(iconv.encode(record.replaceAll("\ufffd", "?"), page), page));
      const people = fitting.filter((record) => /^0 \S+ INDI.*[^\0-\x7f]/s.test(record));
      const cuts = [0, 5, 10, 20, 40].map((from) => people.slice(from, from + 5));
      for (const body of [name === "queen.ged" ? people : fitting, ...cuts]) {
        const text = iconv.decode(iconv.encode(head, page), page) + body.join("");
        const [got, wanted] = [
          await textOf(iconv.encode(text.replace("CHAR UTF-8", `CHAR ${char}`), page)),
          await textOf(Buffer.from(text)),
        ];
        expect(got.match(/\S*[^\0-\x7f]\S*/g), page).toEqual(wanted.match(/\S*[^\0-\x7f]\S*/g));
      }
    }
  });
});
