import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createReporter } from "../../src/report/findings/junit.js";
import { commandsFor } from "../../src/report/findings/next-commands.js";
import { shellWord } from "../../src/report/shell-word.js";
import { file, folderWith, gedcom } from "../helpers.js";

test.each([
  ["github", "GITHUB_WORKSPACE", "::error file=trees/a.ged,"],
  ["pretty", "GITHUB_WORKSPACE", "::error file=trees/a.ged,"],
  ["sarif", "GITHUB_WORKSPACE", '"uri":"trees/a.ged"'],
  ["gitlab", "CI_PROJECT_DIR", '"path":"trees/a.ged"'],
  ["junit", "CI_PROJECT_DIR", 'file="trees/a.ged"'],
])("in %s a path starts at %s, whatever the working folder", (format, variable, expected) => {
  const root = folderWith({ "trees/a.ged": file("1 SEX ?"), "other/x": "" });
  const link = join(folderWith(), "link");
  symlinkSync(root, link, "junction");
  for (const [folder, path, named] of [
    ["trees", "a.ged", root],
    ["other", "../trees/a.ged", link],
    ["other", join(link, "trees/a.ged"), link],
  ]) {
    const env = { GITHUB_ACTIONS: "true", [variable]: named };
    expect(gedcom(["lint", path, "-f", format], { cwd: join(root, folder), env }).stdout).toContain(expected);
  }
});

test("github's totals do not pass over a file that was not read", () => {
  expect(gedcom("lint none.ged -f github").stdout).toContain("no findings in 1 file; 1 could not be read");
});

describe("junit", () => {
  const finding = (severity, message = "x") => ({ rule: "a-rule", severity, line: 1, column: 1, message, help: "" });
  function reportOf(files) {
    const reporter = createReporter();
    const parts = Object.entries(files).map(
      ([path, findings]) => reporter.findings(path, findings) + reporter.endFile({ path }),
    );
    return reporter.start() + parts.join("") + reporter.end();
  }

  test("gives findings at one place different names", () => {
    const names = reportOf({ "a.ged": Array(3).fill(finding("error")) }).match(/name="a-rule[^"]*"/g);
    expect(new Set(names).size).toBe(3);
  });

  test.each([
    [200_000, "x"],
    [20_000, "東".repeat(500)],
  ])("stays under 30 MB with %i findings, keeps the worst, and counts the rest", (count, message) => {
    const xml = reportOf({ "a.ged": Array(count).fill(finding("warning", message)), "b.ged": [finding("error")] });
    expect([Buffer.byteLength(xml) < 30e6, xml.includes('<failure type="error"')]).toEqual([true, true]);
    const shown = xml.match(/classname="a.ged"/g).length;
    expect(Number(/([\d,]+) warnings left out/.exec(xml)[1].replace(",", ""))).toBe(count - shown + 1);
    expect(xml.slice(0, 200)).toContain(`tests="${shown}" failures="${shown}"`);
  });
});

test.each([
  ["trees\\a.ged", "'trees\\a.ged'", "trees\\a.ged"],
  ["My Tree (1).ged", "'My Tree (1).ged'", '"My Tree (1).ged"'],
  ["O'Brien.ged", "'O'\\''Brien.ged'", '"O\'Brien.ged"'],
  ["O'Brien $1.ged", "'O'\\''Brien $1.ged'", "'O''Brien $1.ged'"],
  ["-a.ged", "./-a.ged", "./-a.ged"],
])("%s is typed as %s, and on Windows as %s", (path, posix, windows) => {
  expect([shellWord(path, "linux"), shellWord(path, "win32")]).toEqual([posix, windows]);
});

test("the command that is suggested on Windows has its quotes, and -o", () => {
  const outcome = { path: "C:\\My Trees\\a.ged", checkedAs: "7.0", tallies: [] };
  const [{ command }] = commandsFor(["valid-copy"], outcome, { command: "validate", platform: "win32" });
  expect(command).toContain('"C:\\My Trees\\a.ged" -o "C:\\My Trees\\a-mended.ged"');
});
