import type { Person, TreeRecord } from "../tree/model/model.js";
import { isFamily, isPerson } from "../tree/model/model.js";

// Words for how people are related, along a chain in which each is the parent, child or partner of the next.

const WORDS = {
  parent: { M: "father", F: "mother", U: "parent" },
  child: { M: "son", F: "daughter", U: "child" },
  partner: { M: "partner", F: "partner", U: "partner" },
} as const;

type Step = keyof typeof WORDS;

const MOST_SPELLED = 12;

function isParentOf(parent: Person, child: Person): boolean {
  const { birthLink } = child;
  if (parent.is(birthLink?.father) || parent.is(birthLink?.mother)) return true;
  // Either the child's record or the family's may be alone in saying so.
  return (
    child.links("FAMC").some(({ to }) => isFamily(to) && to.partners.some((partner) => partner.is(parent))) ||
    parent.families.some((family) => family.links("CHIL").some(({ to }) => child.is(to)))
  );
}

/** What each person but the last is to the next. */
function stepsOf(chain: Person[]): Step[] {
  return chain.slice(1).map((next, at) => {
    const person = chain[at] as Person;
    return isParentOf(person, next) ? "parent" : isParentOf(next, person) ? "child" : "partner";
  });
}

/** "Cy Fenn, son of Bo Fenn, father of Di Fenn" */
export function spellChain(chain: Person[]): string {
  const links = stepsOf(chain).map((step, at) => `${WORDS[step][(chain[at] as Person).sex]} of ${chain[at + 1]?.name}`);
  const shown = links.length > MOST_SPELLED ? links.toSpliced(5, links.length - 10, "…") : links;
  return [chain[0]?.name, ...shown].join(", ");
}

/** "the great-grandmother", for some steps in one direction. */
function nameLine(step: Step, count: number, { sex }: Person): string {
  if (count === 1) return `the ${WORDS[step][sex]}`;
  if (count <= 4) return `the ${"great-".repeat(count - 2)}grand${WORDS[step][sex]}`;
  return step === "parent" ? `an ancestor, ${count} generations back,` : `a descendant, ${count} generations down,`;
}

/**
 * What the first of a chain is to the last: "Bo Fenn is the grandfather of Di Fenn, who is the partner of Al Moss".
 * `through` is named even in the middle of a line of descent.
 */
export function tellKinship(chain: Person[], through: Person): string {
  const steps = stepsOf(chain);
  const plain = chain.map(({ name }) => name);
  const names = chain.map((person, at) =>
    chain.some((other, place) => plain[place] === plain[at] && !other.is(person)) ? person.nameAndXref : plain[at],
  );
  const [first, second, third] = names;
  if (steps.join() === "child,parent" && !chain[0]?.is(chain[2]))
    return `${first} and ${third} are both children of ${second}`;
  const lines: string[] = [];
  let start = 0;
  for (const [at, step] of steps.entries()) {
    if (step !== "partner" && steps[at + 1] === step && !through.is(chain[at + 1])) continue;
    lines.push(`${nameLine(step, at + 1 - start, chain[start] as Person)} of ${names[at + 1]}`);
    start = at + 1;
  }
  return `${first} is ${lines.join(", who is ")}`;
}

/** "mother" if the first is the mother of the second. Undefined unless they are parent and child, or partners. */
export function closeKinship(one: TreeRecord, other: TreeRecord): string | undefined {
  if (!isPerson(one) || !isPerson(other) || one.is(other)) return undefined;
  if (isParentOf(one, other)) return WORDS.parent[one.sex];
  if (isParentOf(other, one)) return WORDS.child[one.sex];
  return one.families.some(({ partners }) => partners.some((partner) => partner.is(other))) ? "partner" : undefined;
}
