import { VOID } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import type { Step } from "../../step.js";
import { isLeaf, pointAt } from "../../structures.js";

/** A source described in its citation becomes a record. Equal words, such as "Birth certificate", are not one document. */
export const inlineSources: Step = {
  tags: "SOUR",
  when: ({ hasVoid }) => hasVoid,
  apply(citation, conversion, parent) {
    if (citation.isPointer || parent.slots.get("SOUR")?.type.payload !== "pointer" || citation.isBlank) return;
    const { log } = conversion;
    const title = citation.payload;
    log.note("inline-record", citation);
    // A record that was itself inline describes its source in place, since a record for each would go on without end.
    if (conversion.origin !== "" && !citation.first("PAGE")) {
      pointAt(citation, VOID);
      citation.add("PAGE", title);
      return;
    }
    // A record has one TEXT. Several go to the citation's DATA, where `moveUnderSibling` puts them.
    const texts = citation.all("TEXT");
    const text = texts.length === 1 && isLeaf(texts[0] as Structure) ? texts[0] : undefined;
    const record = conversion.newRecord("SOUR", citation.line);
    record.add("TITL", title);
    if (text) record.add("TEXT", text.payload);
    text?.remove();
    pointAt(citation, record.xref ?? VOID);
  },
};

/** RELA is free text; `conform` finds the ROLE that it names. */
export const roles: Step = {
  tags: "RELA",
  apply(relation, { log }, parent) {
    if (!parent.slots.has("ROLE")) return;
    log.note("tag", relation);
    relation.rename("ROLE");
  },
};
