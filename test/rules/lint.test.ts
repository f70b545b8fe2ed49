import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { file, messages } from "../helpers.js";

const on = (tag, date) => `1 ${tag} | 2 DATE ${date}`;
const life = (first, second) => (a, b) => `1 NAME Ada /Quill/ | ${on(first, a)} | ${on(second, b)}`;
const childOf =
  (role, event, link = "") =>
  (parent, birth) =>
    `1 NAME Ada /Quill/ | ${on(event, parent)} | 1 FAMS @F1@ | 0 @I2@ INDI | 1 NAME Tom /Quill/ | ${on("BIRT", birth)} | 1 FAMC @F1@${link} | 0 @F1@ FAM | 1 ${role} @I1@ | 1 CHIL @I2@`;
const married = (event) => (own, marriage) =>
  `${on(event, own)} | 1 FAMS @F1@ | 0 @F1@ FAM | 1 WIFE @I1@ | ${on("MARR", marriage)}`;
const siblings = (a, b) =>
  `${on("BIRT", a)} | 1 FAMC @F1@ | 0 @I2@ INDI | ${on("BIRT", b)} | 1 FAMC @F1@ | 0 @F1@ FAM | 1 CHIL @I1@ | 1 CHIL @I2@`;
const namesakes = (a, b) =>
  `1 NAME Zoë /Quill/ | ${on("BIRT", a)} | 0 @I2@ INDI | 1 NAME ZOE  Quill | ${on("BIRT", b)}`;
const THIS_YEAR = new Date().getUTCFullYear();

