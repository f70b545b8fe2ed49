import { describe, expect, test } from "vitest";
import { lintWith } from "../../src/api/lint.js";
import { lint } from "../../src/index.js";
import { memorySource } from "../../src/io/source.js";
import { file, messages } from "../helpers.js";
import { treeOf } from "../tree/trees.js";

// Ordinary slips of typing and merging, each beside what looks like it and is none. All people are invented.

describe("repeated-event", () => {
  const found = (events) => messages("repeated-event", treeOf({ a: `NAME Odo, ${events}` }, []));

  test("names both dates", async () => {
    expect(await found("DEAT 1790, DEAT 4 MAY 1741")).toEqual([
      "Odo has two deaths, more than 20 years apart: 1790 and 4 MAY 1741",
    ]);
  });

  test.each([
    "BIRT 3 MAY 1800, BIRT 4 MAY 1820",
    "BIRT BEF 1750, BIRT 1800, BIRT 1801",
    "BIRT Y, BIRT 1750, BIRT 1800",
    "BIRT 1750 | 2 SOUR @VOID@, BIRT 1800",
    "BIRT 1750, BIRT 1800 | 2 _PROOF proven",
  ])("%s is one finding", async (events) => expect(await found(events)).toHaveLength(1));

  test.each([
    "BIRT 3 MAY 1800, BIRT 3 MAY 1820",
    "BIRT ABT 1800, BIRT ABT 1828",
    "BIRT BEF 1850, BIRT 1800",
    "BIRT 1750, DEAT 1800, BURI 1800, BURI 1890",
    "BIRT 1750 | 2 SOUR @VOID@, BIRT 1800 | 2 SOUR @VOID@",
    "BIRT 1750, BIRT 1800 | 2 NOTE So the headstone.",
    "BIRT 1750, BIRT 1800 | 2 SOUR @VOID@ | 3 QUAY 0",
    "BIRT 1750, BIRT 1800 | 2 _PROOF disproven",
    "DEAT 1750, DEAT 1800 | 2 _FLGS | 3 __REJECTED",
  ])("%s passes", async (events) => expect(await found(events)).toEqual([]));
});

describe("partner-sex", () => {
  const person = (xref, name, sex, more = "") => `0 @${xref}@ INDI | 1 NAME ${name} | 1 SEX ${sex}${more}`;
  const on = (tag, date) => ` | 1 ${tag} | 2 DATE ${date}`;
  const found = ({ sexes = "MM", his = "", family = "", child }) =>
    messages(
      "partner-sex",
      `${person("a", "Odo", sexes[0], his)} | ${person("b", "Una", sexes[1])} | ${person("c", "Kit", "U", child)}` +
        ` | 0 @F@ FAM | 1 HUSB @a@ | 1 WIFE @b@${family}${child === undefined ? "" : " | 1 CHIL @c@"}`,
    );

  test.each([
    [
      { family: on("MARR", 1939) },
      "Una is the wife in @F@ and is male, as is Odo; yet it is an old family: they married 1939",
    ],
    [{ sexes: "FF", child: on("BIRT", 1700) }, /^Odo is the husband .* Kit was born 1700$/],
    [{ his: on("DEAT", 1900), child: "" }, /Odo died 1900$/],
    [{ family: on("MARR", 1800), child: on("BIRT", 1801) }, /they married/],
  ])("%j is one notice", async (tree, message) => expect(await found(tree)).toEqual([expect.stringMatching(message)]));

  test.each([
    { family: on("MARR", 1940) },
    { family: on("MARR", "AFT 1900") },
    { family: on("MARR", 2015), child: on("BIRT", 1916) },
    { his: on("BIRT", 1925), child: "" },
    { his: on("BIRT", 1870), child: on("BIRT", 1990) },
    { his: on("BIRT", 1985), family: on("MARR", 1915) },
    { child: "" },
    { his: on("DEAT", 1900) },
    { child: `${on("BIRT", 1880)} | 1 FAMC @F@ | 2 PEDI FOSTER` },
    { sexes: "FU", family: on("MARR", 1800) },
    { sexes: "XX", family: on("MARR", 1800) },
  ])("%j passes", async (tree) => expect(await found(tree)).toEqual([]));
});

