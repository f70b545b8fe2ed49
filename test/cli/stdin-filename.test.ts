import { expect, test } from "vitest";
import { file, folderWith, gedcom } from "../helpers.js";

const OLD = file("1 BIRT | 2 DATE 1700 | 1 DEAT | 2 DATE 1900");
const withConfig = (config, files = {}) => folderWith({ "gedcom.config.json": JSON.stringify(config), ...files });
const piped = (command, cwd, input = OLD) => gedcom(`${command} --stdin-filename trees/a.ged`, { cwd, input });

test.each(["validate -", "lint -", "lint", "lint . -"])("%s reports the input under that path", (command) => {
  const cwd = folderWith({ "trees/a.ged": file("1 SEX F") });
  const { status, stdout } = piped(`${command} -f compact`, cwd, file("1 DEAT | 2 DATE 31 APR 1903"));
  expect([status, stdout]).toEqual([1, "trees/a.ged:6:8: error: April has 30 days [invalid-date]\n"]);
});

test("the config's overrides and ignores go by it", () => {
  const overrides = [{ files: ["trees/*.ged"], rules: { "long-life": "error" } }];
  expect(piped("lint", withConfig({})).status).toBe(0);
  expect(piped("lint", withConfig({ overrides })).status).toBe(1);
  expect(piped("lint -f compact", withConfig({ overrides, ignore: ["trees"] }))).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test("so does the baseline, even before the file is saved", () => {
  const cwd = withConfig({});
  expect(piped("lint -f compact", cwd).stdout).toContain("long-life");
  piped("lint --update-baseline", cwd);
  expect(piped("lint -f compact", cwd).stdout).toBe("");
});

test("media files are looked for beside it", () => {
  const cwd = folderWith({ "trees/mill.jpg": "", "barn.jpg": "" });
  const input = file("0 @O1@ OBJE | 1 FILE mill.jpg | 2 FORM image/jpeg | 1 FILE barn.jpg | 2 FORM image/jpeg");
  expect(piped("lint -f compact --only missing-media", cwd, input).stdout).toMatch(/^[^\n]*"barn.jpg"[^\n]*\n$/);
});

test("--diff names it, and --fix leaves the file of that name alone", () => {
  const input = file("1 sex F");
  const cwd = folderWith({ "trees/a.ged": input });
  expect(piped("lint --fix", cwd, input)).toMatchObject({ status: 2, stderr: expect.stringContaining("needs a file") });
  expect(piped("lint --diff", cwd, input).stdout).toContain("trees/a.ged");
  expect(gedcom("lint --diff", { cwd }).stdout).toContain("-1 sex F");
});

test("it is refused where nothing is read from standard input", () => {
  expect(piped("lint b.ged", folderWith({ "b.ged": OLD }))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("one of the paths must be -"),
  });
});
