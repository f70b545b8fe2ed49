import { fixFault, onFault, onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import type { Citation } from "../../grammar/clauses.js";
import { payloadFault } from "../../grammar/payloads.js";
import { isPaddedList } from "../../grammar/prose.js";
import type { StructureType } from "../../grammar/spec.js";
import { isDateType } from "../../grammar/spec.js";
import type { LineFault } from "../../syntax/record.js";
import { Flag } from "../../syntax/structure.js";
import { quote, tidy } from "../../values/text.js";
import { ValueFault } from "../../values/value-fault.js";
import { replacePayload } from "../shared/replace-payload.js";

export const extraWhitespace: Rule = {
  name: "extra-whitespace",
  severity: "error",
  isFixable: true,
  effect: "harmless",
  counted: "stray space{s}",
  summary: "A line or a coded value has spaces or tabs where none belong.",
  why: "The parts of a line, and of a date, are set apart by one plain space. Importers of 5.5.1 and earlier put up with more, so there it is a warning. Spaces in free text are part of the text.",
  example: { bad: "0 @I1@ INDI\n  1 SEX F", good: "0 @I1@ INDI\n1 SEX F" },
  create(file, report) {
    const say =
      (message: string, help: string, cites?: Citation) =>
      (fault: LineFault): void =>
        report({ at: onFault(fault), message, help, cites, fix: fixFault(fault) });
    const isTrimmed = ({ entry, payload }: StructureType): boolean =>
      entry.exact === true || (payload === "list" && file.spec.features.trimmedLists === true);
    return {
      faults: {
        indentation: say("the line is indented", "begin the line with its level number", "indentation"),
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
        (isTrimmed(type) ||
          (type.hasForm
            ? type.payload !== "name" && (isMalformed || payload === "padded" || type.set?.others === "allowed")
            : payload === "padded" && (type.payload === "none" || type.payload === "pointer"))),
      structure(structure, type) {
        const { payload, line, column, endColumn } = structure;
        if (isTrimmed(type) && !(type.entry.exact ? payload !== payload.trim() : isPaddedList(payload))) return;
        if (isDateType(type) && !(file.dates.parse(structure) instanceof ValueFault)) return;
        const tidied = isTrimmed(type) || type.payload === "file-path" ? payload.trim() : tidy(payload);
        if (tidied === payload || structure.has(Flag.damaged)) return;
        if (tidied === "") {
          const fix = { line, edits: [{ column: column - 1, endColumn, text: "" }] };
          report({
            at: onPayload(structure),
            message: "the line ends in stray spaces",
            help: "delete the spaces",
            fix,
          });
        } else if (
          isTrimmed(type) ||
          (type.hasForm && payloadFault(payload, type, file) && !payloadFault(tidied, type, file))
        ) {
          const message = `the value of ${structure.tag} has extra spaces`;
          report({
            at: onPayload(structure),
            message,
            help: `write it as ${quote(tidied)}`,
            cites: "value",
            fix: replacePayload(structure, tidied),
          });
        }
      },
    };
  },
};
