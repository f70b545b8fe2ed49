import type { Rule } from "../../check/rule.js";
import { touched } from "../../tree/family-links.js";
import { motherOf, wifeIn } from "../shared/examples.js";
import { problemsIn } from "../shared/problems-in.js";

export const unlinkedPerson: Rule = {
  name: "unlinked-person",
  severity: "info",
  summary: "A person is linked to nobody.",
  why: "They appear in no chart, and are easily forgotten. A family, an association or an alias all count as links. A file of one person passes.",
  example: { bad: `${wifeIn([])}\n0 @I2@ INDI\n1 NAME Tom /Fenn/`, good: motherOf([], "1896") },
  create: (file) => ({
    finish() {
      const { index } = file;
      if (index.people < 2) return [];
      const isPersonal = (record: number): boolean => index.tag(record) === "INDI" || index.tag(record) === "FAM";
      const linked = touched(
        index,
        (link) => index.kind(link).role !== "" || (isPersonal(index.from(link)) && isPersonal(index.to(link))),
        true,
      );
      return problemsIn(file.all("INDI"), (person) =>
        linked[person]
          ? undefined
          : {
              at: index.locateRecord(person),
              message: `${index.plainName(person)} is linked to nobody`,
              help: "link them to their family, or delete the record",
            },
      );
    },
  }),
};
