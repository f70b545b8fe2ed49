import { sexOf } from "../../../grammar/enum-words.js";
import { VOID } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";

// What the index keeps of a person or a family, as bits.
enum Fact {
  male = 1,
  female = 2,
  husband = 4,
  wife = 8,
}
/** How far a partner's fact is shifted to say that a line holds text or a void pointer, and so is no link. */
const UNLINKED = 2;

function partnerFacts({ children }: Structure): number {
  let facts = 0;
  for (const line of children) {
    const fact = line.tag === "HUSB" ? Fact.husband : line.tag === "WIFE" ? Fact.wife : 0;
    if (fact === 0) continue;
    const isUnlinked = line.isPointer ? line.payload === VOID : !line.isBlank || line.first("PHRASE") !== undefined;
    facts |= isUnlinked ? fact | (fact << UNLINKED) : fact;
  }
  return facts;
}

const statesSex = (line: Structure): boolean => line.tag === "SEX" && !line.isBlank && !line.isPointer;

export function factsOf(root: Structure): number {
  if (root.tag === "FAM") return partnerFacts(root);
  const text = root.tag === "INDI" ? (root.children.find(statesSex)?.payload ?? "") : "";
  const sex = text === "M" || text === "F" ? text : text.length <= 1 ? text.toUpperCase() : sexOf(text);
  return sex === "M" ? Fact.male : sex === "F" ? Fact.female : 0;
}

export function sexIn(facts: number): "M" | "F" | "U" {
  return facts & Fact.male ? "M" : facts & Fact.female ? "F" : "U";
}

export function hasPartnerIn(facts: number, role: "HUSB" | "WIFE", unlinked: boolean): boolean {
  const fact = role === "HUSB" ? Fact.husband : Fact.wife;
  return (facts & (unlinked ? fact << UNLINKED : fact)) !== 0;
}