// A rule, a tree with two dates in it, the first date, a second that just passes, and one that just fails.
describe.each([
  ["death-before-birth", life("BIRT", "DEAT"), "3 MAY 1871", "3 MAY 1871", "2 MAY 1871"],
  ["death-before-birth", life("BIRT", "DEAT"), "1871", "1 JAN 1871", "DEC 1870"],
  ["death-before-birth", life("BIRT", "DEAT"), "ABT 1871", "1866", "1864"],
  ["death-before-birth", life("BIRT", "DEAT"), "BET 1871 AND 1880", "AFT 1700", "BEF 1870"],
  ["death-before-birth", life("BIRT", "DEAT"), "15 OCT 1582", "JULIAN 5 OCT 1582", "JULIAN 4 OCT 1582"],
  ["death-before-birth", life("BIRT", "DEAT"), "22 SEP 1792", "FRENCH_R 1 VEND 1", "21 SEP 1792"],
  ["death-before-birth", life("BIRT", "DEAT"), "FRENCH_R 18 BRUM 8", "9 NOV 1799", "8 NOV 1799"],
  ["death-before-birth", life("BIRT", "DEAT"), "HEBREW 1 TSH 5784", "16 SEP 2023", "15 SEP 2023"],
  ["death-before-birth", life("BIRT", "DEAT"), "100 BCE", "44 BCE", "101 BCE"],
  ["burial-before-death", life("DEAT", "BURI"), "3 APR 1903", "APR 1903", "2 APR 1903"],
  ["burial-before-death", life("DEAT", "CREM"), "14 SEP 1752", "JULIAN 3 SEP 1752", "JULIAN 2 SEP 1752"],
  ["event-outside-life", life("BIRT", "CHR"), "3 MAY 1871", "1871", "BEF MAY 1870"],
  ["event-outside-life", life("DEAT", "RESI"), "1903", "FROM 1903 TO 1910", "FROM 1904 TO 1910"],
  ["future-date", life("BIRT", "DEAT"), "1971", `${THIS_YEAR}`, `${THIS_YEAR + 2}`],
  ["event-outside-life", life("BURI", "CENS"), "1881", "3 APR 1881", "1882"],
  ["event-outside-life", (a, b) => married("DEAT")(a, b).replace("MARR", "DIV"), "1901", "DEC 1901", "1902"],
  ["born-after-parent-death", childOf("WIFE", "BURI"), "1880", "1880", "1881"],
  ["future-date", life("BIRT", "DEAT"), "1971", "HEBREW 5760", "5760"],
  ["long-life", life("BIRT", "DEAT"), "3 MAY 1800", "3 MAY 1920", "4 MAY 1920"],
  ["long-life", life("BIRT", "DEAT"), "JULIAN 1700", "BEF 1900", "AFT 1822"],
  ["born-before-parent", childOf("WIFE", "BIRT"), "1871", "BET 1860 AND 1871", "JULIAN NOV 1870"],
  ["born-after-parent-death", childOf("WIFE", "DEAT"), "3 APR 1903", "JULIAN 21 MAR 1903", "JULIAN 22 MAR 1903"],
  ["born-after-parent-death", childOf("HUSB", "DEAT"), "3 APR 1903", "3 FEB 1904", "4 FEB 1904"],
  ["born-after-parent-death", childOf("HUSB", "DEAT"), "BEF 1903", "OCT 1904", "1905"],
  ["parent-age", childOf("WIFE", "BIRT"), "3 MAY 1871", "3 MAY 1883", "2 MAY 1883"],
  ["parent-age", childOf("WIFE", "BIRT"), "3 MAY 1871", "2 MAY 1927", "3 MAY 1927"],
  ["parent-age", childOf("HUSB", "BIRT"), "1800", "BET 1886 AND 1890", "AFT JULIAN 1887"],
  ["marriage-outside-life", married("BIRT"), "1871", "ABT 1867", "1870"],
  ["marriage-outside-life", married("DEAT"), "3 APR 1903", "JULIAN 21 MAR 1903", "4 APR 1903"],
  ["child-marriage", married("BIRT"), "3 MAY 1871", "3 MAY 1883", "2 MAY 1883"],
  ["late-marriage", married("BIRT"), "3 MAY 1800", "2 MAY 1901", "3 MAY 1901"],
  ["late-marriage", married("CHR"), "ABT 1800", "1905", "AFT 1907"],
  ["long-life", life("CHR", "BURI"), "1700", "BEF 1900", "1822"],
  ["probate-before-death", life("DEAT", "PROB"), "3 APR 1903", "1903", "2 APR 1903"],
  ["child-marriage", married("BIRT"), "JULIAN 1701", "AFT 1705", "BEF 1712"],
  [
    "divorce-before-marriage",
    (a, b) => `0 @F1@ FAM | ${on("MARR", a)} | ${on("DIV", b)}`,
    "1895",
    "BET 1890 AND 1895",
    "JULIAN 1893",
  ],
  ["close-siblings", siblings, "1 JAN 1897", "8 JAN 1897", "9 JAN 1897"],
  ["close-siblings", siblings, "1 JAN 1897", "30 JUL 1897", "29 JUL 1897"],
  ["close-siblings", siblings, "JULIAN JAN 1897", "1897", "APR 1897"],
  ["child-order", siblings, "1897", "BET 1890 AND 1897", "JULIAN 1895"],
  ["duplicate-person", namesakes, "15 OCT 1582", "16 OCT 1582", "JULIAN 5 OCT 1582"],
  ["age-mismatch", (a, age) => `${life("BIRT", "DEAT")(a, "1903")} | 2 AGE ${age}`, "1871", "33y", "35y"],
  ["age-mismatch", (a, age) => `${life("BIRT", "DEAT")(a, "1903")} | 2 AGE ${age}`, "JULIAN 1871", "> 21y", "< 21y"],
])("%s, case %#", (rule, tree, first, passes, fails) => {
  test(`passes ${first} with ${passes}`, async () => expect(await messages(rule, tree(first, passes))).toEqual([]));
  test(`fails ${first} with ${fails}`, async () => expect(await messages(rule, tree(first, fails))).toHaveLength(1));
});

test.each([
  [
    "probate, burial and ordinances after death",
    `${on("DEAT", "1903")} | ${on("BURI", "1950")} | ${on("PROB", "1904")} | ${on("BAPL", "1950")}`,
  ],
  ["a second opinion on a birth", `${on("BIRT", "1871")} | ${on("BIRT", "1881")} | ${on("DEAT", "1873")}`],
  ["an adopted child older than a parent", childOf("WIFE", "BIRT", " | 2 PEDI ADOPTED")("1871", "1869")],
  ["a foster child born after a death", childOf("WIFE", "DEAT", " | 2 PEDI FOSTER")("1871", "1880")],
  ["a stepchild", childOf("WIFE", "BIRT", " | 2 PEDI OTHER | 3 PHRASE Step")("1871", "1875")],
  [
    "a same-sex couple",
    "1 SEX F | 1 FAMS @F1@ | 0 @I2@ INDI | 1 SEX F | 1 FAMS @F1@ | 0 @F1@ FAM | 1 HUSB @I1@ | 1 WIFE @I2@",
  ],
  ["Portuguese capitals", "1 NAME JOÃO /CONCEIÇÃO/"],
])("%s is no fault", async (_, body) => {
  expect((await lint(file(body))).findings).toEqual([]);
});

test("an event marked N did not happen", async () => {
  expect(await messages("death-before-birth", `${on("BIRT", "1800")} | 1 DEAT N | 2 DATE 1700`)).toEqual([]);
});

