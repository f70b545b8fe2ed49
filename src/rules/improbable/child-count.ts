import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import type { Location } from "../../syntax/location.js";
import type { TreeRecord } from "../../tree/model/model.js";
import { motherOf, pair } from "../shared/examples.js";

export const childCount: Rule = {
  name: "child-count",
  severity: "warning",
  effect: "mistake",
  counted: "count{s} of children that {is|are} too low",
  summary: "A family has more children than its count of children says.",
  why: "A child is linked twice or to the wrong couple, or the count is out of date. Fewer children than the count is no fault.",
  example: pair((count) => `${motherOf([], "1896")}\n1 NCHI ${count}`, "0", "3"),
  create() {
    const counts = new Map<number, { family: TreeRecord; stated: number; linked: number; at: Location }>();
    return {
      record({ root }, family) {
        const count = root.tag === "FAM" ? root.first("NCHI") : undefined;
        // A dated count may have been true at the time.
        if (!count || !/^\d+$/.test(count.payload) || count.first("DATE")) return;
        const at = { ...onPayload(count), record: family.position };
        counts.set(family.position, { family, stated: Number(count.payload), linked: 0, at });
      },
      child({ family, isByBirth }) {
        const count = counts.get(family.position);
        if (count && isByBirth) count.linked++;
      },
      *finish() {
        for (const { family, stated, linked, at } of counts.values()) {
          if (linked > stated)
            yield {
              at,
              message: `${family.description} has a count of ${stated} children, but ${linked} linked`,
              help: "correct the count, or the links",
            };
        }
      },
    };
  },
};
