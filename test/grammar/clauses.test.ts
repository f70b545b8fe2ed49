import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { clausesOf } from "../../src/grammar/clauses.js";
import { loadSpec } from "../../src/grammar/compile.js";
import { clauseTableSchema, topicSchema } from "../../src/grammar/table-schema.js";
import { CLAUSES } from "../../src/grammar/tables.js";
import { VERSIONS } from "../../src/grammar/versions.js";
import { validate } from "../../src/index.js";
import { RULE_GROUPS, RULES } from "../../src/rules/index.js";
import { describeShared, file, SHARED, zipOf } from "../helpers.js";
import { casesOf, LETTER_VERSIONS, optionsFor } from "./letter-cases.js";

const PAGE = "https://gedcom.io/specifications/FamilySearchGEDCOMv7.html";
const VALIDITY = RULE_GROUPS[0].rules;
const namesOf = (version, kind) =>
  [...clausesOf(version).keys()].filter((key) => key.startsWith(`${kind} `)).map((key) => key.split(" ")[1]);

describe("the tables of clauses", () => {
  test.each(Object.entries(CLAUSES))("%s has the right shape", (_, table) => {
    expect(clauseTableSchema.safeParse(table).error).toBeUndefined();
  });

  test("name only rules, topics and types that exist, and every topic", () => {
    const all = (kind) => [...new Set(LETTER_VERSIONS.flatMap((version) => namesOf(version, kind)))].sort();
    const types = VERSIONS.flatMap((version) => [...loadSpec(version).types.values()]);
    const known = types.flatMap(({ name, payload }) => [name, payload]);
    expect(all("rules").filter((name) => !RULES.some((rule) => rule.name === name))).toEqual([]);
    expect(all("topics")).toEqual(topicSchema.options.toSorted());
    expect([...all("structures"), ...all("values")].filter((name) => !known.includes(name))).toEqual([]);
  });

  // The rules about what a version does not have.
  const OF_7 = `archive-media deprecated invalid-crop invalid-extension invalid-file-path invalid-translation invalid-uri
    pointer-cycle repeated-link`;
  const SILENT = {
    "7.0": "line-too-long size-limit",
    "5.5.2": OF_7,
    "5.5.1": `${OF_7} byte-order-mark`,
    "5.5": `${OF_7} byte-order-mark invalid-coordinate`,
    "5.4": `${OF_7} byte-order-mark invalid-coordinate`,
  };

  test.each(VERSIONS)("%s has a clause for each rule that can fire in it, and for no other", (version) => {
    const without = VALIDITY.map(({ name }) => name).filter((name) => !namesOf(version, "rules").includes(name));
    expect(without).toEqual(SILENT[version].split(/\s+/).sort());
  });
});

describe("a finding", () => {
  const isCited = ({ rule, section, url }, version) =>
    section?.startsWith(`${rule === "archive-entry" ? "7.0" : version}, `) &&
    (section.startsWith("7.0") ? url?.startsWith(`${PAGE}#`) : url === undefined);

  test.each([...LETTER_VERSIONS, "7.1", "5.5.5"])("in a file checked as %s cites that version", async (as) => {
    const inputs = LETTER_VERSIONS.includes(as) ? casesOf(as).map(({ body }) => file(body, as)) : [];
    for (const { example } of VALIDITY) {
      const dataset = file(example.bad, example.version);
      const media = example.archive?.bad.map((entry) => [entry, "image"]);
      inputs.push(media ? await zipOf([["gedcom.ged", dataset], ...media]) : dataset);
    }
    const findings = [];
    for (const input of inputs) findings.push(...(await validate(input, { as })).findings);
    expect(findings.length).toBeGreaterThan(40);
    expect(findings.filter((finding) => !isCited(finding, loadSpec(as).version))).toEqual([]);
  });

  const RELOCATED = "<EF><BB><BF>0 HEAD | 1 GEDC | 2 VERS 7.0 | 1 SCHMA | 2 TAG _AT https://gedcom.io/terms/v7/AGE";

  test.each([
    ["5.5.1", "1 BURI | 2 DATE 31 JUN 1840", "chapter 2, DATE_GREG"],
    ["5.5.1", "1 BURI | 2 DATE @#DJULIAN@ 31 JUN 1640", "chapter 2, DATE_JULN"],
    ["5.5.1", "1 BURI | 2 DATE soon", "chapter 2, DATE_VALUE"],
    ["5.5.1", "1 CHAN | 2 DATE 1999", "chapter 2, DATE_EXACT"],
    ["5.5.1", "1 RIN 1234567890123", "chapter 2, AUTOMATED_RECORD_ID"],
    ["5.5.1", "0 @I12345678901234567890123@ INDI | 1 SEX F", "chapter 1, Grammar Rules"],
    ["5.5.1", "1 NOTE a<01>b", "chapter 1, any_char"],
    ["5.5.1", "1 BURI | 2 PLAC Hull | 3 MAP | 4 LATI N53", "chapter 2, PLACE_STRUCTURE"],
    ["5.5.1", "1 BURI Y | 2 RIN 4", "chapter 2, INDIVIDUAL_EVENT_STRUCTURE"],
    ["5.5.1", "1 SOUR @S1@ | 2 QUAY 7 | 0 @S1@ SOUR | 1 TITL Roll", "chapter 2, CERTAINTY_ASSESSMENT"],
    ["5.5.1", "1 SOUR @S1@ | 2 EVEN BIRT | 3 ROLE Aunt | 0 @S1@ SOUR | 1 TITL Roll", "chapter 2, ROLE_IN_EVENT"],
    ["5.5", "1 NOTE half a<20> | 2 CONC word", "appendix A, CONC"],
    ["5.4", "1 NAME Tova /Voss", "chapter 2, NAME-PERSONAL"],
    ["5.5.2", "1 SEX F<0D>", "line_terminator"],
    ["5.5.2", "1 SEX Q", "SEX_VALUE"],
    ["5.5.2", "1 SEX F | 1 SEX M", "INDI_RECORD"],
    ["7.0", "1 SEX Q", "chapter 3, g7:enumset-SEX", "enumset-SEX"],
    ["7.0", "1 ASSO @VOID@", "chapter 3, ASSOCIATION_STRUCTURE", "ASSOCIATION_STRUCTURE"],
    ["7.0", "1 BURI | 2 DATE 31 JUN 1840", "appendix A, GREGORIAN", "GREGORIAN"],
    ["7.0", "1 NAME Tova /Voss", "chapter 2, Personal Name", "personal-name"],
    ["7.0", "1 NOTE a<01>b", "chapter 1, Characters", "characters"],
    ["7.0", "0 TRLR", "chapter 1, The Header and Trailer", "the-header"],
    ["7.0", `${RELOCATED} | 0 INDI | 1 _AT old | 0 TRLR`, "chapter 2, Age", "age"],
  ])("%s: %s cites %s", async (version, body, section, anchor = undefined) => {
    const { findings } = await validate(file(body, version), optionsFor(version));
    expect(findings.map((it) => [it.section, it.url])).toEqual([
      [`${version}, ${section}`, anchor && `${PAGE}#${anchor}`],
    ]);
  });
});

