import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { corpus, describeShared, file, folderWith, gedcom, ROOT } from "../helpers.js";
import { exportedAgain, recordsOf, textOf, withoutLastingIds } from "../tree/planting.js";

const BASELINE = "gedcom-baseline.json";
const shown = (cwd, flags = "") =>
  JSON.parse(gedcom(`lint -f json${flags}`, { cwd }).stdout).files.flatMap(({ findings }) =>
    findings.map(({ rule, message }) => `${rule}: ${message}`),
  );
const tree = (xref, date) => file(`0 @${xref}@ INDI | 1 NAME Ada /Quill/ | 1 DEAT | 2 DATE ${date}`);

test("it survives new identifiers and a new file name, hides nothing new, and holds nothing in the clear", () => {
  const cwd = folderWith({ "a.ged": tree("I1", "31 APR 1903") });
  gedcom("lint --update-baseline", { cwd });
  expect(readFileSync(`${cwd}/${BASELINE}`, "utf8")).not.toMatch(/Quill|APR|I1/);
  renameSync(`${cwd}/a.ged`, `${cwd}/b.ged`);
  writeFileSync(`${cwd}/b.ged`, tree("I9", "31 APR 1903"));
  expect([shown(cwd), shown(cwd, " --no-baseline").length]).toEqual([[], 1]);
  writeFileSync(`${cwd}/b.ged`, tree("I9", "31 JUN 1903"));
  expect(shown(cwd)).toEqual(["invalid-date: June has 30 days"]);
});

test.each(["released-0.1/baseline.json", "released-0.2/baseline.json", "released-0.3/baseline.json"])(
  "%s works, and an update gives format 2",
  (name) => {
    const cwd = folderWith({
      "faulty.ged": readFileSync(`${ROOT}/samples/faulty.ged`),
      [BASELINE]: readFileSync(`${ROOT}/test/${name}`),
    });
    expect(shown(cwd)).toEqual([]);
    gedcom("lint --update-baseline", { cwd });
    expect([shown(cwd), JSON.parse(readFileSync(`${cwd}/${BASELINE}`, "utf8")).version]).toEqual([[], 2]);
  },
);

test("release 0.4's config with house rules, and its baseline, still open", () => {
  const cwd = `${ROOT}/test/released-0.4`;
  expect(shown(cwd)).toEqual([]);
  expect(shown(cwd, " --no-baseline").map((finding) => finding.split(":")[0])).toEqual([
    "house/sourced",
    "invalid-date",
    "house/years",
    "house/services",
    "not-recommended",
  ]);
});

