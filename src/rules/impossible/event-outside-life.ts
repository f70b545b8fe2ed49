import type { Problem } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { AFTER_DEATH, OF_BOTH, OFTEN, ONCE } from "../../grammar/event-kinds.js";
import type { Spec } from "../../grammar/spec.js";
import { tagName } from "../../syntax/tag-names.js";
import type { EventDate, Person } from "../../tree/model/model.js";
import { conflict } from "../shared/conflict.js";
import { ada, dated, pair } from "../shared/examples.js";

/** An index gives the quarter in which a birth was registered, which may be some weeks after the baptism. */
function isRegisteredLater({ earliest, latest }: EventDate, event: EventDate): boolean {
  return latest - earliest > 85 && latest - earliest < 95 && event.latest > earliest - 45;
}

function outside(spec: Spec, person: Person, event: EventDate, side: string, limit: EventDate): Problem {
  return {
    at: event.at,
    message: `the ${tagName(event.tag)} of ${person.name} is dated ${event.written}, ${side}`,
    ...(event.isBefore(limit) ? conflict(spec, event, limit) : conflict(spec, limit, event)),
  };
}

export const eventOutsideLife: Rule = {
  name: "event-outside-life",
  severity: "error",
  effect: "mistake",
  counted: "event{s} before the birth or after the death",
  summary: "An event of someone's life lies before their birth or after their death.",
  why: "A couple's engagement, banns and divorce count for both. Burial, cremation and probate may follow death. LDS ordinances, general events and facts, and attributes such as a title may have any date.",
  example: pair((census) => ada(dated("DEAT", "1903"), dated("CENS", census)), "1911", "1901"),
  create({ spec }, report) {
    const coupleEvents: EventDate[] = [];
    return {
      personEvents(person, events) {
        const [birth, death] = [events.preferred("BIRT"), events.preferred("DEAT")];
        // With death before birth, every other event is outside the life too.
        if (events.all.length < 2 || death?.isBefore(birth)) return;
        const burial = death ? undefined : (events.preferred("BURI") ?? events.preferred("CREM"))?.asStandIn();
        for (const event of events.all) {
          const mayFollow = AFTER_DEATH.has(event.tag);
          if (!OFTEN.has(event.tag) && !(event.isPreferred && (mayFollow || ONCE.has(event.tag)))) continue;
          const isBurialBeforeDeath = mayFollow && event.tag !== "PROB" && event.isBefore(death);
          if (birth && event.isBefore(birth) && !isBurialBeforeDeath && !isRegisteredLater(birth, event))
            report(outside(spec, person, event, `before their birth (${birth.written})`, birth));
          else if (!mayFollow && death?.isBefore(event))
            report(outside(spec, person, event, `after their death (${death.written})`, death));
          else if (!mayFollow && burial?.isBefore(event) && !burial.isBefore(birth))
            report(outside(spec, person, event, `after their ${tagName(burial.tag)} (${burial.written})`, burial));
        }
      },
      familyEvents(_, events) {
        for (const event of events.all)
          if (event.isPreferred && OF_BOTH.has(event.tag)) coupleEvents.push(event.keep());
      },
      *tree() {
        for (const event of coupleEvents) {
          for (const person of event.people) {
            const { birth, death } = person;
            if (death?.isBefore(birth)) continue;
            if (birth && event.isBefore(birth))
              yield outside(spec, person, event, `before their birth (${birth.text})`, birth);
            else if (death?.isBefore(event))
              yield outside(spec, person, event, `after their death (${death.text})`, death);
          }
        }
      },
    };
  },
};
