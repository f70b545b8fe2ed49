import { RELATION_TO } from "../../../dialects/meanings.js";
import { tagSet } from "../../../dialects/tag-set.js";
import { valuesFor } from "../../../grammar/enum-words.js";
import { VOID } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import { NONE } from "../../../tree/store/none.js";
import { remembered } from "../../../values/remembered.js";
import type { Conversion } from "../../conversion.js";
import { ONE_WAY } from "../../plan/one-way-links.js";
import type { Step } from "../../step.js";
import { isLeaf, MOST_SIBLINGS, pointAt } from "../../structures.js";

/** Where a role is filled twice, a line that leads to no person gives way to one that does. */
export const partnerOrder: Step = {
  tags: "FAM",
  apply(family, conversion) {
    for (const role of ["HUSB", "WIFE"]) {
      if (family.first(role) === family.children.findLast(({ tag }) => tag === role)) continue;
      const lines = family.all(role);
      const first = lines.findIndex((line) => conversion.tagAt(line) === "INDI");
      for (const line of lines.slice(0, Math.max(first, 0))) line.moveTo(family);
    }
  },
};

const pedigreeFor = remembered((word) => valuesFor("PEDI", word)[0]?.value ?? word);

/** Takes out the tags for each parent that say no more than PEDI now does. */
function dropRelationTags(link: Structure, word: string, { log }: Conversion): void {
  for (const child of link.children) {
    const isRelationTag = child.tag === RELATION_TO.father || child.tag === RELATION_TO.mother;
    if (
      !isRelationTag ||
      !isLeaf(child) ||
      (child.payload !== word && child.payload.trim().toLowerCase() !== word.toLowerCase())
    )
      continue;
    log.note("vendor-tag", child);
    child.remove();
  }
}

/** A person's link to a family is valid alone, and stays. A family's is not, and lives on in the note. */
function doubt(link: Structure, text: string, { log }: Conversion): void {
  const words = `${ONE_WAY} ${text}`;
  log.note("link-doubted", link, text);
  if (link.record.tag === "INDI") link.add("NOTE", words);
  else {
    link.payload = `${words} The link was: ${link.tag} ${link.payload}`;
    link.isPointer = false;
    link.rename("NOTE");
  }
}

/** Carries out the plan's edits to the links of a family and of its members. */
export const familyLinks: Step = {
  tags: "HUSB WIFE CHIL FAMS FAMC",
  apply(link, conversion) {
    const { log, plan } = conversion;
    // A line that the conversion added has no column, and no edit.
    const number =
      link.column > 1 && conversion.record !== NONE ? plan.index.linkAt(conversion.record, link.line) : NONE;
    const edit = number === NONE ? undefined : plan.families.edits[number];
    switch (edit?.action) {
      case "role":
        log.note("partner-role", link);
        link.rename(edit.tag);
        break;
      case "associate":
        log.note("extra-partner", link);
        link.add("ROLE", link.tag);
        link.rename("ASSO");
        break;
      case "doubt":
        conversion.isPlain = false;
        doubt(link, edit.text, conversion);
        break;
      case "repoint":
        log.note("extra-partner", link);
        pointAt(link, edit.xref);
        break;
      case "pedigree":
        dropRelationTags(link, edit.word, conversion);
        if (!link.first("PEDI")) log.noteAdded("vendor-tag", link.add("PEDI", pedigreeFor(edit.word)));
        break;
      case "describe":
        if (!link.all("NOTE").some(({ payload }) => payload === edit.text))
          log.noteAdded("vendor-copied", link.add("NOTE", edit.text));
        break;
      case "drop-pedigree":
        dropRelationTags(link, edit.word, conversion);
        break;
    }
  },
};

const LINKS = tagSet("CHIL FAMS FAMC");

/** 7.0 advises against a second link to the same record, and one with nothing under it says nothing new. */
export const repeatedLinks: Step = {
  tags: "INDI FAM",
  when: ({ route }) => route.tidies,
  apply(record, { log }) {
    const seen: Structure[] = [];
    for (const link of record.children) {
      // A link that the conversion added has no column, and its identifier is already the target's.
      if (!link.isPointer || !LINKS.has(link.tag) || link.payload === VOID || link.column === 1) continue;
      if (isLeaf(link) && seen.some(({ tag, payload }) => payload === link.payload && tag === link.tag)) {
        log.note("repeat", link);
        link.remove();
      } else if (seen.length < MOST_SIBLINGS) seen.push(link);
    }
  },
};
