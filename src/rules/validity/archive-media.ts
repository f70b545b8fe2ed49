import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { EntryNames } from "../../values/entry-names.js";
import { isLocalFileUrl, percentDecode, schemeOf } from "../../values/file-path.js";
import { quote } from "../../values/text.js";

const media = (file: string): string => `0 @O1@ OBJE\n1 FILE ${file}\n2 FORM image/jpeg`;

export const archiveMedia: Rule = {
  name: "archive-media",
  severity: "error",
  effect: "loses",
  counted: "picture{s} that the archive lacks, or has under another name",
  summary: "A GEDZIP lacks a local file that its dataset names.",
  why: "An archive must stand alone. Each local path needs an entry of that name, percent-decoded, in the same case and with its accents in the same Unicode form, and a file: URL for one computer cannot be used.",
  example: {
    bad: media("media/Mill.jpg"),
    good: media("media/mill.jpg"),
    archive: { bad: ["media/mill.jpg"], good: ["media/mill.jpg"] },
  },
  create({ controls, surroundings: { archive } }, report) {
    if (!archive) return {};
    const written = archive.map(({ name }) => name);
    const names = new EntryNames(written);
    const byLowerCase = new Map(written.map((name) => [name.toLowerCase(), name]));
    return {
      select: ({ payload }) => payload === "file-path",
      structure(structure) {
        const { payload } = structure;
        const at = onPayload(structure);
        const name = percentDecode(payload);
        const entry = names.proper(name);
        if (isLocalFileUrl(payload))
          report({
            at,
            message: "a GEDZIP must not use a file: URL for a local file",
            help: "put the file in the archive, and give its path there",
          });
        else if (name === "gedcom.ged")
          report({ at, message: "gedcom.ged is the dataset's own name in a GEDZIP", help: "rename the file" });
        else if (payload !== "" && !schemeOf(payload) && entry !== name) {
          if (entry !== undefined) {
            const message = `the archive's entry ${quote(entry)} has its accents in another Unicode form than FILE`;
            report({
              at,
              message,
              help: `other programs may not find it; ${controls.convertToGedzip} makes them agree`,
            });
            return;
          }
          const escaped = names.escaped(name);
          if (escaped !== undefined) {
            const message = `the archive's entry ${quote(escaped)} has percent escapes, which belong only in FILE`;
            report({ at, message, help: `rename the entry to ${quote(name)}; ${controls.convertToGedzip} does that` });
            return;
          }
          const near = byLowerCase.get(name.toLowerCase());
          report({
            at,
            message: `the archive has no entry ${quote(name)}`,
            help: near
              ? `did you mean ${quote(near)}? The case of the letters must match`
              : "add the file to the archive",
          });
        }
      },
    };
  },
};
