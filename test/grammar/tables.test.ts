import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadSpec } from "../../src/grammar/compile.js";
import { tableSchema } from "../../src/grammar/table-schema.js";
import { TARGETS, VERSIONS } from "../../src/grammar/versions.js";
import { read, validate } from "../../src/index.js";
import { convertSoundly, describeShared, ROOT, SHARED } from "../helpers.js";

test.each(readdirSync(join(ROOT, "specs")).filter((name) => name.endsWith(".json")))(
  "specs/%s has the shape of a table",
  (name) => {
    expect(tableSchema.safeParse(JSON.parse(readFileSync(join(ROOT, "specs", name), "utf8"))).error).toBeUndefined();
  },
);

describe.each(VERSIONS)("the fixture for %s", (version) => {
  const path = join(ROOT, `test/fixtures/all-${version}.ged`);

  test("is valid", async () => {
    const report = await validate(path);
    expect(report.version).toBe(version);
    expect(report.findings.filter(({ rule }) => rule !== "deprecated")).toEqual([]);
  });

  test("uses every structure type that the table has a place for", async () => {
    const { root, types } = loadSpec(version);
    const slots = [...types.values()].flatMap((type) => [...type.slots.values()]);
    const unused = new Set(slots.flatMap((slot) => [slot.type.name, slot.pointerType.name]));
    const visit = (structure, parent) => {
      const type = parent?.slots.get(structure.tag)?.[structure.pointer ? "pointerType" : "type"];
      unused.delete(type?.name);
      for (const child of structure.children) visit(child, type);
    };
    for await (const record of read(path)) visit(record, root);
    expect([...unused]).toEqual([]);
  });

  test.each(TARGETS)("converts to %s", async (to) => {
    expect(String(await convertSoundly(path, to))).toContain(`2 VERS ${to}\n`);
  });
});

function rows(version, name) {
  const text = readFileSync(join(SHARED, `specs/${version}-tables/${name}.tsv`), "utf8");
  const short = text.replaceAll(/https:\/\/gedcom\.io\/terms\/v[\d.]+\/|http:\/\/www\.w3\.org\/\S+#/g, "");
  return short
    .split(/\r?\n/)
    .slice(1)
    .filter(Boolean)
    .map((row) => row.split("\t"));
}

const cardinality = ({ min, max }) => `{${min}:${max === Infinity ? "M" : max}}`;
const sorted = (list) => list.map((row) => row.join(" ")).sort();

describeShared("the 7.0 table equals FamilySearch's", () => {
  const { root, types } = loadSpec("7.0");
  const structures = [...types.values()].filter((type) => type !== root);
  const slotsOf = (parents) => parents.flatMap((type) => [...type.slots.values()].map((slot) => [type, slot]));
  // They list CONT as a structure. Here it belongs to the line syntax.
  const theirs = (name) => sorted(rows("7.0", name).filter((row) => !row.includes("CONT")));

  test("in substructures", () => {
    const ours = slotsOf([root, ...structures]).map(([type, slot]) => [
      type === root ? "" : type.name,
      slot.tag,
      slot.type.name,
    ]);
    expect(sorted(ours)).toEqual(theirs("substructures"));
  });

  test("in cardinalities", () => {
    const ours = slotsOf(structures).map(([type, slot]) => [type.name, slot.type.name, cardinality(slot)]);
    expect(sorted(ours)).toEqual(theirs("cardinalities"));
  });

  test("in payloads", () => {
    const names = {
      none: "",
      flag: "Y|<NULL>",
      text: "string",
      integer: "nonNegativeInteger",
      language: "Language",
      uri: "anyURI",
      "media-type": "mediaType",
      age: "type-Age",
      date: "type-Date",
      "date-exact": "type-Date#exact",
      "date-period": "type-Date#period",
      enum: "type-Enum",
      "enum-list": "type-List#Enum",
      list: "type-List#Text",
      "file-path": "type-FilePath",
      latitude: "type-Latitude",
      longitude: "type-Longitude",
      name: "type-Name",
      "tag-definition": "type-TagDef",
      time: "type-Time",
    };
    const ours = structures.map(({ name, payload, targets }) => [name, names[payload] ?? `@<record-${targets}>@`]);
    expect(sorted(ours)).toEqual(theirs("payloads"));
  });

  test("in enumerations", () => {
    const values = rows("7.0", "enumerationsets");
    const expected = rows("7.0", "enumerations").flatMap(([name, set]) =>
      values.filter(([owner]) => owner === set).map(([, value]) => [name, value.split("-").at(-1)]),
    );
    const ours = structures.flatMap(({ name, set }) => [...(set?.values.values() ?? [])].map((value) => [name, value]));
    expect(sorted(ours)).toEqual(sorted(expected));
  });
});

describeShared("the 5.5.1 table", () => {
  const EVENTS = `ADOP ANUL BAPM BARM BASM BLES BURI CHRA CONF CREM DIV DIVF EMIG ENGA FAM-CENS FCOM GRAD IMMI INDI-CENS
    MARB MARC MARL MARS NATU ORDN PROB RETI WILL`.split(/\s+/);
  const EXPLAINED = [
    // The text under INDIVIDUAL_ATTRIBUTE_STRUCTURE requires a TYPE for these two.
    "FACT.TYPE is {1:1}, not {0:1}",
    "IDNO.TYPE is {1:1}, not {0:1}",
    // The grammar of LDS_INDIVIDUAL_ORDINANCE has {1:1}.
    "SLGC.FAMC is {1:1}, not {0:1}",
    // The grammar gives these no payload, but the text requires a Y on any event that has no date or place.
    ...EVENTS.map((name) => `${name} holds flag, not nothing`),
  ];

  test("differs from FamilySearch's only where the text does", () => {
    const substructures = rows("5.5.1", "substructures");
    const cardinalities = new Map(
      rows("5.5.1", "cardinalities").map(([parent, child, count]) => [`${parent} ${child}`, count]),
    );
    const payloads = new Map(rows("5.5.1", "payloads").map(([name, payload]) => [name, payload]));
    const [differences, seen] = [new Set(), new Set()];
    // The two name their types differently, so both are walked by tag from the top.
    const compare = (name, type) => {
      if (seen.has(`${name} ${type.name}`)) return;
      seen.add(`${name} ${type.name}`);
      const payload = payloads.get(name) || "nothing";
      const theirs =
        { nothing: "none", "Y|<NULL>": "flag" }[payload] ?? /^@<.*?record-(\w+)/.exec(payload)?.[1] ?? "value";
      const ours = /^(none|flag)$/.test(type.payload) ? type.payload : (type.targets[0] ?? "value");
      if (ours !== theirs) differences.add(`${type.name} holds ${type.payload}, not ${payload}`);
      const children = substructures.filter(([parent]) => parent === name);
      for (const tag of type.slots.keys()) {
        if (!children.some((row) => row[1] === tag)) differences.add(`${type.name}.${tag} is only ours`);
      }
      for (const [, tag, child] of children) {
        const slot = type.slots.get(tag);
        const count = cardinalities.get(`${name} ${child}`);
        if (!slot) differences.add(`${type.name}.${tag} is only theirs`);
        else if (name && count !== cardinality(slot))
          differences.add(`${type.name}.${tag} is ${cardinality(slot)}, not ${count}`);
        if (slot) compare(child, payloads.get(child)?.startsWith("@") ? slot.pointerType : slot.type);
      }
    };
    compare("", loadSpec("5.5.1").root);
    expect([...differences].sort()).toEqual(EXPLAINED.sort());
  });
});
