import { describe, expect, test } from "vitest";
import { lint, rules } from "../../src/index.js";
import { file, folderWith, gedcom, header, lines } from "../helpers.js";

const found = async (body, config, version = "7.0") =>
  (await lint(file(body, version), { config })).findings.map(({ rule, path }) => `${rule} ${path}`);

describe("a house rule", () => {
  test.each([
    [
      { at: ["INDI.BIRT", "INDI.DEAT"], require: "SOUR" },
      "1 BIRT Y | 2 SOUR @VOID@ | 1 DEAT Y | 1 BURI Y",
      ["INDI.DEAT"],
    ],
    [
      { at: "BIRT", require: "SOUR.PAGE" },
      "1 BIRT Y | 2 SOUR @VOID@ | 1 BIRT Y | 2 SOUR @VOID@ | 3 PAGE 2",
      ["INDI.BIRT"],
    ],
    [{ at: "BIRT", require: ["DATE", "PLAC"] }, "1 BIRT Y", ["INDI.BIRT"]],
    [
      { at: "PLAC", match: ", (England|Wales)$" },
      "1 BIRT | 2 PLAC Hull, England | 1 DEAT | 2 PLAC Hull",
      ["INDI.DEAT.PLAC"],
    ],
    [{ at: "NAME", match: "^\\p{Lu}" }, "1 NAME Åsa | 1 NAME åsa", ["INDI.NAME"]],
    [
      { at: "EVEN.TYPE", oneOf: ["Funeral"] },
      "1 EVEN | 2 TYPE Funeral | 1 EVEN | 2 TYPE funeral | 1 FACT x | 2 TYPE y",
      ["INDI.EVEN.TYPE"],
    ],
    [{ at: "SSN", forbid: true }, "1 SSN 1 | 1 IDNO 2 | 2 TYPE x", ["INDI.SSN"]],
    // Whole tags end a path: FAM is not the end of INDI._FAM.
    [{ at: "FAM", forbid: true }, "1 _FAM x", []],
    [{ at: "_MILT.DATE", match: "^19" }, "1 _MILT Navy | 2 DATE 1899 | 1 BIRT | 2 DATE 1870", ["INDI._MILT.DATE"]],
  ])("%j on %s stands at %j", async (rule, body, paths) => {
    expect(await found(body, { houseRules: [{ name: "ours", ...rule }] })).toEqual(
      paths.map((path) => `house/ours ${path}`),
    );
  });

  const SOURCED = { name: "sourced", at: "BIRT", require: "SOUR", message: "Cite a source." };
  const BORN = "1 NAME Ada /Quill/ | 1 BIRT Y";

  test("is an error and a mistake, in the config's words", async () => {
    const { findings } = await lint(file(BORN), { config: { houseRules: [SOURCED] } });
    expect(findings).toMatchObject([
      { severity: "error", effect: "mistake", message: "Cite a source.", line: 6, subject: "Ada Quill" },
    ]);
  });

  test.each([
    [{ rules: { "house/sourced": "warning" } }, ["warning"]],
    [{ rules: { house: "off" } }, []],
    [{ overrides: [{ files: ["*.ged"], rules: { "house/sourced": { severity: "info" } } }] }, ["info"]],
    [{ exceptions: [{ person: "Ada Quill", rule: "house/sourced", reason: "Lost in a fire." }] }, []],
  ])("obeys %j", async (config, severities) => {
    const { findings } = await lint(file(BORN), { path: "a.ged", config: { houseRules: [SOURCED], ...config } });
    expect(findings.map(({ severity }) => severity)).toEqual(severities);
  });

  test("is an ordinary rule to the command", () => {
    const cwd = folderWith({ "a.ged": file(BORN), "gedcom.config.json": JSON.stringify({ houseRules: [SOURCED] }) });
    for (const format of ["pretty", "sarif", "html", "junit", "gitlab"])
      expect(gedcom(`lint --only house/sourced -f ${format}`, { cwd })).toMatchObject({
        status: 1,
        stdout: expect.stringContaining("house/sourced"),
      });
    expect(gedcom("rules", { cwd }).stdout).toMatch(/house\/sourced +error +BIRT must have SOUR\./);
    expect(gedcom("rules house/sourced", { cwd }).stdout).toContain("Cite a source.");
    gedcom("lint --update-baseline", { cwd });
    expect(gedcom("lint", { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining("1 hidden") });
  });

  test("with a pattern that backtracks without end does not hang the command", () => {
    const config = { houseRules: [{ name: "slow", at: "NOTE", match: "^(a+)+$" }] };
    const cwd = folderWith({
      "a.ged": file(`1 NOTE ${"a".repeat(60)}b`),
      "gedcom.config.json": JSON.stringify(config),
    });
    expect(gedcom("lint", { cwd }).status).toBe(1);
  });

  test.each([
    [[{ at: "INDI.BRIT", forbid: true }], 'did you mean "INDI.BIRT"?'],
    [[{ at: ["PLAC", "birth.date"], forbid: true }], 'did you mean "BIRT.DATE"?'],
    [[{ at: "FAM.BIRT", forbid: true }], 'no version of GEDCOM has the path "FAM.BIRT"'],
    [[{ at: "BIRT", require: "SORU" }], 'did you mean "BIRT.SOUR"?'],
    [[{ at: "PLAC", match: "(England" }], "houseRules.0.match: invalid regular expression"],
    [[{ at: "PLAC" }], "say what it asks"],
    [[{ at: "PLAC", forbidden: true }], 'did you mean "forbid"?'],
    [[SOURCED, SOURCED], 'houseRules.1.name: an earlier house rule is called "sourced" too'],
  ])("%j is refused: %s", async (stated, message) => {
    const houseRules = stated.map((rule) => ({ name: "ours", ...rule }));
    await expect(lint(file(BORN), { config: { houseRules } })).rejects.toThrow(message);
  });

  test("that the config lacks cannot be set", async () => {
    const config = { houseRules: [SOURCED], rules: { "house/sourcd": "off" } };
    await expect(lint(file(BORN), { config })).rejects.toThrow('did you mean "house/sourced"?');
  });
});

describe("extensions", () => {
  const extensions = { _MILT: "INDI.EVEN" };
  const MILITARY = "1 _MILT | 2 TYPE Navy | 2 DATE 31 FOO 1916";
  const withSchema = (tags, body) => `${header("7.0")}1 SCHMA\n${lines(tags)}\n0 @I1@ INDI\n${lines(body)}\n0 TRLR`;

  test.each(["5.5", "5.5.1", "7.0"])("has a tag checked as a standard structure in %s", async (version) => {
    expect(await found(MILITARY, {}, version)).toEqual([]);
    expect(await found(MILITARY, { extensions }, version)).toEqual(["invalid-date INDI._MILT.DATE"]);
  });

  test("wins over a schema's own URI, and documents the tag", async () => {
    const body = withSchema("2 TAG _MILT https://example.com/milt", `${MILITARY} | 1 _NAVY | 2 TYPE x`);
    const config = { extensions: { ...extensions, _NAVY: "INDI.EVEN" }, rules: { "undocumented-extension": "error" } };
    expect(await found(body, config)).toEqual(["invalid-date INDI._MILT.DATE"]);
  });

  test("takes both forms of a structure that 5.x writes in place or as a pointer", async () => {
    const body = "1 _CITE A letter | 1 _CITE @S1@ | 2 PAGE 3 | 1 _CITE @I1@ | 0 @S1@ SOUR | 1 TITL Register";
    expect(await found(body, { extensions: { _CITE: "INDI.SOUR" } }, "5.5.1")).toEqual(["pointer-type INDI._CITE"]);
  });

  test("leaves a house rule to match paths as the file writes them, once", async () => {
    const houseRules = [
      { name: "standard", at: "EVEN.TYPE", forbid: true },
      { name: "own", at: ["_MILT", "EVEN"], require: "PLAC" },
    ];
    expect(await found("1 _MILT | 2 TYPE Navy", { extensions, houseRules })).toEqual(["house/own INDI._MILT"]);
  });

  test.each([
    [{ _MILT: "INDI.EVNE" }, 'did you mean "INDI.EVEN"?'],
    [{ MILT: "INDI.EVEN" }, "begins with an underscore"],
    [{ _MILT: "INDI._NAVY" }, "name a standard structure"],
  ])("%j is refused: %s", async (stated, message) => {
    await expect(lint(file("1 SEX F"), { config: { extensions: stated } })).rejects.toThrow(message);
  });

  test.each([
    ["2 TAG _X https://example.com/x", "1 SEX _X | 1 RESN LOCKED, _Y", ["INDI.RESN"]],
    [
      "2 TAG _CAL https://example.com/cal",
      "1 BIRT | 2 DATE _CAL 3 _MONTH 12 | 1 DEAT | 2 DATE _OTHER 12",
      ["INDI.BIRT.DATE", "INDI.DEAT.DATE"],
    ],
    ["2 TAG _X https://gedcom.io/terms/v7/MILT", "1 _X a", ["HEAD.SCHMA.TAG"]],
    [
      "2 TAG _X https://gedcom.io/terms/v7/enum-WITN | 2 TAG _Y https://gedcom.io/terms/v7/month-COMP | 2 TAG _Z https://gedcom.io/terms/v7/PHRASE",
      "1 _Z a",
      [],
    ],
  ])("undocumented-extension, with %s, sees in %s: %j", async (tags, body, paths) => {
    const config = { rules: { "undocumented-extension": "error" } };
    expect(await found(withSchema(tags, body), config)).toEqual(paths.map((path) => `undocumented-extension ${path}`));
  });
});

test("the library's rules are plain data, which the command prints too", () => {
  expect(JSON.parse(gedcom("rules --format json").stdout)).toStrictEqual(rules);
  expect(rules.find(({ name }) => name === "long-life")).toMatchObject({
    group: "improbable",
    severity: "warning",
    effect: "mistake",
  });
});
