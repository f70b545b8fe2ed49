import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { file, folderWith, gedcom } from "../helpers.js";

const GOOD = file("1 NAME Ada /Quill/ | 1 DEAT Y", "5.5.1");
/** From the least to the most grave. */
const FILES = {
  "g-good.ged": GOOD,
  "f-submitter.ged": file("1 DEAT Y | 0 @U2@ SUBM | 1 LANG English", "5.5.1"),
  "e-mistake.ged": file("1 DEAT | 2 DATE 31 APR 1903", "5.5.1"),
  "d-loses.ged": file("1 DEAT Y | 1 HEAL Asthma", "5.5.1"),
  "h-blocks.ged": file("1 DEAT Y | 0 @I1@ INDI | 1 DEAT Y", "5.5.1"),
  "c-encoding.ged": file("1 NAME <C5>sa /Lind/ | 1 DEAT Y", "5.5.1", "ANSEL"),
  "b-cut.ged": String(GOOD).replace("0 TRLR\n", ""),
  "a-empty.ged": "",
};
const namesIn = (report) => report.match(/(?<=^[✔✖] )\S+/gm);

describe.each(["validate .", "lint"])("%s on a folder", (command) => {
  test("gives a row for each file, the worst last, then totals and one hint", () => {
    const { stdout, status } = gedcom(command, { cwd: folderWith(FILES) });
    expect([status, namesIn(stdout)]).toEqual([2, Object.keys(FILES)]);
    expect(stdout).toMatch(/d-loses.ged +5.5.1 +UTF-8 +1 {2}1 line under HEAL/);
    expect(stdout).toMatch(
      /\n8 files: 2 (valid|pass), 5 (not valid|fail), 1 could not be read.*\n.*2 with nothing to look at\nnext: .* b-cut.ged .*\n$/,
    );
  });

  test("gives each file's own report with --all, and keeps its annotations without", () => {
    const cwd = folderWith(FILES);
    expect(gedcom(`${command} --all`, { cwd }).stdout).toContain("April has 30 days");
    expect(gedcom(command, { cwd, env: { GITHUB_ACTIONS: "true" } }).stdout).toMatch(
      /^::error file=e-mistake.ged,line=13/m,
    );
  });
});

test.each(["convert --to 7.0", "redact"])("%s never guesses a code page in silence", (command) => {
  const cwd = folderWith({ ...FILES, "i-ansi.ged": file("1 NAME Gy<F5>z<F5> /Pell/ | 1 DEAT Y", "5.5.1", "ANSI") });
  const { stderr } = gedcom(`${command} . --out-dir out`, { cwd });
  expect(namesIn(stderr.match(/.*--input-encoding.*/g).join("\n"))).toEqual(["i-ansi.ged", "c-encoding.ged"]);
  expect(stderr).toContain('"Gyõzõ Pell"');
});

test("a few files each get their own report", () => {
  const { stdout } = gedcom("validate g-good.ged e-mistake.ged", { cwd: folderWith(FILES) });
  expect(stdout).toMatch(/g-good.ged is valid.*April has 30 days.*\n2 files: 1 valid, 1 not valid; 1 error\n$/s);
});

test("packed files that a folder holds are counted, with the way to include them", () => {
  const cwd = folderWith({
    "in/a.ged": GOOD,
    "in/b.GED.gz": gzipSync(GOOD),
    "in/old/c.ged.gz": gzipSync(GOOD),
    "in/d.tar.gz": "",
  });
  const { stderr, status } = gedcom("validate in", { cwd });
  const [, pattern] = /^2 .zip or .ged.gz files were passed over, such as in\/b.GED.gz\. .* '(.*)' /.exec(stderr);
  expect(status).toBe(0);
  expect(gedcom(["validate", "in", pattern], { cwd })).toMatchObject({
    stderr: "",
    stdout: expect.stringContaining("3 files: 3 valid"),
  });
});

test.skipIf(process.platform !== "linux")("a name that is not UTF-8 is said to be the cause", () => {
  const cwd = folderWith();
  writeFileSync(Buffer.concat([Buffer.from(`${cwd}/Ren`), Buffer.of(0xe9), Buffer.from(".ged")]), GOOD);
  expect(gedcom("validate .", { cwd }).stderr).toContain("its name is not in UTF-8");
});

describe.each(["convert --to 7.0", "redact"])("%s on a folder", (command) => {
  const { "g-good.ged": good, "c-encoding.ged": doubtful, "b-cut.ged": cut } = FILES;
  const IN = {
    "in/d.ged": good,
    "in/e.ged": file("1 DEAT Y | 0 @U2@ SUBM | 1 NAME Bo | 1 COMM Hello", "5.5.1"),
    "in/c.ged": doubtful,
    "in/b.ged": cut,
    "in/a.ged": "",
  };

  test("gives a row for each file, the worst last, and then totals", () => {
    const { stderr, status } = gedcom(`${command} in --out-dir out`, { cwd: folderWith(IN) });
    expect([status, namesIn(stderr).slice(2)]).toEqual([2, ["in/c.ged", "in/b.ged", "in/a.ged"]]);
    expect(stderr).toMatch(/\n5 files: 4 \w+, 1 not\n.*2 with nothing to look at\nnext: /);
  });

  test("gives each file's own summary with --all, and says in each that a file is cut", () => {
    expect(gedcom(`${command} in --out-dir out --all`, { cwd: folderWith(IN) }).stderr).toMatch(
      /✔ in\/b.ged: [^✔]*CUT SHORT/,
    );
  });

  test("opens its page with the table, and names the file of each warning", () => {
    const cwd = folderWith(IN);
    gedcom(`${command} in --out-dir out --report a.html`, { cwd });
    expect(readFileSync(`${cwd}/a.html`, "utf8")).toMatch(
      /1 may be cut short: in\/b.ged.*<table.*in\/a.ged.*in\/b.ged: The original ends/s,
    );
  });
});

test("convert's report as CSV has a row for each file", () => {
  const cwd = folderWith({ "in/=a.ged": GOOD, "in/b.ged": "" });
  gedcom("convert --to 7.0 . --out-dir ../out --report ../a.csv", { cwd: `${cwd}/in` });
  expect(readFileSync(`${cwd}/a.csv`, "utf8").split("\r\n")).toEqual([
    "\ufefffile,version,encoding,people,output,to,concern,worst,respelled,moved,repaired,removed",
    expect.stringMatching(/^"'=a.ged","5.5.1","UTF-8",1,"..\/out\/=a.ged","7.0","none",/),
    '"b.ged",,,,,,"failed","the file is empty",,,,',
    "",
  ]);
});
