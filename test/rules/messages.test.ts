import { describe, expect, test } from "vitest";
import { lint, validate } from "../../src/index.js";
import { file } from "../helpers.js";
import { treeOf } from "../tree/trees.js";

// The short identifiers of these trees are not legal in 7.0.
const config = { rules: { "invalid-identifier": "off" } };
const all = async (body, version = "5.5.1") => (await lint(file(body, version), { config })).findings;
const rulesOf = async (...args) => (await all(...args)).map(({ rule }) => rule);

async function only(...args) {
  const findings = await all(...args);
  expect(findings).toHaveLength(1);
  return findings[0];
}

describe("a message stands alone", () => {
  test("it says whose date to check, and who the others are to them", async () => {
    const people = { a: "NAME Ada, BIRT 1870", b: "NAME Bo, BIRT 1870", c: "NAME Cy, BIRT 1872" };
    expect((await only(treeOf(people, ["- a: b c"]))).help).toContain(
      "check the birth of Ada (1870) first, since it does not fit the birth of their child Bo (1870), the birth of their child Cy (1872)",
    );
  });

  test("it tells namesakes apart", async () => {
    const { help } = await only(treeOf({ a: "NAME Bo, BIRT 1870", b: "NAME Bo, BIRT 1850" }, ["a -: b"]));
    expect(help).toContain("the birth of Bo @b@ and the birth of Bo @a@");
  });

  test.each([
    ["DEAT 1804", "Di @a@ was born 1780 and died 1804"],
    ["CENS 1801", "Di @a@ was born 1780 and has a census dated 1801"],
  ])("namesake-siblings shows the %s", async (event, words) => {
    const tree = treeOf({ a: `NAME Di, BIRT 1780, ${event}`, b: "NAME Di, BIRT 1785" }, ["- -: a b"]);
    expect((await only(tree)).message).toContain(words);
  });

  test.each([
    ["M", 0],
    ["J. W.", 0],
    ["Ж", 0],
    ["J. Henry", 1],
    ["明", 1],
  ])("siblings who are both called %s give %i findings", async (name, count) => {
    const tree = treeOf({ a: "NAME Xx, BIRT 1780, DEAT 1840", b: "NAME Xx, BIRT 1789" }, ["- -: a b"]);
    expect(await all(tree.replaceAll("Xx", `${name} /Fenn/`))).toHaveLength(count);
  });

  test.each([
    [{ a: "", b: "BIRT 1772", c: "BIRT 1887" }, ["a -: b c"], "@b@ and @c@ are both children of @a@"],
    [
      { a: "BIRT 1900", b: "", c: "BIRT 1850" },
      ["- a: b", "- b: c"],
      "@c@ is the child of @b@, who is the child of @a@",
    ],
    [{ a: "BIRT 1900", b: "", c: "", d: "BIRT 1850" }, ["- a: b", "- b: c", "- c: d"], "is the grandchild of"],
    [
      { a: "DEAT 1700", b: "", c: "BIRT 1900" },
      ["- a: b", "c b"],
      "@a@ is the parent of @b@, who is the partner of @c@",
    ],
  ])("lineage-conflict says how they are related: %j", async (people, families, words) => {
    const { rule, message } = await only(treeOf(people, families));
    expect([rule, message]).toEqual(["lineage-conflict", expect.stringContaining(words)]);
  });
});

describe.each(["5.5.1", "7.0"])("one mistyped year in %s", (version) => {
  const family = (death) =>
    treeOf({ a: `NAME Al, BIRT 1900, CENS 1911, DEAT ${death}`, b: "BIRT 1930", c: "BIRT 1932", d: "" }, ["a d: b c"]);

  test.each(["19928", "2974", "3 MAY 19928"])("%s is in the future, and no more", async (year) => {
    expect(await rulesOf(family(year), version)).toEqual(["future-date"]);
    expect(await rulesOf(treeOf({ a: `CHR ${year}`, b: "BIRT 1930" }, ["a -: b"]), version)).toEqual(["future-date"]);
  });

  test.each(["74", "3 MAY 74", "ABT 74"])("%s lacks its century, and no more", async (year) => {
    const { message, help } = await only(family(year), version);
    expect(message).toContain(`the death of Al is dated ${year}, which reads as a year of the first century`);
    expect(help).toContain("in full");
  });

  test("it does not upset the order of children, or a marriage", async () => {
    await only(treeOf({ a: "BIRT 1840", b: "BIRT 1870", c: "BIRT 74" }, ["- a: b c"]), version);
    await only(`${treeOf({ a: "BIRT 1840" }, ["- a"])} | 1 MARR | 2 DATE 1865 | 1 DIV | 2 DATE 74`, version);
  });

  test("a true year of antiquity is compared as any other", async () => {
    const messages = (await all(treeOf({ a: "NAME Al, BIRT 80, DEAT 74" }, []), version)).map(({ message }) => message);
    expect(messages).toContain("Al died 74, before being born 80");
  });
});

