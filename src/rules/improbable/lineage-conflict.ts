import type { Problem } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { yearOf } from "../../tree/years.js";
import { motherOf, pair } from "../shared/examples.js";
import { describeDate } from "../shared/spans.js";

interface Conflict {
  person: number;
  /** The kept dates that the person must be born by, and not before. */
  early: number;
  late: number;
  chain: number[];
}

export const lineageConflict: Rule = {
  name: "lineage-conflict",
  severity: "warning",
  summary: "Two dates cannot both be true, given the relatives between them.",
  why: "Each person's earliest and latest possible birth follows from their own events and their relatives', across people with no dates. A parent is taken to be 12 to 55 years old, or 85 for a father, and a christening to fall in a child's first ten years. So this finds a grandchild older than a grandparent, and a mother whose children are too far apart.",
  example: pair((birth) => motherOf([], "1801", birth), "1898", "1808"),
  create(file) {
    const { lives, index } = file;
    const isPlain = (date: number): boolean => /^(BIRT|DEAT|BURI|CREM)$/.test(lives.tag(date));
    const isChildOf = (child: number, parent: number): boolean =>
      file.birthOf(child)?.father === parent || file.birthOf(child)?.mother === parent;

    /** Other rules compare the dates of one life, a birth with a parent's birth or death, and the lives of partners. */
    function isLeftToOthers(early: number, late: number): boolean {
      if (lives.peopleOf(early).some((person) => lives.peopleOf(late).includes(person))) return true;
      if (!isPlain(early) || !isPlain(late)) return false;
      if (isChildOf(lives.owner(late), lives.owner(early))) return lives.tag(late) === "BIRT";
      if (isChildOf(lives.owner(early), lives.owner(late)))
        return lives.tag(late) === "BIRT" && lives.tag(early) === "BIRT";
      return true;
    }

    function findConflicts(): Conflict[] {
      const { bounds } = file;
      const { bornFrom, bornBy } = bounds;
      const conflicts = new Map<string, Conflict>();
      for (const person of bounds.inConflict()) {
        // The spans are not exact to the month.
        if (yearOf(bornFrom.day(person)) === yearOf(bornBy.day(person))) continue;
        const [late, early] = [bornFrom.source(person), bornBy.source(person)];
        if (conflicts.has(`${early} ${late}`) || late === early) continue;
        const chain = [...new Set([...bounds.chain(bornBy, person).reverse(), ...bounds.chain(bornFrom, person)])];
        if (chain.length > 2 || (chain.length === 2 && !isLeftToOthers(early, late)))
          conflicts.set(`${early} ${late}`, { person, early, late, chain });
      }
      return [...conflicts.values()];
    }

    function describe({ person, early, late, chain }: Conflict, blamed: number, count: number): Problem {
      const names = chain.map((each) => index.plainName(each));
      const through = (names.length > 8 ? [...names.slice(0, 4), "…", ...names.slice(-3)] : names).join(" – ");
      const [by, from] = [file.bounds.bornBy, file.bounds.bornFrom].map((limits) => yearOf(limits.day(person)));
      const first = count > 1 ? `${lives.written(blamed)} first, since it does not fit ${count} dates` : "both dates";
      return {
        at: lives.locate(blamed),
        // Of relatives with equal dates, the order of the records decides who is named.
        key: () => lives.written(blamed),
        dates: [early, late],
        message: `${index.plainName(person)} must be born by ${by}, to fit ${describeDate(file, early)}, but not before ${from}, to fit ${describeDate(file, late)}`,
        help: `check ${first}, and each link in the chain ${through}`,
      };
    }

    return {
      *finish() {
        // One wrong date reaches many relatives, and is reported once, with its shortest chain.
        const conflicts = findConflicts().sort((a, b) => a.chain.length - b.chain.length);
        const counts = new Map<number, number>();
        const countOf = (date: number): number => counts.get(date) ?? 0;
        for (const { early, late } of conflicts) for (const date of [early, late]) counts.set(date, countOf(date) + 1);
        const reported = new Set<number>();
        for (const conflict of conflicts) {
          const blamed = countOf(conflict.early) > countOf(conflict.late) ? conflict.early : conflict.late;
          if (!reported.has(blamed)) yield describe(conflict, blamed, countOf(blamed));
          reported.add(blamed);
        }
      },
    };
  },
};
