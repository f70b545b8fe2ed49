import { NONE } from "../../check/compact.js";
import type { FileContext } from "../../check/context.js";
import { sourceGraph, spellCycle } from "../../check/cycles.js";
import { missingAnswers, repeatedLinks } from "../../check/family-links.js";
import { type Fix, onPayload, onXref, type Problem } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { VOID } from "../../spec/spec.js";
import { isPointer } from "../../syntax/at-signs.js";
import type { Structure } from "../../syntax/structure.js";
import { tagName } from "../../syntax/tag-names.js";
import { clip } from "../../values/value-fault.js";

const POINTERS = "7.0 “Lines”; 5.5.1 chapter 1";

const duplicateIdentifier: Rule = {
  name: "duplicate-identifier",
  severity: "error",
  summary: "Two records have the same identifier.",
  why: "A pointer can reach only one of them. Importers overwrite the first with the second, or stop.",
  section: POINTERS,
  example: { bad: "0 @I1@ INDI\n1 SEX F\n0 @I1@ INDI\n1 SEX M", good: "0 @I1@ INDI\n1 SEX F\n0 @I2@ INDI\n1 SEX M" },
  create({ index, spec }, report) {
    const inner = new Map<string, number>();
    const say = (structure: Structure, line: number): void =>
      report({
        at: onXref(structure),
        message: `${clip(structure.xref ?? "")} is already the identifier on line ${line}`,
        help: "give this one another, and correct the pointers that mean it",
      });
    const firstLine = (xref = ""): number => index.line(index.identifiers.definedAs(index.identifiers.find(xref)));
    return {
      record({ root }, position) {
        if (index.isDuplicate(position)) say(root, inner.get(root.xref ?? "") ?? firstLine(root.xref));
      },
      // GEDC lets a pointer lead to any structure.
      identified(structure) {
        const { xref = "", line } = structure;
        if (!spec.features.anyTag) return;
        if (index.identifiers.definedAs(index.identifiers.find(xref)) !== NONE)
          say(structure, inner.get(xref) ?? firstLine(xref));
        else {
          inner.set(xref, line);
          index.identifiers.define(xref, index.recordCount - 1);
        }
      },
    };
  },
};

const danglingPointer: Rule = {
  name: "dangling-pointer",
  severity: "error",
  summary: "A pointer leads to no record.",
  why: "The link is lost on import, and with it a parent, a child or a source. It often means that only part of a tree was exported. Identifiers must match in case too.",
  section: POINTERS,
  example: { bad: "0 @I1@ INDI\n1 SOUR @S1@", good: "0 @I1@ INDI\n1 SOUR @S1@\n0 @S1@ SOUR\n1 TITL Parish register" },
  create: ({ index, spec }) => ({
    *finish() {
      for (const link of index.looseLinks) {
        const pointer = index.pointer(link);
        const near = index.to(link) === NONE ? undefined : index.xref(index.to(link));
        const { type } = index.kind(link);
        // Found in another of the joined files; or text in the guise of a pointer, which is reported as that.
        if (near === pointer || (type && type.payload !== "pointer" && !spec.features.anyTag)) continue;
        if (spec.features.externalPointers && /[:!]/.test(pointer)) continue;
        const remedy =
          pointer === VOID
            ? `only 7.0 has ${VOID}: delete the line`
            : `add the record, correct the pointer, or ${spec.features.voidPointer ? `write ${VOID}` : "delete the line"}`;
        yield {
          at: index.locateLink(link),
          message: `no record has the identifier ${clip(pointer)}`,
          help: near ? `did you mean ${clip(near)}? The case of the letters must match` : remedy,
        };
      }
    },
  }),
};

const pointerType: Rule = {
  name: "pointer-type",
  severity: "error",
  summary: "A pointer leads to the wrong kind of record.",
  why: "A child must be a person and a citation must lead to a source. Importers drop any other link.",
  section: "7.0 “Structure Organization”; 5.5.1 chapter 2",
  example: {
    bad: "0 @I1@ INDI\n1 SOUR @R1@\n0 @R1@ REPO\n1 NAME County archive",
    good: "0 @I1@ INDI\n1 SOUR @S1@\n0 @S1@ SOUR\n1 TITL Parish register",
  },
  create: ({ index }) => ({
    *finish() {
      for (let link = 0; link < index.linkCount; link++) {
        const { type } = index.kind(link);
        const found = index.tag(index.to(link));
        if (type?.payload !== "pointer" || type.targets.includes(found) || index.toSoFar(link) === NONE) continue;
        const [wanted = ""] = type.targets;
        const message = `${type.tag} must point to a record of type ${wanted} (${tagName(wanted)}), but ${clip(index.pointer(link))} is of type ${clip(found)}`;
        yield { at: index.locateLink(link), message, help: "correct the pointer" };
      }
    },
  }),
};

