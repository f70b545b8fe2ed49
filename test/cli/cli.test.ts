import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { BIN, ENV, file, folderWith, gedcom } from "../helpers.js";

const GOOD = file("1 SEX F");
const BAD = file("1 NAME Ada /Quill/ | 1 DEAT | 2 DATE 31 APR 1903");
const WARNED = file("1 EXID 1");
const many = (count) =>
  file(Array.from({ length: count }, (_, at) => `0 @I${at}@ INDI\n1 NOTE ${"x".repeat(80)}`).join("\n"));
const pathsIn = ({ stdout }) => JSON.parse(stdout).files.map(({ path }) => path);

test.each([
  ["validate good.ged", 0],
  ["validate bad.ged", 1],
  ["validate warned.ged", 0],
  ["validate warned.ged --max-warnings 0", 1],
  ["validate warned.ged --max-warnings 1", 0],
  ["lint bad.ged --rule invalid-date=off", 0],
  ["validate bad.ged none.ged", 2],
  ["convert --to 7.0 bad.ged", 0],
])("gedcom %s exits with %i", (args, status) => {
  const cwd = folderWith({ "good.ged": GOOD, "bad.ged": BAD, "warned.ged": WARNED });
  expect(gedcom(args, { cwd }).status).toBe(status);
});

test("the JSON report has the fields of the contract, and one bad file does not stop the others", () => {
  const { stdout } = gedcom("validate none.ged bad.ged --format json", { cwd: folderWith({ "bad.ged": BAD }) });
  expect(JSON.parse(stdout).files).toMatchObject([
    { path: "none.ged", error: "cannot read it: no such file or folder", findings: [] },
    {
      path: "bad.ged",
      version: "7.0",
      encoding: "UTF-8",
      counts: { error: 1, warning: 0, info: 0 },
      findings: [
        {
          rule: "invalid-date",
          severity: "error",
          line: 7,
          column: 8,
          endColumn: 14,
          record: "@I1@",
          subject: "Ada Quill (d. 1903)",
          path: "INDI.DEAT.DATE",
          message: "April has 30 days",
          help: expect.any(String),
        },
      ],
    },
  ]);
});

test("a path may be a folder, a glob or standard input", () => {
  const cwd = folderWith({
    "a.GED": GOOD,
    "b/c.gedcom": GOOD,
    "d.txt": "x",
    "node_modules/e.ged": BAD,
    ".git/f.ged": BAD,
  });
  expect(pathsIn(gedcom("validate . -f json", { cwd }))).toEqual(["a.GED", "b/c.gedcom"]);
  expect(pathsIn(gedcom("validate **/*.gedcom -f json", { cwd }))).toEqual(["b/c.gedcom"]);
  expect(gedcom("convert --to 7.0 -", { cwd, input: GOOD }).stdout).toBe(String(GOOD));
});

test.each([
  ["validate none.ged", "no such file"],
  ["validate empty", "no GEDCOM files"],
  ["validate a.pdf", "it is a PDF"],
  ["validate empty.ged", "the file is empty"],
  ["convert --to 7.0 a.pdf -o out.ged", "it is a PDF"],
  ["convert --to 7.0 good.ged -o none/out.ged", "cannot write none/out.ged"],
  ["convert --to 7.0 good.ged -o good.ged", "--force"],
  ["validate good.ged -o good.ged", "will not write a report"],
  ["convert good.ged", "say what to convert to"],
  ["validate good.ged --input-encoding klingon", "unknown encoding"],
  ["valdate good.ged", "Did you mean validate?"],
  ["validate good.ged --fromat json", "Did you mean --format?"],
  ["rules long-live", 'did you mean "long-life"?'],
  ["lint good.ged --config a.pdf", "is not valid JSON"],
])("gedcom %s fails in one line, and writes nothing", (args, cause) => {
  const files = { "a.pdf": "%PDF-1.7\n", "empty.ged": "", "empty/notes.txt": "", "good.ged": GOOD };
  const cwd = folderWith(files);
  const { status, stderr } = gedcom(args, { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^gedcom: .*\n$/)]);
  expect(stderr).toContain(cause);
  expect(readdirSync(cwd)).toEqual(["a.pdf", "empty", "empty.ged", "good.ged"]);
});

describe("convert", () => {
  test("re-encodes a folder, and says that 5.5 has no UTF-8", () => {
    const cwd = folderWith({ "old/sub/a.ged": file("1 NAME Ren<E2>ee", "5.5") });
    const { status, stderr } = gedcom("convert --encoding utf-8 old --out-dir new", { cwd });
    expect([status, stderr]).toEqual([0, expect.stringContaining("5.5 has no UTF-8")]);
    expect(readFileSync(join(cwd, "new/sub/a.ged"))).toEqual(file("1 NAME Renée", "5.5", "UTF-8"));
  });

  test("warns of a file that is cut short, and reports it", () => {
    const cwd = folderWith({ "a.ged": GOOD.subarray(0, -7) });
    expect(gedcom("convert --to 7.0 a.ged --report r.json", { cwd }).stderr).toMatch(/WARNING.*CUT SHORT/);
    expect(JSON.parse(readFileSync(join(cwd, "r.json"), "utf8")).files[0].changes).toMatchObject([
      { code: "cut-short", kind: "repaired" },
    ]);
  });
});

