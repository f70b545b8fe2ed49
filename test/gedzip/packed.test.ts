import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { convert, lint, validate } from "../../src/index.js";
import { errorsOf, file, folderWith, gedcom, zipOf } from "../helpers.js";

const TREE = file("1 OBJE | 2 FILE C:\\a.jpg | 3 FORM jpg", "5.5.1");
const naming = (path) => file(`0 @O1@ OBJE | 1 FILE ${path} | 2 FORM image/jpeg`);
const rulesOf = async (input) => (await validate(input)).findings.map(({ rule }) => rule);

/** Little-endian numbers, each as [value, bytes]. */
const numbers = (...fields) =>
  Buffer.from(fields.flatMap(([value, size]) => Array.from({ length: size }, (_, at) => (value / 256 ** at) & 255)));

/** A zip as other tools write it, with what yazl will not: any name, method and extra field. */
function rawZip(entries) {
  const [locals, directory] = [[], []];
  for (const { name, content, packed = content, method = 0, extra = Buffer.alloc(0) } of entries) {
    const sizes = [crc32(content), packed.length, content.length].map((value) => [value, 4]);
    const shared = numbers([21, 2], [0, 2], [method, 2], [0x210000, 4], ...sizes, [name.length, 2], [extra.length, 2]);
    const tail = [Buffer.from(name, "latin1"), extra];
    directory.push(
      numbers([0x02014b50, 4], [21, 2]),
      shared,
      numbers([0, 10], [Buffer.concat(locals).length, 4]),
      ...tail,
    );
    locals.push(numbers([0x04034b50, 4]), shared, ...tail, Buffer.from(packed));
  }
  const [start, middle, count] = [Buffer.concat(locals), Buffer.concat(directory), [entries.length, 2]];
  return Buffer.concat([
    start,
    middle,
    numbers([0x06054b50, 8], count, count, [middle.length, 4], [start.length, 4], [0, 2]),
  ]);
}

describe("a plain zip", () => {
  test("gives its one GEDCOM file, whatever macOS added, and is not held to GEDZIP's rules", async () => {
    const names = ["__MACOSX/x/._My Tree.GED", "x/._My Tree.GED", "META-INF/a"];
    const zip = await zipOf([...names.map((name) => [name, "x"]), ["x/My Tree.GED", TREE]]);
    expect(await validate(zip)).toEqual(await validate(TREE));
  });

  test("names the choices if it has several, and says if it has none", async () => {
    const two = await zipOf(["a.ged", "b/c.gedcom"].map((name) => [name, TREE]));
    await expect(validate(two)).rejects.toThrow(/2 GEDCOM files.*"a\.ged", "b\/c\.gedcom"/);
    await expect(validate(await zipOf([["a.txt", "x"]]))).rejects.toThrow("holds no GEDCOM file");
  });

  test("may call its 5.5.1 file gedcom.ged, which a .gdz may not", async () => {
    const zip = await zipOf([["gedcom.ged", TREE]]);
    expect(await rulesOf(new File([zip], "a.zip"))).toEqual(await rulesOf(TREE));
    expect(await rulesOf(new File([zip], "a.gdz"))).toContain("archive-entry");
  });

  test("has the media beside its file", async () => {
    const config = { rules: { "missing-media": "error" } };
    const errorsWith = async (name) =>
      (
        await lint(
          await zipOf([
            ["x/a.ged", naming("a.jpg")],
            [name, "image"],
          ]),
          { config },
        )
      ).counts.error;
    expect([await errorsWith("x/a.jpg"), await errorsWith("x/b.jpg")]).toEqual([0, 1]);
  });
});

describe("a gzip", () => {
  test("is read, at any size", async () => {
    const large = file(
      Array.from({ length: 30_000 }, (_, at) => `0 @N${at}@ SNOTE ${randomBytes(60).toString("hex")}`).join("\n"),
    );
    expect(await validate(gzipSync(TREE))).toEqual(await validate(TREE));
    expect((await convert(gzipSync(large), { to: "7.0" })).bytes.equals(large)).toBe(true);
  });

  test("that is cut short, has a wrong checksum or holds a tar is named", async () => {
    const whole = gzipSync(TREE);
    await expect(validate(whole.subarray(0, -12))).rejects.toThrow("damaged or incomplete");
    whole[whole.length - 6] ^= 1;
    await expect(validate(whole)).rejects.toThrow("damaged or incomplete");
    await expect(validate(gzipSync(`${"\0".repeat(257)}ustar\0\n${TREE}`))).rejects.toThrow("tar archive");
  });
});

