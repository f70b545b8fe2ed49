import { holdsPedigree, RELATION_TO } from "../../../dialects/meanings.js";
import { valuesFor } from "../../../grammar/enum-words.js";
import type { Structure } from "../../../syntax/structure.js";
import { remembered } from "../../../values/remembered.js";
import { clip } from "../../../values/text.js";

/** How a child belongs to each parent, as the file words it; "" where it does not say. */
export interface Pedigree {
  father: string;
  mother: string;
  /** Whether the words come from a program's own tags, one for each parent. */
  isVendors: boolean;
  isDoubted: boolean;
}

export const UNSTATED: Pedigree = { father: "", mother: "", isVendors: false, isDoubted: false };

/** From a FAMC or CHIL line. */
export function pedigreeOf(link: Structure): Pedigree {
  let [pedi, father, mother, isDoubted] = ["", "", "", false];
  for (const line of link.children) {
    const { tag, payload } = line;
    if (holdsPedigree(line)) pedi ||= payload;
    else if (tag === "ADOP") pedi ||= "adopted";
    else if (tag === RELATION_TO.father) father ||= payload;
    else if (tag === RELATION_TO.mother) mother ||= payload;
    else if (tag === "STAT") isDoubted = /^\s*disproven/i.test(payload);
  }
  const word = (text: string): string => clip(text.trim(), 40);
  return {
    father: word(pedi || father),
    mother: word(pedi || mother),
    isVendors: !pedi && !!(father || mother),
    isDoubted,
  };
}

export function isSamePedigree(a: Pedigree, b: Pedigree): boolean {
  if (a === b) return true;
  return a.father === b.father && a.mother === b.mother && a.isVendors === b.isVendors && a.isDoubted === b.isDoubted;
}

export const isByBirth: (word: string) => boolean = remembered(
  (word) => word === "" || valuesFor("PEDI", word)[0]?.value === "BIRTH",
);
