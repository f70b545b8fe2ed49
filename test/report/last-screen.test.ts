import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { file, folderWith, gedcom } from "../helpers.js";

const run = (command, bytes) => gedcom(`${command} a.ged`, { cwd: folderWith({ "a.ged": bytes }) }).stdout;
const verdictOf = (report) => report.slice(report.search(/^[✔✖]/m));
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(" | ");

describe("a file that is cut short", () => {
  const people = times(9, (at) => `0 @I${at}@ INDI | 1 NAME Ada /Quill/ | 1 FAMS @F${at}@`);
  const whole = String(
    file(`0 @S1@ SOUR | 1 TITL Register | 0 @X@ INDI | 1 SEX F | ${people} | 1 BIRT | 2 DATE 3 MAY 1871`),
  );
  const cut = Buffer.from(whole.slice(0, whole.indexOf("2 DATE")));

  test.each(["lint", "validate"])("%s says so first and last, and folds what follows", (command) => {
    const report = run(command, cut);
    expect(report).toMatch(/^✖ a.ged is cut short/);
    expect(report).toContain("10 findings follow from the cut");
    expect(report).toMatch(/error missing-trailer.*next: export or copy the file again[^\n]*\n$/s);
    expect(report).not.toMatch(/delete|linked to nobody|convert|--fix|error dangling-pointer/);
  });

  test("--all and the page open with it too", () => {
    expect(run("lint --all", cut)).toMatch(/^error missing-trailer: .*cut short/);
    expect(run("lint -f html", cut)).toContain("<h1>This file is cut short, and is not valid GEDCOM.</h1>");
  });

  test("the verdict says so even when only another rule runs", () => {
    expect(verdictOf(run("lint --only unlinked-person", cut))).toMatch(/^✔ a.ged may be cut short, but passes/);
  });

  test("programs get each finding, marked, and no advice to delete", async () => {
    const { findings, cutAtLine } = await lint(cut);
    expect(cutAtLine).toBe(String(cut).trimEnd().split("\n").length);
    expect(findings.filter(({ followsCut }) => !followsCut).map(({ rule }) => rule)).toEqual(["missing-trailer"]);
    expect(findings.map(({ help }) => help).join()).not.toContain("delete");
  });

  test("a whole file with the same pointers is not called cut", async () => {
    const { findings, cutAtLine } = await lint(Buffer.from(whole));
    expect([cutAtLine, findings.some(({ followsCut }) => followsCut)]).toEqual([undefined, false]);
    expect(findings.map(({ rule }) => rule)).toEqual(expect.arrayContaining(["unlinked-person", "unused-record"]));
  });

  test("with no sign of a loss, it only may be", () => {
    expect(run("lint", String(file("1 SEX F")).replace("0 TRLR\n", ""))).toMatch(/^✖ a.ged may be cut short/);
  });
});