function* oneWayLinks({ index, answers, spec }: FileContext): Generator<Problem> {
  for (const { link, back, isFirst } of missingAnswers(index, answers)) {
    const [from, to, { role }] = [index.from(link), index.to(link), index.kind(link)];
    // A shared identifier, or one in the wrong case, is the fault.
    if (index.isDuplicate(from) || index.toSoFar(link) === NONE) continue;
    const xref = index.xref(from);
    const line = `1 ${back ?? "HUSB or WIFE"} ${xref ?? "@…@"}`;
    const isCertain =
      back &&
      xref &&
      isPointer(xref) &&
      isFirst &&
      (role !== "FAMS" || back === { M: "HUSB", F: "WIFE", U: back }[index.sex(from)]);
    const fix: Fix | undefined = isCertain ? { line: index.lastLine(to), append: line } : undefined;
    const as = role === "CHIL" || role === "FAMC" ? "a child" : "a partner";
    const message = role.startsWith("FAM")
      ? `${index.name(from)} is ${as} in ${index.xref(to)}, but that family does not say so`
      : `this family has ${index.name(to)} as ${as}, but that person has no ${back} back to it`;
    yield {
      at: index.locateLink(link),
      message,
      help: `add "${line}" to ${index.xref(to)}, or delete this line`,
      fix,
      tolerated: !spec.features.backLinks?.includes(role),
    };
  }
}

const familyLink: Rule = {
  name: "family-link",
  severity: "error",
  isFixable: true,
  summary: "A family and a person do not both point to each other.",
  why: "Some programs follow the family's pointers and some the person's, so the tree differs from one to the next. It is an error where the version requires the pointer back: from a child, and in 7.0 from a partner too.",
  section: "7.0 FAMILY_RECORD; 5.5.1 INDIVIDUAL_RECORD",
  example: {
    bad: "0 @I1@ INDI\n1 SEX F\n0 @F1@ FAM\n1 WIFE @I1@",
    good: "0 @I1@ INDI\n1 SEX F\n1 FAMS @F1@\n0 @F1@ FAM\n1 WIFE @I1@",
  },
  create: (file) => ({ finish: () => oneWayLinks(file) }),
};

const repeatedLink: Rule = {
  name: "repeated-link",
  severity: "warning",
  summary: "A 7.0 record links twice to the same child or family, or is its own alias.",
  why: "A child listed twice has no sensible place in the order of birth, and shows twice in charts.",
  section: "7.0 FAMILY_RECORD and ALIA",
  example: {
    bad: "0 @I1@ INDI\n1 FAMC @F1@\n0 @F1@ FAM\n1 CHIL @I1@\n1 CHIL @I1@",
    good: "0 @I1@ INDI\n1 FAMC @F1@\n0 @F1@ FAM\n1 CHIL @I1@",
  },
  create: (file, report) => ({
    select: ({ tag }) => tag === "ALIA",
    structure(structure) {
      if (structure.payload === structure.record.xref)
        report({ at: onPayload(structure), message: "ALIA points to its own record", help: "delete the line" });
    },
    *finish() {
      for (const role of ["CHIL", "FAMS"]) {
        for (const link of repeatedLinks(file.index, role)) {
          yield {
            at: file.index.locateLink(link),
            message: `${file.index.name(file.index.to(link))} is listed twice`,
            help: "delete this line",
          };
        }
      }
    },
  }),
};

const pointerCycle: Rule = {
  name: "pointer-cycle",
  severity: "warning",
  summary: "A source and a media record or shared note point to each other in a circle.",
  why: "7.0 forbids it, because a program that follows the pointers never ends. It is only a warning, since FamilySearch's own valid test files have circles of both kinds.",
  section: "7.0 SOURCE_RECORD",
  example: {
    bad: "0 @S1@ SOUR\n1 OBJE @O1@\n0 @O1@ OBJE\n1 FILE scan.jpg\n2 FORM image/jpeg\n1 SOUR @S1@",
    good: "0 @S1@ SOUR\n1 OBJE @O1@\n0 @O1@ OBJE\n1 FILE scan.jpg\n2 FORM image/jpeg",
  },
  create: ({ index }) => ({
    *finish() {
      for (const other of ["OBJE", "SNOTE"] as const) {
        const graph = sourceGraph(index, other);
        for (const cycle of graph.cycles()) {
          const loop = spellCycle((at) => index.xref(graph.from(cycle[at])) ?? "", cycle.length);
          const at = index.locateLink(graph.link(cycle.at(-1)));
          yield {
            at,
            message: `these records point to each other in a circle: ${loop}`,
            help: "delete one of the pointers",
          };
        }
      }
    },
  }),
};

export const LINK_RULES: Rule[] = [
  duplicateIdentifier,
  danglingPointer,
  pointerType,
  familyLink,
  repeatedLink,
  pointerCycle,
];
