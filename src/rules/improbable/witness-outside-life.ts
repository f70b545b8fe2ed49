import type { Rule } from "../../check/rule.js";
import { describeDate, tellDate, whose } from "../../tree/model/date-words.js";
import type { Association, EventDate, Person } from "../../tree/model/model.js";
import { isFamily, isPerson } from "../../tree/model/model.js";
import { infantBaptismOf, isLongBefore } from "../shared/baptism.js";
import { conflict } from "../shared/conflict.js";
import { ada, dated, pair } from "../shared/examples.js";

const NAMESAKE = "the link may lead to a namesake";

/** The dates between which an associate must have been alive at some time. */
function spanOf({ owner, kind, event, date }: Association): { start?: EventDate; end?: EventDate } {
  const own = date ?? (isFamily(owner) && (event ?? "MARR") === "MARR" ? owner.marriage : undefined);
  if (own || !isPerson(owner)) return { start: own, end: own };
  const start = owner.birth?.isStandIn ? infantBaptismOf(owner) : owner.birth;
  // Without a date, a witness may be of any event in a life, and a godparent of a baptism soon after birth.
  const isAtBirth = event ? ["BIRT", "CHR", "BAPM"].includes(event) : kind === "godparent";
  return { start, end: isAtBirth ? start : owner.death };
}

/** The date that shows someone to be born after an event. */
function birthAfter(event: EventDate, person: Person): EventDate | undefined {
  const baptism = infantBaptismOf(person);
  return event.isBefore(person.birth) ? person.birth : baptism && isLongBefore(event, baptism) ? baptism : undefined;
}

export const witnessOutsideLife: Rule = {
  name: "witness-outside-life",
  severity: "warning",
  effect: "mistake",
  counted: "{witness|witnesses} or godparent{s} who {was|were} not alive at the time",
  summary: "A godparent or witness was dead, or not yet born.",
  why: "The link usually leads to a namesake. It may be an ASSO or a program's own tag, with the role in any of some twenty languages. Where no dated event is named, a godparent is held against the baptism or birth, a family's witness against the marriage, and a person's witness against their whole life. Other roles pass, since an heir or a namesake need not be alive.",
  example: pair(
    (death) =>
      `${ada(dated("CHR", "1871"), "2 ASSO @I2@", "3 ROLE GODP")}\n0 @I2@ INDI\n1 NAME Odo /Marsh/\n${dated("DEAT", death)}`,
    "1862",
    "1890",
  ),
  create: ({ spec }, report) => ({
    association(association) {
      const { owner, associate, kind, date, at } = association;
      if (!kind || associate.is(owner) || associate.death?.isBefore(associate.birth)) return;
      const { start, end } = spanOf(association);
      const say = (own: EventDate, event: EventDate, isDead: boolean): void => {
        const order = `${tellDate(own)}, ${isDead ? "before" : "after"}`;
        const further = isDead || association.event ? NAMESAKE : `${NAMESAKE}, or be written the wrong way round`;
        report({
          at,
          message: date
            ? `${associate.name} is a ${kind} at ${describeDate(event)}, but ${order} it`
            : `${associate.name} is a ${kind} of ${whose(event)}, but ${order} ${describeDate(event)}`,
          ...(isDead ? conflict(spec, own, event, further) : conflict(spec, event, own, further)),
        });
      };
      const [death, birth] = [associate.death, end && birthAfter(end, associate)];
      if (start && death?.isBefore(start)) say(death, start, true);
      else if (end && birth) say(birth, end, false);
    },
  }),
};
