import type { Rule } from "../../check/rule.js";
import { NONE } from "../../tree/none.js";
import { motherOf, pair } from "../shared/examples.js";
import { problemsIn } from "../shared/problems-in.js";

export const childOrder: Rule = {
  name: "child-order",
  severity: "info",
  summary: "A family's children are not in the order of their births.",
  why: "Many programs show children in the order of the file. A family is reported once.",
  section: "7.0 FAMILY_RECORD; 5.5.1 FAM_RECORD",
  example: pair((birth) => motherOf([], "1896", birth), "1894", "1898"),
  create(file) {
    const { index, lives } = file;
    return {
      finish: () =>
        problemsIn(file.all("FAM"), (family) => {
          let youngest = NONE;
          for (let link = index.firstLink(family), end = index.endLink(family); link < end; link++) {
            if (index.kind(link).role !== "CHIL") continue;
            const child = index.to(link);
            const birth = lives.birth(child);
            const before = lives.birth(youngest);
            if (lives.isBefore(birth, before)) {
              const message = `${index.plainName(child)}, born ${lives.text(birth)}, is listed after ${index.plainName(youngest)}, born ${lives.text(before)}`;
              return { at: index.locateLink(link), message, help: "sort the CHIL lines by birth, or check the dates" };
            }
            if (birth && (!before || lives.earliest(birth) > lives.earliest(before))) youngest = child;
          }
          return undefined;
        }),
    };
  },
};
