import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { PROGRAM_TAGS } from "../../src/dialects/tags.js";
import { openArchive } from "../../src/gedzip/read.js";
import { extract, redact } from "../../src/index.js";
import { memorySource } from "../../src/io/source.js";
import { corpus, describeShared, file, folderWith, zipOf } from "../helpers.js";
import { COMMANDS, copyOf } from "./copies.js";

const ALL = ["media", "notes", "sources"];
const TARGETS = ["5.5.1", "5.5.2", "7.0"].flatMap((to) => [{ to }, { to, portable: true }]);

/** Wherever "Marker" stands, it is free text. */
const TEXTS = [
  "0 @I1@ INDI Marker | 1 NAME Bo /Fenn/ | 2 _MARNM Moss | 2 NOTE Marker | 1 SEX M | 1 DEAT Y | 1 NOTE @N1@",
  "1 BIRT Marker | 2 DATE 1850 | 2 PLAC Hull | 2 PLAC Marker | 2 TEXT Marker | 2 OCCU Marker | 2 TITL Marker",
  "1 OCCU Miller | 2 _SENT Marker | 2 SOUR @S1@ | 3 PAGE Marker | 2 _MEMO Marker7",
  "1 _MILT Navy | 1 HIST Marker | 1 _STORY Marker | 2 DATE 1871 | 1 TEXT Marker | 2 PLAC Ely | 1 _TODO Marker | 2 DATE 1999",
  "1 _URL http://example.org/Marker | 1 _NLIV Marker | 1 _PRIVNOTE Marker words | 1 _FLAG | 2 _TEXT Marker",
  "1 _REF @X1@ | 1 _PHOTO @O1@ | 1 OBJE | 2 FILE Marker.jpg | 3 FORM jpg | 1 SOUR Marker | 1 _SOUR Marker | 1 FILE Marker",
  "0 @N1@ NOTE Marker | 0 @S1@ SOUR | 1 TITL Marker | 1 REPO @R1@ | 0 @R1@ REPO | 1 NAME Marker",
  "0 @X1@ _THING Marker | 0 @O1@ OBJE | 1 FILE Marker.png | 2 FORM png",
  "0 _PLAC Hull | 1 MAP | 2 LATI N53.7 | 2 LONG W0.3 | 1 NOTE Marker | 1 _HISTORY Marker",
].join(" | ");

describe.each(Object.keys(COMMANDS))("%s", (command) => {
  test.each(TARGETS)("without all three has the facts and no other text: %j", async (target) => {
    for (const version of ["5.5.1", "7.0"]) {
      const copy = await copyOf(TEXTS, { command, version, without: ALL, ...target });
      expect(copy).not.toMatch(/Marker|NOTE|OBJE|REPO/i);
      for (const fact of ["Bo /Fenn/", "Moss", "DATE 1850", "PLAC Hull", "Miller", "Navy", "1871", "Ely", "N53.7"])
        expect(copy).toContain(fact);
    }
  });

  test.each(TARGETS)("without notes alone keeps sources and pictures, and makes no note: %j", async (target) => {
    const body =
      "1 DEAT Y | 1 HIST Marker | 1 SOUR @S1@ | 2 PAGE Folio | 2 NOTE Marker | 1 OBJE @O1@ | 1 OBJE @O2@ | 0 @S1@ SOUR | 1 TITL Roll | " +
      "1 TEXT Words | 0 @O1@ OBJE | 1 FILE mill.jpg | 2 FORM jpg | 2 TITL Mill | 1 _TEXT Marker | 0 @O2@ OBJE | 1 TITL No file";
    const copy = await copyOf(body, { command, without: ["notes"], ...target });
    expect(copy).toMatch(/PAGE Folio.*TITL Roll.*TEXT Words.*mill\.jpg.*TITL Mill/);
    expect(copy).not.toMatch(/Marker|NOTE/);
  });

  test("leaves out the owner's words in the header only with all three", async () => {
    const body =
      "0 HEAD | 1 SOUR X | 2 DATA Marker | 1 FILE Marker | 1 COPR Marker | 1 NOTE Remark | 1 GEDC | 2 VERS 5.5.1 | 0 @I1@ INDI | 1 DEAT Y | 0 TRLR";
    expect(await copyOf(body, { command, without: ALL })).not.toMatch(/Marker|Remark/);
    expect((await copyOf(body, { command, without: ["notes"] })).match(/Marker|Remark/g)).toEqual(
      Array(3).fill("Marker"),
    );
  });

  test("refuses a kind that it does not know", async () => {
    await expect(COMMANDS[command](file("1 DEAT Y"), { without: ["pets"] })).rejects.toThrow(
      "must be a list of media, notes, sources",
    );
  });

  test("packs an archive's pictures beside a dataset without notes", async () => {
    const output = `${folderWith()}/out.gdz`;
    const body =
      "1 DEAT Y | 1 BIRT Marker | 2 DATE 1850 | 1 OBJE @O1@ | 0 @O1@ OBJE | 1 FILE a.jpg | 2 FORM image/jpeg";
    const archive = await zipOf([
      ["gedcom.ged", file(body)],
      ["a.jpg", "a"],
    ]);
    await COMMANDS[command](archive, { without: ["notes"], output });
    const { entries } = await openArchive(memorySource(readFileSync(output)));
    expect(entries.map(({ name }) => name).sort()).toEqual(["a.jpg", "gedcom.ged"]);
    expect(String((await redact(output)).bytes)).toMatch(/1 BIRT\n2 DATE 1850\n1 OBJE/);
  });
});

