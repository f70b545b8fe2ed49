import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { crc32 } from "node:zlib";
import { describe, expect, test } from "vitest";
import { entriesHolding } from "../../src/gedzip/archive.js";
import { openArchive } from "../../src/gedzip/read.js";
import { convert, validate } from "../../src/index.js";
import { memorySource } from "../../src/io/source.js";
import { errorsOf, file, folderWith, gedcom, ROOT, zipOf } from "../helpers.js";

const media = (path, version = "7.0") =>
  file(`0 @O1@ OBJE | 1 FILE ${path} | 2 FORM ${version === "7.0" ? "image/jpeg" : "jpg"}`, version);
const DATASET = ["gedcom.ged", file("1 SEX F")];

describe("reading", () => {
  test.each([
    ["a%20%C3%AB.jpg", ["a ë.jpg"], []],
    ["https://example.com/a.jpg", [], []],
    ["A.jpg", ["a.jpg"], ["archive-media"]],
    ["file:///a.jpg", ["a.jpg"], ["archive-media"]],
    ["a.jpg", ["a.jpg", "a.jpg"], ["archive-entry"]],
    ["a.jpg", ["a.jpg", "../b.jpg"], ["archive-entry"]],
    ["a.jpg", ["a.jpg", "META-INF/x"], ["archive-entry"]],
  ])("FILE %s with the entries %j has %j", async (path, names, rules) => {
    const archive = await zipOf([["gedcom.ged", media(path)], ...names.map((name) => [name, "image"])]);
    expect((await validate(archive)).findings.map(({ rule }) => rule)).toEqual(rules);
  });

  test("an entry with percent escapes holds a file only where none has the right name", () => {
    const entries = ["a b.jpg", "a%20b.jpg", "c%20d.jpg", "Zoe\u0308.jpg", "e.jpg"].map((name) => ({ name }));
    const held = entriesHolding(["a b.jpg", "c d.jpg", "Zoë.jpg", "lost.jpg"], entries);
    expect(held.map(({ name }) => name)).toEqual(["a b.jpg", "c%20d.jpg", "Zoe\u0308.jpg"]);
  });

  test("zip64 is read", async () => {
    expect(await validate(await zipOf([DATASET], { forceZip64Format: true }))).toMatchObject({
      people: 1,
      findings: [],
    });
  });

  test("a plain zip that is called .gdz, a damaged one and an encrypted one are each named", async () => {
    await expect(validate(new File([await zipOf([["tree.ged", "x"]])], "a.gdz"))).rejects.toThrow(
      /plain zip archive.*tree\.ged/,
    );
    const whole = await zipOf([DATASET], { compress: false });
    await expect(validate(whole.subarray(0, -30))).rejects.toThrow("damaged or incomplete");
    await expect(validate(Buffer.from(whole.toString("latin1").replace("SEX F", "SEX M"), "latin1"))).rejects.toThrow(
      "checksum",
    );
    const locked = await zipOf([DATASET]);
    locked[locked.indexOf("PK\x01\x02") + 8] |= 1;
    await expect(validate(locked)).rejects.toThrow(/encrypted/);
  });

  test("a dataset packed tighter than 500 to 1 is refused", async () => {
    await expect(validate(await zipOf([["gedcom.ged", Buffer.alloc(17 * 2 ** 20, "\n")]]))).rejects.toThrow("500 to 1");
  });

  test("converting to a .ged names the media that stay behind", async () => {
    const cwd = folderWith({
      "a.gdz": await zipOf([
        ["gedcom.ged", media("a.jpg")],
        ["a.jpg", "image"],
      ]),
    });
    expect(gedcom("convert --to 7.0 a.gdz -o a.ged", { cwd }).stderr).toMatch(/left behind.*\n +- a\.jpg/);
  });
});

