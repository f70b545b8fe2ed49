import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path/posix";
import { expect, test } from "vitest";
import { tagsIn } from "../src/dialects/lookup.js";
import { PROGRAM_TAGS } from "../src/dialects/tags.js";
import { RULE_GROUPS } from "../src/rules/index.js";
import { ROOT } from "./helpers.js";

const ORDER =
  "io encoding syntax values grammar dialects tree check rules convert subset diff redact extract gedzip api report node web cli index.ts browser.ts".split(
    " ",
  );
const FORBIDDEN = {
  convert: ["check", "rules"],
  diff: ["check", "rules"],
  redact: ["check", "rules"],
  web: ["node"],
  "browser.ts": ["node", "cli"],
};

const paths = readdirSync(`${ROOT}/src`, { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"));
const textOf = (path) => readFileSync(`${ROOT}/src/${path}`, "utf8");
const folderOf = (path) => path.split("/")[0];
const imports = new Map(
  paths.map((path) => [
    path,
    [...textOf(path).matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g)].map(([, target]) =>
      normalize(join(dirname(path), `${target}.ts`)),
    ),
  ]),
);
const pairs = [...imports].flatMap(([path, targets]) => targets.map((target) => [path, target]));

test("each folder imports only from those before it", () => {
  expect(paths.filter((path) => !ORDER.includes(folderOf(path)))).toEqual([]);
  const isWrong = ([from, to]) => ORDER.indexOf(to) > ORDER.indexOf(from) || FORBIDDEN[from]?.includes(to);
  expect(pairs.filter((pair) => isWrong(pair.map(folderOf)))).toEqual([]);
});

test("no rule sees the store", () => {
  expect(pairs.filter(([from, to]) => to.startsWith("tree/store/") && folderOf(from) === "rules")).toEqual([]);
  expect(
    paths.filter((path) => folderOf(path) === "rules" && /\.store\b|\d+Array\b(?!\(Array)/.test(textOf(path))),
  ).toEqual([]);
});

test("only dialects/ names a program's own tag", () => {
  const tags = new Set(PROGRAM_TAGS.flatMap(tagsIn));
  const named = (path) => [...textOf(path).matchAll(/(?<![\w.])_\??[A-Z_]+/g)].map(([tag]) => tag.replace("?", ""));
  const others = paths.filter((path) => folderOf(path) !== "dialects");
  expect(
    others.flatMap((path) =>
      named(path)
        .filter((tag) => tags.has(tag))
        .map((tag) => `${path} ${tag}`),
    ),
  ).toEqual([]);
});

test("no files import each other in a circle, even for types", () => {
  const [done, circles] = [new Set(), []];
  const visit = (path, trail) => {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(" → "));
    else if (!done.has(path)) for (const target of imports.get(path)) visit(target, [...trail, path]);
    done.add(path);
  };
  for (const path of paths) visit(path, []);
  expect(circles).toEqual([]);
});

test("only node/ and cli/ use Node, and only cli/ prints or reads the environment", () => {
  expect(
    paths.filter((path) => !/^(node|cli)\//.test(path) && /"node:|\bBuffer\b|\bprocess\.\w/.test(textOf(path))),
  ).toEqual([]);
  expect(
    paths.filter((path) => folderOf(path) !== "cli" && /\bconsole\.|process\.(env|exit|std)/.test(textOf(path))),
  ).toEqual(["browser.ts"]);
  // That is how a browser has a library warn of an unknown option.
  expect(textOf("browser.ts").match(/\bconsole\.\w+|process\./g)).toEqual(["console.warn"]);
});

test("each rule has a file of its name, in the folder of its group", () => {
  const folders = ["validity", "impossible", "improbable", "tidiness", "opt-in"];
  const expected = RULE_GROUPS.flatMap(({ rules }, at) => rules.map(({ name }) => `rules/${folders[at]}/${name}.ts`));
  expect(paths.filter((path) => /^rules\/(?!shared)[\w-]+\/(?!index)/.test(path)).sort()).toEqual(expected.sort());
});
