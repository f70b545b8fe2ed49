import { onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { isFlag } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import { tagName } from "../../syntax/tag-names.js";
import { ada, dated } from "../shared/examples.js";

const hasCitation = ({ tag, children }: Structure): boolean => tag === "SOUR" || children.some(hasCitation);

export const unsourcedEvent: Rule = {
  name: "unsourced-event",
  severity: "info",
  isOptIn: true,
  effect: "mistake",
  counted: "event{s} with no source",
  summary: "An event cites no source.",
  why: "No one can check it. A citation anywhere under the event counts; one for the whole person does not.",
  example: {
    bad: ada(dated("BIRT", "1871")),
    good: ada(dated("BIRT", "1871"), "2 SOUR @VOID@", "3 PAGE Family Bible"),
  },
  create: (_, report) => ({
    select: (type) => type.isEvent && (isFlag(type) || type.tag === "EVEN"),
    structure(event) {
      if (!hasCitation(event))
        report({
          at: onTag(event),
          message: `this ${tagName(event.tag)} cites no source`,
          help: "add a SOUR under it",
        });
    },
  }),
};
