import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openArchive } from "../../src/gedzip/read.js";
import { lint, redact } from "../../src/index.js";
import { memorySource } from "../../src/io/source.js";
import { corpus, describeShared, errorsOf, file, folderWith, gedcom, zipOf } from "../helpers.js";
import { first, recordsOf } from "../tree/planting.js";
import { treeOf } from "../tree/trees.js";

/** Redacts, and checks that the copy is valid, fit to publish, and left alone by a second run. */
async function redacted(input, options = {}) {
  const { bytes } = await redact(input, options);
  expect(await errorsOf(bytes)).toEqual([]);
  const { findings } = await lint(bytes, { config: { preset: "publish" } });
  if (!options.keep) expect(findings.filter(({ rule }) => rule === "living-person")).toEqual([]);
  if (!options.hide) expect(String((await redact(bytes, options)).bytes) === String(bytes)).toBe(true);
  return String(bytes);
}
const bodyOf = async (body, options) =>
  (await redacted(file(body), options)).split("VERS 7.0\n")[1].replace("\n0 TRLR\n", "").replaceAll("\n", " | ");

test.each([
  [{ a: "NAME Ann", b: "BIRT 1950, DEAT 2010" }, ["b a:"], true],
  [{ a: "NAME Ann", b: "BIRT 1950, DEAT 2010" }, ["- -: a b"], true],
  [{ a: "NAME Ann", b: "", c: "", d: "BIRT 1850, DEAT 1920" }, ["d -: c", "c -: b", "b -: a"], true],
  [{ a: "NAME Ann", b: "", c: "BIRT 1930" }, ["- a: b", "- b: c"], false],
  [{ a: "NAME Ann", b: "BIRT 1800" }, ["- -: a b"], false],
  [{ a: "BIRT 1960, BURI 2090" }, [], true],
  [{ a: "BIRT 1960, BURI | 2 PLAC Ely" }, [], true],
  [{ a: "BIRT 1960, BURI 2001" }, [], false],
  [{ a: "NAME Ann, _LIVING Y" }, [], true],
  [{ a: "NAME Ann, BIRT AFT 1700" }, [], false],
])("%j with %j may be alive: %j", async (people, families, isAlive) => {
  const body = treeOf(people, families).replace("BURI | 2 DATE | 2", "BURI | 2");
  const { findings } = await lint(file(body, "5.5.1"), { config: { preset: "publish" } });
  expect(findings.some(({ rule, record }) => rule === "living-person" && record === "@a@")).toBe(isAlive);
  expect(
    /^0 @\w+@ INDI\n1 NAME Living/.test((await redacted(file(body, "5.5.1"))).replace(/^.*?(?=0 @\w+@ INDI)/s, "")),
  ).toBe(isAlive);
});

test.each([
  ["Ada Quill", "[living]"],
  ["QUILL, ADA M.", "[living]."],
  ["Ada Mary Jo Quill", "[living]"],
  ["example.com/adaquill", "example.com/[living]"],
  ["Bo Quill and Ada Fenn", "Bo Quill and Ada Fenn"],
])("in text, %j becomes %j", async (text, masked) => {
  expect(await bodyOf(`1 NAME Ada /Quill/ | 0 @I2@ INDI | 1 DEAT Y | 1 NOTE ${text}`)).toBe(
    `0 @I1@ INDI | 1 NAME Living | 0 @I2@ INDI | 1 DEAT Y | 1 NOTE ${masked}`,
  );
});

test("near a hidden person, a given name goes alone, and so does a married name anywhere", async () => {
  const tree = treeOf({ I1: "NAME Ada /Quill/", I2: "NAME Tom /Fenn/, DEAT 2020, NOTE Left it to Ada., SOUR @S1@" }, [
    "I2 I1:",
  ]);
  expect(
    await bodyOf(`${tree.replace("SOUR | 2 DATE", "SOUR")} | 0 @S1@ SOUR | 1 TITL Letter of Ada Fenn to Ada Marsh`),
  ).toMatch(/Tom \/Fenn\/.*Left it to \[living\]\..*Letter of \[living\] to Ada Marsh/);
});

test("a person can be kept or hidden by name, and the age can be set", async () => {
  const body = "1 NAME Ada /Quill/ | 1 BIRT | 2 DATE 1960 | 0 @I2@ INDI | 1 NAME Bo /Fenn/ | 1 DEAT Y";
  expect(await bodyOf(body, { keep: ["ada quill"], hide: ["I2"] })).toBe(
    "0 @I1@ INDI | 1 NAME Ada /Quill/ | 1 BIRT | 2 DATE 1960 | 0 @I2@ INDI | 1 NAME Living",
  );
  expect(String((await redact(file(body), { years: 30 })).bytes)).toContain("Ada");
  await expect(redact(file(body), { hide: ["Ada Quil"] })).rejects.toThrow('"Ada Quil"');
});

test("the summary says who was hidden and what it cannot promise, and the report that it is private", () => {
  const cwd = folderWith({ "a.ged": file("1 NAME Ada /Quill/ | 1 BIRT | 2 DATE 2001") });
  expect(gedcom("redact a.ged --report r.json", { cwd }).stderr).toMatch(
    /1 of 1 person hidden.*1 may be alive, by their own dates.*free text.*itself private/s,
  );
  const [{ removals, warning }] = JSON.parse(readFileSync(`${cwd}/r.json`, "utf8")).files;
  expect([removals.map(({ path }) => path), warning]).toEqual([
    ["INDI", "INDI.NAME", "INDI.BIRT"],
    expect.stringContaining("private"),
  ]);
});