describe("after an edit", () => {
  /** The findings in the new file, once the old one's are accepted. The two are written as one, with {old¦new}. */
  function newIn(text) {
    const [old, current] = ["$1", "$2"].map((side) => file(text.replace(/\{(.*?)¦(.*?)\}/g, side), "5.5.1"));
    const cwd = folderWith({ "a.ged": old });
    gedcom("lint --update-baseline", { cwd });
    writeFileSync(`${cwd}/a.ged`, current);
    const [{ findings, baseline }] = JSON.parse(
      gedcom("lint -f json --rule unlinked-person=off", { cwd }).stdout,
    ).files;
    return { findings: findings.map(({ rule, record }) => `${rule} ${record}`), hidden: baseline.hidden };
  }
  const bo = (xref, year, more = "") =>
    `0 @${xref}@ INDI | 1 NAME Bo /Fenn/ | 1 BIRT | 2 PLAC Leeds | 2 DATE ${year}${more}`;
  const FAULT = " | 1 IDNO 12";
  const picture = (xref, path, format) => `0 @${xref}@ OBJE | 1 FILE ${path} | 2 FORM ${format}`;

  test.each([
    ["a year is corrected", bo("I1", "{1850¦1805}", FAULT)],
    ["the year of a faulty date is corrected", bo("I1", "31 APR {1850¦1851}")],
    ["the year of too long a life is corrected", bo("I1", "{1700¦1701}", " | 1 DEAT | 2 DATE 1900")],
    ["a year is taken out", `1 NAME Bo /Fenn/${FAULT}{ | 1 BIRT | 2 DATE 1850¦}`],
    ["a partner's year changes", `${bo("I1", "{1850¦1851}", " | 1 FAMS @F1@")} | 0 @F1@ FAM | 1 HUSB @I1@ | 1 NCHI x`],
    ["a child's year changes", `${bo("I1", "{1850¦1851}")} | 0 @F1@ FAM | 1 CHIL @I1@ | 1 MARR Y`],
    [
      "the year of one of two duplicates changes",
      `${bo("I1", "{1 MAY 1850¦1 MAY 1851}", FAULT)} | ${bo("I2", "1 MAY 1850")}`,
    ],
    [
      "a year is added, and so is a namesake",
      `1 NAME Bo /Fenn/${FAULT}{¦ | 1 BIRT | 2 DATE 1850 | 0 @I2@ INDI | 1 NAME Bo /Fenn/}`,
    ],
    ["a picture moves", picture("O1", "{C:\\old\\¦new/}bo.jpeg", "jpeg")],
    ["a picture moves, whose path is the fault", `1 NAME Bo | 1 OBJE | 2 FILE {old¦new}/bo.jpg`],
  ])("a finding stays accepted when %s", (_, text) => {
    const { findings, hidden } = newIn(text);
    expect([findings, hidden > 0]).toEqual([[], true]);
  });

  test("so does one that names a person with their years", () => {
    const text = `${bo("I1", "{1850¦1851}", " | 1 FAMC @F1@ | 1 FAMC @F2@")} | 0 @F1@ FAM | 1 CHIL @I1@ | 1 HUSB @I2@ | 0 @F2@ FAM | 1 CHIL @I1@ | 1 HUSB @I3@ | 0 @I2@ INDI | 1 NAME Cy | 1 FAMS @F1@ | 0 @I3@ INDI | 1 NAME Tom | 1 FAMS @F2@`;
    expect(newIn(text)).toEqual({ findings: [], hidden: 1 });
  });

  test.each([
    ["on the same person", bo("I1", "{1850¦1851}", `${FAULT}{¦ | 1 IDNO 13}`), "I1"],
    [
      "on a namesake earlier in the file",
      `${bo("I2", 1700, `{¦${FAULT}}`)} | 0 @I1@ INDI | 1 NAME Bo /Fenn/${FAULT}`,
      "I2",
    ],
    [
      "on a namesake, while the first is mended",
      `${bo("I1", 1850, `{${FAULT}¦}`)} | ${bo("I2", 1700, `{¦${FAULT}}`)}`,
      "I2",
    ],
  ])("a finding %s is new", (_, text, xref) => {
    expect(newIn(text).findings).toEqual([`missing-substructure @${xref}@`]);
  });

  test("so is one about another day of birth, or another year of death", () => {
    expect(newIn(bo("I1", "31 {APR¦JUN} 1850")).findings).toEqual(["invalid-date @I1@"]);
    expect(newIn(bo("I1", 1700, " | 1 DEAT | 2 DATE {1900¦1901}")).findings).toEqual(["long-life @I1@"]);
  });

  test("so is one on a picture of the same name in another folder", () => {
    const text = `${picture("O1", "bo/a.jpg", "{jpeg¦jpg}")} | ${picture("O2", "eve/a.jpg", "{jpg¦jpeg}")}`;
    expect(newIn(text).findings).toEqual(["invalid-media-type @O2@"]);
  });

  test("the baseline of 0.3 accepts its findings with another year of birth", () => {
    const cwd = folderWith({
      "faulty.ged": readFileSync(`${ROOT}/samples/faulty.ged`, "utf8").replace("3 MAY 1871", "3 MAY 1841"),
      [BASELINE]: readFileSync(`${ROOT}/test/released-0.3/baseline.json`),
    });
    expect(shown(cwd, " --only validity")).toEqual([]);
    expect(shown(cwd, " --only validity --no-baseline")).toContain("invalid-date: April has 30 days");
  });
});

