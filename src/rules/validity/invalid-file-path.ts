import type { Rule } from "../../check/rule.js";
import { mediaOf, pair } from "../shared/examples.js";

import { payloadRule } from "../shared/payload-rule.js";

export const invalidFilePath: Rule = payloadRule(
  ["file-path"],
  "use an http, https, ftp or file URL, or a path below the file's own folder",
  {
    name: "invalid-file-path",
    effect: "loses",
    counted: "path{s} of a picture that {is|are} not written as 7.0 asks",
    summary: "A 7.0 file path is not a URL of a kind that 7.0 supports.",
    why: "A path with backslashes or spaces works on one computer only, and cannot go into a GEDZIP. A valid URL of another scheme than http, https, ftp and file is a warning.",
    example: pair((file) => mediaOf(file, "image/jpeg"), "photos\\old mill.jpg", "photos/old%20mill.jpg"),
  },
);
