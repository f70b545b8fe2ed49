import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { RULES } from "../../src/rules/index.js";
import { file, header, zipOf } from "../helpers.js";

// Where each rule's bad example is at fault: the line within the example, and the text under the carets.
const PLACES = {
  "character-set": [7, "ANSI"],
  "invalid-bytes": [2, "é"],
  "control-character": [2, "\x01"],
  "byte-order-mark": [1, "0"],
  "invalid-line": [3, "Her brother kept the toll."],
  "merge-conflict": [3, "<<<<<<< HEAD"],
  "invalid-level": [3, "3"],
  "invalid-tag": [2, "sex"],
  "invalid-identifier": [1, "@i-1@"],
  "at-sign": [2, "@"],
  "invalid-continuation": [3, "CONC"],
  "extra-whitespace": [2, "  "],
  "blank-line": [2, ""],
  "line-ends": [1, ""],
  "missing-header": [1, "INDI"],
  "missing-trailer": [5, "1"],
  "record-order": [5, "INDI"],
  "missing-version": [3, "seven 7"],
  "other-version": [3, "7.1"],
  "unknown-tag": [2, "BRIT"],
  "misplaced-tag": [3, "PLAC"],
  "missing-substructure": [2, "EVEN"],
  "repeated-substructure": [4, "DATE"],
  "empty-structure": [2, "DEAT"],
  "missing-value": [2, "SOUR"],
  "unexpected-value": [2, "Polly /Fenn/"],
  "invalid-date": [3, "31 APR"],
  "invalid-time": [4, "2:30 PM"],
  "invalid-age": [3, "32"],
  "invalid-name": [2, "Ada /Quill"],
  "invalid-value": [2, "female"],
  "invalid-language": [3, "German"],
  "invalid-media-type": [3, "jpg"],
  "invalid-file-path": [2, "photos\\old mill.jpg"],
  "invalid-uri": [3, "parish index"],
  "invalid-coordinate": [6, "-0.33"],
  "invalid-integer": [2, "three"],
  "line-too-long": [1, "She ran the ferry.".padStart(23, "rry. ")],
  "size-limit": [2, "1234567890123"],
  "duplicate-identifier": [3, "@I1@"],
  "dangling-pointer": [2, "@S1@"],
  "pointer-type": [2, "@R1@"],
  "family-link": [4, "@I1@"],
  "repeated-link": [5, "@I1@"],
  "pointer-cycle": [6, "@S1@"],
  "invalid-translation": [3, "TRAN"],
  "place-form": [3, "Hull, England"],
  "invalid-crop": [3, "CROP"],
  "invalid-extension": [6, "_BOAT https://example.com/boat"],
  "date-order": [3, "BET 1900 AND 1880"],
  "doubtful-date": [3, "3 MAY 1790"],
  deprecated: [2, "EXID"],
  "not-recommended": [3, "OTHER"],
  "archive-media": [2, "media/Mill.jpg"],
  "archive-entry": [-2, "0"],
  "death-before-birth": [6, "1803"],
  "burial-before-death": [6, "2 APR 1903"],
  "event-outside-life": [6, "1911"],
  "future-date": [4, "8171"],
  "born-before-parent": [9, "1869"],
  "born-after-parent-death": [9, "1905"],
  "own-ancestor": [7, "@I1@"],
  "marriage-outside-life": [9, "1905"],
  "divorce-before-marriage": [9, "1890"],
  "long-life": [6, "1903"],
  "age-mismatch": [7, "52y"],
  "parent-age": [9, "1879"],
  "close-siblings": [12, "9 AUG 1896"],
  "child-marriage": [9, "1879"],
  "late-marriage": [9, "1985"],
  "probate-before-death": [6, "9 MAY 1901"],
  "own-partner": [6, "@I1@"],
  "repeated-child": [9, "@I1@"],
  "garbled-text": [2, "Ã©"],
  "duplicate-person": [5, "@I2@ INDI"],
  "unlinked-person": [6, "@I2@ INDI"],
  "empty-family": [1, "@F1@ FAM"],
  "unused-record": [1, "@S1@ SOUR"],
  "child-order": [17, "@I3@"],
  "name-pieces": [3, "Fenn"],
  "place-spelling": [6, "hull,England"],
  "noncanonical-date": [4, "03 MAY 1871"],
  "missing-media": [2, "media/lost.jpg"],
  "unsourced-event": [3, "BIRT"],
  "undocumented-extension": [3, "_BOAT"],
  "living-person": [4, "3 MAY 2001"],
  "lineage-conflict": [12, "1898"],
  "partner-died-as-child": [6, "1873"],
  "witness-outside-life": [5, "@I2@"],
  "partners-apart": [9, "1880"],
  "repeated-couple": [13, "@F2@ FAM"],
  "swapped-partners": [10, "@I2@"],
  "related-partners": [10, "@F1@ FAM"],
  "namesake-siblings": [14, "1899"],
  "date-as-place": [4, "3 MAY 1871"],
  "child-count": [12, "0"],
  "repeated-event": [6, "1903"],
  "partner-sex": [5, "@I2@ INDI"],
};

describe.each(RULES)("$name", ({ name, severity, example }) => {
  const version = example.version ?? "7.0";

  async function check(side) {
    const dataset = file(example[side], version);
    const media = example.archive?.[side].map((entry) => [entry, "image"]);
    const input = media ? await zipOf([["gedcom.ged", dataset], ...media]) : dataset;
    const { findings } = await lint(input, { config: { rules: { [name]: severity } }, excerpts: () => true });
    return findings;
  }

  test("reports its bad example once, in the right place", async () => {
    const above = example.bad.includes("0 HEAD") ? 0 : header(version).split("\n").length - 1;
    const own = (await check("bad")).filter(({ rule }) => rule === name);
    expect(own.map(({ line, excerpt }) => [line - above, excerpt.fault])).toEqual([PLACES[name]]);
  });

  test("passes its good example, which is valid", async () => {
    expect((await check("good")).filter((finding) => finding.rule === name || finding.severity !== "info")).toEqual([]);
  });
});