test.each([
  [1, { record: "", path: "" }],
  [2, { key: "65698280cc1af36c0cac" }],
])("format %i still accepts a trailer with no line end, which it has as missing-trailer", (version, entry) => {
  const findings = [{ file: "a.ged", rule: "missing-trailer", ...entry, count: 1 }];
  const cwd = folderWith({
    "a.ged": file("1 SEX F").subarray(0, -1),
    [BASELINE]: JSON.stringify({ version, findings }),
  });
  expect([shown(cwd), shown(cwd, " --no-baseline")]).toEqual([[], ["line-ends: the last line has no line end"]]);
  gedcom("lint --update-baseline", { cwd });
  expect(shown(cwd)).toEqual([]);
  writeFileSync(`${cwd}/a.ged`, file("1 SEX F").subarray(0, -8));
  expect(shown(cwd)).toEqual([expect.stringContaining("missing-trailer")]);
});

describe("rules that do not run", () => {
  const faulty = (day, death) =>
    file(`1 BIRT | 2 DATE 1700 | 1 CHR | 2 DATE ${day} APR 1700 | 1 DEAT | 2 DATE ${death}`);
  const entries = (cwd) => JSON.parse(readFileSync(`${cwd}/${BASELINE}`, "utf8")).findings;
  const mended = (cwd, flags = "") =>
    JSON.parse(gedcom(`lint -f json${flags}`, { cwd }).stdout).files.map(({ baseline }) => baseline.mended);

  test("have mended nothing", () => {
    const cwd = folderWith({ "a.ged": faulty(31, 1900), "b.ged": faulty(31, 1900) });
    gedcom("lint --update-baseline", { cwd });
    expect(mended(cwd, " --only validity")).toEqual([0, 0]);
    expect(mended(cwd, " --rule invalid-date=off")).toEqual([0, 0]);
    for (const name of ["a", "b"]) writeFileSync(`${cwd}/${name}.ged`, faulty(31, 1780));
    const overrides = [{ files: ["a.ged"], rules: { improbable: "off" } }];
    writeFileSync(`${cwd}/gedcom.config.json`, JSON.stringify({ overrides }));
    expect(mended(cwd)).toEqual([0, 1]);
  });

  test("keep their entries in an update, even of a renamed file, and get no new ones", () => {
    const cwd = folderWith({ "a.ged": faulty(31, 1900) });
    gedcom("lint --update-baseline", { cwd });
    const [date] = entries(cwd);
    renameSync(`${cwd}/a.ged`, `${cwd}/b.ged`);
    writeFileSync(`${cwd}/b.ged`, faulty(32, 1901));
    gedcom("lint --update-baseline --only long-life", { cwd });
    expect(entries(cwd)).toEqual([{ ...date, file: "b.ged" }, expect.objectContaining({ rule: "long-life" })]);
    expect(shown(cwd)).toEqual([expect.stringMatching(/^invalid-date/)]);
  });

  test.each([
    { rule: "long-life", record: "@I1@", path: "INDI.DEAT.DATE" },
    { rule: "missing-trailer", record: "", path: "" },
  ])("keep an entry of format 1 for $rule", (entry) => {
    const findings = [{ file: "a.ged", ...entry, count: 1 }];
    const cwd = folderWith({
      "a.ged": faulty(30, 1900).subarray(0, -1),
      [BASELINE]: JSON.stringify({ version: 1, findings }),
    });
    gedcom("lint --update-baseline --only missing-trailer", { cwd });
    expect([entries(cwd), shown(cwd).length]).toEqual([findings, 1]);
  });

  test("leave no exception unmatched", () => {
    const exceptions = [{ record: "@I1@", rule: "long-life", reason: "True." }];
    const cwd = folderWith({ "a.ged": faulty(30, 1900), "gedcom.config.json": JSON.stringify({ exceptions }) });
    expect(gedcom("lint --rule improbable=off", { cwd }).stderr).toBe("");
  });
});

