import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { activeRules } from "../../src/api/config.js";
import { listPeople } from "../../src/api/people.js";
import { CHANGES } from "../../src/convert/log/changes.js";
import { convert, extract, redact } from "../../src/index.js";
import { memorySource } from "../../src/io/source.js";
import { perform } from "../../src/web/tasks/perform.js";
import { limited } from "../../src/web/tasks/row-limit.js";
import { CORPUS, describeShared, file, SHARED } from "../helpers.js";

const TERMINAL =
  /.{0,40}((?<![\w-])--[a-z]{2}|\bgedcom (convert|lint|validate|redact|extract|diff)|\bconfig\b).{0,40}/g;

const run = async (task, bytes, name = "a.ged", more = {}) =>
  (await perform({ task, file: new File([bytes], name), reading: {}, ...more }, () => {})).outcome;
const saved = async (kind, options, bytes) =>
  Buffer.from(await (await run({ kind, options, savedAs: "b.ged", branch: "" }, bytes)).saved.arrayBuffer());

/** The page's own words. Only the quoted lines are sure to be the file's. */
function wordsOf({ body, list, doubts }) {
  const rows = new Set(list.rows.flatMap(({ message, help }) => [message, help]));
  return [body, ...rows, ...Object.values(list.data.kinds), JSON.stringify(doubts)].join("\n");
}

test("no heading of a group names a flag, a command or a config", () => {
  const headings = [
    ...activeRules({}, undefined).flatMap(({ rule }) => [rule.summary, rule.counted]),
    ...Object.values(CHANGES).map(([, message]) => message),
  ];
  expect(headings.length).toBeGreaterThan(100);
  expect(headings.join("\n").match(TERMINAL)).toBeNull();
});

test("a copy's options are passed on whole", async () => {
  const tree = file(
    "1 NAME Ada /Quill/ | 1 BIRT | 2 DATE 2001 | 1 NOTE Tall | 0 @I2@ INDI | 1 NAME Ren<E2>ee | 1 DEAT Y",
    "5.5",
  );
  for (const [kind, job, options] of [
    ["convert", convert, { encoding: "utf-8" }],
    ["redact", redact, { to: "7.0", keep: ["I1"], hide: ["I2"] }],
    ["extract", extract, { to: "5.5.2", ancestors: ["I1"], without: ["notes"] }],
  ])
    expect(await saved(kind, options, tree)).toEqual(Buffer.from((await job(tree, options)).bytes));
});

test("the list of changes counts apart what the summary does", async () => {
  const tree = file("1 BIRT | 1 DEAT | 1 BURI | 0 @I2@ INDI | 1 DEAT | 0 @I3@ INDI | 1 SEX F", "5.5.1");
  const { groups } = await convert(tree, { to: "7.0" });
  const bare = groups.filter(({ code }) => code === "bare-event");
  const { rows, data } = (await run({ kind: "convert", options: { to: "7.0" }, savedAs: "b.ged" }, tree)).list;
  expect(bare.length).toBe(3);
  for (const { message, count, review } of bare) {
    const listed = rows.filter(({ kind }) => data.kinds[kind].slice(1, -1) === message.slice(1));
    expect(listed.map(({ kind, level }) => [data.codes[kind], level === "review"])).toEqual(
      Array(count).fill(["bare-event", review]),
    );
  }
});

test("past the limit of a list, each kind keeps its first rows and its true count", () => {
  const rows = [...Array(300_005).fill({ kind: "many" }), ...Array(2001).fill({ kind: "late" }), { kind: "rare" }];
  const list = limited({ rows, data: {} });
  expect([list.rows.length, list.rows.at(-1).kind]).toEqual([302_001, "rare"]);
  expect(list.data.cutKinds).toEqual({
    many: { listed: 300_000, total: 300_005 },
    late: { listed: 2000, total: 2001 },
  });
});

test("a file whose bytes are not those that were checked is refused", async () => {
  const request = { task: { kind: "check" }, file: new File([file("1 NAME Ada")], "a.ged"), reading: {} };
  const { checksum } = await perform(request, () => {});
  await expect(run({ kind: "check" }, file("1 NAME Eve"), "a.ged", { checksum })).rejects.toMatchObject({
    code: "changed-meanwhile",
  });
});

test("people who share an identifier are chosen by name, and a copy in 7.0 gives each their own", async () => {
  const tree = file("1 NAME Ada | 0 @I1@ INDI | 1 NAME Eve | 0 @I2@ INDI | 1 NAME Eve | 0 INDI | 1 NAME Tom", "5.5.1");
  const wanted = async (bytes) => (await listPeople(memorySource(bytes), {})).map(({ wanted }) => wanted);
  expect(await wanted(tree)).toEqual(["Ada", "Eve", "@I2@", "Tom"]);
  const own = await wanted((await convert(tree, { to: "7.0" })).bytes);
  expect(new Set(own.filter((name) => name.startsWith("@"))).size).toBe(3);
});

test("a file with a merge conflict and a doubtful date is still checked", async () => {
  const tree = file(
    "1 BIRT | 2 DATE 2.11.1790 | 0 @I2@ INDI | <<<<<<< ours | 1 SEX F | ======= | 1 SEX M | >>>>>>> theirs",
  );
  expect((await run({ kind: "check" }, tree)).body).toContain("In a text editor, keep the right lines");
});

describeShared("on the corpus", () => {
  const paths = CORPUS.map(([path]) => path).filter((path) => !/queen|presidents/.test(path));

  test("no text names a flag, a command or a config", async () => {
    const tasks = [
      { kind: "check" },
      { kind: "convert", options: { to: "5.5.1", portable: true }, savedAs: "b.ged" },
      { kind: "redact", options: {}, savedAs: "b.ged" },
    ];
    const found = [];
    for (const path of paths) {
      const bytes = readFileSync(join(SHARED, "corpus", path));
      for (const task of bytes.length < 100_000 ? tasks : tasks.slice(0, 1)) {
        const words = await run(task, bytes, basename(path)).then(wordsOf, (error) => {
          expect([path, error.name]).toEqual([path, "GedcomError"]);
          return error.message;
        });
        found.push(...(words.match(TERMINAL) ?? []).map((text) => `${path}: ${text}`));
      }
    }
    expect(found).toEqual([]);
  });

  test("every finding of queen.ged is listed", async () => {
    const { body, list } = await run({ kind: "check" }, readFileSync(join(SHARED, "corpus/real/queen.ged")));
    const counts = /([\d,]+) errors, ([\d,]+) warnings, ([\d,]+) notices/.exec(body).slice(1);
    expect(list.rows.length).toBe(counts.reduce((sum, count) => sum + Number(count.replace(",", "")), 0));
    expect(list.rows.some(({ subject }) => subject.startsWith("William LONGESPEE"))).toBe(true);
  });
});
