import type { Rule } from "../../check/rule.js";
import { pair } from "../shared/examples.js";

import { payloadRule } from "../shared/payload-rule.js";

export const invalidUri: Rule = payloadRule(
  ["uri", "tag-definition"],
  (_, { payload }) =>
    payload === "uri"
      ? 'use a URI with no spaces, such as "https://example.com/ids"'
      : 'write the tag, a space and its URI, as in "_BOAT https://example.com/boat"',
  {
    name: "invalid-uri",
    effect: "harmless",
    counted: "malformed URI{s}",
    summary: "The type of an external identifier, or a tag's definition, is not a URI.",
    why: "Programs compare these letter for letter to learn what an identifier or an extension means.",
    example: pair(
      (uri) => `0 @I1@ INDI\n1 EXID 123\n2 TYPE ${uri}`,
      "parish index",
      "https://example.com/parish-index",
    ),
  },
);