test("a family entered twice stays accepted where 0.3 accepted each child, until it gains one", () => {
  const text = readFileSync(`${ROOT}/test/released-0.3/family-twice.ged`, "utf8");
  const cwd = folderWith({
    "family-twice.ged": text,
    [BASELINE]: readFileSync(`${ROOT}/test/released-0.3/family-twice-baseline.json`),
  });
  const [{ findings, baseline }] = JSON.parse(gedcom("lint -f json", { cwd }).stdout).files;
  expect([findings, baseline.mended, shown(cwd, " --no-baseline").length]).toEqual([[], 0, 1]);
  const child = "0 @I9@ INDI\n1 NAME Nan /Marsh/\n1 FAMC @F1@\n1 FAMC @F2@\n0 TRLR";
  writeFileSync(`${cwd}/family-twice.ged`, text.replace("0 TRLR", child));
  expect(shown(cwd, " --only improbable")).toEqual([expect.stringContaining("Nan Marsh is born into two families")]);
});

test("the living never enter it anew, but stay in an old one", () => {
  const files = {
    "a.ged": file("1 NAME Ada /Quill/ | 1 BIRT | 2 DATE 2001"),
    "gedcom.config.json": '{"preset":"publish"}',
  };
  expect(gedcom("lint --update-baseline", { cwd: folderWith(files) })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("gedcom redact"),
  });
  const old = {
    version: 1,
    findings: [{ file: "a.ged", rule: "living-person", record: "@I1@", path: "INDI.BIRT.DATE", count: 1 }],
  };
  const cwd = folderWith({ ...files, [BASELINE]: JSON.stringify(old) });
  expect([gedcom("lint --update-baseline", { cwd }).status, gedcom("lint", { cwd }).status]).toEqual([0, 0]);
});

test("an exception may name a person, and one that matches nothing is reported", () => {
  const exceptions = ["Ada Quill (1700-1900)", "ab-12", "Nobody"].map((person) => ({
    person,
    rule: "long-life",
    reason: "True.",
  }));
  const life = "1 BIRT | 2 DATE 1700 | 1 DEAT | 2 DATE 1900";
  const cwd = folderWith({
    "a.ged": file(`1 NAME Ada /Quill/ | ${life} | 0 @I2@ INDI | 1 UID AB-12 | ${life}`),
    "gedcom.config.json": JSON.stringify({ exceptions }),
  });
  expect(gedcom("lint -f compact --rule tidiness=off", { cwd })).toMatchObject({
    stdout: "",
    stderr: "gedcom: the exception to long-life for Nobody matches nothing in the files checked\n",
  });
});

test.each([
  ["Ada Quill", []],
  ["Ada Quill (1700-1901)", ["long-life"]],
  ["Ada", ["long-life"]],
])("an exception for %s leaves %j", (person, left) => {
  const cwd = folderWith({
    "a.ged": file("1 NAME Ada /Quill/ | 1 BIRT | 2 DATE 1700 | 1 DEAT | 2 DATE 1900"),
    "gedcom.config.json": JSON.stringify({ exceptions: [{ person, rule: "long-life", reason: "True." }] }),
  });
  expect(shown(cwd, " --rule tidiness=off").map((finding) => finding.split(":")[0])).toEqual(left);
});

test("GitLab's fingerprints last too", () => {
  const fingerprintOf = (name, xref) =>
    JSON.parse(gedcom("lint -f gitlab", { cwd: folderWith({ [name]: tree(xref, "31 APR 1903") }) }).stdout)[0]
      .fingerprint;
  expect(fingerprintOf("a.ged", "I1")).toBe(fingerprintOf("b.ged", "I2"));
});

describeShared("real trees, exported again", () => {
  test.each([
    ["with", (records) => records],
    ["without", withoutLastingIds],
  ])("%s lasting identifiers have no new finding", async (_, prepare) => {
    const trees = await Promise.all(
      [...corpus("real"), ...corpus("more")].map(async ([name, path]) => [name, prepare(await recordsOf(path))]),
    );
    const cwd = folderWith(Object.fromEntries(trees.map(([name, records]) => [name, textOf(records)])));
    gedcom("lint --update-baseline", { cwd });
    for (const [name, records] of trees) writeFileSync(`${cwd}/${name}`, exportedAgain(records, 3));
    expect(shown(cwd)).toEqual([]);
  });
});
