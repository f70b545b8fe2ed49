import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BIN, ENV, file, folderWith, ROOT } from "../helpers.js";

const MANIFEST = join(ROOT, ".pre-commit-hooks.yaml");

describe.skipIf(spawnSync("pre-commit", ["--version"]).status !== 0)("pre-commit", () => {
  const run = (cwd, command, ...args) =>
    spawnSync(command, args, { cwd, encoding: "utf8", env: { ...ENV, PRE_COMMIT_HOME: join(cwd, ".git/cache") } });

  test("accepts the manifest", () => {
    expect(run(folderWith(), "pre-commit", "validate-manifest", MANIFEST).status).toBe(0);
  });

  test("hands all files to one run, so that the baseline gets them all", () => {
    // Our hooks as they are, but run from this build, since installing them needs the network.
    const hooks = readFileSync(MANIFEST, "utf8")
      .replaceAll("language: node", "language: system")
      .replace("entry: gedcom lint", "$& --update-baseline")
      .replaceAll("entry: gedcom", `entry: env "${process.execPath}" "${BIN}"`);
    const trees = Array.from({ length: 24 }, (_, at) => [`${at}.GED`, file("1 DEAT | 2 DATE 31 APR 1903")]);
    const cwd = folderWith({
      ...Object.fromEntries(trees),
      ".pre-commit-config.yaml": `repos:\n- repo: local\n  hooks:\n${hooks.replace(/^(?=.)/gm, "  ")}`,
    });
    run(cwd, "git", "init");
    run(cwd, "git", "add", "-A");
    const { stdout } = run(cwd, "pre-commit", "run", "gedcom-lint", "--all-files", "--verbose");
    expect(stdout.match(/Wrote gedcom-baseline/g)).toHaveLength(1);
    const { findings } = JSON.parse(readFileSync(join(cwd, "gedcom-baseline.json"), "utf8"));
    expect(new Set(findings.map((entry) => entry.file)).size).toBe(24);
  });
});