test.each([
  on("BIRT", "05/08/1990"),
  `${on("BIRT", "1990")} | 1 DEAT Alive`,
  `${on("BIRT", "1990")} | 1 DEAT | 2 DATE`,
])("%j is a living person", async (body) => {
  expect(await messages("living-person", body, { config: { preset: "publish" } })).toHaveLength(1);
});

test.each([
  // The slash gives the year as it was counted then and as it is now, so this birth is in 1732.
  ["11 FEB 1731/32", "1 JUN 1731", 1],
  ["11 FEB 1731/32", "11 FEB 1732", 0],
  // After 24 March the two counts agree, so the slash can only mean "either".
  ["11 MAY 1731/32", "1 JUN 1731", 0],
  ["1731/32", "1 JUN 1731", 0],
])("born %s and dead %s gives %i findings", async (birth, death, count) => {
  const found = await messages("death-before-birth", life("BIRT", "DEAT")(birth, death), { version: "5.5.1" });
  expect(found).toHaveLength(count);
});

test("a message names the people and quotes both dates", async () => {
  expect(await messages("born-before-parent", childOf("WIFE", "BIRT")("ABT 1871", "1860"))).toEqual([
    "Tom Quill was born 1860, before their mother Ada Quill, born ABT 1871",
  ]);
});

test("a loop of ancestors is spelled out", async () => {
  const person = (id, name, other) =>
    `0 @I${id}@ INDI | 1 NAME ${name} | 1 FAMS @F${id}@ | 1 FAMC @F${other}@ | 0 @F${id}@ FAM | 1 WIFE @I${id}@ | 1 CHIL @I${other}@`;
  expect(await messages("own-ancestor", `${person(1, "Ada", 2)} | ${person(2, "Eve", 1)}`)).toEqual([
    "Eve @I2@ is their own ancestor: Eve @I2@, child of Ada @I1@, child of Eve @I2@",
  ]);
});

describe("the config", () => {
  const OLD = life("BIRT", "DEAT")("1800", "1923");
  const severities = async (config, body = OLD, path = "trees/old.ged") =>
    (await lint(file(body), { config, path })).findings.map(({ severity, rule }) => `${severity} ${rule}`);

  test.each([
    [{}, ["warning long-life"]],
    [{ preset: "strict" }, ["error long-life"]],
    [{ rules: { "long-life": "off" } }, []],
    [{ rules: { "long-life": { years: 125 } } }, []],
    [{ overrides: [{ files: ["trees/*.ged"], rules: { "long-life": "info" } }] }, ["info long-life"]],
    [{ overrides: [{ files: ["other"], rules: { "long-life": "info" } }] }, ["warning long-life"]],
    [{ exceptions: [{ record: "@I1@", rule: "long-life", reason: "She did." }] }, []],
    [{ exceptions: [{ record: "@I2@", rule: "long-life", reason: "She did." }] }, ["warning long-life"]],
  ])("%j gives %j", async (config, expected) => {
    expect(await severities(config)).toEqual(expected);
  });

  test("publish makes the details of the living an error", async () => {
    expect(await severities({}, on("BIRT", THIS_YEAR - 99))).toEqual([]);
    expect(await severities({ preset: "publish" }, on("BIRT", THIS_YEAR - 99))).toEqual(["error living-person"]);
    expect(await severities({ preset: "publish" }, on("BIRT", THIS_YEAR - 101))).toEqual([]);
    expect(await severities({ preset: "publish" }, `${on("BIRT", THIS_YEAR - 30)} | 1 DEAT Y`)).toEqual([]);
  });

  test("an allow list passes its extensions", async () => {
    const config = { rules: { "undocumented-extension": { allow: ["_A"] } } };
    expect(await messages("undocumented-extension", "1 _A x | 1 _B x", { config })).toEqual([
      "the extension _B is not documented",
    ]);
  });

  test.each([
    [{ rulez: {} }, 'unknown key "rulez"; did you mean "rules"?'],
    [{ rules: { "long-live": "off" } }, 'rules: unknown key "long-live"; did you mean "long-life"?'],
    [{ rules: { "long-life": { yeras: 1 } } }, 'rules.long-life: unknown key "yeras"; did you mean "years"?'],
    [{ rules: { "long-life": "warn" } }, 'rules.long-life: "warn" is not valid; did you mean "warning"?'],
    [{ exceptions: [{ record: "@I1@", rule: "long-life" }] }, "exceptions.0.reason"],
  ])("%j is refused by name", async (config, message) => {
    await expect(severities(config)).rejects.toThrow(message);
  });
});