describe("one person under two surnames", () => {
  /** Each person is "name, events". */
  const found = (people, families = []) => {
    const entries = Object.entries(people).map(([id, text]) => [id, `NAME ${text}`]);
    return messages("duplicate-person", treeOf(Object.fromEntries(entries), families));
  };
  const [DAY, YEARS] = ["BIRT 3 MAY 1800", "BIRT 1800, DEAT 1870"];
  const h = "Hugh /Marsh/";

  test("the message says how the names agree", async () => {
    expect(await found({ a: `Gwen /Tarn/, ${DAY}`, b: `Gwen /Marsh/, ${DAY}`, h }, ["h a"])).toEqual([
      expect.stringContaining("they have a like married or second name and the same day of birth (3 MAY 1800)"),
    ]);
  });

  test("records that are joined by ALIA pass", async () => {
    expect(await found({ a: `Gwen /Tarn/ | 1 ALIA @b@, ${DAY}`, b: `Gwen /Marsh/, ${DAY}`, h }, ["h a"])).toEqual([]);
  });

  test.each([
    ["her husband's", `Gwen /Tarn/, ${YEARS}`, `Gwen /Marsh/, ${YEARS}`, ["h a"]],
    ["as his wife twice", "Gwen /Tarn/, BIRT 1800", "Gwen /Marsh/, BIRT 1800", ["h a", "h b"]],
    ["a program's married name", `Gwen /Tarn/ | 2 _MARNM Marsh, ${DAY}`, `Gwen /Marsh/, ${DAY}`, []],
    ["a second name", `Ivo /Schwarz/, NAME Ivo /Black/, ${DAY}`, `Ivo /Black/, ${DAY}`, []],
    ["in one family", "Gwen /Tarn/, BIRT 1800", `Gwen /Holt/, ${DAY}`, ["- -: a b"]],
    ["a variant in a family with no parents", "Ivo /Pryce/, BIRT ABT 1801", `Ivo /Price/, ${DAY}`, ["- -: a b"]],
    ["with both days", `Ivo /Schwarz/, ${DAY}, DEAT 9 JUN 1870`, `Ivo /Black/, ${DAY}, DEAT 9 JUN 1870`, []],
  ])("%s", async (_, a, b, families) => expect(await found({ a, b, h }, families)).toHaveLength(1));

  test.each([
    ["strangers of one birthday", `Gwen /Tarn/, ${DAY}, DEAT 1870`, `Gwen /Holt/, ${DAY}, DEAT 1870`, []],
    ["her husband's sister", `Gwen /Tarn/, ${YEARS}`, `Gwen /Marsh/, ${YEARS}`, ["h a", "o -: h b"]],
    ["his sister, with no parents known", `Gwen /Tarn/, ${YEARS}`, `Gwen /Marsh/, ${YEARS}`, ["h a", "- -: h b"]],
    ["his brother's wife", `Gwen /Tarn/, ${YEARS}`, `Gwen /Marsh/, ${YEARS}`, ["h a", "o b"]],
    ["a namesake of her age", "Gwen /Tarn/, BIRT 1800", "Gwen /Marsh/, BIRT 1800", ["h a"]],
    ["his second wife", "Gwen /Tarn/, BIRT 1800", "Gwen /Holt/, BIRT 1800", ["h a", "h b"]],
    ["married twins", `Jane /Tarn/, ${DAY}`, `June /Holt/, ${DAY}`, ["- -: a b"]],
    ["cousins", `Gwen /Tarn/, ${YEARS}`, `Gwen /Marsh/, ${YEARS}`, ["h -: a", "o -: b"]],
    ["a man with his wife's surname", `Ivo /Tarn/ | 1 SEX M, ${YEARS}`, `Ivo /Marsh/, ${YEARS}`, ["a h"]],
  ])("%s pass", async (_, a, b, families) => expect(await found({ a, b, h, o: "Odo /Marsh/" }, families)).toEqual([]));
});

