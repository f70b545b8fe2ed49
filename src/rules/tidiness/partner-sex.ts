import type { Rule } from "../../check/rule.js";
import { tellDate, whose } from "../../tree/model/date-words.js";
import type { EventDate, Family, Person } from "../../tree/model/model.js";
import { GREGORIAN } from "../../values/dates/calendars.js";
import { unlessTrue } from "../shared/advice.js";
import { couple, dated, pair } from "../shared/examples.js";

/** Decades before any country registered a couple of one sex, or two mothers or fathers of a child. */
const MODERN_FROM = 1940;
/** Someone born this much earlier had their children before then. */
const PARENTING_YEARS = 60;

function isOld(date: EventDate | undefined, yearsMore = 0): date is EventDate {
  return !!date && date.latest < GREGORIAN.dayNumber(MODERN_FROM - yearsMore, 1, 1);
}

const isModern = ({ birth }: Person): boolean => !!birth && birth.earliest >= GREGORIAN.dayNumber(MODERN_FROM, 1, 1);

function oldDateOfPartners({ partners }: Family): EventDate | undefined {
  return partners.flatMap(({ birth, death }) => (isOld(death) ? death : isOld(birth, PARENTING_YEARS) ? birth : []))[0];
}

export const partnerSex: Rule = {
  name: "partner-sex",
  severity: "info",
  effect: "mistake",
  counted: "early couple{s} recorded as of one sex",
  summary: `Two men or two women married, or had a child, before ${MODERN_FROM}.`,
  why: "One of them is likely to have the wrong sex, and then no rule checks the dates of their children against theirs. A later couple always passes, as does one with no dated marriage and no children, or only adopted or foster children.",
  example: pair((sex) => couple(["1 SEX F"], [`1 SEX ${sex}`], dated("MARR", "1895")), "F", "M"),
  create({ controls }, report) {
    const reported = new Set<number>();

    function check(family: Family, dateOf: () => EventDate | undefined): void {
      const { husband, wife } = family;
      if (!husband || !wife || husband.sex === "U" || husband.sex !== wife.sex || husband.is(wife)) return;
      const [person, partner] = husband.sex === "F" ? [husband, wife] : [wife, husband];
      const date = dateOf();
      // For a modern partner, it is the old date that is wrong.
      if (!date || isModern(husband) || isModern(wife) || reported.has(person.position)) return;
      reported.add(person.position);
      const [role, sex] = person.sex === "F" ? ["husband", "female"] : ["wife", "male"];
      const who = date.owner.is(family) ? "they" : whose(date);
      report({
        at: person.at,
        message: `${person.name} is the ${role} in ${family.xref} and is ${sex}, as is ${partner.name}; yet it is an old family: ${who} ${tellDate(date)}`,
        help: `check the sex of both, and that the right people are linked; ${unlessTrue(controls)}`,
      });
    }

    return {
      family(family) {
        check(family, () => (isOld(family.marriage) ? family.marriage : undefined));
      },
      child({ child, family, isOwn, isByBirth }) {
        // Only the child of two men or two women is their own, and yet not theirs by birth.
        if (!isOwn || isByBirth) return;
        const dates = [family.marriage, child.birth].filter((date) => date !== undefined);
        if (dates.every((date) => isOld(date))) check(family, () => dates[0] ?? oldDateOfPartners(family));
      },
    };
  },
};
