import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ENV, file, folderWith, ROOT } from "../helpers.js";

const textOf = (path) => readFileSync(path, "utf8");
const SCRIPT = join(ROOT, "scripts/action.sh");
const BAD = file("1 SEX ? | 1 EXID 1");

/** Runs one step as a runner would. */
function step(name, cwd, variables = {}, script = SCRIPT) {
  const temp = folderWith({ summary: "", output: "" });
  const [summary, output] = [join(temp, "summary"), join(temp, "output")];
  const runner = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: cwd, RUNNER_TEMP: temp };
  const env = { ...ENV, ...runner, GITHUB_STEP_SUMMARY: summary, GITHUB_OUTPUT: output, ...variables };
  const { status, stdout, stderr } = spawnSync("bash", [script, name], { cwd, env, encoding: "utf8" });
  return { status, stdout, stderr, summary: textOf(summary), output: textOf(output) };
}

test("action.yml hands inputs over as variables, and uploads after a failing lint", () => {
  const action = textOf(join(ROOT, "action.yml"));
  const commands = action.match(/^ +run:.*/gm).map((line) => line.trim());
  expect(commands).toEqual(
    ["build", "lint", "diff"].map((name) => `run: bash "$GITHUB_ACTION_PATH/scripts/action.sh" ${name}`),
  );
  for (const [name] of textOf(SCRIPT).matchAll(/(?<=\$INPUT_)\w+/g))
    expect(action).toContain(`INPUT_${name}: \${{ inputs.${name.toLowerCase()} }}`);
  expect(action).toMatch(/if: .*!cancelled\(\).*\n +uses: github\/codeql-action\/upload-sarif/);
});

