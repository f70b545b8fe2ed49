import type { Structure } from "../syntax/structure.js";
import { hashOf } from "./content.js";
import type { Pointers } from "./pointers.js";

/** Two lines that differ in one of these are about two things. */
const TELLING = ["DATE", "PLAC", "TYPE", "PAGE"];
/** The most lines of one tag and value that a line is tried against. */
const MOST_TRIED = 20;

const agree = (one: Structure, other: Structure): boolean =>
  TELLING.every((tag) => !one.first(tag) || !other.first(tag) || one.text(tag) === other.text(tag));

/**
 * Adds to a structure what its copies say besides, as someone would who merges them. Two lines stay apart if both are
 * among the hashes of the `other` file. Each line keeps its parent, and so still tells which record it is from.
 */
export function combine(into: Structure, copies: Structure[], side: Pointers, other = new Set<number>()): void {
  const hash = (line: Structure): number => hashOf(line, side.identify);
  const keyOf = ({ tag, payload, isPointer }: Structure): string =>
    `${tag} ${isPointer ? side.identify(payload) : payload}`;
  const held = new Set<number>();
  const byKey = new Map<string, Structure[]>();
  const parts = new Map<Structure, Structure[]>();
  const lines: Structure[] = [];
  for (const holder of [into, ...copies]) {
    const own = new Set<Structure>();
    const hashes = holder.children.map(hash);
    for (const [at, line] of holder.children.entries()) {
      if (held.has(hashes[at] as number)) continue;
      const alike = byKey.get(keyOf(line)) ?? [];
      const isKept = other.has(hashes[at] as number);
      const whole = alike
        .slice(0, MOST_TRIED)
        .find((each) => !own.has(each) && agree(each, line) && !(isKept && other.has(hash(each))));
      if (whole) {
        if (!parts.get(whole)?.push(line)) parts.set(whole, [line]);
        continue;
      }
      lines.push(line);
      own.add(line);
      alike.push(line);
      byKey.set(keyOf(line), alike);
    }
    for (const each of hashes) held.add(each);
  }
  into.children = lines;
  for (const [whole, others] of parts) combine(whole, others, side);
}
