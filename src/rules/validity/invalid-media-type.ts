import type { Rule } from "../../check/rule.js";
import { mediaOf, pair } from "../shared/examples.js";

import { payloadRule } from "../shared/payload-rule.js";

export const invalidMediaType: Rule = payloadRule(
  ["media-type", "media-format"],
  (_, { payload, tag }) =>
    payload === "media-format"
      ? "most importers accept it; 7.0 takes any media type"
      : `use a media type, such as "${tag === "MIME" ? "text/plain" : "image/jpeg"}"`,
  {
    name: "invalid-media-type",
    effect: "harmless",
    counted: "media format{s} not written as the version asks",
    summary: "A media format is not written as its version asks.",
    why: "7.0 uses media types, and for text only text types. 5.x has a dated list of formats without png or pdf, so there it is a warning.",
    example: pair((form) => mediaOf("mill.jpg", form), "jpg", "image/jpeg"),
  },
);
