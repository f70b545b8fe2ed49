import type { Person } from "../../tree/model/model.js";
import { isFamily } from "../../tree/model/model.js";

// Words for how people are related, along a chain in which each is the parent, child or partner of the next.

const WORDS = {
  parent: { M: "father", F: "mother", U: "parent" },
  child: { M: "son", F: "daughter", U: "child" },
  partner: { M: "partner", F: "partner", U: "partner" },
} as const;

type Step = keyof typeof WORDS;

const MOST_SPELLED = 12;

/** Either the child's record or the family's may be alone in saying so. */
function isParentOf(parent: Person, child: Person): boolean {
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

/** What the first of a chain is to the last, as a sentence: "Bo Fenn is the grandfather of Di Fenn". */
export function tellKinship(chain: Person[]): string {
  const [first, last] = [chain[0] as Person, chain.at(-1) as Person];
  const steps = stepsOf(chain);
  const [step = "partner"] = steps;
  const word = WORDS[step][first.sex];
  const [one, other] = first.name === last.name ? [first.nameAndXref, last.nameAndXref] : [first.name, last.name];
  if (steps.length === 1) return `${one} is the ${word} of ${other}`;
  if (steps.join() === "child,parent") return `${one} and ${other} are both children of ${chain[1]?.name}`;
  if (step === "partner" || steps.some((each) => each !== step))
    return steps.length > 3
      ? `${one} is related to ${other} through ${chain.length - 2} others`
      : `${one} is the ${steps.map((each, at) => WORDS[each][(chain[at] as Person).sex]).join(" of the ")} of ${other}`;
  if (steps.length <= 4) return `${one} is the ${"great-".repeat(steps.length - 2)}grand${word} of ${other}`;
  return `${one} is ${step === "parent" ? "an ancestor" : "a descendant"} of ${other}, ${steps.length} generations away`;
}
