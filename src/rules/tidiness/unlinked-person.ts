import type { Rule } from "../../check/rule.js";
import type { TreeRecord } from "../../tree/model/model.js";
import { isFamily, isPerson } from "../../tree/model/model.js";
import type { RecordSet } from "../../tree/model/records.js";
import { motherOf, wifeIn } from "../shared/examples.js";

const isPersonal = (record: TreeRecord | undefined): boolean => isPerson(record) || isFamily(record);

export const unlinkedPerson: Rule = {
  name: "unlinked-person",
  severity: "info",
  effect: "harmless",
  counted: "{person|people} linked to nobody",
  summary: "A person is linked to nobody.",
  why: "They appear in no chart, and are easily forgotten. A family, an association or an alias all count as links. A file of one person passes, and one that is cut short. So does a record that shares its identifier, since the other half may have the links.",
  example: { bad: `${wifeIn([])}\n0 @I2@ INDI\n1 NAME Tom /Fenn/`, good: motherOf([], "1896") },
  create({ records }, report) {
    let linked: RecordSet | undefined;
    return {
      person(person) {
        linked ??= records.joinedBy((link) => link.role !== "" || (isPersonal(link.from) && isPersonal(link.to)));
        if (linked.has(person) || person.sharesIdentifier || records.peopleCount < 2 || records.isCutShort) return;
        report({
          at: person.at,
          message: `${person.name} is linked to nobody`,
          help: "link them to their family; if they belong to none here, they may stay as they are",
        });
      },
    };
  },
};
