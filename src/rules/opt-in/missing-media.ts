import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { localPathOf, urlOfPath } from "../../values/file-path.js";
import { quote } from "../../values/text.js";
import { pair } from "../shared/examples.js";

/** To look for such a path, Windows would contact the host that it names, and offer it the user's credentials. */
const ON_ANOTHER_MACHINE = /^[\\/]{2}/;

export const missingMedia: Rule = {
  name: "missing-media",
  severity: "warning",
  isOptIn: true,
  effect: "loses",
  counted: "picture{s} that {is|are} not on the disk",
  summary: "A local media file does not exist.",
  why: "A relative path starts at the folder of the GEDCOM file. Files on the web or on another machine are not looked for.",
  example: pair(
    (file) => `0 @O1@ OBJE\n1 FILE ${file}\n2 FORM image/jpeg`,
    "media/lost.jpg",
    "https://example.com/mill.jpg",
  ),
  create: ({ dataset: { source }, surroundings: { archive } }, report) => ({
    select: ({ payload }) => !archive && (payload === "file-path" || payload === "file-name"),
    structure(file, { payload }) {
      const text = file.payload.trim();
      const path = localPathOf(payload === "file-name" ? urlOfPath(text) : text);
      if (!path || ON_ANOTHER_MACHINE.test(path) || source.hasNeighbour?.(path) !== false) return;
      report({
        at: onPayload(file),
        message: `there is no file ${quote(path)}`,
        help: "add the file, or correct the path",
      });
    },
  }),
};
