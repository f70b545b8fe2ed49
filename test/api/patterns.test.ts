import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { matches } from "../../src/api/patterns.js";
import { folderWith } from "../helpers.js";

const PATHS = ["a.ged", "keep.ged", "old/a.ged", "old/keep.ged", "x/old/a.ged", "family (1).ged", "Trees (old)/a.ged"];

test.each([
  [["!keep.ged"]],
  [["*.ged", "!keep.ged"]],
  [["!keep.ged", "*.ged"]],
  [["old", "!keep.ged"]],
  [["old/*", "!old/keep.ged"]],
  [["/old/"]],
  [["*", "!*/", "!a.ged"]],
  [["a.ged/"]],
  [["**/old/**"]],
  [["family (1).ged"]],
  [["Trees (old)/*.ged"]],
  [["Old", "[ab].ged"]],
  [["[!a].ged", "[^k]eep.ged"]],
  [["[!b-z].ged"]],
])("%j ignores what git does", (globs) => {
  const cwd = folderWith({ ".gitignore": globs.join("\n"), ...Object.fromEntries(PATHS.map((path) => [path, ""])) });
  spawnSync("git", ["init"], { cwd });
  const { stdout } = spawnSync("git", ["-c", "core.ignoreCase=false", "check-ignore", ...PATHS], { cwd });
  expect(PATHS.filter((path) => matches(globs, path))).toEqual(String(stdout).split("\n").filter(Boolean));
});

test.each([
  [["*.ged"], "old/A.GED", true],
  [["*.{GED,gdz}"], "a.GED", true],
  [["{old,new}/*.ged"], "new/a.ged", true],
  [["{old,new}/*.ged"], "x/new/a.ged", false],
  [["{old,new}/"], "x/new/a.ged", true],
  [["*.ged", "!{a,b}.ged"], "x/b.ged", false],
  [["{a,b} (1).ged"], "a (1).ged", true],
  [["*.{ged,gdz}"], "a [1] *.ged", true],
  [["v{1..3}.ged"], "v2.ged", true],
  [["./old"], "old/a.ged", true],
  [["./old"], "x/old/a.ged", false],
  [["@(a|b).ged"], "x/b.ged", true],
  [["(a|b).ged"], "b.ged", true],
  [["!(keep).ged"], "a.ged", true],
  [["!(keep).ged"], "keep.ged", false],
  [["family \\(1\\).ged"], "family (1).ged", true],
  [["family (1).ged"], "family 1.ged", false],
  [["#old.ged"], "#old.ged", true],
  [["Zoë.ged"], "Zoe\u0308.ged", true],
  [["../other/*.ged"], "../other/a.ged", true],
  [["../{a,b}/*.ged"], "../b/a.ged", true],
  [["*.ged"], "../other/a.ged", false],
  [["*.ged"], "/home/ada/a.ged", true],
  [["old/*.ged"], "./old/a.ged", true],
  [["*"], "", false],
  [["[!a].{ged,gdz}"], "b.gdz", true],
  [["[!a].{ged,gdz}"], "a.ged", false],
  [["{old/a,b}.ged"], "x/b.ged", true],
  [["v{8..10}.ged"], "v10.ged", true],
  [["{a,{b,c}d}.ged"], "cd.ged", true],
  [["{a}.ged"], "{a}.ged", true],
  [["\\{a,b\\}.ged"], "a.ged", false],
  [["*.GED{,COM}"], "a.gedcom", true],
  [["*.@(GED|gdz)"], "a.ged", true],
  [["@(a.GED|b.ged)"], "a.ged", true],
  [["!(*.ged)"], "a.GED", false],
  [["!({a,b}).ged"], "a.ged", false],
  [["!({a,b}).ged"], "c.ged", true],
])("%j on %j gives %s", (globs, path, expected) => {
  expect(matches(globs, path)).toBe(expected);
});

test("a pattern means the same alone, beside braces and beside an extglob", () => {
  const stems = ["a", "A", "[!a]", "[^a]", "[a]", "[A-Z]", "[[:upper:]]", "?", "*", "Ged", "GED", "a+", "a$", "[ab]+"];
  const tails = [".ged", ".GED", ".G[E]D", ".[gG]*", "/**", "/", "/*.Gdz", ".GED/"];
  const names = ["a", "A", "b", "ab", "!", "[a]", "Ged", "ged", "GED", "a+", "a$"];
  const paths = names.flatMap((name) => ["", ".ged", ".GED", "/a.GDZ", ".GED/a"].map((tail) => name + tail));
  const matched = (glob) => [glob, paths.filter((path) => matches([glob], path))];
  for (const stem of stems)
    for (const tail of tails)
      for (const glob of [`{${stem},no}${tail}`, `@(${stem}|no)${tail}`, `?(no)${stem}${tail}`])
        expect(matched(glob)).toEqual([glob, matched(stem + tail)[1]]);
});

test("braces that stand for too many patterns are refused", () => {
  for (const glob of ["{1..99999999}", "{a,b}".repeat(30)])
    expect(() => matches([glob], "a")).toThrow("10000 patterns");
});
