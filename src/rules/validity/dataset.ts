import { onPayload, onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { loadSpec } from "../../spec/compile.js";
import { typeOf } from "../../spec/spec.js";
import { Flag } from "../../syntax/structure.js";
import { quote } from "../../values/value-fault.js";

const DATASET = "7.0 “The Header and Trailer”; 5.5.1 LINEAGE_LINKED_GEDCOM";
const MARK = "<EF><BB><BF>";
const header = (version: string): string => `${MARK}0 HEAD\n1 GEDC\n2 VERS ${version}`;
const HEADER = header("7.0");

const missingHeader: Rule = {
  name: "missing-header",
  severity: "error",
  summary: "The file does not begin with a header.",
  why: "The header says which version and character set the file is in. Most programs refuse a file without one.",
  section: DATASET,
  example: {
    bad: `${MARK}0 @I1@ INDI\n1 SEX F\n${HEADER.slice(MARK.length)}\n0 TRLR`,
    good: `${HEADER}\n0 @I1@ INDI\n1 SEX F\n0 TRLR`,
  },
  create: (_, report) => ({
    first(root) {
      if (root.tag === "HEAD") return;
      report({
        at: onTag(root),
        message: 'the file does not begin with "0 HEAD"',
        help: "if its start is lost, export it again; gedcom convert puts a header first",
      });
    },
  }),
};

const missingTrailer: Rule = {
  name: "missing-trailer",
  severity: "error",
  summary: "The file has no trailer, and may have been cut short.",
  why: "The trailer is the only sign that a file is whole. --fix never adds one, because that would hide a loss.",
  section: DATASET,
  example: { bad: `${HEADER}\n0 @I1@ INDI\n1 SEX F`, good: `${HEADER}\n0 @I1@ INDI\n1 SEX F\n0 TRLR` },
  create({ index, dataset, spec }) {
    let isClosed = false;
    return {
      record({ root }) {
        if (root.tag === "TRLR" || root.tag === "HEAD") isClosed = root.tag === "TRLR";
      },
      *finish() {
        const record = index.recordCount - 1;
        const at = { line: index.lastLine(record), column: 1, endColumn: 2, record };
        if (!isClosed) {
          yield {
            at,
            message: 'the file ends without "0 TRLR": it may have been cut short',
            help: 'export or copy it again; add "0 TRLR" only if you are sure that nothing is missing',
          };
        } else if (!dataset.terminated && spec.features.mark) {
          yield { at, message: "the last line has no line end", help: "add a line break after it", tolerated: true };
        }
      },
    };
  },
};

const recordOrder: Rule = {
  name: "record-order",
  severity: "error",
  summary: "Records follow the trailer, or a second file is joined to the first.",
  why: "Programs stop at the first trailer, and silently lose what comes after it. 5.4 alone puts multimedia records and END there. A 5.5.1 file needs at least one record.",
  section: DATASET,
  example: { bad: `${HEADER}\n0 TRLR\n0 @I1@ INDI\n1 SEX F`, good: `${HEADER}\n0 @I1@ INDI\n1 SEX F\n0 TRLR` },
  create({ spec }, report) {
    const late = spec.features.afterTrailer ?? [];
    let [hasHeader, isPastTrailer, isReported, submissions, others] = [false, false, false, 0, 0];
    return {
      record({ root }) {
        const { tag } = root;
        const say = (message: string, help: string): void => report({ at: onTag(root), message, help });
        if (tag === "HEAD") {
          if (hasHeader)
            say(
              "a second header begins here: two files seem to be joined",
              "split them, or let gedcom convert make one file of them",
            );
          [hasHeader, isPastTrailer, isReported, submissions] = [true, false, false, 0];
        } else if (root.has(Flag.synthetic)) return;
        else if (isPastTrailer) {
          if (isReported || late.includes(tag)) return;
          isReported = true;
          say('the file goes on after "0 TRLR", where programs stop reading', 'move "0 TRLR" to the end of the file');
        } else if (tag === "TRLR") {
          isPastTrailer = true;
          if (others === 0 && spec.features.needsRecord) say("the file holds no records", "export it again");
        } else {
          others++;
          if (late.includes(tag)) say(`in ${spec.version}, ${tag} comes after the trailer`, 'move it below "0 TRLR"');
          if (tag === "SUBN" && spec.root.slots.has(tag) && ++submissions > 1)
            say("a file may have only one SUBN record", "delete this one");
        }
      },
    };
  },
};

const missingVersion: Rule = {
  name: "missing-version",
  severity: "error",
  summary: "The header does not say which version the file is in, or names none that exists.",
  why: "Programs choose how to read a file by HEAD.GEDC.VERS. The file is checked against the nearest table, and the finding says which.",
  section: DATASET,
  example: { bad: `${header("seven 7")}\n0 TRLR`, good: `${HEADER}\n0 TRLR` },
  create: ({ dataset, spec }, report) => ({
    first(root) {
      const { match } = dataset.version;
      if (root.tag !== "HEAD" || (match !== "missing" && match !== "unknown")) return;
      const gedc = root.first("GEDC");
      const vers = gedc?.first("VERS");
      const what =
        match === "missing"
          ? "the header names no GEDCOM version"
          : `${quote(vers?.payload ?? "")} is no known GEDCOM version`;
      const at = vers ? onPayload(vers) : onTag(gedc ?? root);
      report({
        at,
        message: `${what}; the file was checked as ${spec.version}`,
        help: "choose another version with --as; gedcom convert writes a full header",
        tolerated: match === "unknown",
      });
    },
  }),
};

const otherVersion: Rule = {
  name: "other-version",
  severity: "info",
  summary: "The file is in a version that has no table here, or uses the tags of a later version.",
  why: "5.5.5, 5.5 EL, 5.6, 5.0 to 5.3, 4.0 and 7.1 are checked against the nearest table, so a finding may not hold for them. Many programs say 5.5 and write 5.5.1. Each is said once.",
  example: { bad: `${header("7.1")}\n0 TRLR`, good: `${HEADER}\n0 TRLR` },
  create({ dataset, spec }, report) {
    const { successor } = spec.features;
    let mayHint = dataset.version.match === "own" && !!successor;
    return {
      first(root) {
        const { match, name } = dataset.version;
        if (match !== "nearest") return;
        const vers = root.first("GEDC")?.first("VERS");
        report({
          at: vers ? onPayload(vers) : onTag(root),
          message: `GEDCOM ${name} was checked as ${spec.version}, the nearest version that has a table`,
          help: "choose another version with --as",
        });
      },
      misfit(structure) {
        if (!mayHint || !successor || !typeOf(loadSpec(successor), structure)) return;
        mayHint = false;
        const message = `the header says ${spec.version}, but the file uses tags of ${successor}, such as ${structure.path}`;
        report({ at: onTag(structure), message, help: `check it with --as ${successor}, or change the header's VERS` });
      },
    };
  },
};

export const DATASET_RULES: Rule[] = [missingHeader, missingTrailer, recordOrder, missingVersion, otherVersion];
