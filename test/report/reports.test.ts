import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv-draft-04";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../../src/report/findings/formats.js";
import { describeShared, file, folderWith, gedcom, SHARED } from "../helpers.js";

const TREE = file(
  "1 NAME Ada /Quill/ | 1 EXID 1 | 1 DEAT | 2 DATE 31 APR 1903 | 2 AGE 5% | 1 BIRT | 2 DATE 03 MAY 1871",
);
const HOSTILE = file(
  '1 NCHI </script> | 1 NAME \x1b[2J::error::</script>]]>%0A&"\u202e | 1 SEX \x1b]0;x\x07 | ::error::x | 1 BIRT | 2 DATE ]]><b>',
);
const HOSTILE_NAME = "::error::a,%<&\x1b[1m\n.ged";

const report = (format, name = "a.ged", content = TREE, env = {}) =>
  gedcom(["lint", name, "--format", format], { cwd: folderWith({ [name]: content }), env }).stdout;

function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ element: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

test("compact has one line a finding", () => {
  expect(report("compact").split("\n")[1]).toBe("a.ged:8:8: error: April has 30 days [invalid-date]");
});

test("json, sarif and --all cite each finding's clause", () => {
  const section = "7.0, chapter 2, Age";
  const url = "https://gedcom.io/specifications/FamilySearchGEDCOMv7.html#age";
  const cwd = folderWith({ "a.ged": file("1 DEAT | 2 AGE old") });
  const output = (flags) => gedcom(`validate a.ged ${flags}`, { cwd }).stdout;
  expect(JSON.parse(output("--format json")).files[0].findings).toMatchObject([{ section, url }]);
  const [{ results, tool }] = JSON.parse(output("--format sarif")).runs;
  expect(results).toMatchObject([{ properties: { section, url } }]);
  expect(tool.driver.rules[0].help.markdown).toContain(`[${section}](${url}); 5.5.2, AGE_AT_EVENT; 5.5.1, 5.5, 5.4,`);
  expect(output("--all")).toContain(`\n  specification: ${section} · ${url}\n`);
});

test("github puts the worst first, escapes %, and ends with totals", () => {
  const lines = report("github").trimEnd().split("\n");
  expect(lines.map((line) => line.split(" ")[0])).toEqual(["::error", "::error", "::warning", "::notice", "2"]);
  expect(lines[0]).toMatch(
    /^::error file=a.ged,line=8,col=8,endColumn=14,title=invalid-date::Ada Quill .*April has 30 days/,
  );
  expect(lines[1]).toContain('"5%25"');
});

test("under GitHub Actions the default format annotates too", () => {
  expect(report("pretty", "a.ged", TREE, { GITHUB_ACTIONS: "true" })).toMatch(/^::error file=a.ged,line=8,/m);
  expect(report("pretty")).not.toContain("::error");
});

test("gitlab gives each finding its own fingerprint, which outlives a move", () => {
  const twice = "1 DEAT | 2 DATE 31 APR 1903 | 1 DEAT | 2 DATE 31 APR 1903";
  const entries = JSON.parse(report("gitlab", "./a.ged", file(twice)));
  expect(entries[0]).toMatchObject({
    check_name: "invalid-date",
    severity: "major",
    location: { path: "a.ged", lines: { begin: 6 } },
  });
  expect(entries[0].fingerprint).not.toBe(entries[1].fingerprint);
  expect(JSON.parse(report("gitlab", "a.ged", file(`1 SEX F | ${twice}`)))[0].fingerprint).toBe(entries[0].fingerprint);
});

test("junit parses as XML, and its counts are right", () => {
  const elements = elementsOf(report("junit"));
  expect(elements[1]).toMatchObject({ element: "testsuite", name: "a.ged", tests: "4", failures: "3", skipped: "1" });
  expect(elements.filter(({ element }) => element === "failure")).toHaveLength(3);
});

