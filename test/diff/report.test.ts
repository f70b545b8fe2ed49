import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { diff as diffFiles } from "../../src/api/diff.js";
import { diff } from "../../src/index.js";
import { memorySource } from "../../src/io/source.js";
import { outlineOf } from "../../src/report/diffs/outline.js";
import { valuesOf } from "../../src/report/diffs/values.js";
import { describeShared, ENV, file, folderWith, gedcom, SHARED } from "../helpers.js";
import { compared } from "./pairs.js";

const people = (count, more = () => "") =>
  Array.from({ length: count }, (_, at) => `0 @I${at}@ INDI | 1 NAME <i>No${at} /Fenn/${more(at)}`).join(" | ");
function report(old, current, flags = "") {
  const cwd = folderWith({ "a.ged": file(old), "b.ged": file(current) });
  return gedcom(`diff a.ged b.ged${flags}`, { cwd }).stdout;
}
const TYPED = `${people(30, (at) => ` | 2 TYPE ${at === 7 ? "AKA" : "BIRTH"}`)} | 0 @X@ INDI | 1 NAME Ada /Quill/ | 1 BIRT | 2 DATE 1871`;

test("a change that many share is one line, and buries neither the new person nor the odd one out", () => {
  expect(report(people(30), TYPED).split("\n")).toEqual([
    "changed <i>No7 Fenn @I7@",
    "  - Name type added: AKA",
    "",
    "added Ada Quill (b. 1871) @X@",
    "  - Name: Ada /Quill/",
    "  - Birth: 1871",
    "",
    "Changes that many records share (--all lists each one)",
    "  - 29 people: Name type added: BIRTH; for example <i>No0 Fenn",
    "",
    "Records: 1 added, 30 changed.",
    "Lost: nothing.",
    "Gained: 1 person, 1 event, 30 other details.",
    "",
  ]);
});

test.each(["pretty", "markdown"])("%s folds, unless --all, and ends with the totals", (format) => {
  const [folded, all] = ["", " --all"].map((flag) => report(people(30), TYPED, ` -f ${format}${flag}`));
  expect([folded, all].map((text) => text.match(/type added: BIRTH/g).length)).toEqual([1, 29]);
  expect(folded.slice(-150)).toContain("1 person, 1 event, 30 other details.");
  if (format === "markdown") expect(folded.replace(/` .* `/g, "")).not.toContain("<i>");
});

test("JSON has every record", () => {
  expect(JSON.parse(report(people(30), TYPED, " -f json"))).toMatchObject({
    records: { length: 31 },
    counts: { added: 1, removed: 0, changed: 30 },
    gained: { people: 1, events: 1 },
  });
});

test("a dozen corrections are each shown, and hundreds are counted", () => {
  const dated = (count, by) => people(count, (at) => ` | 1 BIRT | 2 DATE ${1500 + at + by}`);
  expect(report(dated(12, 0), dated(12, 1)).match(/Birth date corrected/g)).toHaveLength(12);
  expect(report(dated(300, 0), dated(300, 1))).toContain(
    "  - 300 people: Birth date corrected; for example <i>No0 Fenn (b. 1501): 1500 → 1501\n",
  );
});

test("many lost people are counted, and the first are named", () => {
  expect(report(people(200), people(100))).toMatch(
    /100 people: Removed: <i>No100 Fenn; .* and 90 more\n.*Lost: 100 people\./s,
  );
});

test("a long text is shown around the place where it differs", () => {
  const [start, end] = ["Before it. ".repeat(40), " After it.".repeat(40)];
  const shown = (before, after) => valuesOf({ path: "INDI.NOTE", before, after }, 60);
  expect(shown(`${start}1871${end}`, `${start}1872${end}`)).toBe(
    "…Before it. 1871 After it.… → …Before it. 1872 After it.…",
  );
  expect(shown(`${start}a b`, `${start}a\nb`)).toBe("…Before it. a b → …Before it. a ↵ b");
  expect(shown(`1${start}1`, `2${start}2`)).toMatch(/^1Before.{20,25} … .{25,30}1 → 2Before.*2$/);
  expect(shown(`${"😀".repeat(99)}😁`, `${"😀".repeat(99)}😂`)).toMatch(/^…😀+😁 → …😀+😂$/u);
});

/** Each title, line and fold of the report. */
async function said(text) {
  const { entries, folds } = outlineOf(await compared(text), {});
  return [...entries.flatMap(({ title, lines }) => [title, ...lines]), ...folds.map((fold) => fold.text)];
}

test.each([
  ["1 BURI | 2 DATE 1900 | 2 {NOTE¦TYPE} By the yew", "Burial note now written as type: By the yew"],
  ["1 {FACT¦EVEN} Tall | 2 TYPE Build", "Fact now written as event: Build: Tall"],
  ["1 RESI {Lodger¦} | 2 DATE 1900", "Residence text removed: Lodger"],
  ["1 DEAT {Y¦ | 2 TYPE Rumoured}", 'Death "Y" removed: the mark that it happened'],
  ["1 CHR | 2 DATE 1850{ | 2 _WITN Ned Lind¦}", "Christening associate removed: Ned Lind; WITN"],
  ["1 FAMS @F1@{ | 0 @F1@ FAM | 1 HUSB @I1@¦}", "Own family changed: Family of Bo → a missing record"],
])("%s is put into words", async (text, words) => {
  expect((await said(`1 NAME Bo | ${text}`)).slice(0, 2)).toEqual([expect.stringMatching(/^Bo/), words]);
});

