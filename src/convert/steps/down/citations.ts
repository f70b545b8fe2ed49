import { roleName, valuesFor } from "../../../grammar/enum-words.js";
import { VOID } from "../../../grammar/spec.js";
import { Flag, Structure } from "../../../syntax/structure.js";
import { rescue } from "../../conform/rescue.js";
import { standIn } from "../../round-trip/show.js";
import type { Step } from "../../step.js";
import { copyOf, isLeaf, liveChildren } from "../../structures.js";

/** 5.x may cite a repository without a pointer. */
export const voidRepositories: Step = {
  tags: "REPO",
  when: ({ hasVoid }) => !hasVoid,
  apply(citation, { log }, parent) {
    if (citation.payload !== VOID || !citation.isPointer || !parent.slots.has("REPO") || isLeaf(citation)) return;
    log.note("relocated", citation);
    citation.isPointer = false;
    citation.payload = "";
  },
};

/** Whether a role's phrase says all that the role does, as "Godfather" does of GODP. */
function namesRole(role: Structure): boolean {
  return (
    role.tag === "ROLE" &&
    valuesFor("ROLE", role.text("PHRASE")).some(({ value, saysMore }) => saysMore && value === role.payload)
  );
}

/** Where 5.x takes the user's own words, they replace OTHER and its PHRASE. */
export const rolesToText: Step = {
  tags: "ROLE TYPE",
  when: ({ hasPhrases }) => !hasPhrases,
  apply(structure, { log }, parent) {
    const isRelation = structure.tag === "ROLE" && parent.slots.has("RELA") && !structure.isPointer;
    const others = parent.slots.get(structure.tag)?.type.set?.others;
    const [phrase, more] =
      structure.payload === "OTHER" || namesRole(structure)
        ? liveChildren(structure).filter(({ tag }) => tag === "PHRASE")
        : [];
    const words = phrase && !more && isLeaf(phrase) && /^[^\n]+$/.test(phrase.payload) ? phrase.payload : undefined;
    if (!isRelation && !(words && (others === "allowed" || others === "in-parentheses"))) return;
    log.note("value", structure);
    if (isRelation) structure.rename("RELA");
    structure.payload =
      words === undefined ? roleName(structure.payload) : others === "in-parentheses" ? `(${words})` : words;
    if (words !== undefined) phrase?.remove();
  },
};

/** 5.x describes a source that has no record in the citation. */
export const voidCitations: Step = {
  tags: "SOUR",
  when: ({ hasVoid }) => !hasVoid,
  apply(citation, conversion, parent) {
    const page = citation.first("PAGE");
    if (citation.payload !== VOID || !citation.isPointer || !parent.slots.has("SOUR") || !page || page.isBlank) return;
    const inline = new Structure("SOUR", page.payload, citation.line);
    for (const child of liveChildren(citation)) {
      const data = child.tag === "DATA" ? liveChildren(child) : [];
      for (const { payload } of data.filter(({ tag }) => tag === "TEXT")) inline.add("TEXT", payload);
      const rest = data.filter(({ tag }) => tag !== "TEXT");
      if (child === page ? !isLeaf(page) : rest.length > 0 || child.tag !== "DATA") {
        const copy = inline.append(copyOf(child));
        copy.children = copy.children.filter(({ tag }) => tag !== "TEXT");
      }
    }
    rescue(citation, conversion);
    citation.flags |= Flag.shown;
    standIn(inline, citation, conversion);
  },
};
