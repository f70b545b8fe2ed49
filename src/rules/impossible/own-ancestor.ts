import type { Rule } from "../../check/rule.js";
import { Graph, spellCycle } from "../../tree/cycles.js";
import { NONE } from "../../tree/none.js";
import { BY_BIRTH } from "../shared/each-parent.js";
import { ada, motherOf } from "../shared/examples.js";

enum Role {
  child = 1,
  parent = 2,
  both = 3,
}

export const ownAncestor: Rule = {
  name: "own-ancestor",
  severity: "error",
  summary: "Someone is their own ancestor.",
  why: `Charts and reports that follow the loop never end. It comes of linking to a namesake in another generation. ${BY_BIRTH}`,
  example: {
    bad: `${ada("1 FAMS @F1@", "1 FAMC @F1@")}\n0 @F1@ FAM\n1 WIFE @I1@\n1 CHIL @I1@`,
    good: motherOf([], "1896"),
  },
  create(file) {
    const { index } = file.withLives();
    return {
      *finish() {
        const graph = new Graph(index.recordCount);
        // Only someone who is both a child and a parent can be in a loop.
        const roles = new Uint8Array(index.recordCount);
        file.childhoods.forEach(({ child, father, mother }) => {
          (roles[child] as number) |= Role.child;
          if (father !== NONE) (roles[father] as number) |= Role.parent;
          if (mother !== NONE) (roles[mother] as number) |= Role.parent;
        });
        file.childhoods.forEach(({ child, father, mother, link }) => {
          if (roles[child] !== Role.both) return;
          if (father !== NONE && roles[father] === Role.both) graph.add(child, father, link);
          if (mother !== NONE && roles[mother] === Role.both) graph.add(child, mother, link);
        });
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