describe.skipIf(process.platform !== "linux")("faults of the machine", () => {
  const shell = (script, cwd) =>
    spawnSync("bash", ["-c", `gedcom() { "${process.execPath}" "${BIN}" "$@"; }; ${script}`], {
      cwd,
      env: ENV,
      encoding: "utf8",
    });

  test.each(["convert --to 7.0", "validate --all"])("a closed pipe ends %s with no message", (command) => {
    const cwd = folderWith({ "a.ged": Buffer.concat([many(5000), Buffer.from("\n".repeat(5000))]) });
    expect(shell(`(gedcom ${command} a.ged; echo $? >&2) | head -1`, cwd).stderr).toBe("2\n");
  });

  test.each(["convert --to 7.0 a.ged -o out.ged --force", "lint --fix a.ged"])(
    "a disk that fills during %s harms no file",
    (args) => {
      const original = Buffer.concat([many(5000), Buffer.from("\n")]);
      const cwd = folderWith({ "a.ged": original, "out.ged": GOOD });
      const { status, stderr } = shell(`trap '' XFSZ; ulimit -f 100; gedcom ${args}`, cwd);
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^gedcom: a.ged: cannot write .*\n$/)]);
      expect(readdirSync(cwd)).toEqual(["a.ged", "out.ged"]);
      expect(readFileSync(join(cwd, "a.ged")).equals(original)).toBe(true);
      expect(readFileSync(join(cwd, "out.ged"))).toEqual(GOOD);
    },
  );

  test.each([
    ["SIGINT", 2],
    ["SIGKILL", 3],
  ])("%s leaves the earlier output whole, among %i files", async (signal, count) => {
    const cwd = folderWith({ "a.ged": many(300_000), "out.ged": GOOD });
    const child = spawn(process.execPath, [BIN, ..."convert --to 7.0 a.ged -o out.ged --force".split(" ")], { cwd });
    while (readdirSync(cwd).length < 3) await setTimeout(5);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    expect(readdirSync(cwd)).toHaveLength(count);
    expect(readFileSync(join(cwd, "out.ged"))).toEqual(GOOD);
  });

  test.skipIf(!existsSync("/usr/bin/script"))("work that lasts over a second shows a bar, on a terminal only", () => {
    const cwd = folderWith({ "a.ged": GOOD });
    const slow = `(sleep 1.5; cat a.ged) | "${process.execPath}" "${BIN}" validate -`;
    expect(shell(`TERM=xterm script -qc '${slow}' /dev/null`, cwd).stdout).toMatch(/█+░* +\d+%/);
    expect(shell(slow, cwd).stderr).toBe("");
  });
});

test.each([
  ["", {}, false],
  ["--color", { NO_COLOR: "1" }, true],
  ["", { FORCE_COLOR: "1", NO_COLOR: "1" }, true],
  ["--no-color", { FORCE_COLOR: "1" }, false],
])("with %j and %j, colour is %s", (flag, env, isColoured) => {
  expect(gedcom(`validate - ${flag}`.trim(), { env, input: BAD }).stdout.includes("\x1b[")).toBe(isColoured);
});

test.each(["validate", "lint", "convert", "rules"])("%s --help has examples", (command) => {
  expect(gedcom(`${command} --help`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Examples:\n  gedcom ${command}`),
  });
});

test("rules lists the rules, and explains one", () => {
  expect(gedcom("rules").stdout).toMatch(/long-life +warning/);
  expect(gedcom("rules long-life").stdout).toContain("years (default 120)");
});

describe("a repository", () => {
  test("has its config found from a folder below; validate reads none", () => {
    const config = JSON.stringify({ ignore: ["old"], rules: { "invalid-date": "warning" } });
    const cwd = join(folderWith({ "gedcom.config.json": config, "trees/a.ged": BAD, "trees/old/b.ged": BAD }), "trees");
    expect(gedcom("lint -f compact", { cwd })).toMatchObject({
      status: 0,
      stdout: "a.ged:7:8: warning: April has 30 days [invalid-date]\n",
    });
    expect(gedcom("validate a.ged", { cwd }).status).toBe(1);
  });

  // Format 1 as released. It must open in every later release.
  const BASELINE = `{
  "version": 1,
  "findings": [
    {"file":"a.ged","rule":"invalid-date","record":"@I1@","path":"INDI.DEAT.DATE","count":1}
  ]
}\n`;

  test("writes a baseline", () => {
    const cwd = folderWith({ "a.ged": BAD });
    expect(gedcom("lint --update-baseline", { cwd }).status).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, "gedcom-baseline.json"), "utf8"))).toEqual({
      version: 2,
      findings: [{ file: "a.ged", rule: "invalid-date", key: expect.stringMatching(/^[0-9a-f]{20}$/), count: 1 }],
    });
  });

  test("fails only on findings that are not in its baseline, wherever the lines have moved", () => {
    const cwd = folderWith({ "gedcom-baseline.json": BASELINE });
    const lintAs = (body) => {
      writeFileSync(join(cwd, "a.ged"), file(body));
      return gedcom("lint", { cwd });
    };
    const death = "1 DEAT | 2 DATE 31 APR 1903";
    expect(lintAs(`1 SEX F | 1 NOTE x | ${death}`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("1 hidden, 0 since mended"),
    });
    expect(lintAs(`${death} | ${death}`).status).toBe(1);
    expect(lintAs("1 DEAT Y").stdout).toContain("0 hidden, 1 since mended");
  });

  test("refuses a baseline of a later format", () => {
    const cwd = folderWith({ "a.ged": GOOD, "gedcom-baseline.json": '{"version":3}' });
    expect(gedcom("lint", { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("needs a newer gedcom"),
    });
  });
});
