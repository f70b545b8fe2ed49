import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { generatedDocs } from "../scripts/generated-docs.js";
import { createProgram } from "../src/cli/program.js";
import { lint } from "../src/index.js";
import { BIN, converted, ENV, file, folderWith, gedcom, ROOT } from "./helpers.js";

const textOf = (path) => readFileSync(join(ROOT, path), "utf8");
const blocks = (path, language) =>
  [...textOf(path).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, body]) => body);
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** A user's own project, with the samples in it and the package installed. */
function project(files = {}) {
  const folder = folderWith(files);
  cpSync(join(ROOT, "samples"), join(folder, "samples"), { recursive: true });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/gedcom-tools-cli"));
  return folder;
}

test.each(Object.entries(generatedDocs()))("%s is up to date; if not, run npm run docs", (path, text) => {
  expect(textOf(path)).toBe(text);
});

/** The blocks of one language in all pages, each with its page. */
const everyBlock = (language) => PAGES.flatMap((page) => blocks(page, language).map((block) => [page, block]));

test.each(everyBlock("console"))("a session in %s prints what it shows", (_, session) => {
  const cwd = project();
  for (const step of session.split(/^\$ gedcom /m).slice(1)) {
    const [command, ...shown] = step.split("\n");
    const { status, stdout, stderr } = gedcom(command, { cwd });
    expect(status).toBe(/faulty|export\.ged/.test(command) && !/^convert|--update-baseline/.test(command) ? 1 : 0);
    for (const passage of shown.join("\n").split("…\n")) expect(stdout + stderr).toContain(passage);
  }
});

test.each(blocks("README.md", "sh").flatMap((block) => block.match(/(?<=^gedcom ).*/gm) ?? []))(
  "the README's gedcom %s succeeds",
  (command) => {
    const tree = textOf("samples/clean.ged");
    const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    expect(gedcom(words, { cwd: folderWith({ "family.ged": tree, "last-year.ged": tree }) }).status).toBe(0);
  },
);

// A block of two columns is headed by the input's version and the command. Blank lines part its examples.
const SIDE_BY_SIDE = everyBlock("text").flatMap(([page, block]) => {
  const [heading, ...examples] = block.trimEnd().split("\n\n");
  const [, left, version, command] = /^(GEDCOM (\S+) +)(.*)$/.exec(heading) ?? [];
  if (!left) return [];
  const column = (example, ...range) =>
    example
      .split("\n")
      .map((line) => line.slice(...range).trim())
      .filter(Boolean)
      .join("\n");
  return examples.map((it) => [page, command, column(it, 0, left.length), column(it, left.length), version]);
});

test("the examples in two columns are found, on each page that has some", () => {
  const pages = PAGES.filter((page) => /^GEDCOM \S+ {2,}/m.test(textOf(page)));
  expect(pages).toContain("docs/conversion.md");
  expect([...new Set(SIDE_BY_SIDE.map(([page]) => page))]).toEqual(pages);
});

test.each(SIDE_BY_SIDE)("%s: %s on %j", (_, command, before, after, version) => {
  const cwd = folderWith({ "a.ged": file(before, version) });
  const { stdout } = gedcom(`${command} a.ged`, { cwd });
  const output = command.includes("--fix") ? readFileSync(join(cwd, "a.ged"), "utf8") : stdout;
  const records = output.split(/^(?=0 )/m).filter((record) => !/^\ufeff?0 (HEAD|TRLR|@\w+@ SUBM)/.test(record));
  expect(records.join("")).toBe(`${before.startsWith("1") ? "0 @I1@ INDI\n" : ""}${after}\n`);
});

const [, TYPED_DATES] = /^## Typed dates$(.*?)^## /ms.exec(textOf("docs/conversion.md"));

test.each([...TYPED_DATES.matchAll(/^\| `(.*?)` \| (?:`(.*?)`|text) \|/gm)].map(([, typed, date]) => [typed, date]))(
  "the typed date %s is read as the manual says",
  async (typed, date) => {
    const [, line] = (await converted(`1 BIRT | 2 DATE ${typed}`)).split(" | ");
    expect(line).toBe(date ? `2 DATE ${date}` : "2 DATE");
  },
);

