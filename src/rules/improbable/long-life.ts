import { defineRule } from "../../check/rule.js";
import { tellDate } from "../../tree/model/date-words.js";
import type { EventDate, Person } from "../../tree/model/model.js";
import { compareSpan } from "../../tree/model/spans.js";
import { checkBoth, unlessTrue } from "../shared/advice.js";
import { ada, dated, pair } from "../shared/examples.js";

type Seen = EventDate | undefined;
type Span = { first: Seen; last: Seen };

const earlier = (a: Seen, b: Seen): Seen => (!a || (b && b.latest < a.latest) ? b : a);
const later = (a: Seen, b: Seen): Seen => (!a || (b && b.earliest > a.earliest) ? b : a);

/** A person's own span, widened by their burial and their families' events. Other rules report those outside the life. */
function widestSpan(person: Person, own: Span): Span {
  let { first } = own;
  let last = later(own.last, person.burial);
  for (const { firstSeenAlive, lastSeenAlive } of person.families) {
    if (firstSeenAlive?.isBefore(person.birth) || (lastSeenAlive && person.death?.isBefore(lastSeenAlive))) continue;
    first = earlier(first, firstSeenAlive);
    last = later(last, lastSeenAlive);
  }
  return { first, last };
}

export const longLife = defineRule<{ years: number }>({
  name: "long-life",
  severity: "warning",
  effect: "mistake",
  counted: "{life|lives} too long to be likely",
  summary: "Someone lived for more than 120 years.",
  why: "Only one person is known to have. Two namesakes have usually been merged into one. Any two events of a life count, such as a baptism and a census, or two weddings. A burial counts only where the death has no date, since people are sometimes buried again.",
  options: { years: { default: 120, description: "The longest life that passes." } },
  example: pair((death) => ada(dated("BIRT", "1771"), dated("DEAT", death)), "1903", "1853"),
  create: ({ controls }, report, { years }) => ({
    person(person) {
      const isLong = ({ first, last }: Span): boolean =>
        !!first && !!last && compareSpan(first.latest, last.earliest, 12 * years) > 0;
      const own = { first: person.firstSeenAlive, last: person.lastSeenAlive };
      const span = isLong(own) ? own : widestSpan(person, own);
      const { first, last } = span;
      if (!first || !last || !isLong(span)) return;
      const message = `${person.name} ${tellDate(first)} and ${tellDate(last)}, more than ${years} years later`;
      report({ at: last.at, message, dates: [first, last], help: checkBoth(first, last, unlessTrue(controls)) });
    },
  }),
});