test("no program's tag gives a note", async () => {
  const tags = PROGRAM_TAGS.flatMap(({ tag }) => tag.split(" "));
  const body = `1 DEAT Y | ${tags.map((tag) => `1 ${tag} Some words | 1 BURI Y | 2 ${tag} Some words`).join(" | ")}`;
  for (const target of TARGETS) {
    const { bytes } = await extract(file(body, "5.5.1"), { ancestors: ["I1"], without: ["notes"], ...target });
    expect(String(bytes).match(/^\d NOTE.*/gm)).toBeNull();
  }
});

test("places and the values of facts are still masked", async () => {
  const body =
    "1 DEAT | 2 DATE 1990 | 2 PLAC Home of Ada Quill | 1 OCCU Clerk to Ada Quill | 0 @I2@ INDI | 1 NAME Ada /Quill/";
  expect(await copyOf(body, { without: ALL })).toContain("PLAC Home of [living] | 1 OCCU Clerk to [living] |");
});

test.each(["1 DEAT | 2 SOUR Obituary", "1 DEAT | 2 NOTE Lost at sea", "1 DEAT Drowned"])(
  "someone who is dead only by %j stays, with no death made up",
  async (death) => {
    const copy = await copyOf(`1 NAME Bo /Fenn/ | ${death}`, { without: ALL });
    expect(copy).toContain(
      "1 NAME Bo /Fenn/ | 1 NOTE Presumed dead, from a note or source that was left out. | 0 TRLR",
    );
    expect(await copyOf(`1 NAME Bo /Fenn/ | 1 BIRT | 2 DATE 1800 | ${death}`, { without: ALL })).not.toContain("NOTE");
  },
);

test.each([
  ["5.5.1", "1 DEAT Y | 1 _PRIV | 2 NOTE Ask first"],
  ["5.5.1", "1 DEAT Y | 1 RESN privacy"],
  ["5.5.1", "1 BIRT | 2 DATE 1915 | 1 _LIVING Y"],
  ["7.0", "1 BIRT | 2 DATE 1915 | 1 NO DEAT | 2 NOTE Seen last week"],
])("whom redact hides, it hides in a branch without notes: %s %s", async (version, lines) => {
  for (const target of TARGETS) {
    const { bytes } = await extract(file(`1 NAME Eve | ${lines}`, version), {
      ancestors: ["I1"],
      without: ALL,
      ...target,
    });
    expect(String((await redact(bytes)).bytes)).not.toContain("Eve");
  }
});

describeShared("on the corpus", () => {
  test.each(["real", "more", "real-7.0"].flatMap(corpus))(
    "%s has no note, and a second run changes nothing",
    async (_, path) => {
      const { bytes } = await redact(path, { without: ALL });
      expect(String(bytes)).not.toMatch(/^\d (@\S+@ )?(S?NOTE(?! Presumed dead)|OBJE|REPO|PAGE|TEXT)\b/m);
      expect(Buffer.compare((await redact(bytes, { without: ALL })).bytes, bytes)).toBe(0);
    },
  );
});
