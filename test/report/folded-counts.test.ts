import { describe, expect, test } from "vitest";
import { file, folderWith, gedcom } from "../helpers.js";

const PEOPLE = 40;
// Each invented person has one deprecated EXID, one day that does not exist, and one date that `--fix` respells.
const TREE = file(
  Array.from(
    { length: PEOPLE },
    (_, at) => `0 @I${at}@ INDI | 1 EXID ${at} | 1 BIRT | 2 DATE 03 MAY 1871 | 1 DEAT | 2 DATE 31 APR 1903`,
  ).join(" | "),
);

function lint(flags, config = {}) {
  const cwd = folderWith({ "a.ged": TREE, "gedcom.config.json": JSON.stringify(config) });
  return gedcom(`lint a.ged --only deprecated,invalid-date,noncanonical-date ${flags}`.trim(), { cwd });
}

describe.each(["", "--all"])("the report with the flags '%s'", (flags) => {
  test("counts every finding, and every one that can be mended", () => {
    const { stdout, status } = lint(flags);
    expect(stdout).toContain("40 errors, 40 warnings, 40 notices");
    expect(stdout).toMatch(/--fix.*\b40\b|\b40\b.*--fix/);
    expect(status).toBe(1);
  });

  test("holds every warning against --max-warnings", () => {
    const config = { rules: { "invalid-date": "off" } };
    expect([39, 40].map((most) => lint(`--max-warnings ${most} ${flags}`, config).status)).toEqual([1, 0]);
  });

  test.each(["deprecated", "validity"])("leaves out a late finding that an exception for %s accepts", (rule) => {
    const exceptions = [{ record: `@I${PEOPLE - 1}@`, rule, reason: "Checked." }];
    const { stdout, stderr } = lint(flags, { exceptions });
    expect(stdout).toContain("39 warnings");
    expect(stderr).toBe("");
  });

  test("names only errors with --quiet", () => {
    const { stdout } = lint(`--quiet ${flags}`);
    expect(stdout).toContain("invalid-date");
    expect(stdout).not.toMatch(/deprecated|noncanonical-date/);
  });
});