test("the README's first command passes its sample, and CI runs its second", () => {
  const [first, second] = blocks("README.md", "sh")[0]
    .split("\n")
    .map((line) => line.replace(/ +#.*/, ""));
  expect(gedcom(first.split("bin/gedcom.js ")[1]).stdout).toContain("is valid: no findings");
  expect(textOf(".ci/run").split("\n")).toContain(second);
});

test.each(blocks("docs/library.md", "js"))("library example %# prints what it says", (code) => {
  const { stdout, stderr } = spawnSync(process.execPath, ["example.mjs"], {
    cwd: project({ "example.mjs": code }),
    env: ENV,
    encoding: "utf8",
  });
  expect(stdout + stderr).toBe([...code.matchAll(/^\/\/ → (.*\n)/gm)].map(([, line]) => line).join(""));
});

test("the example config passes lint and the JSON Schema, which refuses a wrong one", () => {
  const [config] = blocks("docs/configuration.md", "json");
  expect(gedcom("lint samples/clean.ged", { cwd: project({ "gedcom.config.json": config }) }).status).toBe(0);
  const check = new Ajv().compile(JSON.parse(textOf("docs/config.schema.json")));
  expect([check(JSON.parse(config)), check({ rules: { "long-life": "loud" } })]).toEqual([true, false]);
});

const RECIPES = [...textOf("docs/house-rules.md").matchAll(/^\| (.*?) \| `(\{.*\})` \| `(.*)` \|$/gm)];
const findingsOf = async (input, config) => (await lint(input, { config })).findings.map(({ rule }) => rule);

test("the recipes for house rules are found, and the JSON Schema takes them", () => {
  const houseRules = RECIPES.map(([, , rule]) => JSON.parse(rule));
  const check = new Ajv().compile(JSON.parse(textOf("docs/config.schema.json")));
  expect([houseRules.length, check({ houseRules, rules: { "house/seven": "warning" } })]).toEqual([5, true]);
});

test.each(RECIPES.map(([, ...cells]) => cells))(
  "the recipe “%s” reports its line, and no tree without it",
  async (_, text, shown) => {
    const rule = JSON.parse(text);
    const config = { houseRules: [rule] };
    const bad = shown.includes("VERS") ? file("1 SEX F", "5.5.1") : file(shown.replaceAll("` / `", " | "));
    expect([await findingsOf(bad, config), await findingsOf(file("1 SEX F"), config)]).toEqual([
      [`house/${rule.name}`],
      [],
    ]);
  },
);

test("the recipe for an exporter's tags checks those that it names, and reports the others", async () => {
  const config = JSON.parse(blocks("docs/house-rules.md", "json")[0]);
  const tree = file("1 _MILT | 2 TYPE Navy | 2 DATE 31 FOO 1916 | 1 _BOAT Heron");
  expect(await findingsOf(tree, config)).toEqual(["invalid-date", "undocumented-extension"]);
});

test("the problem matcher for VS Code reads each finding as the JSON report has it", () => {
  const { command, problemMatcher } = JSON.parse(blocks("docs/commands.md", "json")[0]);
  const { regexp, ...groups } = problemMatcher.pattern;
  const cwd = folderWith({
    "old trees/a.ged": file(
      "1 SEX F | 1 BIRT | 2 DATE 03 MAY 1700 | 1 DEAT | 2 DATE 1900 | 1 BURI | 2 DATE a:1:2: info: [b]",
    ),
  });
  const read = gedcom(command.replace("gedcom ", ""), { cwd })
    .stdout.trimEnd()
    .split("\n")
    .map((text) => Object.entries(groups).map(([field, group]) => [field, new RegExp(regexp).exec(text)?.[group]]));
  const [{ path, findings }] = JSON.parse(gedcom("lint -f json", { cwd }).stdout).files;
  expect(new Set(findings.map(({ severity }) => severity)).size).toBe(3);
  expect(read.map(Object.fromEntries)).toEqual(
    findings.map(({ line, column, severity, message, rule }) => ({
      file: path,
      line: `${line}`,
      column: `${column}`,
      severity,
      message,
      code: rule,
    })),
  );
});

test.skipIf(process.platform === "win32" || spawnSync("vim", ["--version"]).error)(
  "the recipe for Vim lists the findings of an unsaved buffer",
  () => {
    const cwd = folderWith({
      "my tree.ged": file("1 DEAT | 2 DATE 30 APR 1903"),
      ".vim/after/ftplugin/gedcom.vim": blocks("docs/commands.md", "vim")[0],
      gedcom: `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
    });
    chmodSync(join(cwd, "gedcom"), 0o755);
    const list = "call writefile([json_encode(map(getloclist(0), '[bufname(v:val.bufnr), v:val]'))], 'list.json')";
    const commands = ["filetype plugin on", "edit my\\ tree.ged", "%s/30 APR/31 APR/", "Lint", list, "quitall!"];
    spawnSync("vim", ["-Nnes", "-u", "NORC", "-i", "NONE", ...commands.flatMap((each) => ["-c", each])], {
      cwd,
      env: { ...ENV, HOME: cwd, PATH: `${cwd}:${ENV.PATH}` },
    });
    expect(JSON.parse(readFileSync(join(cwd, "list.json"), "utf8"))).toMatchObject([
      ["my tree.ged", { lnum: 6, col: 8, type: "e", text: "April has 30 days [invalid-date]" }],
    ]);
  },
);

test("every flag is in the manual", () => {
  for (const { long } of createProgram(() => {}).commands.flatMap(({ options }) => options)) {
    expect(textOf("docs/flags.md")).toMatch(new RegExp(`\`(-\\w, )?${long}\\b`));
  }
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = [...textOf(page).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return (
      !existsSync(join(ROOT, target)) ||
      (anchor && !new RegExp(`^#+ ${anchor.replaceAll("-", "[- ]")}$`, "im").test(textOf(target)))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
