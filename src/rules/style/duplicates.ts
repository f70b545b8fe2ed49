import { LONGEST_TEXT, NONE } from "../../check/compact.js";
import { touched } from "../../check/family-links.js";
import { HashChains, mix, SEED } from "../../check/hash-chains.js";
import type { Rule } from "../../check/rule.js";
import { unitOf } from "../../encoding/strings.js";
import { NEVER } from "../../values/interval.js";
import { displayName, fold } from "../../values/name.js";
import { ada, dated, pair } from "../examples.js";

// A name with no given name, or with a word that stands for one.
const PLACEHOLDER =
  /^\P{L}*(\/[^/]*\/\s*)?$|^\P{L}*(unknown|unnamed|living|private|infant|baby|child|son|daughter|twin|stillborn|n\.? ?n)(?!\p{L})/iu;

/** Equal for names that differ only in case, accents, slashes and spacing. It builds no text for a name in ASCII. */
function hashName(name: string, seed: number, isFolded = false): number {
  let hash = seed;
  let isAfterGap = true;
  for (let at = 0; at < name.length; at++) {
    const unit = unitOf(name, at);
    if (unit > 127 && !isFolded) return hashName(displayName(fold(name)), seed, true);
    const isGap = unit <= 32 || unit === 47;
    if (!isGap) hash = mix(isAfterGap ? ~hash : hash, unit >= 65 && unit <= 90 ? unit + 32 : unit);
    isAfterGap = isGap;
  }
  return hash;
}

export const duplicatePerson: Rule = {
  name: "duplicate-person",
  severity: "info",
  summary: "Two records look like one person.",
  why: "They have the same name, and the same day of birth or the same years of birth and death, and nothing that sets them apart. Placeholders such as “Unknown”, and records joined by ALIA, are left out.",
  example: pair(
    (birth) => `${ada(dated("BIRT", "3 MAY 1871"))}\n0 @I2@ INDI\n1 NAME Ada /Quill/\n${dated("BIRT", birth)}`,
    "3 MAY 1871",
    "9 JUN 1874",
  ),
  create({ lives, index }) {
    const firsts = new HashChains(1, index.room);
    const pairs: [number, number][] = [];
    const isApart = (a: number, b: number): boolean => lives.isBefore(a, b) || lives.isBefore(b, a);
    const width = (date: number): number => (date ? lives.latest(date) - lives.earliest(date) : NEVER);
    const isLike = (other: number, birth: number, name: string): boolean => {
      const [otherBirth, otherName = ""] = [lives.birth(other), index.label(other)[0]];
      if (lives.earliest(otherBirth) !== lives.earliest(birth) || width(otherBirth) !== width(birth)) return false;
      return (
        otherName === name || (fold(displayName(otherName)) === fold(displayName(name)) && !PLACEHOLDER.test(otherName))
      );
    };
    return {
      life(root, person) {
        const birth = lives.birth(person);
        const death = lives.death(person);
        if (width(birth) > 0 && (width(birth) > 366 || width(death) > 366)) return;
        const name = root.first("NAME")?.payload ?? "";
        if (name.length > LONGEST_TEXT) return;
        const hash = hashName(name, mix(mix(SEED, lives.earliest(birth)), width(birth)));
        let entry = firsts.find(hash);
        // The test for a placeholder is slow, so it waits for a second person of the name.
        if (entry !== NONE && PLACEHOLDER.test(name)) return;
        while (entry !== NONE && !isLike(firsts.get(entry, 0), birth, name)) entry = firsts.find(hash, entry);
        if (entry === NONE) {
          firsts.set(firsts.add(hash), 0, person);
          return;
        }
        const first = firsts.get(entry, 0);
        if (!isApart(death, lives.death(first)) && !/MF|FM/.test(index.sex(first) + index.sex(person)))
          pairs.push([first, person]);
      },
      *finish() {
        if (pairs.length === 0) return;
        const aliased = touched(index, (link) => index.kind(link).path === "INDI.ALIA", true);
        for (const [first, person] of pairs) {
          if (aliased[first] && aliased[person]) continue;
          const message = `${index.plainName(person)}, born ${lives.text(lives.birth(person))}, may be the same person as ${index.xref(first) ?? "the record"} on line ${index.line(first)}, born ${lives.text(lives.birth(first))}`;
          yield {
            at: index.locateRecord(person),
            message,
            help: "merge them if they are one; if not, add what tells them apart",
          };
        }
      },
    };
  },
};