describe("a long path keeps its file name", () => {
  const FOLDER = `D:\\${"Family papers\\".repeat(12)}`;
  const picture = (name, folder = FOLDER) => `1 OBJE | 2 FILE ${folder}${name} | 3 FORM jpg`;
  const many = (folder) => Array.from({ length: 60 }, (_, at) => picture(`Mill ${at}.jpg`, folder)).join(" | ");

  test.each([
    ["removed", `{ | ${picture("Mill 0.jpg")}¦}`],
    ["moved", ` | ${picture("Mill 0.jpg", `{E¦F}${FOLDER.slice(1)}`)}`],
    ["removed with many others", `{ | ${many(FOLDER)}¦}`],
    ["moved with many others", ` | ${many(`{E¦F}${FOLDER.slice(1)}`)}`],
    ["in a program's own tag", `{ | 1 _SCAN ${FOLDER}Mill 0.jpg¦}`],
  ])("when it is %s", async (_, text) => {
    const paths = (await said(`1 NAME Bo${text}`)).join("; ").match(/[DEF]:[/\\][^;→:]+/g);
    expect(paths.length).toBeGreaterThan(0);
    for (const path of paths) expect(path.trim()).toMatch(/^.{9,120}[/\\]Mill \d+\.jpg( and \d+ more)?$/);
  });
});

describe("a file that is cut short", () => {
  const whole = file(people(3));
  const cut = whole.subarray(0, whole.indexOf("0 @I2@"));
  const lastLine = String(cut).trim().split("\n").length;

  test("is named in the result, and a whole one is not", async () => {
    expect((await diff(whole, cut)).cutAtLine).toEqual({ new: lastLine });
    expect((await diff(cut, whole)).cutAtLine).toEqual({ old: lastLine });
    expect((await diff(cut, cut)).cutAtLine).toEqual({ old: lastLine, new: lastLine });
    expect(await diff(whole, whole)).not.toHaveProperty("cutAtLine");
  });

  test.each([
    ["pretty", /^The new file, b.ged, may be cut short.\n {2}It ends at line \d+ .*cut short.\nRecords: 1 removed/s],
    ["markdown", /^\*\*Warning:\*\* ` The new file, b.ged, may be cut short. `/],
    ["html", /<h1>The new file, b.ged, may be cut short.<\/h1>/],
    ["json", /^\{"cutAtLine":\{"new":\d+\},"records"/],
  ])("comes first in %s", (format, pattern) => {
    const cwd = folderWith({ "a.ged": whole, "b.ged": cut });
    expect(gedcom(`diff a.ged b.ged -f ${format}`, { cwd }).stdout).toMatch(pattern);
  });
});

test("a failure says which of the two files it is about", async () => {
  const [tree, other] = [file(people(1)), Buffer.from("%PDF-1.4")];
  await expect(diff(tree, other)).rejects.toThrow(/^the new file: not a GEDCOM file/);
  await expect(diff(other, tree)).rejects.toThrow(/^the old file: not a GEDCOM file/);
  await expect(diff(tree, "no-such.ged")).rejects.toThrow(/^the new file: cannot read it/);
  const cwd = folderWith({ "a.ged": tree, "b.ged": other });
  expect(gedcom("diff a.ged b.ged", { cwd }).stderr).toMatch(/^gedcom: b.ged: not a GEDCOM file/);
});

test("each file is read with its own options", async () => {
  const side = (name, options) => ({ source: () => memorySource(file(`1 NAME ${name}`, "5.5.1")), options });
  const old = side("<C5>sa", { inputEncoding: "windows-1252" });
  expect((await diffFiles(old, side("<C3><85>sa", {}))).records).toEqual([]);
  expect((await diffFiles(old, side("<C3><85>sa", old.options))).records).not.toEqual([]);
});

describeShared("through Gramps", () => {
  const hasGramps = spawnSync("which", ["gramps"]).status === 0;

  test.skipIf(!hasGramps)("a real tree loses no one, and the report fits two screens", { timeout: 120_000 }, () => {
    const [cwd, original] = [folderWith(), join(SHARED, "corpus/real/ancestris-bourbon.ged")];
    const env = { ...ENV, GRAMPSHOME: cwd, LANG: "C.UTF-8", LANGUAGE: "en" };
    spawnSync("gramps", ["-y", "-i", original, "-e", join(cwd, "new.ged")], { env });
    const { stdout } = gedcom(["diff", original, "new.ged"], { cwd });
    expect(stdout).toMatch(/^Lost: (?!.*(person|people|famil))/m);
    expect(stdout.split("\n").length).toBeLessThan(100);
  });
});