describe("place-spelling", () => {
  /** The first is written three times, and each other once. */
  const found = (usual, ...others) =>
    messages("place-spelling", [usual, usual, usual, ...others].map((place) => `1 RESI | 2 PLAC ${place}`).join(" | "));

  test.each([
    ["St. Mary's, Ely", "St Marys, Ely"],
    ["Stoke-on-Trent", "Stoke on Trent."],
    ["Ely, England", "Ely England"],
    ["Salem, Oregon, USA", "Salem, Oregon, United States of America"],
    ["Salem, Oregon, United States", "Salem, Oregon, U.S.A."],
    ["Ulm, Germany", "Ulm, Deutschland"],
    [
      "The Old Meeting House, Upper Marlborough, Prince George, Maryland, USA",
      "The Old Meeting House, Upper Marlborough, Prince George, Maryland, US",
    ],
    ["Oulu, Finland", "Oulu, Suomi"],
  ])("%s is also written %s", async (usual, other) => {
    expect(await found(usual, other)).toEqual([`"${other}" is written "${usual}" in 3 other places`]);
  });

  test.each([
    ["Wakefield, England", "Wakefeild, England"],
    ["Sheffield", "Shefield"],
    ["Ripon, Yorkshire", "Ripon, Yorkshre"],
  ])("%s has the slip %s", async (usual, other) => {
    expect(await found(usual, "Hull, Yorkshire", "Leeds, Yorkshire", other)).toEqual([
      `"${other}" may be a slip for "${usual}", which is written in 3 other places`,
    ]);
  });

  test.each([
    ["Kensington, London", "Kennington, London"],
    ["Greeneville, Tennessee", "Greenville, Tennessee"],
    ["Hertfordshire, England", "Herefordshire, England"],
    ["High Street, Wellington", "High Street, Wallington"],
    ["Concord, MA", "Concord, PA"],
    ["Håbo, Sweden", "Habo, Sweden"],
    ["12 Mill Lane, Ely", "1-2 Mill Lane, Ely"],
    ["Plot 123456", "Plot 124356"],
    ["York, Maine", ", York, Maine"],
    ["New York, USA", "New York, , , USA"],
    ["Ely", "Ely?"],
    ["Perth, Scotland", "Perth, Australia"],
    ["Danzig, Germany", "Danzig, Prussia"],
    ["Congo-Kinshasa", "Kongo"],
    ["?", "-"],
  ])("%s is not %s", async (usual, other) => expect(await found(usual, other)).toEqual([]));

  test("a country is no slip for another, nor a spelling that is as common", async () => {
    expect(await found("Husavik, Ireland", "Cork, Ireland", "Sligo, Ireland", "Husavik, Iceland")).toEqual([]);
    expect(await found("Ely", "Donington", "Donnington", "Donington", "Donnington")).toEqual([]);
  });
});

describe("a family that is entered twice", () => {
  const names = { h: "Hugh", w: "Gwen", x: "Una", a: "Ivo", b: "Joan", c: "Kit", d: "Lew", e: "May" };
  const people = Object.fromEntries(Object.entries(names).map(([id, name]) => [id, `NAME ${name}`]));
  const found = async (...families) =>
    (
      await lint(file(treeOf(people, families)), { config: { rules: { validity: "off", tidiness: "off" } } })
    ).findings.map(({ rule, message }) => `${rule}: ${message}`);

  test("is one finding, which names the children", async () => {
    expect(await found("h w: a b c", "h -: a b c")).toEqual([
      "repeated-child: Ivo, Joan and Kit are born into two families: @F0@ (Hugh and Gwen), and @F1@ (Hugh)",
    ]);
    expect(await found("h w: a b c d e", "h w: a b c d e")).toEqual([
      expect.stringMatching(/^repeated-couple: .* both families have Ivo, Joan, Kit, Lew and 1 more$/),
    ]);
  });

  test("children of other families are other findings", async () => {
    expect(await found("h w: a b", "h x: a", "h -: b")).toHaveLength(2);
  });

  test("its fingerprint does not depend on the order of the children", async () => {
    const fingerprintOf = async (children) => {
      const source = memorySource(file(treeOf(people, ["h w: a b", `h -: ${children}`])));
      return (await lintWith(source, { only: ["repeated-child"] }, { fingerprints: true })).findings[0].fingerprint;
    };
    expect(await fingerprintOf("a b")).toMatch(await fingerprintOf("b a"));
  });
});

test.each([
  [["a b", "- b: a"], /child and parent: Odo is a child in @F1@, on line \d+$/],
  [["a b", "- c: a b"], /siblings, both children of Kit, in the family @F1@$/],
  [["a b", "- c: a", "- c: b"], /half-siblings, both children of Kit, in @F1@ and @F2@$/],
])("related-partners says which of %j makes them kin", async (families, message) => {
  const tree = treeOf({ a: "NAME Odo", b: "NAME Una", c: "NAME Kit" }, families);
  expect(await messages("related-partners", tree)).toEqual([expect.stringMatching(message)]);
});
