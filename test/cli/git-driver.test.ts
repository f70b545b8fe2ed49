import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, ENV, file, folderWith, gedcom } from "../helpers.js";

const tree = (job) => file(`1 NAME Ada /Quill/ | 1 OCCU ${job}`);
const SETTINGS = [
  "user.name=Test",
  "user.email=test@example.com",
  `diff.gedcom.command="${process.execPath}" "${BIN}" diff --`,
];

/** A repository with a.ged and z.ged committed. The second shows whether git went on after the first. */
function repository(first) {
  const cwd = folderWith({ "a.ged": first, "z.ged": tree("Weaver"), ".gitattributes": "*.ged diff=gedcom\n" });
  const git = (command) =>
    spawnSync("git", [...SETTINGS.flatMap((setting) => ["-c", setting]), ...command.split(" ")], {
      cwd,
      env: ENV,
      encoding: "utf8",
    });
  for (const command of ["init -b main", "add -A", "commit -m First"]) git(command);
  return { git, write: (name, content) => writeFileSync(join(cwd, name), content) };
}

test.each([
  ["was empty", "", tree("Nun"), "added Ada Quill"],
  ["is emptied", tree("Nun"), "", "removed Ada Quill"],
  ["is no GEDCOM", tree("Nun"), "%PDF-1.4", "Not compared: the new file: not a GEDCOM file"],
])("git diff goes on after a file that %s", (_, old, current, expected) => {
  const { git, write } = repository(old);
  write("a.ged", current);
  write("z.ged", tree("Spinner"));
  const { status, stdout } = git("diff");
  expect([status, stdout]).toEqual([0, expect.stringContaining(expected)]);
  expect(stdout).toContain("Weaver → Spinner");
});

test("git diff goes on after an unmerged path", () => {
  const { git, write } = repository(tree("Nun"));
  git("checkout -b topic");
  write("a.ged", tree("Cook"));
  write("z.ged", tree("Spinner"));
  git("commit -am Topic");
  git("checkout main");
  write("a.ged", tree("Maid"));
  git("commit -am Main");
  git("merge topic");
  expect(git("diff --cached")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/a\.ged\n\nUnmerged.*Weaver → Spinner/s),
  });
  expect(["diff", "diff HEAD", "diff --ours"].map((command) => git(command).status)).toEqual([0, 0, 0]);
});

test("a renamed file has both its names", () => {
  const { git } = repository(tree("Nun"));
  git("mv a.ged b.ged");
  expect(git("diff --cached -M").stdout).toBe("gedcom diff a.ged → b.ged\n\nThe trees do not differ.\n");
});

test.each([1, 3, 7, 9])("%i files are not taken for a call from git", (count) => {
  const names = Array.from({ length: count }, (_, at) => `${at}.ged`);
  const cwd = folderWith(Object.fromEntries(names.map((name) => [name, tree("Nun")])));
  expect(gedcom(["diff", ...names], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("name two files"),
  });
});

test("an empty file that is named by hand is still refused", () => {
  expect(gedcom("diff a.ged b.ged", { cwd: folderWith({ "a.ged": tree("Nun"), "b.ged": "" }) }).status).toBe(2);
});
