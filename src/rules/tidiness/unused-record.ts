import type { Rule } from "../../check/rule.js";
import { tagName } from "../../syntax/tag-names.js";
import { ada } from "../shared/examples.js";

const UNUSED = new Set(["SOUR", "NOTE", "SNOTE", "OBJE", "REPO"]);

export const unusedRecord: Rule = {
  name: "unused-record",
  severity: "info",
  effect: "harmless",
  counted: "unused record{s}",
  summary: "Nothing points to a source, note, media or repository record.",
  why: "Some programs drop such a record on import. It may be left over, or a citation may have been lost. A file that is cut short passes.",
  example: {
    bad: "0 @S1@ SOUR\n1 TITL Parish register",
    good: `${ada("1 SOUR @S1@")}\n0 @S1@ SOUR\n1 TITL Parish register`,
  },
  create: ({ records }) => ({
    *finish() {
      if (records.isCutShort) return;
      const used = records.pointedTo(() => true);
      for (const record of records.withTags(UNUSED)) {
        if (used.has(record) || record.sharesIdentifier) continue;
        yield {
          at: record.at,
          message: `nothing points to the ${tagName(record.tag)} record ${record.subject ? `"${record.subject}"` : record.description}`,
          help: "cite or link it where it belongs, or delete it if it is left over",
        };
      }
    },
  }),
};