test("validate still doubts a year that lint explains", async () => {
  const { findings } = await validate(file("1 DEAT | 2 DATE 19928", "5.5.1"));
  expect(findings.map(({ rule, help }) => [rule, help])).toEqual([
    ["doubtful-date", "correct the year, which has too many digits"],
  ]);
});

describe("help advises only what the version can write", () => {
  test.each([
    ["5.5.1", "29 FEB 1739", "29 FEB 1739/40"],
    ["5.5.1", "29 FEB 1699", "@#DJULIAN@ 29 FEB 1700"],
    ["5.5.1", "29 FEB 1700", "@#DJULIAN@ 29 FEB 1700"],
    ["7.0", "29 FEB 1739", "JULIAN 29 FEB 1740"],
  ])("%s: %s", async (version, date, spelling) => {
    expect((await only(`1 BIRT | 2 DATE ${date}`, version)).help).toContain(`write "${spelling}"`);
    expect(await all(`1 BIRT | 2 DATE ${spelling}`, version)).toEqual([]);
  });

  test.each(["29 FEB 1738", "29 FEB 1839", "30 FEB 1739", "29 FEB 2100"])(
    "%s is no day in Old Style either",
    async (date) => {
      expect((await all(`1 BIRT | 2 DATE ${date}`))[0].help).toMatch(/^correct the day/);
    },
  );

  test.each([
    ["29 FEB 1634/35", "February 1634/35 is February 1635, which has 28 days"],
    ["29 FEB 1636/37", "February 1636/37 is February 1637, which has 28 days"],
  ])("%s is in its second year", async (date, message) => {
    expect((await only(`1 BIRT | 2 DATE ${date}`)).message).toBe(message);
  });

  test.each([
    ["5.5.1", /as 1680\/81$/],
    ["7.0", /as 1681$/],
  ])("%s: an Old Style year", async (version, ending) => {
    expect((await only(treeOf({ a: "BIRT 12 DEC 1680, CHR 14 JAN 1680" }, []), version)).help).toMatch(ending);
  });

  test.each([
    ["5.5.1", /"PEDI adopted" or "PEDI foster".*move a stepchild/],
    ["7.0", /"PEDI ADOPTED" or "PEDI FOSTER".*a stepchild with "PEDI OTHER"/],
  ])("%s: a stepchild", async (version, advice) => {
    expect((await only(treeOf({ a: "DEAT 1790", b: "BIRT 1798" }, ["- a: b"]), version)).help).toMatch(advice);
  });

  test.each(["_PATRIARCH", "_UNHEARD_OF"])("a bare %s is to be kept", async (tag) => {
    const { message, help } = await only(`1 ${tag}`, "7.0");
    expect(message + help).not.toMatch(/says nothing|delete/);
    expect(help).toContain(`"${tag} Y"`);
  });
});

describe("duplicate-person", () => {
  const isDuplicate = async (a, b, families = [], more = "") => {
    const tree = treeOf({ a: `NAME Di Fenn, ${a}`, b: `NAME Di Fenn, ${b}`, c: "BIRT 1845" }, families);
    return (await rulesOf(tree + more)).includes("duplicate-person");
  };
  const INFANT = "BIRT 15 OCT 1822, DEAT 1828";

  test("leaves out lives that cannot be one", async () => {
    expect(await isDuplicate(INFANT, "BIRT 1822")).toBe(true);
    expect(await isDuplicate(INFANT, "BIRT 1822, CENS 1841")).toBe(false);
    expect(await isDuplicate(INFANT, "BIRT 1822", ["- b: c"])).toBe(false);
    expect(await isDuplicate(INFANT, "BIRT 1822", ["- b"], " | 1 MARR | 2 DATE 1842")).toBe(false);
    expect(await isDuplicate("BIRT 1822, DEAT 3 MAY 1900", "DEAT 3 MAY 1900, CENS 1801")).toBe(false);
    expect(await isDuplicate("BIRT 1794, DEAT 18 NOV 1810", "BIRT 1794, DEAT 26 SEP 1809")).toBe(false);
  });

  test("keeps those that differ by a slip", async () => {
    expect(await isDuplicate("BIRT 1794, DEAT 18 NOV 1810", "BIRT 1794, DEAT 18 NOV 1809")).toBe(true);
    expect(await isDuplicate("BIRT 1794, DEAT 18 NOV 1810", "BIRT 1794, DEAT 29 NOV 1810")).toBe(true);
    expect(await isDuplicate("BIRT 2 MAY 1794, DEAT 18 NOV 1810", "BIRT 2 MAY 1794, DEAT 26 SEP 1809")).toBe(true);
    expect(await isDuplicate(`${INFANT}, CENS 1841`, `${INFANT}, CENS 1841`)).toBe(true);
  });
});

test.each(["0 @a@ INDI | 1 NAME Bo | 0 @a@ INDI | 1 FAMS @F@", "0 @a@ INDI | 1 FAMS @F@ | 0 @a@ INDI | 1 NAME Bo"])(
  "half of a split record is not unlinked: %s",
  async (halves) => {
    expect(await rulesOf(`${halves} | 0 @F@ FAM | 1 HUSB @a@`)).toEqual(["duplicate-identifier"]);
  },
);
