import { sexOf } from "../spec/enum-words.js";
import type { Structure } from "../syntax/structure.js";

// What the index keeps of a person or a family, as bits.
enum Fact {
  male = 1,
  female = 2,
  husband = 4,
  wife = 8,
}
/** How far a partner's fact is shifted to say that its line holds something. */
const FILLED = 2;

function partnerFacts(line: Structure | undefined, fact: number): number {
  if (!line) return 0;
  return line.isBlank && line.children.length === 0 ? fact : fact | (fact << FILLED);
}

const statesSex = (line: Structure): boolean => line.tag === "SEX" && !line.isBlank;

export function factsOf(root: Structure): number {
  if (root.tag === "FAM")
    return partnerFacts(root.first("HUSB"), Fact.husband) | partnerFacts(root.first("WIFE"), Fact.wife);
  const text = root.tag === "INDI" ? (root.children.find(statesSex)?.payload ?? "") : "";
  const sex = text === "M" || text === "F" ? text : text.length <= 1 ? text.toUpperCase() : sexOf(text);
  return sex === "M" ? Fact.male : sex === "F" ? Fact.female : 0;
}

export function sexIn(facts: number): "M" | "F" | "U" {
  return facts & Fact.male ? "M" : facts & Fact.female ? "F" : "U";
}

export function hasPartnerIn(facts: number, role: "HUSB" | "WIFE", filled: boolean): boolean {
  const fact = role === "HUSB" ? Fact.husband : Fact.wife;
  return (facts & (filled ? fact << FILLED : fact)) !== 0;
}