describe("a long report", () => {
  const twins = times(2, (at) => `0 @T${at}@ INDI | 1 NAME Bo /Fenn/ | 1 BIRT | 2 DATE 3 MAY 1871`);
  const dead = times(
    12,
    (at) => `0 @I${at}@ INDI | 1 BIRT | 2 DATE 1871 | 2 ${at ? "SEX F" : "TITL x"} | 1 DEAT | 2 DATE 1860`,
  );
  const tree = file(`${twins} | ${dead}`);

  test.each(["lint", "lint --all"])(
    "%s ends with the family's findings, then the format's, then what to run",
    (command) => {
      expect(verdictOf(run(command, tree))).toMatch(
        new RegExp(
          [
            "fails: 24 errors, 15 notices",
            "The tree has 13 things to mend or check, and the file is not valid GEDCOM",
            "Only you can mend\n +12  people who died before they were born .*death-before-birth",
            " 1  person who may be entered twice",
            "Another program may lose\n +11  lines of SEX ",
            " 1  line of TITL ",
            "Harmless: 14 people linked to nobody\n\nnext: gedcom ",
          ].join(".*"),
          "s",
        ),
      );
    },
  );

  test("lint --all lists the family's findings apart from the format's", () => {
    const [before, family, format] = run("lint --all", tree).split(/^About the (?:family|format)$/m);
    const rules = (part) => [...new Set(part.match(/(?<=^(error|info) )[\w-]+/gm))].sort();
    expect([before, rules(family), rules(format)]).toEqual([
      "",
      ["death-before-birth", "duplicate-person", "unlinked-person"],
      ["misplaced-tag"],
    ]);
  });

  test("a row marks its first line as an example", () => {
    expect(run("lint", tree)).toMatch(/11 {2}lines of SEX [^\n]*, such as "SEX F" \(line 21\)/);
  });

  test.each([
    ["validate", 60],
    ["lint", 80],
  ])("%s fits in %i lines, however many kinds there are, and its rows add up", (command, most) => {
    const tags = times(70, (at) => `1 X${at} a | 1 _X${at} b`);
    const report = run(command, file(`${twins} | ${dead} | ${tags}`));
    expect(report.trimEnd().split("\n").length).toBeLessThanOrEqual(most);
    const losses = /^Another program may lose\n((?: .*\n)+)/m.exec(report)[1].match(/^ +\d+/gm);
    expect(losses.reduce((sum, count) => sum + Number(count), 0)).toBe(12 + 2 * 70);
  });
});

describe("the answer", () => {
  test("shows each of a handful in full, under what it means", () => {
    const report = run("validate", file("1 HEAL Asthma | 1 DEAT | 2 DATE 31 APR 1903 | 2 RIN 7", "5.5.1"));
    expect(report).toMatch(
      /Only you can mend\nerror invalid-date.*may lose\nerror unknown-tag.*Harmless\nerror misplaced-tag/s,
    );
  });

  test("does not say of a valid file that is about to lose a fact that it has no findings", () => {
    const report = run("validate", file("1 _MILT Navy", "5.5.1"));
    expect(report).toMatch(
      /^✔ a.ged is valid, but another program may lose part of it\n.*Military service.*_MILT: "Navy"/s,
    );
    expect(report).toContain("next: gedcom convert --to 5.5.1 --portable a.ged -o a-for-import.ged");
  });

  test.each([
    ["1 SEX F", "gedcom lint a.ged"],
    ["1 OBJE | 2 FILE C:\\a.jpg | 3 FORM jpg", "gedcom convert --to 7.0 a.ged -o a-with-pictures.gdz"],
    ["1 BIRT | 2 DATE 1871 | 2 RIN 7", "gedcom convert --to 5.5.1 a.ged -o a-mended.ged"],
    ["1 NOTE ada@example.com", "gedcom lint --fix a.ged"],
    // A portable copy would keep the mark just as it is.
    ["1 _LIVING Y", "gedcom lint a.ged"],
  ])("for %s advises %s", (body, command) => {
    expect(run("validate", file(body, "5.5.1"))).toContain(`\nnext: ${command}  `);
  });

  test("repeats the flags that the file must be read with", () => {
    expect(run("validate --as 5.5.1", file("1 HEAL Asthma", "5.5"))).toContain("--portable --as 5.5.1 a.ged");
  });

  test.each([
    ["1 BIRT | 2 DATE 31 FEB 1850", "", "The tree has 1 thing to mend or check, and the file is not valid GEDCOM."],
    ["1 FAMC @F9@", "", "This file is not valid GEDCOM, and another program may lose part of it."],
    ["1 BIRT | 2 DATE 1850 | 2 RIN 1", "", "No mistakes were found in the tree, but the file is not valid GEDCOM."],
    ["1 SEX F", "", "No mistakes were found in the tree."],
    ["1 BIRT | 2 DATE 31 FEB 1850", " --only long-life", "Nothing that was looked for is wrong with the tree."],
    // A config may call a warning an error, but the file stays valid.
    ["1 NOTE a@b", " --rule at-sign=error", "No mistakes were found in the tree."],
  ])("for %s%s has the headline: %s", (body, flags, headline) => {
    expect(run(`lint -f html${flags}`, file(body, "5.5.1"))).toContain(`<h1>${headline}</h1>`);
  });
});