// Each place under a living person, their family, or a link to them; with the record that only it points to.
const LINES = [
  "NAME Marker /Marker/",
  "NOTE Marker",
  "OCCU Marker",
  "_OWN Marker",
  "RESI | 2 ADDR Marker",
  "EVEN | 2 TYPE Marker",
  "NOTE @N1@",
  "SOUR @S1@ | 2 PAGE Marker",
  "OBJE @O1@",
  "_REF @X1@",
  "Marker",
];
const RECORDS = {
  N1: "0 @N1@ NOTE Marker",
  S1: "0 @S1@ SOUR | 1 TITL Marker | 1 REPO @R1@ | 0 @R1@ REPO | 1 NAME Marker",
  O1: "0 @O1@ OBJE | 1 FILE marker.jpg | 2 FORM image/jpeg",
  X1: "0 @X1@ _THING Marker",
};
const deeper = (text) => text.replace(/\| 2 /g, "| 3 ");
const marked = fc
  .array(fc.subarray(LINES), { minLength: 5, maxLength: 5 })
  .map(([own, family, link, associate, secret]) => {
    const under = (level, lines) => lines.map((text) => ` | ${level} ${level > 1 ? deeper(text) : text}`).join("");
    const body =
      `0 @MARKER@ INDI | 1 BIRT | 2 DATE 2001${under(1, own)} | 1 FAMS @F1@ | 0 @F1@ FAM | 1 WIFE @MARKER@ | 1 HUSB @I2@${under(1, family)}` +
      ` | 0 @I2@ INDI | 1 NAME Bo /Fenn/ | 1 DEAT Y | 1 FAMS @F1@${under(2, link)} | 1 ASSO @MARKER@${under(2, associate)} | 1 EVEN | 2 RESN confidential${under(2, secret)}`;
    return [body, ...Object.entries(RECORDS).flatMap(([id, record]) => (body.includes(`@${id}@`) ? record : []))].join(
      " | ",
    );
  });

test("no marker survives, in any version or in an archive", async () => {
  const output = `${folderWith()}/out.gdz`;
  await fc.assert(
    fc.asyncProperty(
      marked,
      fc.constantFrom("5.5", "5.5.1", "5.5.2", "7.0"),
      fc.constantFrom(undefined, "7.0", "5.5.1"),
      async (body, version, to) => {
        const text = await redacted(file(body, version), { to });
        expect([/marker/i.test(text), text.includes("Bo /Fenn/")]).toEqual([false, true]);
        await redact(
          await zipOf([
            ["gedcom.ged", file(body)],
            ["marker.jpg", "Marker"],
          ]),
          { output, force: true },
        );
        const { entries } = await openArchive(memorySource(readFileSync(output)));
        expect(entries.map(({ name }) => name)).toEqual(["gedcom.ged"]);
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});

describeShared("real trees", () => {
  const nameOf = (person) =>
    first(person, "NAME")
      ?.value.replace(/[/\s]+/g, " ")
      .trim() ?? "";
  test.each(["official-7.0", "pairs/5", "pairs/7", "encodings"].flatMap(corpus))(
    "%s is left alone by a second run",
    async (_, path) => {
      await redacted(path);
    },
  );

  test.each(["real", "more", "real-7.0"].flatMap(corpus))("%s", async (_, path) => {
    const hidden = new Set();
    await redact(path, { onRemoval: ({ action, record }) => action === "hidden" && hidden.add(record) });
    const people = (await recordsOf(path)).filter(({ tag }) => tag === "INDI");
    const isOld = (person) =>
      Number(
        /^(?:\d+ )?(?:[A-Z]{3} )?(\d{3,4})$/i.exec(
          first(first(person, "BIRT"), "DATE")?.value.replace(/^AFT/i, "?") ?? "",
        )?.[1],
      ) < 1880;
    expect(
      people.filter((person) => hidden.has(person.xref) && isOld(person) && !first(person, "RESN")).map(nameOf),
    ).toEqual([]);
    const textOf = ({ value, children }) => [value, ...children.map(textOf)].join("\n");
    const text = (await recordsOf(Buffer.from(await redacted(path))))
      .map(textOf)
      .join("\n")
      .replace(/[/ ]+/g, " ")
      .toLowerCase();
    const visible = people
      .filter(({ xref }) => !hidden.has(xref))
      .flatMap(({ children }) => children.filter(({ tag }) => tag === "NAME").map(textOf))
      .join("\n")
      .replace(/[/ ]+/g, " ")
      .toLowerCase();
    const names = people
      .filter(
        ({ xref, children }) =>
          hidden.has(xref) && /^\p{L}{2}[^/]*\/\p{L}{2}/u.test(first({ children }, "NAME")?.value ?? ""),
      )
      .map((person) => nameOf(person).toLowerCase());
    expect(
      names.filter((name) => !/unknown|living/.test(name) && text.includes(name) && !visible.includes(name)),
    ).toEqual([]);
  });
});

test("details that are written with no-break spaces go too, and other such spaces stay", async () => {
  const notes = ["Bob Lively, 12 Oak Street, tel 555 123 4567, born 3 May 1990", "Left on 3 May 1850"];
  const lines = notes.map((note) => `1 NOTE ${note.replaceAll(" ", "\u00a0")}`).join(" | ");
  const { bytes } = await redact(
    file(`1 NAME Bob /Lively/ | 1 BIRT | 2 DATE 1990 | 0 @I2@ INDI | 1 DEAT Y | ${lines}`),
  );
  expect(String(bytes)).not.toMatch(/Lively|Oak|4567|1990/);
  expect(String(bytes)).toContain("Left\u00a0on\u00a03\u00a0May\u00a01850");
});
