import type { Rule } from "../../check/rule.js";
import { partnerLink } from "../../tree/family-links.js";
import { couple } from "../shared/examples.js";
import { problemsIn } from "../shared/problems-in.js";

export const swappedPartners: Rule = {
  name: "swapped-partners",
  severity: "warning",
  summary: "The husband is a woman and the wife a man.",
  why: "Programs then take the mother for the father. A couple of one sex passes.",
  example: { bad: couple(["1 SEX M"], ["1 SEX F"]), good: couple(["1 SEX F"], ["1 SEX M"]) },
  create(file) {
    const { lives, index } = file;
    return {
      finish: () =>
        problemsIn(file.all("FAM"), (family) => {
          const husband = lives.partner(family, "HUSB");
          const wife = lives.partner(family, "WIFE");
          if (index.sex(husband) !== "F" || index.sex(wife) !== "M") return undefined;
          return {
            at: index.locateLink(partnerLink(index, family, "HUSB")),
            message: `the husband, ${index.plainName(husband)}, is female, and the wife, ${index.plainName(wife)}, is male`,
            help: "swap the two, or correct their sexes",
          };
        }),
    };
  },
};
