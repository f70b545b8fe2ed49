import { onPayload, type Problem } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { motherOf, pair } from "../shared/examples.js";

export const childCount: Rule = {
  name: "child-count",
  severity: "warning",
  summary: "A family has more children than its count of children says.",
  why: "A child is linked twice or to the wrong couple, or the count is out of date. Fewer children than the count is no fault.",
  example: pair((count) => `${motherOf([], "1896")}\n1 NCHI ${count}`, "0", "3"),
  create(file) {
    const { index } = file.withLives();
    const counts = new Map<number, { stated: number; linked: number; at: Problem["at"] }>();
    return {
      record({ root }, record) {
        const count = root.tag === "FAM" ? root.first("NCHI") : undefined;
        // A dated count may have been true at the time.
        if (count && /^\d+$/.test(count.payload) && !count.first("DATE"))
          counts.set(record, { stated: Number(count.payload), linked: 0, at: { ...onPayload(count), record } });
      },
      *finish() {
        if (counts.size === 0) return;
        file.childhoods.forEach(({ family, isByBirth }) => {
          const count = counts.get(family);
          if (count && isByBirth) count.linked++;
        });
        for (const [family, { stated, linked, at }] of counts) {
          if (linked > stated)
            yield {
              at,
              message: `${index.name(family)} has a count of ${stated} children, but ${linked} linked`,
              help: "correct the count, or the links",
            };
        }
      },
    };
  },
};
