import { readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { convert, diff, extract, GedcomError, lint, read, redact, validate, write } from "../../src/index.js";
import { file, folderWith } from "../helpers.js";

const TREE = file("1 NAME Ada /Quill/ | 1 DEAT Y | 0 @I2@ INDI | 1 NAME Bo /Fenn/ | 0 @I3@ INDI | 1 NAME Bo /Fenn/");

describe("a GedcomError", () => {
  const taken = () => join(folderWith({ "a.ged": "" }), "a.ged");
  test.each([
    ["invalid-argument", () => convert(TREE, { to: "6.0" }), "the option to must be one of 7.0, 5.5.1, 5.5.2"],
    ["invalid-argument", () => extract(TREE, {}), "with the option ancestors"],
    ["invalid-argument", () => convert(TREE, { to: "5.5.1", output: "a.gdz" }), 'use the option to: "7.0"'],
    ["invalid-config", () => lint(TREE, { config: { rulez: {} } }), "rules"],
    ["not-gedcom", () => diff(TREE, Buffer.from("%PDF")), "the new file: not a GEDCOM file"],
    ["invalid-archive", () => validate(gzipSync(TREE).subarray(0, 40)), "damaged"],
    ["cannot-read", () => validate(join(folderWith(), "none.ged")), "no such file"],
    ["cannot-write", () => convert(TREE, { to: "7.0", output: join(folderWith(), "no/a.ged") }), "cannot write"],
    ["output-exists", () => redact(TREE, { output: taken() }), "use the option force"],
    ["unknown-person", () => redact(TREE, { hide: ["Cy Marsh"] }), "no one"],
    ["ambiguous-person", () => extract(TREE, { ancestors: ["Bo Fenn"] }), "fits 2 people"],
    ["merge-conflict", () => redact(file("1 SEX F | <<<<<<< a | 1 SEX M | ======= | >>>>>>> b")), "conflict"],
  ])("has the code %s, and names no flag", async (code, job, words) => {
    const error = await job().catch((thrown) => thrown);
    expect([error instanceof GedcomError, error.code]).toEqual([true, code]);
    expect(error.message).toContain(words);
    expect(error.message).not.toMatch(/--\w/);
  });

  test("can still be made from a message alone", () => {
    expect(new GedcomError("no")).toMatchObject({ name: "GedcomError", message: "no", code: "failed" });
  });
});

describe("an unknown option", () => {
  function warnings() {
    const spy = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => spy.mockRestore());
    return () => spy.mock.calls.map(([message]) => message);
  }

  test("gets a warning with the nearest name, and the job is done", async () => {
    const warned = warnings();
    expect((await convert(TREE, { to: "7.0", dateOrdre: "dmy" })).to).toBe("7.0");
    await redact(TREE, { colour: true });
    expect(warned()).toEqual([
      "convert has no option dateOrdre; did you mean dateOrder?",
      expect.stringContaining("colour"),
    ]);
  });

  test.each(["hidden", "Hide", "hidePeople", "year", "withOut"])(
    "is an error in redact if it is as near as %s",
    async (name) => {
      await expect(redact(TREE, { [name]: ["Ada Quill"] })).rejects.toMatchObject({ code: "invalid-argument" });
    },
  );

  test("has no effect, even if the command has one of that name", async () => {
    warnings();
    const report = await validate(file("1 EXID 1 | ".repeat(20).concat("1 SEX F")), {
      isTalliedOnly: true,
      fingerprints: true,
    });
    expect([report.findings.length, report.findings[0].fingerprint, report.tallies]).toEqual([
      20,
      undefined,
      undefined,
    ]);
  });
});

describe("a signal", () => {
  const LARGE = file(
    Array.from({ length: 6000 }, (_, at) => `0 @I${at}@ INDI | 1 DEAT Y | 1 NOTE ${"x".repeat(200)}`).join(" | "),
  );
  const JOBS = {
    validate: (input, { output: _, ...options }) => validate(input, options),
    lint: (input, { output: _, ...options }) => lint(input, options),
    diff: (input, { output: _, ...options }) => diff(TREE, input, options),
    convert: (input, options) => convert(input, { to: "7.0", ...options }),
    "convert to a GEDZIP": (input, options) =>
      convert(input, { to: "7.0", ...options, output: `${options.output}.gdz` }),
    redact,
    extract: (input, options) => extract(input, { ancestors: ["@I1@"], ...options }),
    "read and write": (input, { onProgress, ...options }) => write(read(input, { onProgress }), options),
    async read(input, { output: _, ...options }) {
      for await (const _record of read(input, options));
    },
  };

  describe.each(Object.entries(JOBS))("ends %s with its reason, and no file is left,", (_, job) => {
    async function expectAborted(input, optionsFor) {
      const [controller, reason, folder] = [new AbortController(), new Error("enough"), folderWith()];
      const options = {
        signal: controller.signal,
        output: join(folder, "a.ged"),
        ...optionsFor(() => controller.abort(reason)),
      };
      await expect(job(input, options)).rejects.toBe(reason);
      expect(readdirSync(folder)).toEqual([]);
    }

    test("if it was aborted before", () => expectAborted(TREE, (abort) => abort()));
    test("by a timer", () => expectAborted(LARGE, (abort) => void setTimeout(abort)));
    test("inside a gzip", () => expectAborted(gzipSync(LARGE), (abort) => ({ onProgress: abort })));
    test("while a stream hangs", () =>
      expectAborted(
        { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) },
        (abort) => void setTimeout(abort),
      ));
  });
});

describe("write", () => {
  const HEAD = { tag: "HEAD", children: [{ tag: "GEDC", children: [{ tag: "VERS", value: "7.0" }] }] };
  const noteOf = (value) => write([HEAD, { tag: "SNOTE", xref: "@N@", value }]);
  // "0 @N@ SNOTE " has 12 bytes, and each of these letters two.
  const LONGEST = "é".repeat((2 ** 24 - 12) / 2);

  test("takes the longest line that read does, and refuses a longer one", async () => {
    const records = [];
    for await (const record of read((await noteOf(LONGEST)).bytes)) records.push(record);
    expect(records[1].value.length).toBe(LONGEST.length);
    await expect(noteOf(`${LONGEST}x`)).rejects.toMatchObject({ code: "past-limit" });
  });

  test("refuses a record of more lines than read takes", async () => {
    await expect(noteOf("\n".repeat(1_000_000))).rejects.toThrow("1,000,000 lines");
  });
});
