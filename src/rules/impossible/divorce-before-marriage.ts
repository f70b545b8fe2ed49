import type { Rule } from "../../check/rule.js";
import type { EventDate } from "../../tree/model/model.js";
import { checkBoth } from "../shared/advice.js";
import { dated, pair, wifeIn } from "../shared/examples.js";

export const divorceBeforeMarriage: Rule = {
  name: "divorce-before-marriage",
  severity: "error",
  effect: "mistake",
  counted: "divorce{s} before the marriage",
  summary: "A couple divorced before they married.",
  why: "The divorce often belongs to an earlier marriage. A couple may marry twice, so it must precede every marriage of the family.",
  example: pair((date) => wifeIn([], dated("MARR", "1895"), dated("DIV", date)), "1890", "1899"),
  create() {
    const found: { divorce: EventDate; marriage: EventDate }[] = [];
    return {
      familyEvents(_, events) {
        const divorce = events.preferred("DIV") ?? events.preferred("ANUL");
        const marriages = divorce ? events.all.filter(({ tag }) => tag === "MARR") : [];
        const [first] = marriages;
        if (!divorce || !first || !marriages.every((marriage) => divorce.isBefore(marriage))) return;
        const areAllDated = marriages.length === first.structure.record.all("MARR").length;
        if (areAllDated) found.push({ divorce: divorce.keep(), marriage: first.keep() });
      },
      // The partners' names may come later in the file.
      *tree() {
        for (const { divorce, marriage } of found) {
          const couple = divorce.people.map(({ name }) => name).join(" and ") || "the couple";
          const verb = divorce.tag === "DIV" ? "divorced" : "had their marriage annulled";
          yield {
            at: divorce.at,
            message: `${couple} ${verb} ${divorce.written}, before marrying ${marriage.written}`,
            help: checkBoth(divorce, marriage),
            restsOn: [divorce, marriage],
          };
        }
      },
    };
  },
};
