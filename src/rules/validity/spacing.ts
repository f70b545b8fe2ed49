import { fixFault, onFault, onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { payloadFault } from "../../spec/payloads.js";
import { isDateType } from "../../spec/spec.js";
import { TERMINATOR_NAMES } from "../../syntax/reader.js";
import type { LineFault } from "../../syntax/record.js";
import { Flag } from "../../syntax/structure.js";
import { quote, tidy, ValueFault } from "../../values/value-fault.js";
import { replacePayload } from "../replace-payload.js";
import { LINES } from "./lines.js";

const extraWhitespace: Rule = {
  name: "extra-whitespace",
  severity: "error",
  isFixable: true,
  summary: "A line or a coded value has spaces or tabs where none belong.",
  why: "The parts of a line, and of a date, are set apart by one plain space. Importers of 5.5.1 and earlier put up with more, so there it is a warning. Spaces in free text are part of the text.",
  section: LINES,
  example: { bad: "0 @I1@ INDI\n  1 SEX F", good: "0 @I1@ INDI\n1 SEX F" },
  create(file, report) {
    const say =
      (message: string, help: string) =>
      (fault: LineFault): void =>
        report({ at: onFault(fault), message, help, fix: fixFault(fault) });
    return {
      faults: {
        indentation: say("the line is indented", "begin the line with its level number"),
        spacing: say(
          "the parts of the line are not set apart by one plain space",
          "use a single space, not several, a tab or a no-break space",
        ),
        "trailing-space": say("the line ends in a stray space", "delete the space"),
      },
      // Where any value is allowed, one of no-break spaces alone is not malformed.
      select: (type, { payload, isContinued, isMalformed }) =>
        payload !== "pointer" &&
        !isContinued &&
        (type.hasForm
          ? type.payload !== "name" && (isMalformed || payload === "padded" || type.set?.others === "allowed")
          : payload === "padded" && (type.payload === "none" || type.payload === "pointer")),
      structure(structure, type) {
        const { payload, line, column, endColumn } = structure;
        if (isDateType(type) && !(file.parsedDate(structure) instanceof ValueFault)) return;
        const tidied = tidy(payload);
        if (tidied === payload || structure.has(Flag.damaged)) return;
        if (tidied === "") {
          const fix = { line, edits: [{ column: column - 1, endColumn, text: "" }] };
          report({
            at: onPayload(structure),
            message: "the line ends in stray spaces",
            help: "delete the spaces",
            fix,
          });
        } else if (type.hasForm && payloadFault(payload, type, file) && !payloadFault(tidied, type, file)) {
          const message = `the value of ${structure.tag} has extra spaces`;
          report({
            at: onPayload(structure),
            message,
            help: `write it as ${quote(tidied)}`,
            fix: replacePayload(structure, tidied),
          });
        }
      },
    };
  },
};

const blankLine: Rule = {
  name: "blank-line",
  severity: "error",
  isFixable: true,
  summary: "A line is empty.",
  why: "7.0 and 5.5.2 forbid empty lines. Earlier versions ask writers to avoid them, so there it is a warning.",
  section: LINES,
  example: { bad: "0 @I1@ INDI\n\n1 SEX F", good: "0 @I1@ INDI\n1 SEX F" },
  create: (_, report) => ({
    faults: {
      "blank-line": (fault) =>
        report({
          at: onFault(fault),
          message: "the line is empty",
          help: "delete it",
          fix: { line: fault.line, remove: true },
        }),
    },
  }),
};

const lineEnds: Rule = {
  name: "line-ends",
  severity: "error",
  summary: "The lines do not all end in the same, legal way.",
  why: "5.5.2 requires one kind of line end in a file; 7.0 asks for it, and forbids LF followed by CR. Only the first line that differs is reported.",
  section: LINES,
  example: { bad: "0 @I1@ INDI\r\n1 SEX F", good: "0 @I1@ INDI\n1 SEX F" },
  create({ dataset, spec }, report) {
    const help = "save the file with one kind of line end, LF or CRLF";
    return {
      faults: {
        "mixed-terminator"(fault) {
          const message = `this line ends in ${fault.found}, but the first ends in ${TERMINATOR_NAMES[dataset.terminator]}`;
          report({ at: onFault(fault), message, help, tolerated: !spec.features.oneTerminator });
        },
        "bad-terminator": (fault) =>
          report({
            at: { ...onFault(fault), path: undefined, record: 0 },
            message: `${spec.version} does not allow lines that end in LF then CR`,
            help,
          }),
      },
    };
  },
};

export const SPACING_RULES: Rule[] = [extraWhitespace, blankLine, lineEnds];
