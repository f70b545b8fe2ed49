import { defineRule } from "../../check/rule.js";
import { tellDate } from "../../tree/model/date-words.js";
import type { EventDate, Family, Person } from "../../tree/model/model.js";
import { compareSpan } from "../../tree/model/spans.js";
import { checkBoth, unlessTrue } from "../shared/advice.js";
import { IF_ADULT, infantBaptismOf } from "../shared/baptism.js";
import { couple, dated, pair } from "../shared/examples.js";

/** The dates of a partner's family that other rules hold against their life. */
function datesOf(family: Family, partner: Person): (EventDate | undefined)[] {
  const links = family.links("CHIL").map(({ person }) => person?.birthLink);
  const own = links.filter((link) => partner.is(link?.father) || partner.is(link?.mother));
  return [family.marriage, ...own.map((link) => link?.child.birth)];
}

/** "the partner of Tom Fenn". Undefined for a family that holds no one else. */
function placeIn(family: Family, person: Person): string | undefined {
  const partner = family.partners.find((other) => !other.is(person));
  const child = family.links("CHIL")[0]?.person;
  return partner ? `the partner of ${partner.name}` : child && `a parent of ${child.name}`;
}

export const partnerDiedAsChild = defineRule<{ youngest: number }>({
  name: "partner-died-as-child",
  severity: "warning",
  effect: "mistake",
  counted: "{person|people} who died as a child, and yet had a family",
  summary: "Someone who died as a child has a partner or children.",
  why: "Parents often gave a dead child's name to the next, and the two have been taken for one. A baptism stands in for the birth, unless the family began before it. A marriage or a child's birth that is dated in childhood or after death is left to the rules for that.",
  options: { youngest: { default: 12, description: "The youngest age at death that passes." } },
  example: pair((death) => couple([dated("BIRT", "1871"), dated("DEAT", death)], []), "1873", "1903"),
  create: ({ controls }, report, { youngest }) => ({
    person(person) {
      const { death } = person;
      const birth = death && (person.birth?.isStandIn ? infantBaptismOf(person) : person.birth);
      const isAsChild = (event: EventDate | undefined): boolean =>
        !!birth && !!event && compareSpan(birth.earliest, event.latest, 12 * youngest) < 0;
      if (!birth || !death || death.isBefore(birth) || !isAsChild(death)) return;
      const { families } = person;
      const isBaptism = birth.tag !== "BIRT";
      const dates = families.flatMap((family) => datesOf(family, person));
      // A family that began before a baptism shows that it was no infant's.
      const isExplained = (date: EventDate | undefined): boolean =>
        death.isBefore(date) || (isBaptism ? !!date?.isBefore(birth) : isAsChild(date));
      if (dates.some(isExplained)) return;
      const place = families.map((family) => placeIn(family, person)).find(Boolean);
      if (!place) return;
      report({
        at: death.at,
        message: `${person.name} ${tellDate(birth)} and ${tellDate(death)}, aged under ${youngest}, but is ${place}`,
        dates: [birth, death],
        help: checkBoth(
          birth,
          death,
          `the family may be that of a younger sibling of this name; ${isBaptism ? IF_ADULT : unlessTrue(controls)}`,
        ),
      });
    },
  }),
});