describe.each([
  ["a.zip", (bytes) => zipOf([["tree.ged", bytes]])],
  ["a.ged.gz", gzipSync],
])("%s", (name, pack) => {
  test("is held to the limit on packing", async () => {
    await expect(validate(await pack(Buffer.alloc(17 * 2 ** 20, "\n")))).rejects.toThrow("500 to 1");
  });

  test("is never fixed in place, and what is made of it is named .ged", async () => {
    const bytes = await pack(file("1 sex F | 1 BIRT | 2 DATE 31 APR 1903"));
    const cwd = folderWith({ [name]: bytes });
    expect(gedcom(["lint", "--fix", name], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("unpack it"),
    });
    expect(readFileSync(join(cwd, name))).toEqual(bytes);
    expect(gedcom(["validate", name], { cwd }).stdout).toMatch(/next: gedcom convert .* -o a-for-import\.ged /);
    gedcom(`convert --to 7.0 ${name} --out-dir new`, { cwd });
    expect(readdirSync(join(cwd, "new"))).toEqual(["a.ged"]);
  });
});

describe("an entry", () => {
  const gedzip = (path, entry) =>
    rawZip([
      { name: "gedcom.ged", content: naming(path) },
      { content: "image", ...entry },
    ]);

  test("is named by its Unicode path field", async () => {
    const real = Buffer.from("東.jpg");
    const extra = Buffer.concat([numbers([0x7075, 2], [5 + real.length, 2], [1, 1], [crc32("_.jpg"), 4]), real]);
    expect(await rulesOf(gedzip("%E6%9D%B1.jpg", { name: "_.jpg", extra }))).toEqual([]);
  });

  test.each([
    ["media/a.jpg", "media\\a.jpg", /backslashes/],
    ["Zo%C3%AB.jpg", "Zo\x89.jpg", /not in UTF-8/],
  ])("that is %s only to a lenient reader is reported, and convert mends it", async (path, name, message) => {
    const zip = gedzip(path, { name });
    expect((await validate(zip)).findings).toMatchObject([
      { rule: "archive-entry", severity: "error", message: expect.stringMatching(message) },
    ]);
    const output = join(folderWith(), "a.gdz");
    expect((await convert(zip, { to: "7.0", output })).media).toEqual({ packed: 1, missing: [], leftBehind: [] });
    expect(await rulesOf(output)).toEqual([]);
  });

  test("may be in UTF-8 without the flag that says so", async () => {
    expect(await rulesOf(gedzip("Zo%C3%AB.jpg", { name: "Zo\xc3\xab.jpg" }))).toEqual([]);
  });

  test("may not lead outside", async () => {
    for (const name of ["..\\a.jpg", "__MACOSX/../../a.jpg"])
      expect(await rulesOf(gedzip("https://example.com/a.jpg", { name }))).toEqual(["archive-entry"]);
  });

  test.each([
    ["Zoë.jpg", "Zoe\u0308.jpg"],
    ["Zoe\u0308.jpg", "Zoë.jpg"],
  ])("with its accents in the other form is reported, and is carried over", async (path, name) => {
    const zip = await zipOf([
      ["gedcom.ged", naming(encodeURI(path))],
      [name, "image"],
      [`__MACOSX/._${name}`, "x"],
    ]);
    expect(await rulesOf(zip)).toEqual(["archive-media"]);
    const output = join(folderWith(), "a.gdz");
    expect((await convert(zip, { to: "7.0", output })).media).toEqual({ packed: 1, missing: [], leftBehind: [] });
    expect(await errorsOf(output)).toEqual([]);
  });

  test("in Deflate64 is read", async () => {
    const content = Buffer.from(`0 HEAD\n1 GEDC\n2 VERS 7.0\n0 @N1@ SNOTE ${"x".repeat(1001)}\n0 TRLR\n`);
    const bits = (value, size) => value.toString(2).padStart(size, "0");
    const reversed = (text) => [...text].reverse().join("");
    const literals = (text) => [...Buffer.from(text)].map((byte) => bits(0x30 + byte, 8)).join("");
    const [before, after] = String(content).split(/(?<=x)x+/);
    // One block with fixed codes. Length code 285 takes 16 more bits, as it does only in Deflate64.
    const stream = `110${literals(before)}11000101${reversed(bits(1000 - 3, 16))}00000${literals(after)}0000000`;
    const packed = Buffer.from(stream.match(/.{1,8}/g).map((byte) => Number.parseInt(reversed(byte), 2)));
    const { bytes } = await convert(rawZip([{ name: "a.ged", content, packed, method: 9 }]), { to: "7.0" });
    expect(String(bytes)).toBe(`\ufeff${content}`);
  });

  test("in a method that cannot be read is not called damaged", async () => {
    await expect(validate(rawZip([{ name: "a.ged", content: TREE, method: 14 }]))).rejects.toThrow(
      /^"a.ged" is packed with LZMA/,
    );
  });
});
