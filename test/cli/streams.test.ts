import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, file, folderWith, gedcom } from "../helpers.js";
import { shell } from "./shell.js";

const GOOD = file("1 SEX F");
const many = (count) => file(Array.from({ length: count }, (_, at) => `0 @I${at}@ INDI\n1 SEX F`).join("\n"));

test.each([
  ["validate - -f json -o -", '"files"'],
  ["lint - -f json -o -", '"files"'],
  ["convert --to 7.0 - -o -", "0 TRLR"],
  ["convert --to 7.0 - -o a.ged --report -", '"files"'],
])("gedcom %s writes to standard output", (args, text) => {
  const cwd = folderWith();
  expect(gedcom(args, { cwd, input: GOOD })).toMatchObject({ status: 0, stdout: expect.stringContaining(text) });
  expect(readdirSync(cwd)).not.toContain("-");
});

test("a tree and its report are not mixed on standard output", () => {
  expect(gedcom("convert --to 7.0 - --report -", { input: GOOD })).toMatchObject({ status: 2, stdout: "" });
});

describe.skipIf(process.platform !== "linux")("on Linux", () => {
  test.each([
    "validate a.ged -o /dev/stdout >>log",
    "validate a.ged -o /dev/stderr 2>>log",
    "validate a.ged -o /dev/fd/3 3>>log",
    "convert --to 7.0 a.ged -o /dev/stdout >>log",
  ])("gedcom %s adds to the log", (args) => {
    const cwd = folderWith({ "a.ged": GOOD, log: "before\n" });
    expect(shell(`gedcom ${args}`, cwd).status).toBe(0);
    expect(readFileSync(join(cwd, "log"), "utf8")).toMatch(/^before\n.*(is valid|0 TRLR)/s);
  });

  test("/dev/stdout may be a socket, or a pipe whose reader is slow", () => {
    const cwd = folderWith({ "a.ged": many(30_000) });
    const args = "convert --to 7.0 a.ged -o /dev/stdout";
    for (const { stdout } of [gedcom(args, { cwd, node: [] }), shell(`gedcom ${args} | (sleep 1; cat)`, cwd)])
      expect(stdout === String(many(30_000))).toBe(true);
  });

  test("a device or a FIFO needs no --force, wherever it is", () => {
    const cwd = folderWith({ "a.ged": GOOD });
    expect(shell("ln -s /dev/null out && gedcom convert --to 7.0 a.ged -o out", cwd).status).toBe(0);
    expect(shell("mkfifo f; timeout 20 cat f & gedcom convert --to 7.0 a.ged -o f; wait", cwd).stdout).toBe(
      String(GOOD),
    );
  });

  test.skipIf(!existsSync("/dev/shm"))("a file under /dev needs --force", () => {
    const folder = mkdtempSync("/dev/shm/gedcom-test-");
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "a.ged"), "old");
    expect(gedcom(`convert --to 7.0 - -o ${folder}/a.ged`, { input: GOOD }).stderr).toContain("--force");
  });

  test.each(["--help", "lint --help", "--version"])("%s into a closed pipe is silent", async (args) => {
    const child = spawn(process.execPath, [BIN, ...args.split(" ")]);
    child.stdout.destroy();
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    expect([status, errors.join("")]).toEqual([0, ""]);
  });

  test("help onto a full disk is a failure", () => {
    expect(shell("gedcom --help >/dev/full", folderWith())).toMatchObject({
      status: 2,
      stderr: "gedcom: cannot write the output: the disk is full\n",
    });
  });

  const CONTAINER = ["--map-root-user", "--pid", "--kill-child"];
  test.skipIf(spawnSync("unshare", [...CONTAINER, "true"]).status !== 0)("process 1 obeys SIGTERM", async () => {
    const cwd = folderWith();
    // It waits for standard input, with its report begun.
    const parent = spawn("unshare", [...CONTAINER, process.execPath, BIN, "validate", "-", "-o", "r.txt"], { cwd });
    onTestFinished(() => void parent.kill("SIGKILL"));
    while (readdirSync(cwd).length === 0) await setTimeout(10);
    expect(readdirSync(cwd)[0]).toMatch(/^\.gedcom-1-/);
    const child = readFileSync(`/proc/${parent.pid}/task/${parent.pid}/children`, "utf8");
    process.kill(Number.parseInt(child, 10), "SIGTERM");
    expect([await once(parent, "exit"), readdirSync(cwd)]).toEqual([[143, null], []]);
  });
});
