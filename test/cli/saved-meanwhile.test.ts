import { appendFileSync, readdirSync, readFileSync, renameSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixInPlace } from "../../src/cli/fix.js";
import { convert, extract, redact } from "../../src/index.js";
import { file, folderWith, gedcom } from "../helpers.js";

const treeOf = (people) =>
  file(Array.from({ length: people }, (_, at) => `0 @I${at}@ INDI | 1 NAME Eve /Moss/ |  1 DEAT Y`).join(" | "));

const SAVES = {
  "in place": (path) => appendFileSync(path, "0 @X@ INDI\n"),
  "in place, with the same size and time": (path) => {
    const { atime, mtime } = statSync(path);
    writeFileSync(path, String(readFileSync(path)).replace("Eve", "Ava"));
    utimesSync(path, atime, mtime);
  },
  "by rename": (path) => {
    writeFileSync(`${path}.new`, String(readFileSync(path)).replace("Eve", "Ava"));
    renameSync(`${path}.new`, path);
  },
};
const JOBS = {
  convert: (path, options) => convert(path, { to: "5.5.1", ...options }),
  redact,
  extract: (path, options) => extract(path, { ancestors: ["@I1@"], ...options }),
  "--fix": (path, { onProgress }) => fixInPlace({ path, name: "a.ged" }, {}, { onProgress }),
};
const cases = Object.keys(JOBS).flatMap((job) => Object.keys(SAVES).map((save) => [job, save]));

// A small file is read once, into memory, and a large one again for each pass.
test.each(
  cases.flatMap((each) => [
    [...each, 3],
    [...each, 26_000],
  ]),
)("%s notices a save %s, with %i people, and leaves every file as it was", async (job, save, people) => {
  const folder = folderWith({ "a.ged": treeOf(people), "out.ged": "old" });
  const path = join(folder, "a.ged");
  // A disk keeps its times in ticks of a few milliseconds.
  await new Promise((resolve) => setTimeout(resolve, 15));
  let saved = null;
  const onProgress = () => {
    if (!saved) SAVES[save](path);
    saved ??= readFileSync(path);
  };
  const run = JOBS[job](path, { output: join(folder, "out.ged"), force: true, onProgress });
  await expect(run).rejects.toThrow("was changed by another program");
  expect(readFileSync(path).equals(saved)).toBe(true);
  expect([readdirSync(folder), String(readFileSync(join(folder, "out.ged")))]).toEqual([["a.ged", "out.ged"], "old"]);
});

test.each(["redact", "convert --to 7.0"])("%s keeps its old output if its report cannot be written", (command) => {
  const cwd = folderWith({ "a.ged": treeOf(2), "out.ged": "old" });
  for (const report of ["/dev/full", "none/report.json"]) {
    expect(gedcom(`${command} a.ged -o out.ged --force --report ${report}`, { cwd }).status).toBe(2);
    expect([readdirSync(cwd), String(readFileSync(join(cwd, "out.ged")))]).toEqual([["a.ged", "out.ged"], "old"]);
  }
});
