import { loadSpec } from "../grammar/compile.js";
import { isOrdinance, typeOf } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";
import { isNote } from "./content.js";
import { MISSING } from "./normalise.js";
import type { Pointers } from "./pointers.js";

export const KINDS = ["people", "families", "events", "sources", "citations", "notes", "media", "other"] as const;
export type Kind = (typeof KINDS)[number];

/** How many things of each kind only one of the files has. */
export type Totals = Record<Kind, number>;

const RECORD_KINDS = new Map<string, Kind>([
  ["INDI", "people"],
  ["FAM", "families"],
  ["SOUR", "sources"],
  ["SNOTE", "notes"],
  ["OBJE", "media"],
]);

export const noTotals = (): Totals => Object.fromEntries(KINDS.map((kind) => [kind, 0])) as Totals;

function kindOf(line: Structure): Kind | undefined {
  if (!line.parent) return RECORD_KINDS.get(line.tag);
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
export function kindsIn(line: Structure, side: Pointers, isPart = false): Kind[] {
  const parts = line.children.flatMap((child) => kindsIn(child, side, true));
  const isBroken = line.payload === MISSING && (line.tag !== "SOUR" || line.children.length === 0);
  const kind = kindOf(line) ?? (isPart ? undefined : "other");
  return kind && !isBroken && !isCountedElsewhere(line, side) ? [kind, ...parts] : parts;
}