describeShared("each cited heading is in its specification", () => {
  const textOf = (name) => readFileSync(join(SHARED, "specs", name), "utf8");
  const escaped = (text) => text.replace(/[()]/g, "\\$&");

  /** The clauses that a finding can cite, since a version inherits those of types that it lacks. */
  function reachable(version) {
    const spec = loadSpec(version);
    const names = [...spec.types.values()].flatMap(({ name, payload }) => [name, payload]);
    return [...clausesOf(version)]
      .map(([key, clause]) => ({ ...clause, kind: key.split(" ")[0], name: key.split(" ")[1] }))
      .filter(({ kind, name }) => kind === "rules" || kind === "topics" || names.includes(name))
      .filter(({ section }) => section.startsWith(`${spec.version}, `));
  }

  test("7.0, in its chapter, with the anchor that FamilySearch's build gives it", () => {
    const anchors = new Map();
    let chapter = -1;
    for (const [, marks, line] of textOf("7.0.18.md").matchAll(/^(#+) +(.*)/gm)) {
      if (marks === "#") chapter++;
      const name = /`g7:(.*?)`/.exec(line)?.[1];
      const code = /`(\w+)`/.exec(line)?.[1];
      const words = line.replace(/ *\{.*/, "");
      const anchor = /\{#(.*)\}/.exec(line)?.[1] ?? name ?? code ?? words.toLowerCase().replace(/[^\w.-]+/g, "-");
      const title = name ? `g7:${name}` : (code ?? words);
      anchors.set(`7.0, ${chapter === 6 ? "appendix A" : `chapter ${chapter}`}, ${title}`, `${PAGE}#${anchor}`);
    }
    expect(reachable("7.0").filter(({ section, url }) => anchors.get(section) !== url)).toEqual([]);
  });

  test.each(["5.5.1", "5.5", "5.4"])("%s, in its chapter", (version) => {
    // In the text of 5.5, the font of the headings has each letter 29 places too low.
    const unshift = (line) => line.replace(/[^ ]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 29));
    const text = textOf(`${version}.txt`).replace(/^[\s\f]*[$-=][D-\]]{4}[\0-\t\v-\]]*$/gm, (line) =>
      unshift(line.trim()),
    );
    const body = text.slice(text.search(/^Introduction\s+GEDCOM was developed|GEDCOM was developed/m));
    const parts = body.split(/^\s*(Chapter \d|Appendix [A-E])(?=\s*$| Lineage)/m);
    const isIn = (section) => {
      const [, chapter, heading] = section.split(", ");
      const part = parts[parts.findIndex((each) => each.toLowerCase() === chapter.toLowerCase()) + 1];
      return new RegExp(`^\\s*(${heading}( \\{\\w+\\})?:=|(${heading}|${heading.toUpperCase()})\\s*$)`, "m").test(part);
    };
    expect(reachable(version).flatMap(({ section }) => (isIn(section) ? [] : section))).toEqual([]);
  });

  test.each([
    ["5.5.2", "5.5.2.txt", (heading) => `(^|- )${heading}( \\{Size| Same as|$)`],
    ["gedc", "gedc.md", (heading) => `^#+ ${heading} *(\\{|$)`],
  ])("%s", (version, name, pattern) => {
    const text = textOf(name).replace(/\nIndex\n(?!Document).*/s, "");
    const isIn = (section) => new RegExp(pattern(escaped(section.split(", ")[1])), "m").test(text);
    expect(reachable(version).flatMap(({ section }) => (isIn(section) ? [] : section))).toEqual([]);
  });

  test.each(["5.5.2", "5.5.1", "5.5", "5.4"])("%s gives each tag the data type that is cited for it", (version) => {
    const [text, { types }] = [textOf(`${version}.txt`), loadSpec(version)];
    const wrong = reachable(version).filter(({ kind, name, section }) => {
      const primitive = section.split(", ").at(-1).replace("_DATE_STATUS", "(_DATE)?_STATUS");
      const tag = name === "BLOB" ? "CONT" : types.get(name)?.tag;
      return kind === "values" && tag && !new RegExp(`\\b${tag}\\s+\\[? ?<?${primitive}\\b`).test(text);
    });
    expect(wrong.map(({ name, section }) => `${name}: ${section}`)).toEqual([]);
  });
});
