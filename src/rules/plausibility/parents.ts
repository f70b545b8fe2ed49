import type { Childhood } from "../../check/childhoods.js";
import { NONE } from "../../check/compact.js";
import type { FileContext } from "../../check/context.js";
import { Graph, spellCycle } from "../../check/cycles.js";
import type { Problem } from "../../check/finding.js";
import { type Checks, defineRule, type Rule } from "../../check/rule.js";
import { ada, dated, motherOf, pair } from "../examples.js";
import { CHECK_BOTH, compareSpan } from "./time.js";

const BIRTH = "INDI.BIRT.DATE";
const BY_BIRTH = "Adopted, foster and step children, disproven links and same-sex couples are left out.";

/** Checks each dated birth against each parent by birth. `judge` says what is wrong with it, if anything. */
function eachParent(
  file: FileContext,
  judge: (birth: number, parent: number, role: "father" | "mother") => string | undefined,
): Checks {
  const { lives, index } = file;
  const problem = ({ child }: Childhood, birth: number, fault: string): Problem => ({
    at: lives.locate(birth, BIRTH),
    message: `${index.plainName(child)} was born ${lives.text(birth)}, ${fault}`,
    help: `${CHECK_BOTH}; mark an adopted or step child with PEDI`,
  });
  return {
    *finish() {
      for (const childhood of file.childhoods) {
        const { child, father, mother } = childhood;
        const birth = lives.birth(child);
        const ofFather = birth && father !== NONE && father !== child && judge(birth, father, "father");
        if (ofFather) yield problem(childhood, birth, ofFather);
        const ofMother = birth && mother !== NONE && mother !== child && judge(birth, mother, "mother");
        if (ofMother) yield problem(childhood, birth, ofMother);
      }
    },
  };
}

const bornBeforeParent: Rule = {
  name: "born-before-parent",
  severity: "error",
  summary: "Someone was born before their father or mother.",
  why: `A date is mistyped, or the child is linked to the wrong generation. ${BY_BIRTH}`,
  example: pair((birth) => motherOf([dated("BIRT", "1871")], birth), "1869", "1896"),
  create(file) {
    const { lives, index } = file;
    return eachParent(file, (birth, parent, role) =>
      lives.isBefore(birth, lives.birth(parent))
        ? `before their ${role} ${index.plainName(parent)}, born ${lives.text(lives.birth(parent))}`
        : undefined,
    );
  },
};

const bornAfterParentDeath: Rule = {
  name: "born-after-parent-death",
  severity: "error",
  summary: "Someone was born after their mother's death, or more than ten months after their father's.",
  why: `The child often belongs to a later marriage. ${BY_BIRTH}`,
  example: pair((birth) => motherOf([dated("DEAT", "1903")], birth), "1905", "1903"),
  create(file) {
    const { lives, index } = file;
    return eachParent(file, (birth, parent, role) => {
      const death = lives.death(parent);
      const months = role === "father" ? 10 : 0;
      if (!lives.isBefore(death, birth) || compareSpan(lives.latest(death), lives.earliest(birth), months) <= 0)
        return undefined;
      return `${months ? "more than ten months " : ""}after their ${role} ${index.plainName(parent)} died ${lives.text(death)}`;
    });
  },
};

const parentAge = defineRule<{ youngest: number; oldestMother: number; oldestFather: number }>({
  name: "parent-age",
  severity: "warning",
  summary: "A parent was very young or very old when a child was born.",
  why: `A generation has often been skipped, or added. ${BY_BIRTH}`,
  options: {
    youngest: { default: 12, description: "The youngest age that passes." },
    oldestMother: { default: 55, description: "The oldest age of a mother that passes." },
    oldestFather: { default: 85, description: "The oldest age of a father that passes." },
  },
  example: pair((birth) => motherOf([dated("BIRT", "1871")], birth), "1879", "1897"),
  create(file, _, { youngest, oldestMother, oldestFather }) {
    const { lives, index } = file;
    return eachParent(file, (birth, parent, role) => {
      const own = lives.birth(parent);
      if (!own || lives.isBefore(birth, own)) return undefined;
      const oldest = role === "father" ? oldestFather : oldestMother;
      const isYoung = compareSpan(lives.earliest(own), lives.latest(birth), 12 * youngest) < 0;
      const isOld =
        compareSpan(lives.latest(own), lives.earliest(birth), 12 * (oldest + 1)) >= 0 &&
        !lives.isBefore(lives.death(parent), birth);
      if (!isYoung && !isOld) return undefined;
      return `when their ${role} ${index.plainName(parent)}, born ${lives.text(own)}, was ${isYoung ? `under ${youngest}` : `over ${oldest}`}`;
    });
  },
});

