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
    expect(report).toMatch(/^error missing-trailer: the file is cut short\n/);
    expect(report).toContain("10 findings follow from this: 9 dangling-pointer, 1 empty-structure");
    expect(verdictOf(report)).toMatch(/^✖ a.ged is cut short/);
    expect(report).not.toMatch(/delete|linked to nobody|convert|--fix|error dangling-pointer/);
  });

  test("--all and the page open with it too", () => {
    expect(run("lint --all", cut)).toMatch(/^error missing-trailer: .*cut short/);
    expect(run("lint -f html", cut)).toContain("<h1>This file is cut short.</h1>");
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
    expect(run("lint", String(file("1 SEX F")).replace("0 TRLR\n", ""))).toMatch(
      /^error missing-trailer: the file may be cut short/,
    );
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
    "%s ends with the family's findings by rule, apart from the format's",
    (command) => {
      const verdict = verdictOf(run(command, tree));
      expect(verdict).toContain(
        [
          "  about the family: 12 errors, 15 notices",
          "    errors:   12 death-before-birth",
          "    notices:  14 unlinked-person, 1 duplicate-person",
          "  about the format: 12 errors",
        ].join("\n"),
      );
      expect(verdict).toMatch(/--only unlinked-person.*\n.*--format html/);
    },
  );

  test("a folded row marks its message as an example", () => {
    expect(run("lint", tree)).toContain("12 error misplaced-tag, for example: TITL");
  });
});
