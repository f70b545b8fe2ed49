import { RELATION_TO } from "../../../dialects/meanings.js";
import type { Structure } from "../../../syntax/structure.js";
import { NONE } from "../../../tree/store/none.js";
import type { Conversion } from "../../conversion.js";
import type { Step } from "../../step.js";
import { isLeaf, pointAt } from "../../structures.js";

/** Where a role is filled twice, a line that leads to no person gives way to one that does. */
export const partnerOrder: Step = {
  tags: "FAM",
  apply(family, conversion) {
    for (const role of ["HUSB", "WIFE"]) {
      if (family.first(role) === family.children.findLast(({ tag }) => tag === role)) continue;
      const lines = family.all(role);
      const leadsToPerson = (line: Structure): boolean =>
        line.isPointer && conversion.plan.targetTags[conversion.recordFor(line, undefined)] === "INDI";
      const first = lines.findIndex(leadsToPerson);
      for (const line of lines.slice(0, Math.max(first, 0))) line.moveTo(family);
    }
  },
};

function dropVendorPedigree(link: Structure, word: string, { log }: Conversion): void {
  for (const child of link.children) {
    const isVendors = child.tag === RELATION_TO.father || child.tag === RELATION_TO.mother;
    if (
      !isVendors ||
      !isLeaf(child) ||
      (child.payload !== word && child.payload.trim().toLowerCase() !== word.toLowerCase())
    )
      continue;
    log.note("vendor-tag", child);
    child.remove();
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
      case "repoint":
        log.note("extra-partner", link);
        pointAt(link, edit.xref);
        break;
      case "pedigree":
        dropVendorPedigree(link, edit.word, conversion);
        if (!link.first("PEDI"))
          log.noteAdded(
            "vendor-tag",
            link.add("PEDI", /^(natural|biological)$/i.test(edit.word) ? "BIRTH" : edit.word),
          );
        break;
      case "describe":
        if (!link.all("NOTE").some(({ payload }) => payload === edit.text))
          log.noteAdded("vendor-copied", link.add("NOTE", edit.text));
        break;
      case "drop-pedigree":
        dropVendorPedigree(link, edit.word, conversion);
        break;
    }
  },
};