describe("writing", () => {
  async function pack(folder, input = join(folder, "tree/a.ged"), options = {}) {
    const output = join(folder, "out.gdz");
    const result = await convert(input, { to: "7.0", output, force: true, ...options });
    expect(await errorsOf(output)).toEqual([]);
    const entries = {};
    for (const { name, chunks } of (await openArchive(memorySource(readFileSync(output)))).entries) {
      entries[name] = String(Buffer.concat(await Readable.from(chunks()).toArray()));
    }
    const { "gedcom.ged": dataset, ...packed } = entries;
    return { output, dataset, packed, missing: result.media.missing, leftBehind: result.media.leftBehind };
  }

  test("packs local media, stores what is compressed, and gives the same bytes each time", async () => {
    const image = "image".repeat(100);
    const folder = folderWith({ "tree/a.ged": media("pics\\old mill.jpg", "5.5.1"), "tree/pics/old mill.jpg": image });
    const { output, dataset, packed } = await pack(folder);
    expect(packed).toEqual({ "pics/old mill.jpg": image });
    expect(dataset).toContain("1 FILE pics/old%20mill.jpg");
    const first = readFileSync(output);
    expect(first.includes(image)).toBe(true);
    expect(readFileSync((await pack(folder)).output)).toEqual(first);
  });

  test.skipIf(spawnSync("unzip").error)("passes unzip -t", async () => {
    const { output } = await pack(folderWith({ "tree/a.ged": media("a.jpg"), "tree/a.jpg": "image" }));
    expect(spawnSync("unzip", ["-t", output]).status).toBe(0);
  });

  /** An archive with a stored file from the disk, one carried over, an empty one and a deflated one. */
  async function mixedArchive() {
    const paths = ["a.jpg", "b.png", "c.jpg", "d.txt"];
    const dataset = file(paths.map((path, at) => `0 @O${at}@ OBJE | 1 FILE ${path} | 2 FORM image/jpeg`).join(" | "));
    const folder = folderWith({ "a.jpg": randomBytes(200_000), "c.jpg": "", "d.txt": "text" });
    const input = await zipOf([
      ["gedcom.ged", dataset],
      ["b.png", "image"],
    ]);
    return (await pack(folder, input, { mediaDir: folder })).output;
  }

  test("gives a stored entry its size and checksum before its bytes", async () => {
    const bytes = readFileSync(await mixedArchive());
    const header = bytes.indexOf("b.png") - 30;
    const [flags, method] = [6, 8].map((at) => bytes.readUInt16LE(header + at));
    expect([flags & 8, method]).toEqual([0, 0]);
    expect([14, 18, 22].map((at) => bytes.readUInt32LE(header + at))).toEqual([crc32("image"), 5, 5]);
  });

  test.skipIf(spawnSync("javac", ["-version"]).status !== 0)(
    "is read by Java's ZipInputStream",
    { timeout: 60_000 },
    async () => {
      const cwd = folderWith({
        "Sizes.java": `public class Sizes { public static void main(String[] paths) throws Exception {
        var zip = new java.util.zip.ZipInputStream(new java.io.FileInputStream(paths[0]));
        for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry())
          System.out.print(entry.getName() + " " + zip.readAllBytes().length + ";");
      } }`,
      });
      expect(spawnSync("java", ["Sizes.java", await mixedArchive()], { cwd, encoding: "utf8" })).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/^gedcom.ged \d+;b.png 5;a.jpg 200000;c.jpg 0;d.txt 4;$/),
      });
    },
  );

  test("takes the media of a plain zip as if it were unpacked, and lists the rest", async () => {
    const paths = ["pics\\Old Mill.JPG", "C:\\Users\\Ada\\scans\\will.jpg", "..\\top.jpg", ".git/a.jpg", "lost.jpg"];
    const dataset = file(paths.map((path, at) => `0 @O${at}@ OBJE | 1 FILE ${path} | 2 FORM jpg`).join(" | "), "5.5.1");
    const names = ["x/pics/old mill.jpg", "x/scans/will.jpg", "top.jpg", "x/.git/a.jpg", "x/diary.txt"];
    const zip = await zipOf([["x/tree.ged", dataset], ...names.map((name) => [name, name])]);
    const { packed, missing, leftBehind } = await pack(folderWith(), zip);
    expect(packed).toEqual({
      "pics/Old Mill.JPG": names[0],
      "media/scans/will.jpg": names[1],
      "media/top.jpg": names[2],
    });
    expect([missing, leftBehind]).toEqual([paths.slice(3), names.slice(3)]);
  });

  test("gives an entry that has percent escapes its right name, and only validate minds them", async () => {
    const zip = await zipOf([
      ["gedcom.ged", media("Zo%C3%AB%201.jpg")],
      ["Zo%c3%ab%201.jpg", "image"],
    ]);
    expect((await validate(zip)).findings).toMatchObject([
      { rule: "archive-media", severity: "error", help: expect.stringContaining('rename the entry to "Zoë 1.jpg"') },
    ]);
    expect(await pack(folderWith(), zip)).toMatchObject({ packed: { "Zoë 1.jpg": "image" }, missing: [] });
    expect(Object.keys((await pack(folderWith(), zip)).packed)).toHaveLength(1);
  });

  test("prefers the entry with the right name, and keeps one whose name truly has a percent sign", async () => {
    const entries = [
      ["a b.jpg", "right"],
      ["a%20b.jpg", "other"],
    ];
    const zip = await zipOf([["gedcom.ged", media("a%20b.jpg")], ...entries]);
    expect((await pack(folderWith(), zip)).packed).toEqual(Object.fromEntries(entries));
    const both = file("0 @O1@ OBJE | 1 FILE a%20b.jpg | 2 FORM image/jpeg | 1 FILE a%2520b.jpg | 2 FORM image/jpeg");
    const { packed } = await pack(folderWith(), await zipOf([["gedcom.ged", both], entries[1]]));
    expect(packed).toEqual({ "a b.jpg": "other", "a%20b.jpg": "other" });
  });

  test("matches an old Windows path by its tail", async () => {
    const folder = folderWith({
      "tree/a.ged": media("C:\\Users\\Ada\\Pics\\Mill.JPG", "5.5.1"),
      "disk/pics/mill.jpg": "image",
    });
    expect((await pack(folder, undefined, { mediaDir: join(folder, "disk") })).packed).toEqual({
      "media/Pics/Mill.JPG": "image",
    });
  });

  test.each(["../secret.jpg", "FOLDER/secret.jpg", "link.jpg", ".hidden/a.jpg"])(
    "never packs %s, and lists it",
    async (path) => {
      const folder = folderWith({ "secret.jpg": "secret", "tree/.hidden/a.jpg": "secret" });
      symlinkSync(join(folder, "secret.jpg"), join(folder, "tree/link.jpg"));
      const named = path.replace("FOLDER", folder);
      const { packed, missing } = await pack(folder, media(named, "5.5.1"), { mediaDir: join(folder, "tree") });
      expect([packed, missing]).toEqual([{}, [named]]);
    },
  );

  test.each([
    ["5.4", "dot.gif"],
    ["5.5", "O1.gif"],
  ])("makes a file of a %s BLOB", async (version, name) => {
    expect((await pack(folderWith(), `${ROOT}/test/fixtures/all-${version}.ged`)).packed).toEqual({
      [`media/${name}`]: "GIF89a",
    });
  });

  test("joins chained BLOBs", async () => {
    const chain = file(
      "0 @O1@ OBJE | 1 FORM gif | 1 BLOB | 2 CONT FoZ4 | 1 OBJE @O2@ | 0 @O2@ OBJE | 1 FORM gif | 1 BLOB | 2 CONT C1ZV",
      "5.5",
    );
    expect((await pack(folderWith(), chain)).packed).toEqual({ "media/O1.gif": "GIF89a" });
  });
});
