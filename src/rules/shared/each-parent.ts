import type { FileContext } from "../../check/context.js";
import type { Problem } from "../../check/finding.js";
import type { Checks } from "../../check/rule.js";
import { NONE } from "../../tree/none.js";
import { both, problemsInChildhoods } from "./problems-in.js";
import { CHECK_BOTH } from "./spans.js";

export const BY_BIRTH = "Adopted, foster and step children, disproven links and same-sex couples are left out.";

export const MARK_PEDIGREE = `${CHECK_BOTH}; mark an adopted or step child with PEDI`;

export type Fault = Pick<Problem, "dates" | "help" | "tolerated"> & { words: string };

/** Checks each dated birth against each parent by birth. `judge` says what is wrong with it, if anything. */
export function eachParent(
  file: FileContext,
  judge: (birth: number, parent: number, role: "father" | "mother") => Fault | undefined,
): Checks {
  const { lives, index } = file;
  const problemWith = (child: number, parent: number, role: "father" | "mother"): Problem | undefined => {
    const birth = lives.birth(child);
    const fault = birth && parent !== NONE && parent !== child && judge(birth, parent, role);
    if (!fault) return undefined;
    const { words, ...rest } = fault;
    return {
      at: lives.locate(birth),
      message: `${index.plainName(child)} was born ${lives.text(birth)}, ${words}`,
      ...rest,
    };
  };
  return {
    finish: () =>
      problemsInChildhoods(file, ({ child, father, mother }) =>
        both(problemWith(child, father, "father"), problemWith(child, mother, "mother")),
      ),
  };
}
