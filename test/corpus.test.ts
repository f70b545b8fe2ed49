import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { isCode } from "../src/dialects/bookkeeping.js";
import { convert, read, validate } from "../src/index.js";
import { Structure } from "../src/syntax/structure.js";
import { fixed } from "./fuzz/invariants.js";
import { BIN, CORPUS, convertSoundly, corpus, describeShared, errorsOf, folderWith, SHARED } from "./helpers.js";

/** Gives "" if a shared tool is content, and else what it printed. */
function tool(name, ...args) {
  return new Promise((resolve) =>
    execFile(join(SHARED, "tools", name), args, (error, stdout) => resolve(error ? `${error}${stdout}` : "")),
  );
}

const judge = (verb, output, ...before) =>
  tool("judge", verb, ...before, join(folderWith({ "out.ged": output }), "out.ged"));
const expectContent = async (...verdicts) => expect((await Promise.all(verdicts)).join("")).toBe("");

async function* structuresOf(input) {
  for await (const record of read(input)) {
    const open = [record];
    for (const structure of open) {
      open.push(...structure.children);
      yield structure;
    }
  }
}

describeShared("corpus.tsv", () => {
  test("has a row for each file", () => {
    const files = readdirSync(join(SHARED, "corpus"), { recursive: true }).filter((name) => /\.(ged|gdz)$/.test(name));
    expect(CORPUS.map(([path]) => path).sort()).toEqual(files.sort());
  });

  test.each(CORPUS)("is true of %s", async (path, ...row) => {
    const { version, encoding, people, counts } = await validate(join(SHARED, "corpus", path));
    expect([version, encoding, people, counts.error, counts.warning].map(String)).toEqual(row);
  });
});

describeShared("text", () => {
  test("comes out as it went in, in every encoding and under every header", async () => {
    const { stdout } = await promisify(execFile)(join(SHARED, "tools/encodings"), [BIN]);
    const total = (word) => [...stdout.matchAll(RegExp(`(\\d+) ${word}`, "g"))].reduce((sum, [, n]) => sum + +n, 0);
    expect(total("right")).toBeGreaterThan(300);
    expect(total("misread")).toBe(0);
    expect(total("warned")).toBeLessThanOrEqual(12);
  }, 600_000);
});

describeShared("FamilySearch's 7.0 files", () => {
  test.each(corpus("official-7.0"))("%s is valid, but for one known pointer", async (name, path) => {
    expect((await errorsOf(path)).map(({ line }) => line)).toEqual(name === "extensions.ged" ? [64] : []);
  });

  test.each(corpus("official-7.0").filter(([name]) => name.endsWith(".ged")))(
    "%s goes down and comes back whole",
    async (_, path) => {
      for (const to of ["5.5.1", "5.5.2"]) {
        const back = await convertSoundly(await convertSoundly(path, to));
        await expectContent(judge("valid", back), judge("kept", back, path));
      }
    },
  );
});

describeShared("other programs", () => {
  test.each(["familyorigins-washington", "familyhistorian", "ancestris-bourbon"])(
    "Gramps gets no less from our copies of %s",
    async (name) => {
      const path = join(SHARED, `corpus/real/${name}.ged`);
      const folder = folderWith({
        "direct.ged": await convertSoundly(path, "5.5.1"),
        "around.ged": await convertSoundly(await convertSoundly(path), "5.5.1"),
      });
      await expectContent(tool("gramps-view", path, join(folder, "direct.ged"), join(folder, "around.ged")));
    },
  );

  test("what only an extension holds of maximal70.ged is technical", async () => {
    const alone = new Set();
    for await (const record of read(await convertSoundly(join(SHARED, "corpus/official-7.0/maximal70.ged"), "5.5.1"))) {
      const [shown, kept] = [[], []];
      const visit = ({ tag, value, children }, above) => {
        const path = [...above, tag];
        const start = path.findIndex((each) => each.startsWith("_G7_") && each !== "_G7_HELP");
        if (start >= 0 && !/_G7_(END|FROM|TAG_WAS|VOID)$/.test(tag))
          kept.push([
            path
              .slice(start === path.length - 1 && tag === "_G7_VALUE" ? -2 : start)
              .join(".")
              .replaceAll("_G7_", ""),
            value,
          ]);
        else if (!path.some((each) => each.startsWith("_"))) shown.push(value);
        for (const child of children) visit(child, path);
      };
      visit(record, []);
      const text = shown.join("\n").toLowerCase();
      // A coded value is shown by its name.
      for (const [path, value] of kept)
        if (!text.includes(value.toLowerCase()) && !/(ROLE|NO)$/.test(path)) alone.add(path);
    }
    expect(
      [...alone].filter((path) => !/(^|\.)(CROP|MIME|LANG|SCHMA|SDATE|EXID|UID|QUAY|FORM|TIME|CREA)(\.|$)/.test(path)),
    ).toEqual([
      // The coded value OTHER, the URI of an identifier, and two spellings of a media file's path.
      "TYPE",
      "FILE.VALUE",
      "TRAN",
    ]);
  });
});

