import type { Problem } from "../../check/finding.js";
import { spellChain, tellKinship } from "../../check/kinship.js";
import type { Rule } from "../../check/rule.js";
import type { BirthConflict } from "../../tree/infer/birth-limits.js";
import { BirthLimits } from "../../tree/infer/birth-limits.js";
import { describeDate, describeEvent } from "../../tree/model/date-words.js";
import type { EventDate, TreeRecord } from "../../tree/model/model.js";
import { isPerson } from "../../tree/model/model.js";
import type { Tree } from "../../tree/model/tree.js";
import { yearOf } from "../../values/dates/year-of.js";
import { motherOf, pair } from "../shared/examples.js";

/** `relatives` counts the people of its chain. */
type Conflict = BirthConflict & { relatives: number };

const isPlain = ({ tag }: EventDate): boolean => /^(BIRT|DEAT|BURI|CREM)$/.test(tag);

function isChildOf(child: TreeRecord, parent: TreeRecord): boolean {
  const link = isPerson(child) ? child.birthLink : undefined;
  return parent.is(link?.father) || parent.is(link?.mother);
}

/** Other rules compare the dates of one life, a birth with a parent's birth or death, and the lives of partners. */
function isLeftToOthers(early: EventDate, late: EventDate): boolean {
  if (early.people.some((person) => late.people.some((other) => other.is(person)))) return true;
  if (!isPlain(early) || !isPlain(late)) return false;
  if (isChildOf(late.owner, early.owner)) return late.tag === "BIRT";
  if (isChildOf(early.owner, late.owner)) return late.tag === "BIRT" && early.tag === "BIRT";
  return true;
}

/** One conflict for each two dates. */
function findConflicts(tree: Tree): Conflict[] {
  const conflicts = new Map<string, Conflict>();
  for (const conflict of new BirthLimits(tree).conflicts()) {
    const { by, from } = conflict;
    const [earlyLine, lateLine] = [by.source.at.line, from.source.at.line];
    const key = `${earlyLine} ${lateLine}`;
    // The spans are not exact to the month.
    if (yearOf(from.day) === yearOf(by.day) || conflicts.has(key) || earlyLine === lateLine) continue;
    const relatives = new Set(conflict.chain().map(({ position }) => position)).size;
    if (relatives > 2 || (relatives === 2 && !isLeftToOthers(by.source, from.source)))
      conflicts.set(key, { ...conflict, relatives });
  }
  return [...conflicts.values()];
}

function describe({ person, by, from, chain }: Conflict, blamed: EventDate, count: number): Problem {
  const people = chain();
  const limits = `${person.name} would have to be born by ${yearOf(by.day)}, and yet not before ${yearOf(from.day)}`;
  const dates = `${describeDate(by.source)} and ${describeDate(from.source)}`;
  const check =
    count > 1
      ? `${describeDate(blamed)} first, since it does not fit ${count} dates`
      : `${describeEvent(by.source)} and ${describeEvent(from.source)}`;
  return {
    at: blamed.at,
    // Of relatives with equal dates, the order of the records decides who is named.
    key: () => blamed.written,
    dates: [by.source, from.source],
    message: `${tellKinship(people, person)}, so ${dates} cannot both be right: ${limits}`,
    help: `check ${check}, and each link: ${spellChain(people)}`,
  };
}

export const lineageConflict: Rule = {
  name: "lineage-conflict",
  severity: "warning",
  effect: "mistake",
  counted: "date{s} that {does|do} not fit those of relatives",
  summary: "Two dates cannot both be true, given the relatives between them.",
  why: "Each person's earliest and latest possible birth follows from their own events and their relatives', across people with no dates. A parent is taken to be 12 to 55 years old, or 85 for a father, and a christening to fall in a child's first ten years. So this finds a grandchild older than a grandparent, and a mother whose children are too far apart.",
  example: pair((birth) => motherOf([], "1801", birth), "1898", "1808"),
  create: () => ({
    *tree(tree) {
      // One wrong date reaches many relatives, and is reported once, with its shortest chain.
      const conflicts = findConflicts(tree).sort((a, b) => a.relatives - b.relatives);
      const counts = new Map<number, number>();
      const countOf = (date: EventDate): number => counts.get(date.at.line) ?? 0;
      for (const { by, from } of conflicts)
        for (const date of [by.source, from.source]) counts.set(date.at.line, countOf(date) + 1);
      const reported = new Set<number>();
      for (const conflict of conflicts) {
        const [early, late] = [conflict.by.source, conflict.from.source];
        const blamed = countOf(early) > countOf(late) ? early : late;
        if (!reported.has(blamed.at.line)) yield describe(conflict, blamed, countOf(blamed));
        reported.add(blamed.at.line);
      }
    },
  }),
};
