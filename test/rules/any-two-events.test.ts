import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { file } from "../helpers.js";

// Invented trees with two dates, for each pair of events in one life, and in the lives of near relatives.
const OF_FAMILY = ["MARR", "DIV", "ENGA"];
const EVENTS = ["BIRT", "CHR", "CENS", ...OF_FAMILY, "DEAT", "BURI"];

const BONDS = {
  self: ["a", [], [], []],
  mother: ["b", ["1 FAMS @F@"], ["1 FAMC @F@"], ["0 @F@ FAM", "1 WIFE @a@", "1 CHIL @b@"]],
  father: ["b", ["1 FAMS @F@"], ["1 FAMC @F@"], ["0 @F@ FAM", "1 HUSB @a@", "1 CHIL @b@"]],
  partner: ["b", ["1 FAMS @F@"], ["1 FAMS @F@"], ["0 @F@ FAM", "1 HUSB @a@", "1 WIFE @b@"]],
};

function treeWith(bond, [tag, year], [otherTag, otherYear]) {
  const [other, first, second, family] = BONDS[bond];
  const lines = { a: ["0 @a@ INDI", "1 NAME Al /Quill/", ...first], b: ["0 @b@ INDI", "1 NAME Bo /Fenn/", ...second] };
  const families = [...family];
  for (const [at, [who, event, date]] of [
    ["a", tag, year],
    [other, otherTag, otherYear],
  ].entries()) {
    const dated = [`1 ${event}`, `2 DATE ${date}`];
    if (OF_FAMILY.includes(event)) {
      lines[who].push(`1 FAMS @M${at}@`);
      families.push(`0 @M${at}@ FAM`, `1 ${who === "a" && bond !== "mother" ? "HUSB" : "WIFE"} @${who}@`, ...dated);
    } else lines[who].push(...dated);
  }
  return [...lines.a, ...(other === "b" ? lines.b : []), ...families].join("\n");
}

async function mistakes(...args) {
  const { findings } = await lint(file(treeWith(...args), "5.5.1"));
  return findings.filter(({ severity }) => severity !== "info").map(({ rule }) => rule);
}

const PAIRS = EVENTS.flatMap((one) => EVENTS.map((other) => [one, other]));

test.each(Object.keys(BONDS))("400 years between any two events give one finding: %s", async (bond) => {
  for (const [early, late] of PAIRS) {
    // A second birth is another opinion. A second burial may come at any time.
    const isOpinion = early === late && ["BIRT", "CHR", "DEAT", "BURI"].includes(early);
    if (bond === "self" ? isOpinion || (early === "DEAT" && late === "BURI") : late === "BURI") continue;
    expect([early, late, ...(await mistakes(bond, [early, 1500], [late, 1900]))]).toHaveLength(3);
    expect([late, early, ...(await mistakes(bond, [late, 1900], [early, 1500]))]).toHaveLength(3);
  }
});

const YEARS = { BIRT: 1800, CHR: 1801, ENGA: 1824, MARR: 1825, DIV: 1840, CENS: 1851, DEAT: 1880, BURI: 1880 };

test.each([
  ["self", 0],
  ["mother", 30],
  ["father", 30],
  ["partner", 5],
])("two events of ordinary lives give none: %s", async (bond, later) => {
  for (const [one, other] of PAIRS)
    expect([one, other, ...(await mistakes(bond, [one, YEARS[one]], [other, YEARS[other] + later]))]).toHaveLength(2);
});