const closeSiblings = defineRule<{ days: number; twinDays: number }>({
  name: "close-siblings",
  severity: "warning",
  summary: "Two children of one mother were born too close together, and not as twins.",
  why: `One date is often a baptism, or one child is a cousin. A family with a father and no mother may gather several mothers' children, and is left out. ${BY_BIRTH}`,
  options: {
    days: { default: 210, description: "The shortest gap between births that passes." },
    twinDays: { default: 7, description: "The longest gap between twins." },
  },
  example: pair((birth) => motherOf([], "3 MAY 1896", birth), "9 AUG 1896", "9 AUG 1897"),
  create(file, _, { days, twinDays }) {
    const { lives, index } = file;
    function* inFamily(children: number[]): Generator<Problem> {
      children.sort((a, b) => lives.earliest(lives.birth(a)) - lives.earliest(lives.birth(b)));
      for (const [at, younger] of children.entries()) {
        const older = children[at - 1] ?? younger;
        const [first, second] = [lives.birth(older), lives.birth(younger)];
        if (
          lives.earliest(second) - lives.latest(first) <= twinDays ||
          lives.latest(second) - lives.earliest(first) >= days
        )
          continue;
        const message = `${index.plainName(younger)} was born ${lives.text(second)}, too soon after their sibling ${index.plainName(older)}, born ${lives.text(first)}`;
        yield { at: lives.locate(second, BIRTH), message, help: CHECK_BOTH };
      }
    }
    return {
      *finish() {
        let [family, children] = [NONE, [] as number[]];
        for (const childhood of file.childhoods) {
          if (childhood.family !== family) {
            if (children.length > 1) yield* inFamily(children);
            [family, children] = [childhood.family, []];
          }
          const birth = lives.birth(childhood.child);
          const hasMother = childhood.mother !== NONE || (childhood.isByBirth && childhood.father === NONE);
          if (birth && hasMother && lives.latest(birth) - lives.earliest(birth) < days) children.push(childhood.child);
        }
        yield* inFamily(children);
      },
    };
  },
});

const ownAncestor: Rule = {
  name: "own-ancestor",
  severity: "error",
  summary: "Someone is their own ancestor.",
  why: `Charts and reports that follow the loop never end. It comes of linking to a namesake in another generation. ${BY_BIRTH}`,
  example: {
    bad: `${ada("1 FAMS @F1@", "1 FAMC @F1@")}\n0 @F1@ FAM\n1 WIFE @I1@\n1 CHIL @I1@`,
    good: motherOf([], "1896"),
  },
  create(file) {
    const { index } = file;
    return {
      *finish() {
        const graph = new Graph(index.recordCount);
        for (const { child, father, mother, link } of file.childhoods) {
          if (father !== NONE) graph.add(child, father, link);
          if (mother !== NONE) graph.add(child, mother, link);
        }
        for (const cycle of graph.cycles()) {
          const name = (at: number): string => index.plainName(graph.from(cycle[at]), true);
          const message = `${name(0)} is their own ancestor: ${spellCycle(name, cycle.length, ", child of ")}`;
          yield {
            at: index.locateLink(graph.link(cycle[0])),
            message,
            help: "find the link that leads to the wrong namesake, and correct it",
          };
        }
      },
    };
  },
};

export const PARENT_RULES: Rule[] = [bornBeforeParent, bornAfterParentDeath, ownAncestor, parentAge, closeSiblings];
