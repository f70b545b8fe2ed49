import { onFault } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import type { Location } from "../../syntax/location.js";
import { Flag } from "../../syntax/structure.js";

const CONTINUATION_FAULTS: Record<string, [string, string]> = {
  "no-text": ["has no text to continue", "put the text in a NOTE"],
  level: ["is not one level below the line that it continues", "correct its level"],
  xref: ["cannot have an identifier", "delete the identifier"],
  order: ["comes after another substructure", "move it up, directly under the line that it continues"],
};

export const invalidContinuation: Rule = {
  name: "invalid-continuation",
  severity: "error",
  effect: "loses",
  counted: "text{s} continued in a way that programs may not follow",
  summary: "CONT or CONC stands where it cannot.",
  why: "They carry on the text of the line above. 7.0 has no CONC. 5.5.1 and earlier list the structures that take them, and some importers drop the rest of any other; that is a warning, unless the text is too long for one line. So is a space before a CONC in 5.5.1, and on either side of one in 5.5.",
  example: { bad: "0 @I1@ INDI\n1 NOTE She ran the fer\n2 CONC ry.", good: "0 @I1@ INDI\n1 NOTE She ran the ferry." },
  create(file, report) {
    const { spec } = file;
    const { continuationsListed, spaceAtConc = "either" } = spec.features;
    return {
      faults: {
        conc: (fault) =>
          report({
            at: onFault(fault),
            about: fault.structure,
            message: `${spec.version} has no CONC, which belongs to 5.5.1`,
            help: "join this text to the line before: lines may be any length",
          }),
        "misplaced-continuation"(fault) {
          if (fault.found === "under") {
            report({
              at: onFault(fault),
              about: fault.structure,
              message: "no line can stand under CONT or CONC",
              help: "give it the level of the continuation line, or a lower one",
            });
            return;
          }
          const [what, help = ""] = CONTINUATION_FAULTS[fault.found] ?? [];
          report({ at: onFault(fault), about: fault.structure, message: `this continuation line ${what}`, help });
        },
      },
      select: (_, { isContinued }) => isContinued,
      structure(structure, type) {
        const { payload, cuts, tag, path } = structure;
        const isOneLine = type.lines?.[1] === 1;
        const isUnlisted = continuationsListed ? !type.continued && type.payload !== "none" : isOneLine;
        const onLine = (line: number): Location => ({ line, column: 3, endColumn: 7, path });
        const help = "keep the value on one line, and put the rest in a NOTE";
        if (isUnlisted) {
          if (payload.length > 200 && !structure.has(Flag.continued)) return;
          // The value's own rule speaks of it, or that for a CONC where there is none.
          if (type.hasForm && type.payload !== "name" && payload !== "" && file.faultOf(structure, type)) return;
          if (cuts && spec.syntax.maxLen === "unconstrained-no-conc") return;
          const message = `${spec.version} does not provide for CONT or CONC under ${tag}`;
          const cites = continuationsListed ? "structure" : undefined;
          report({ at: onLine(structure.line + 1), about: structure, message, help, cites, tolerated: !isOneLine });
        } else if (cuts && type.entry.noConc) {
          const message = `${spec.version} provides for CONT under ${tag}, but not for CONC`;
          report({
            at: onLine(cuts.lines[0] ?? structure.line),
            about: structure,
            message,
            help: "join this text to the line before",
            cites: "structure",
            tolerated: true,
          });
        } else if (cuts && spaceAtConc !== "either" && !structure.has(Flag.damaged | Flag.misjoined)) {
          for (const [at, offset] of cuts.offsets.entries()) {
            const isBefore = payload[offset - 1] === " " && offset !== cuts.offsets[at - 1];
            if (!isBefore && !(spaceAtConc === "neither" && payload[offset] === " ")) continue;
            report({
              at: onLine(cuts.lines[at] ?? structure.line),
              message: `${isBefore ? "the line before this CONC ends" : "this CONC begins"} in a space, which some programs drop`,
              help: "cut the text inside a word",
              cites: "space-at-conc",
              effect: "harmless",
              counted: "space{s} at the cut of a long line",
              tolerated: true,
            });
          }
        }
      },
    };
  },
};
