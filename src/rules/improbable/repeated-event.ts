import { defineRule } from "../../check/rule.js";
import { isMarkedDoubtful } from "../../dialects/marks.js";
import type { Structure } from "../../syntax/structure.js";
import { tagName } from "../../syntax/tag-names.js";
import type { LifeEvent, LifeEvents } from "../../tree/model/events.js";
import type { Person } from "../../tree/model/model.js";
import { compareSpan } from "../../tree/model/spans.js";
import { ada, dated, pair } from "../shared/examples.js";

const citesWeakSource = ({ children }: Structure): boolean =>
  children.some((line) => line.tag === "SOUR" && /^[01]$/.test(line.text("QUAY")));

const isCommentedOn = (event: Structure): boolean =>
  !!(event.first("NOTE") ?? event.first("SNOTE")) || isMarkedDoubtful(event) || citesWeakSource(event);

export const repeatedEvent = defineRule<{ years: number }>({
  name: "repeated-event",
  severity: "warning",
  effect: "mistake",
  counted: "second birth{s} or death{s}, decades from the first",
  summary: "Someone has two births, or two deaths, decades apart.",
  why: "One is mistyped, was entered as the wrong event, or came from a namesake in a merge. Alternatives that are kept on purpose pass: where both cite a source, or one has a note or is marked as doubtful.",
  options: { years: { default: 20, description: "The widest gap that passes." } },
  example: pair((birth) => ada(dated("BIRT", "1871"), dated("BIRT", birth)), "1903", "1873"),
  create(_, report, { years }) {
    const isLongBefore = (early: LifeEvent, late: LifeEvent): boolean =>
      compareSpan(early.latest, late.earliest, 12 * years) > 0;

    function check(person: Person, events: LifeEvents, tag: string): void {
      const all = events.all.filter((event) => event.tag === tag);
      const first = events.preferred(tag) ?? all[0];
      if (!first || isCommentedOn(first.structure)) return;
      // The specifications ask for sources that disagree to be kept as separate events, each with its citation.
      const isCited = !!first.structure.first("SOUR");
      const isKeptOnPurpose = ({ structure }: LifeEvent): boolean =>
        isCommentedOn(structure) || (isCited && !!structure.first("SOUR"));
      const isApart = (event: LifeEvent): boolean => isLongBefore(first, event) || isLongBefore(event, first);
      const other = all.find((event) => isApart(event) && !isKeptOnPurpose(event));
      if (!other) return;
      report({
        at: other.at,
        dates: [first, other],
        message: `${person.name} has two ${tagName(tag)}s, more than ${years} years apart: ${first.written} and ${other.written}`,
        help: "check whether one is mistyped, another event, or a namesake's; to keep both, cite a source for each, or add a note",
      });
    }

    return {
      personEvents(person, events) {
        if (events.all.every(({ isPreferred }) => isPreferred)) return;
        check(person, events, "BIRT");
        check(person, events, "DEAT");
      },
    };
  },
});
