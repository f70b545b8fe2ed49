import { loadSpec } from "../grammar/compile.js";
import { isOrdinance, typeOf } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";
import { isNote } from "./content.js";
import { MISSING } from "./normalise.js";
import type { Pointers } from "./pointers.js";

export const CATEGORIES = ["people", "families", "events", "sources", "citations", "notes", "media", "other"] as const;
export type Category = (typeof CATEGORIES)[number];

/** How many things of each category only one of the files has. */
export type Totals = Record<Category, number>;

const RECORD_CATEGORIES = new Map<string, Category>([
  ["INDI", "people"],
  ["FAM", "families"],
  ["SOUR", "sources"],
  ["SNOTE", "notes"],
  ["OBJE", "media"],
]);

export const noTotals = (): Totals => Object.fromEntries(CATEGORIES.map((category) => [category, 0])) as Totals;

function categoryOf(line: Structure): Category | undefined {
  if (!line.parent) return RECORD_CATEGORIES.get(line.tag);
  if (isNote(line)) return "notes";
  if (line.tag === "SOUR") return "citations";
  const type = line.parent.parent ? undefined : typeOf(loadSpec("7.0"), line);
  return type && (type.isEvent || isOrdinance(type)) ? "events" : undefined;
}

/** Whether a link is counted elsewhere: with the record that it leads to, or as the family's link to this person. */
function isCountedElsewhere(line: Structure, side: Pointers): boolean {
  if (!line.isPointer || (line.tag === "SOUR" && line.parent)) return false;
  return side.isOnlyHere(line.payload) || line.path === "INDI.FAMC" || line.path === "INDI.FAMS";
}

/** What a record or a line counts as, with the events, citations and notes in it. An event's date is part of the event. */
export function categoriesIn(line: Structure, side: Pointers, isPart = false): Category[] {
  const parts = line.children.flatMap((child) => categoriesIn(child, side, true));
  const isBroken = line.payload === MISSING && (line.tag !== "SOUR" || line.children.length === 0);
  const category = categoryOf(line) ?? (isPart ? undefined : "other");
  return category && !isBroken && !isCountedElsewhere(line, side) ? [category, ...parts] : parts;
}
