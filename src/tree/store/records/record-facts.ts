import { sexOf } from "../../../grammar/enum-words.js";
import type { Structure } from "../../../syntax/structure.js";

// What the index keeps of a person or a family, as bits.
enum Fact {
  male = 1,
  female = 2,
  husband = 4,
  wife = 8,
}

const PARTNER_FACTS = { HUSB: Fact.husband, WIFE: Fact.wife };

function partnerFacts({ children }: Structure): number {
  let facts = 0;
  for (const { tag } of children) if (tag === "HUSB" || tag === "WIFE") facts |= PARTNER_FACTS[tag];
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

export const hasPartnerIn = (facts: number, role: "HUSB" | "WIFE"): boolean => (facts & PARTNER_FACTS[role]) !== 0;
