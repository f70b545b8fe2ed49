import type { Rule } from "../../check/rule.js";
import { Duplicates } from "../../tree/duplicates.js";
import { touched } from "../../tree/family-links.js";
import { ada, dated, pair } from "../shared/examples.js";
import { problemsIn } from "../shared/problems-in.js";

export const duplicatePerson: Rule = {
  name: "duplicate-person",
  severity: "info",
  summary: "Two records look like one person.",
  why: "Names are compared by sound and spelling, with initials and missing middle names; dates may be near, rough, or a baptism for a birth; and birthplaces, parents and partners count for or against. Twins, namesakes with other parents, a child named for a dead sibling, placeholders such as “Unknown”, and records joined by ALIA are left out.",
  example: pair(
    (birth) => `${ada(dated("BIRT", "3 MAY 1871"))}\n0 @I2@ INDI\n1 NAME Ada /Quil/\n${dated("BIRT", birth)}`,
    "3 MAY 1871",
    "9 JUN 1874",
  ),
  create(file) {
    const { index, names } = file.withLives();
    return {
      finish() {
        const aliased = touched(index, (link) => index.kind(link).path === "INDI.ALIA", true);
        const duplicates = new Duplicates(file, names);
        return problemsIn(duplicates.search(), (one) => {
          const person = Math.max(one, duplicates.twinOf(one));
          const other = Math.min(one, duplicates.twinOf(one));
          if (aliased[person] && aliased[other]) return undefined;
          return {
            at: index.locateRecord(person),
            key: () => [index.name(person), index.name(other)].sort().join(),
            message() {
              const reasons = duplicates
                .reasons(one)
                .join(", ")
                .replace(/, (?=[^,]*$)/, " and ");
              return `${index.name(person)} may be the same person as ${index.name(other)}, ${index.xref(other) ?? "the record"} on line ${index.line(other)}: they have ${reasons}`;
            },
            help: "merge them if they are one; if not, add what tells them apart",
          };
        });
      },
    };
  },
};