describeShared("older files", () => {
  test.each(["real", "more", "real-7.0", "pairs/5", "encodings"].flatMap(corpus))(
    "%s becomes valid 7.0, and loses nothing",
    async (_, path) => {
      const output = await convertSoundly(path);
      // The judge takes &nbsp; for a word, but 7.0 has an exporter write it as its character ("MIME").
      const lost = await judge("kept", output, path);
      expect(lost.replace(/^Error: Command failed: .*\n(\d+: \S+ lost 'nbsp'\n)+$/, "")).toBe("");
      await expectContent(judge("valid", output));
      const { findings } = await validate(output);
      expect(
        findings.filter(({ rule, message }) => rule === "empty-structure" || /repeated spaces/.test(message)),
      ).toEqual([]);
    },
  );

  test.each(["real", "real-7.0"].flatMap(corpus))(
    "%s becomes valid 5.5.1 and 5.5.2, and loses nothing",
    async (_, path) => {
      const outputs = [await convertSoundly(path, "5.5.1"), await convertSoundly(path, "5.5.2")];
      await expectContent(...outputs.map((output) => judge("kept", output, path)));
    },
  );

  test.each(corpus("real"))("--fix on %s loses nothing, adds no error and settles", async (_, path) => {
    const original = readFileSync(path);
    const once = await fixed(original);
    expect((await validate(once)).counts.error).toBeLessThanOrEqual((await validate(original)).counts.error);
    expect((await fixed(once)).equals(once)).toBe(true);
    if (!once.equals(original)) await expectContent(judge("kept", once, path));
  });

  test("at least 98% of dates with a year stay dates, and at most 3% of lines become extensions", async () => {
    const totals = [
      { dates: 0, extensions: 0, lines: 0 },
      { dates: 0, extensions: 0, lines: 0 },
    ];
    for (const [, path] of corpus("real")) {
      const known = new Set();
      for (const [side, input] of [path, (await convert(path, { to: "7.0" })).bytes].entries()) {
        const [hidden, stamps] = [new Set(), new Set()];
        for await (const structure of structuresOf(input)) {
          const { tag, value, children } = structure;
          if (side === 0) known.add(tag);
          const isHidden =
            hidden.has(structure) || (tag.startsWith("_") && !known.has(tag) && !isCode(new Structure(tag.slice(1))));
          if (isHidden) for (const child of children) hidden.add(child);
          // A conversion adds these, from programs' own stamps.
          if (tag === "CHAN") for (const child of children) stamps.add(child);
          totals[side].lines++;
          if (isHidden) totals[side].extensions++;
          else if (tag === "DATE" && !stamps.has(structure) && /\d{3,4}/.test(value)) totals[side].dates++;
        }
      }
    }
    const [before, after] = totals;
    console.info(
      `dates: ${after.dates} of ${before.dates}; new extensions: ${after.extensions} of ${before.lines} structures`,
    );
    expect(after.dates / before.dates).toBeGreaterThanOrEqual(0.98);
    expect(after.extensions / before.lines).toBeLessThanOrEqual(0.03);
  });

  test("GEDitCOM's BLOB comes out as a file", async () => {
    const output = join(folderWith(), "out.gdz");
    const { media } = await convert(join(SHARED, "corpus/real/geditcom-all-tags-5.5.ged"), { to: "7.0", output });
    expect([media.packed, await errorsOf(output)]).toEqual([1, []]);
  });

  test("the cases from public bug reports hold", () => expectContent(tool("cases", join(SHARED, "cases.json"), BIN)));
});
