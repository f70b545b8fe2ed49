import { readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { openArchive } from "../../src/gedzip/read.js";
import { convert, extract, read, redact, validate } from "../../src/index.js";
import { memorySource } from "../../src/io/source.js";
import { errorsOf, file, folderWith, gedcom, zipOf } from "../helpers.js";

const records = (paths, format = "jpg") =>
  paths.map((path, at) => `0 @O${at}@ OBJE | 1 FILE ${path} | 2 FORM ${format}`).join(" | ");
const treeOf = (paths) => file(records(paths), "5.5.1");
/** Each picture holds its own name, so that a test can tell which one arrived. */
const pictures = (names, folder = "") => names.map((name) => [folder + name, name]);
const diskWith = (entries) => realpathSync(folderWith(Object.fromEntries(entries)));

async function filesIn(input) {
  const files = [];
  const collect = ({ tag, value, children }) => (tag === "FILE" ? files.push(value) : children.forEach(collect));
  for await (const record of read(input)) collect(record);
  return files;
}

/** What each FILE of a GEDZIP leads to, and the names of its entries. */
async function unpack(path) {
  expect(await errorsOf(path)).toEqual([]);
  const held = new Map();
  for (const { name, chunks } of (await openArchive(memorySource(readFileSync(path)))).beside.files)
    held.set(name, String(Buffer.concat(await Readable.from(chunks()).toArray())));
  return { found: (await filesIn(path)).map((url) => held.get(decodeURIComponent(url))), names: [...held.keys()] };
}

async function packed(input, options = {}) {
  const output = join(folderWith(), "out.gdz");
  const { media } = await convert(input, { to: "7.0", output, ...options });
  return { ...(await unpack(output)), media };
}

const WAYS = {
  async "linked from a folder"(paths, names) {
    const mediaDir = join(diskWith(pictures(names, "photos/")), "photos");
    const { bytes } = await convert(treeOf(paths), { to: "5.5.1", portable: true, mediaDir });
    return (await filesIn(bytes)).map((path) => (path.startsWith(mediaDir) ? readFileSync(path, "utf8") : undefined));
  },
  async "packed from a folder"(paths, names) {
    return (await packed(treeOf(paths), { mediaDir: join(diskWith(pictures(names, "photos/")), "photos") })).found;
  },
  async "packed from a zip"(paths, names) {
    return (await packed(await zipOf([["photos/a.ged", treeOf(paths)], ...pictures(names, "photos/")]))).found;
  },
};

describe.each(Object.entries(WAYS))("a picture that is %s", (_, find) => {
  test.each([
    ["in any letter case", ["Pics\\Old Mill.JPG"], ["pics/old mill.jpg"], ["pics/old mill.jpg"]],
    ["with accents in either form", ["Zoë.jpg"], ["Zoe\u0308.jpg"], ["Zoe\u0308.jpg"]],
    ["by its name", ["C:\\Users\\Ada\\a.jpg"], ["a.jpg"], ["a.jpg"]],
    ["by the longest end of its path", ["C:\\Ada\\Quill\\a.jpg"], ["a.jpg", "Quill/a.jpg"], ["Quill/a.jpg"]],
    ["by a path that starts with the folder's own name", ["Photos\\a.jpg"], ["a.jpg"], ["a.jpg"]],
    ["for two spellings of one path", ["C:\\Ada\\a.jpg", "c:/ada/A.JPG"], ["a.jpg"], ["a.jpg", "a.jpg"]],
    ["by its own letter case first", ["a.JPG"], ["A.jpg", "a.JPG"], ["a.JPG"]],
    [
      "only for the path that ends most like it",
      ["C:\\x\\a.jpg", "C:\\photos\\a.jpg"],
      ["a.jpg"],
      [undefined, "a.jpg"],
    ],
    ["only for the path that leads to it", ["C:\\x\\a.jpg", "a.jpg"], ["a.jpg"], [undefined, "a.jpg"]],
  ])("is found %s", async (_, paths, names, wanted) => {
    expect(await find(paths, names)).toEqual(wanted);
  });

  test.each([
    ["two files differ only in case", ["a.jpg"], ["A.jpg", "a.JPG"]],
    ["two old paths share a name", ["C:\\Quill\\a.jpg", "C:\\Fenn\\a.jpg"], ["a.jpg"]],
    ["two old paths share an end", ["C:\\Quill\\scans\\a.jpg", "C:\\Fenn\\scans\\a.jpg"], ["scans/a.jpg"]],
    ["it is in another family's folder", ["C:\\Quill\\a.jpg"], ["Fenn/a.jpg", "Quill/b.jpg"]],
    ["a relative path names another folder", ["Quill/a.jpg"], ["a.jpg"]],
    ["only the end of its name fits", ["C:\\mill.jpg"], ["old mill.jpg"]],
    ["it is hidden", [".git/a.jpg"], [".git/a.jpg"]],
  ])("is not found where %s", async (_, paths, names) => {
    expect(await find(paths, names)).toEqual(paths.map(() => undefined));
  });
});

describe("--media-dir for a .ged", () => {
  const OLD = "C:\\Ada\\old mill.jpg";
  const disk = () => diskWith(pictures(["old mill.jpg"]));

  test.each([
    ["5.5.1", `1 OBJE | 2 FILE ${OLD} | 3 FORM jpg`],
    ["5.5", `1 OBJE | 2 FORM jpg | 2 FILE ${OLD}`],
    ["7.0", records(["file:///C:/Ada/old%20mill.jpg"], "image/jpeg")],
    ["7.0", records(["file://missing.invalid/old%20mill.jpg"], "image/jpeg")],
  ])("writes a path that opens in each version, from %s: %s", async (version, lines) => {
    const mediaDir = disk();
    const path = join(mediaDir, "old mill.jpg");
    for (const to of ["5.5.1", "7.0"]) {
      for (const portable of [false, true]) {
        const { bytes, media } = await convert(file(lines, version), { to, portable, mediaDir });
        expect(await filesIn(bytes)).toEqual([to === "7.0" ? pathToFileURL(path).href : path]);
        expect(await errorsOf(bytes)).toEqual([]);
        expect(media).toEqual({ packed: 0, linked: 1, missing: [], leftBehind: [] });
        expect(/_PATH .*old/.test(String(bytes))).toBe(!portable);
        expect(String((await convert(bytes, { to, portable, mediaDir })).bytes)).toBe(String(bytes));
      }
    }
  });

  test("leaves a path that opens, a web address and one that is not found, and lists the last", async () => {
    const paths = [join(disk(), "old mill.jpg"), "https://example.com/old%20mill.jpg", "C:\\lost.jpg"];
    const { bytes, media } = await convert(treeOf(paths), { to: "5.5.1", mediaDir: disk() });
    expect([await filesIn(bytes), media.missing]).toEqual([paths, ["C:/lost.jpg"]]);
  });

  test("links nothing through a link that leads out of the folder", async () => {
    const mediaDir = diskWith([]);
    symlinkSync(join(disk(), "old mill.jpg"), join(mediaDir, "old mill.jpg"));
    expect((await convert(treeOf([OLD]), { to: "5.5.1", mediaDir })).media.linked).toBe(0);
  });

  test("takes neither of two files that fit equally, in the tree's folder and the named one", async () => {
    const folder = diskWith([["a.ged", treeOf([OLD])], ...pictures(["old mill.jpg"])]);
    expect((await convert(join(folder, "a.ged"), { to: "5.5.1", mediaDir: disk() })).media.linked).toBe(0);
  });

  test("the command says what it linked and what it did not find", () => {
    const cwd = diskWith([["a.ged", treeOf([OLD, "lost.jpg"])], ...pictures(["photos/old mill.jpg"])]);
    const { stdout, stderr } = gedcom("convert --to 5.5.1 --portable a.ged --media-dir photos", { cwd });
    expect(stdout).toContain(`FILE ${join(cwd, "photos/old mill.jpg")}`);
    expect(stderr).toMatch(/1 media file linked\n.*1 media file not found.*\n +- lost\.jpg/);
  });

  test("is refused for no folder, for a change of encoding alone, and for a copy to publish", async () => {
    const [tree, mediaDir] = [treeOf([OLD]), disk()];
    await expect(convert(tree, { to: "7.0", mediaDir: join(mediaDir, "x") })).rejects.toThrow("cannot read");
    await expect(convert(tree, { to: "7.0", mediaDir: join(mediaDir, "old mill.jpg") })).rejects.toThrow(
      "not a folder",
    );
    await expect(convert(tree, { encoding: "utf-8", mediaDir })).rejects.toThrow("name a version");
    await expect(redact(tree, { mediaDir })).rejects.toThrow("write a .gdz");
  });
});

describe("an archive", () => {
  const gedzip = (urls, names, folder = "") =>
    zipOf([[`${folder}gedcom.ged`, file(records(urls, "image/jpeg"))], ...pictures(names, folder)]);

  test("a GEDZIP's own entries are found in the same way, and are not packed twice", async () => {
    const names = ["media/a.jpg", "media/b.jpg"];
    const { found, ...rest } = await packed(await gedzip(["Media/A.JPG", "file:///C:/Ada/b.jpg"], names));
    expect([found, rest]).toEqual([names, { names, media: { packed: 2, missing: [], leftBehind: [] } }]);
  });

  test("a .gdz with a wrapper folder is no GEDZIP, and converts to one", async () => {
    const wrapped = new File([await gedzip(["media/a.jpg"], ["media/a.jpg"], "My tree/")], "a.gdz");
    await expect(validate(wrapped)).rejects.toThrow(/not a GEDZIP.*convert/);
    expect(await packed(wrapped)).toMatchObject({ found: ["media/a.jpg"], names: ["media/a.jpg"] });
  });

  test("a plain zip's media are listed when they stay behind", async () => {
    const zip = await zipOf([["x/a.ged", treeOf(["a.jpg"])], ...pictures(["x/a.jpg"])]);
    expect((await convert(zip, { to: "5.5.1" })).media.leftBehind).toEqual(["x/a.jpg"]);
  });

  const twoPeople = (first, second) =>
    file(`1 OBJE @O0@ | 0 @I2@ INDI | 1 NAME Odo // | 1 OBJE @O1@ | ${records([first, second])}`, "5.5.1");

  test("a branch lists only its own media as left behind", async () => {
    const zip = await zipOf([["a.ged", twoPeople("a.jpg", "C:\\B.jpg")], ...pictures(["a.jpg", "b.jpg"])]);
    expect((await extract(zip, { ancestors: ["@I2@"] })).media.leftBehind).toEqual(["b.jpg"]);
  });

  test("a branch gets no picture that may be that of someone left out", async () => {
    const zip = await zipOf([["a.ged", twoPeople("C:\\Ada\\a.jpg", "C:\\Odo\\a.jpg")], ...pictures(["a.jpg"])]);
    const output = join(folderWith(), "out.gdz");
    await extract(zip, { ancestors: ["@I2@"], output });
    expect(await unpack(output)).toEqual({ found: [undefined], names: [] });
  });
});
