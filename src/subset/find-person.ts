import { distance } from "fastest-levenshtein";
import { errorOf } from "../io/failure.js";
import { LONGEST_TEXT } from "../tree/store/tables/texts.js";
import { displayName, fold } from "../values/name.js";
import type { Subset } from "./subset.js";

const MOST_LISTED = 20;
const MOST_SUGGESTED = 3;

const plain = (name: string): string => fold(displayName(name));

/** One line for each person, with their years and identifier. */
function list({ tree: { index } }: Subset, people: number[]): string {
  const lines = people
    .slice(0, MOST_LISTED)
    .map((person) => `\n  - ${index.subject(person) ?? "Unnamed"} ${index.xref(person) ?? ""}`);
  return lines.join("") + (people.length > MOST_LISTED ? `\n  - and ${people.length - MOST_LISTED} more` : "");
}

/** Those whose names have all the words that were typed come first, and then those whose names are spelled most alike. */
function nearestTo(subset: Subset, wanted: string): number[] {
  const { index } = subset.tree;
  const words = wanted.split(" ");
  const best: { person: number; steps: number }[] = [];
  for (const person of subset.people()) {
    const name = plain(index.label(person));
    if (name === "") continue;
    const hasAll = words.every((word) => ` ${name} `.includes(` ${word} `));
    const steps = distance(wanted, name) - (hasAll ? LONGEST_TEXT : 0);
    if (steps >= (best[MOST_SUGGESTED - 1]?.steps ?? Number.POSITIVE_INFINITY)) continue;
    best.push({ person, steps });
    best.sort((a, b) => a.steps - b.steps).splice(MOST_SUGGESTED);
  }
  return best.map(({ person }) => person);
}

/** All who have an identifier, with or without its at signs, or else a whole name. */
export function findPeople(subset: Subset, wanted: string): number[] {
  const { index } = subset.tree;
  const { identifiers } = index;
  const identifier = identifiers.find(`@${wanted.replace(/^@|@$/g, "")}@`);
  const records = identifiers.sharersOf(identifier) ?? [identifiers.definedAs(identifier)];
  const identified = records.filter((record) => index.tag(record) === "INDI");
  if (identified.length > 0) return identified;
  const name = plain(wanted);
  const named = name === "" ? [] : subset.people().filter((person) => plain(index.label(person)) === name);
  if (named.length > 0) return named;
  const nearest = wanted.startsWith("@") ? [] : nearestTo(subset, name.slice(0, LONGEST_TEXT));
  const advice =
    nearest.length > 0 ? `; the nearest ${nearest.length > 1 ? "are" : "is"}:${list(subset, nearest)}` : "";
  throw errorOf("unknown-person", `no one in the file has the name or identifier "${wanted}"${advice}`);
}

export function findOnePerson(subset: Subset, wanted: string): number {
  const found = findPeople(subset, wanted);
  if (found.length > 1)
    throw errorOf(
      "ambiguous-person",
      `"${wanted}" fits ${found.length} people; name one by their identifier:${list(subset, found)}`,
    );
  return found[0] as number;
}