test("sarif is cut to 25,000 results, worst first, and says so", () => {
  const [run] = JSON.parse(report("sarif", "a.ged", file(`${"1 EXID 1 | ".repeat(25_000)}1 SEX ?`))).runs;
  expect(run.results).toHaveLength(25_000);
  expect(run.results[0].level).toBe("error");
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain("25,000 of 25,001");
});

describeShared("sarif", () => {
  test.each([
    ["a.ged", TREE],
    [HOSTILE_NAME, HOSTILE],
    ["empty.ged", ""],
  ])("for %j passes the OASIS schema", (name, content) => {
    const schema = JSON.parse(readFileSync(join(SHARED, "specs/sarif-schema-2.1.0.json"), "utf8"));
    const check = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(schema);
    check(JSON.parse(report("sarif", name, content)));
    expect(check.errors).toBeNull();
  });
});

test.each(FORMATS)("in %s, a file's text and name stay text", (format) => {
  const output = report(format, HOSTILE_NAME, HOSTILE);
  expect(format === "csv" ? output.replaceAll("\r\n", "\n") : output).not.toMatch(/[\0-\x09\x0b-\x1f\u202e]/);
  expect(output).not.toMatch(/^\s*::error::/m);
  if (format === "junit") expect(elementsOf(output).map(({ element }) => element)).not.toContain("b");
  if (["json", "sarif", "gitlab"].includes(format)) expect(JSON.stringify(JSON.parse(output))).toContain("</script>");
});

describe("pretty", () => {
  const quoted = (body) =>
    report("pretty", "a.ged", file(body))
      .split("\n")
      .filter((line) => line.includes("│"));

  test("lines carets up under wide and combining characters", () => {
    expect(quoted("1 NOTE 東京e\u0301\x01")).toEqual(["  5 │ 1 NOTE 東京e\u0301␁", `    │ ${" ".repeat(12)}^`]);
  });

  test("cuts a long line around the fault", () => {
    expect(quoted(`1 NOTE ${"a".repeat(900)}\x01${"b".repeat(900)}`)[0]).toBe(
      `  5 │ …${"a".repeat(40)}␁${"b".repeat(40)}…`,
    );
  });

  test("shows the first few of a kind and counts the rest, unless --all", () => {
    const input = file("1 EXID 1 | ".repeat(50).concat("1 SEX F"));
    expect(gedcom("validate -", { input }).stdout).toMatch(/^ +50 {2}lines .*deprecated$/m);
    expect(gedcom("validate - --all", { input }).stdout.match(/^warning deprecated/gm)).toHaveLength(50);
    expect(gedcom("validate - --quiet", { input }).stdout).not.toContain("deprecated");
  });

  test("words the first findings that it shows, however many before them are excepted", () => {
    const people = Array.from({ length: 6000 }, (_, at) => `0 @I${at}@ INDI | 1 NAME Ada /Quill/ | 1 EXID ${at}`);
    const exceptions = people
      .slice(0, 4000)
      .map((_, at) => ({ rule: "deprecated", record: `@I${at}@`, reason: "Known" }));
    const cwd = folderWith({ "a.ged": file(people.join(" | ")), "gedcom.config.json": JSON.stringify({ exceptions }) });
    const { stdout } = gedcom("lint a.ged --only deprecated", { cwd });
    // The header has three lines, and so has each person.
    expect(stdout).toContain(`2,000  lines in a form that 7.0 has given up, such as "4000" (line ${3 + 3 * 4001})`);
  });
});

test("csv has a row for each finding, which a spreadsheet shows as text", () => {
  const output = report("csv", "a.ged", file('1 NAME =Zoë "Z";=1 /Quill/ | 1 DEAT | 2 DATE 31 APR 1903'));
  expect(output.split("\r\n")).toEqual([
    "\ufefffile,person,identifier,line,effect,severity,rule,message,help",
    expect.stringMatching(
      /^"a.ged","'=Zoë ""Z"";'=1 Quill \(d. 1903\)","'@I1@",7,"mistake","error","invalid-date","April has 30 days","correct/,
    ),
    "",
  ]);
});
