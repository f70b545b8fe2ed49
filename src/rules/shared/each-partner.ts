import type { FileContext } from "../../check/context.js";
import type { Problem } from "../../check/finding.js";
import type { Checks } from "../../check/rule.js";
import { NONE } from "../../tree/none.js";
import type { Fault } from "./each-parent.js";
import { both, problemsIn } from "./problems-in.js";

/** Checks each dated marriage against each partner. `judge` says what is wrong with it, if anything. */
export function eachPartner(file: FileContext, judge: (marriage: number, person: number) => Fault | undefined): Checks {
  const { lives, index } = file;
  const problemWith = (marriage: number, person: number): Problem | undefined => {
    const fault = person !== NONE && judge(marriage, person);
    if (!fault) return undefined;
    const { words, ...rest } = fault;
    return {
      at: lives.locate(marriage),
      message: `${index.plainName(person)} married ${lives.text(marriage)}, ${words}`,
      ...rest,
    };
  };
  return {
    finish: () =>
      problemsIn(file.all("FAM"), (family) => {
        const marriage = lives.marriage(family);
        if (!marriage) return undefined;
        const husband = lives.partner(family, "HUSB");
        const wife = lives.partner(family, "WIFE");
        return both(problemWith(marriage, husband), wife === husband ? undefined : problemWith(marriage, wife));
      }),
  };
}
