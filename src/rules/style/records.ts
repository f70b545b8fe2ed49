import { NONE } from "../../check/compact.js";
import { isFamilyLink, touched } from "../../check/family-links.js";
import type { Location } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { tagName } from "../../syntax/tag-names.js";
import { ada, motherOf, pair, wifeIn } from "../examples.js";
import { duplicatePerson } from "./duplicates.js";

const unlinkedPerson: Rule = {
  name: "unlinked-person",
  severity: "info",
  summary: "A person is linked to nobody.",
  why: "They appear in no chart, and are easily forgotten. A family, an association or an alias all count as links. A file of one person passes.",
  example: { bad: `${wifeIn([])}\n0 @I2@ INDI\n1 NAME Tom /Fenn/`, good: motherOf([], "1896") },
  create: ({ index }) => ({
    *finish() {
      const isPersonal = (record: number): boolean => index.tag(record) === "INDI" || index.tag(record) === "FAM";
      const linked = touched(
        index,
        (link) => isPersonal(index.from(link)) && (isPersonal(index.to(link)) || index.kind(link).role !== ""),
        true,
      );
      for (let person = 0; person < index.recordCount && index.people > 1; person++) {
        if (index.tag(person) !== "INDI" || linked[person]) continue;
        yield {
          at: index.locateRecord(person),
          message: `${index.plainName(person)} is linked to nobody`,
          help: "link them to their family, or delete the record",
        };
      }
    },
  }),
};

const emptyFamily: Rule = {
  name: "empty-family",
  severity: "info",
  summary: "A family has no members.",
  why: "It is left over from a merge or a deletion.",
  example: { bad: "0 @F1@ FAM\n1 MARR Y", good: wifeIn([], "1 MARR Y") },
  create({ index }) {
    const bare: Location[] = [];
    return {
      record({ root }, record) {
        // One with no lines at all is reported by empty-structure.
        const isBare =
          root.tag === "FAM" &&
          root.children.length > 0 &&
          !root.first("HUSB") &&
          !root.first("WIFE") &&
          !root.first("CHIL");
        if (isBare) bare.push(index.locateRecord(record));
      },
      *finish() {
        const claimed = bare.length > 0 ? touched(index, (link) => isFamilyLink(index, link), false) : [];
        for (const at of bare) {
          if (!claimed[at.record ?? 0])
            yield {
              at,
              message: "the family has no partners and no children",
              help: "add its members, or delete the record",
            };
        }
      },
    };
  },
};

const UNUSED = new Set(["SOUR", "NOTE", "SNOTE", "OBJE", "REPO"]);

const unusedRecord: Rule = {
  name: "unused-record",
  severity: "info",
  summary: "Nothing points to a source, note, media or repository record.",
  why: "Some programs drop such a record on import. It may be left over, or a citation may have been lost.",
  example: {
    bad: "0 @S1@ SOUR\n1 TITL Parish register",
    good: `${ada("1 SOUR @S1@")}\n0 @S1@ SOUR\n1 TITL Parish register`,
  },
  create: ({ index }) => ({
    *finish() {
      const used = touched(index, () => true, false);
      for (let record = 0; record < index.recordCount; record++) {
        if (used[record] || !UNUSED.has(index.tag(record)) || index.isDuplicate(record)) continue;
        yield {
          at: index.locateRecord(record),
          message: `nothing points to this ${tagName(index.tag(record))} record`,
          help: "use it, or delete it",
        };
      }
    },
  }),
};

const childOrder: Rule = {
  name: "child-order",
  severity: "info",
  summary: "A family's children are not in the order of their births.",
  why: "Many programs show children in the order of the file. A family is reported once.",
  section: "7.0 FAMILY_RECORD; 5.5.1 FAM_RECORD",
  example: pair((birth) => motherOf([], "1896", birth), "1894", "1898"),
  create: ({ index, lives }) => ({
    *finish() {
      let [family, youngest] = [NONE, NONE];
      for (let link = 0; link < index.linkCount; link++) {
        if (index.kind(link).role !== "CHIL") continue;
        if (index.from(link) !== family) [family, youngest] = [index.from(link), NONE];
        const child = index.to(link);
        const [birth, before] = [lives.birth(child), lives.birth(youngest)];
        if (lives.isBefore(birth, before)) {
          const message = `${index.plainName(child)}, born ${lives.text(birth)}, is listed after ${index.plainName(youngest)}, born ${lives.text(before)}`;
          yield { at: index.locateLink(link), message, help: "sort the CHIL lines by birth, or check the dates" };
          link = index.endLink(family) - 1;
        } else if (birth && (!before || lives.earliest(birth) > lives.earliest(before))) youngest = child;
      }
    },
  }),
};

export const RECORD_RULES: Rule[] = [duplicatePerson, unlinkedPerson, emptyFamily, unusedRecord, childOrder];
