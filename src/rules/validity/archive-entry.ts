import type { Rule } from "../../check/rule.js";
import { isEscapingName, isReservedName } from "../../values/file-path.js";
import { quote } from "../../values/text.js";

const MISSPELLINGS = { backslash: "is named with backslashes", cp437: "has a name that is not in UTF-8" };

export const archiveEntry: Rule = {
  name: "archive-entry",
  severity: "error",
  effect: "blocks",
  counted: "fault{s} in the archive itself",
  summary: "A GEDZIP has an entry whose name is repeated, reserved, badly written, or leads out of the archive.",
  why: "Unpacking such an entry may overwrite another file. A name must be in UTF-8, with forward slashes. META-INF and MANIFEST.MF only confuse other programs, so they are warnings. A GEDZIP holds 7.0. These findings stand on line 1.",
  example: {
    bad: "0 @I1@ INDI\n1 SEX F",
    good: "0 @I1@ INDI\n1 SEX F",
    archive: { bad: ["../mill.jpg"], good: ["media/mill.jpg"] },
  },
  create: ({ controls, surroundings: { archive }, spec }) => ({
    *finish() {
      const at = { line: 1, column: 1, endColumn: 2, record: 0 };
      if (archive && !spec.features.voidPointer && !spec.features.anyTag) {
        yield {
          at,
          message: `a GEDZIP holds 7.0, but this dataset is ${spec.version}`,
          help: `${controls.convertToGedzip} makes one`,
        };
      }
      const seen = new Set<string>();
      for (const { name, misspelling } of archive ?? []) {
        const entry = `the archive's entry ${quote(name)}`;
        if (seen.has(name))
          yield { at, message: `${entry} is there twice`, help: "pack the archive again with one of them" };
        else if (isEscapingName(name))
          yield {
            at,
            message: `${entry} could be unpacked outside its folder`,
            help: "use a relative name with forward slashes and no ..",
          };
        else if (misspelling && !name.endsWith("/"))
          yield {
            at,
            message: `${entry} ${MISSPELLINGS[misspelling]}, so other programs may not find it`,
            help: `${controls.convertToGedzip} writes the name as a GEDZIP must`,
            effect: "loses",
          };
        else if (isReservedName(name) && name !== "gedcom.ged")
          yield {
            at,
            message: `${entry} has a name that other zip formats reserve`,
            help: "rename it",
            effect: "harmless",
            tolerated: true,
          };
        seen.add(name);
      }
    },
  }),
};
