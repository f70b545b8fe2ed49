import { loadSpec } from "../grammar/compile.js";
import { isOrdinance, typeOf } from "../grammar/spec.js";
import type { Structure } from "../syntax/structure.js";
import { isNote } from "./content.js";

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

/** Counts a record or a line, and the events, citations and notes in it. An event's date is part of the event. */
export function addTo(totals: Totals, line: Structure, isPart = false): void {
  const kind = kindOf(line);
  if (kind || !isPart) totals[kind ?? "other"]++;
  for (const child of line.children) addTo(totals, child, true);
}