describe.skipIf(process.platform === "win32")("the lint step", () => {
  test("annotates every finding, and fails with its summary and its SARIF written", () => {
    const cwd = folderWith({ "trees/a.ged": file(`${"1 EXID 1 | ".repeat(9)}1 SEX ?`) });
    const { status, stdout, summary, output } = step("lint", cwd, { INPUT_SARIF: "true" });
    expect([status, stdout.match(/^::warning file=trees\/a.ged,.*title=deprecated/gm).length]).toEqual([1, 9]);
    expect(summary).toContain("    ✖ trees/a.ged fails");
    expect(summary).not.toMatch(/::error|^(?!## gedcom lint| {4}|$)/m);
    expect(JSON.parse(textOf(/^sarif=(.*)/.exec(output)[1])).runs[0].results.length).toBeGreaterThan(9);
  });

  test("in a working directory, finds its config, and gives paths from the top of the repository", () => {
    const steps = textOf(join(ROOT, "action.yml")).split(/^ {4}- /m);
    const moved = steps.filter((each) => /^ +working-directory: \$\{\{ inputs.working-directory \}\}$/m.test(each));
    expect(moved.map((each) => /action.sh" (\w+)/.exec(each)[1])).toEqual(["lint", "diff"]);
    const top = folderWith({
      "tree/a.ged": file("1 EXID 1"),
      "tree/gedcom.config.json": '{"preset":"strict"}',
      "other.ged": BAD,
    });
    const { stdout, output } = step("lint", join(top, "tree"), { GITHUB_WORKSPACE: top, INPUT_SARIF: "true" });
    expect(stdout).toMatch(/^::error file=tree\/a.ged,.*title=deprecated/m);
    expect(stdout).not.toContain("other.ged");
    expect(textOf(/^sarif=(.*)/.exec(output)[1])).toContain('"uri":"tree/a.ged"');
  });

  test("takes paths by the line and arguments by the word, and runs neither", () => {
    const name = "O'Brien $(touch ran); x.ged";
    const cwd = folderWith({
      [name]: file("1 EXID 1"),
      "-b.ged": file("1 SEX F"),
      "c.ged": BAD,
      "$(touch ran).json": "{}",
    });
    const inputs = { INPUT_PATHS: `${name}\r\n\n  -b*.ged\n`, INPUT_ARGS: '--config "$(touch ran).json"' };
    expect(step("lint", cwd, inputs)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("in 2 files"),
      output: "",
    });
    expect(step("lint", cwd, { ...inputs, INPUT_ARGS: "--max-warnings\n0" }).status).toBe(1);
    expect(existsSync(join(cwd, "ran"))).toBe(false);
  });

  test("fails on a bad argument, says why, and has nothing to upload", () => {
    expect(step("lint", folderWith(), { INPUT_ARGS: "--nonsense", INPUT_SARIF: "true" })).toMatchObject({
      status: 2,
      summary: expect.stringContaining("unknown option"),
      output: "",
    });
  });
});

describe.skipIf(process.platform === "win32")("the diff step", () => {
  const STAND_IN = `const [, , command, ...rest] = process.argv;
    const [before, after] = rest.slice(0, 2).map((path) => require("node:fs").readFileSync(path, "utf8"));
    if (after === "broken") console.error("not a GEDCOM file");
    else console.log(after === "huge" ? "é\\n".repeat(1e6) : [command, before || rest[0], after || rest[1], ...rest.slice(2)].join(" "));
    process.exitCode = after === "broken" ? 2 : 1;`;
  const git = (cwd, ...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], { cwd, stdio: "pipe" });

  /** A shallow checkout of a pull request's merge commit. The base has moved on since the branch began. */
  function diffOf(change, { event = "pull_request", branch = "main", command = STAND_IN, folder = "" } = {}) {
    const origin = folderWith({
      "x/a <b>.GED": "old",
      "gone.ged": "gone",
      "from.ged": "moved",
      "base.ged": "1",
      "a.txt": "",
    });
    const commit = () => git(origin, "add", "-A") && git(origin, "commit", "-m", "Change");
    git(origin, "init", "-b", "main");
    commit();
    git(origin, "checkout", "-b", "topic");
    change((name) => join(origin, name));
    commit();
    git(origin, "checkout", "main");
    writeFileSync(join(origin, "base.ged"), "2");
    commit();
    git(origin, "merge", "topic", "-m", "Merge");
    const cwd = folderWith();
    git(cwd, "clone", "--depth=1", "--branch", branch, `file://${origin}`, ".");
    const action = folderWith({ "scripts/action.sh": textOf(SCRIPT), "bin/gedcom.js": command });
    return step("diff", join(cwd, folder), { GITHUB_EVENT_NAME: event }, join(action, "scripts/action.sh"));
  }
  const adding = (content) => (at) => writeFileSync(at("new.gdz"), content);

  test("puts the real command's words in the summary", () => {
    const tree = "0 HEAD\n1 GEDC\n2 VERS 7.0\n0 @I1@ INDI\n1 NAME Ada /Quill/\n0 TRLR\n";
    const command = `require(${JSON.stringify(join(ROOT, "bin/gedcom.js"))})`;
    const { summary } = diffOf((at) => writeFileSync(at("new.ged"), tree), { command });
    expect(summary).toContain("**Added** ` Ada Quill `");
  });

  test("compares each changed tree with the merge's first parent", () => {
    const { status, summary } = diffOf((at) => {
      for (const name of ["x/a <b>.GED", "new.gdz", "a.txt"]) writeFileSync(at(name), "new");
      rmSync(at("gone.ged"));
      renameSync(at("from.ged"), at("to.ged"));
    });
    expect([status, ...summary.split("\n").filter(Boolean)]).toEqual([
      0,
      "<h2>gone.ged</h2>",
      "diff gone /dev/null --format markdown",
      "<h2>new.gdz</h2>",
      "diff /dev/null new --format markdown",
      "<h2>to.ged</h2>",
      "diff moved moved --format markdown",
      "<h2>x/a &lt;b>.GED</h2>",
      "diff old new --format markdown",
    ]);
  });

  test("cuts the summary below 1 MiB, between characters", () => {
    const { status, summary } = diffOf(adding("huge"));
    expect([status, Buffer.byteLength(summary) < 2 ** 20, summary.includes("\ufffd")]).toEqual([0, true, false]);
    expect(summary.slice(-100)).toContain("The rest is cut");
  });

  test("says when it cannot compare", () => {
    expect(diffOf(adding("broken"))).toMatchObject({
      status: 0,
      summary: expect.stringContaining("    not a GEDCOM file"),
    });
    expect(diffOf(adding("new"), { branch: "topic" })).toMatchObject({
      summary: "",
      stdout: expect.stringContaining("::warning"),
    });
  });

  test("does nothing on a push", () => {
    expect(diffOf(adding("new"), { event: "push" })).toMatchObject({ status: 0, summary: "", stdout: "" });
  });

  test("covers the whole repository from a working directory", () => {
    expect(diffOf(adding("new"), { folder: "x" }).summary).toContain("diff /dev/null new --format markdown");
  });
});
