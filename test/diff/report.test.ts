import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { valuesOf } from "../../src/report/diff-words.js";
import { describeShared, ENV, file, folderWith, gedcom, SHARED } from "../helpers.js";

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

test.each(["pretty", "markdown", "html"])("%s folds, unless --all, and ends with the totals", (format) => {
  const [folded, all] = ["", " --all"].map((flag) => report(people(30), TYPED, ` -f ${format}${flag}`));
  expect([folded, all].map((text) => text.match(/type added: BIRTH/g).length)).toEqual([1, 29]);
  expect(folded.slice(-150)).toContain("1 person, 1 event, 30 other details.");
  if (format === "html") expect(folded).not.toContain("<i>");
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
