import { onPayload, type Problem } from "../../check/finding.js";
import type { DatedEvent } from "../../check/lives.js";
import { defineRule, type Rule } from "../../check/rule.js";
import { detach } from "../../encoding/strings.js";
import { isDateType } from "../../spec/spec.js";
import type { Structure } from "../../syntax/structure.js";
import { tagName } from "../../syntax/tag-names.js";
import { ageInDays, readAge } from "../../values/age.js";
import { type Interval, intervalOf, YEAR } from "../../values/interval.js";
import { clip, quote, tidy } from "../../values/value-fault.js";
import { ada, dated, pair } from "../examples.js";
import { CHECK_BOTH, compareSpan, current, written } from "./time.js";

/** Events that happen once, so that a second line is another opinion; and events that may happen often. */
const ONCE = new Set("CHR BAPM BARM BASM CONF FCOM CHRA NATU RETI WILL".split(" "));
const OFTEN = new Set("ADOP BLES CENS EDUC EMIG GRAD IMMI OCCU ORDN RESI".split(" "));
/** A family's events for which both partners must be alive. The marriage has a rule of its own. */
const OF_BOTH = new Set(["ENGA", "MARB", "MARC", "MARL", "DIVF", "DIV"]);
const AFTER_DEATH = new Set(["BURI", "CREM", "PROB"]);

const isBefore = (event: Interval | undefined, other: Interval | undefined): boolean =>
  !!event && !!other && event.latest < other.earliest;

const deathBeforeBirth: Rule = {
  name: "death-before-birth",
  severity: "error",
  summary: "Someone died before they were born.",
  why: "One of the dates is mistyped, or belongs to a namesake.",
  example: pair((death) => ada(dated("BIRT", "1871"), dated("DEAT", death)), "1803", "1903"),
  create(file, report) {
    const { lives } = file;
    return {
      life() {
        const [birth, death] = [lives.preferred("BIRT"), lives.preferred("DEAT")];
        if (!birth || !death || !isBefore(death, birth)) return;
        report({
          at: onPayload(death.date),
          message: `${current(file)} died ${written(death)}, before being born ${written(birth)}`,
          help: CHECK_BOTH,
        });
      },
    };
  },
};

const DISPOSALS = Object.entries({ BURI: "buried", CREM: "cremated" });

const burialBeforeDeath: Rule = {
  name: "burial-before-death",
  severity: "error",
  summary: "Someone was buried or cremated before they died.",
  why: "The dates are often swapped, or one is old style and the other new.",
  example: pair((burial) => ada(dated("DEAT", "3 APR 1903"), dated("BURI", burial)), "2 APR 1903", "6 APR 1903"),
  create(file, report) {
    const { lives } = file;
    return {
      life() {
        const death = lives.preferred("DEAT");
        if (!death) return;
        for (const [tag, verb] of DISPOSALS) {
          const event = lives.preferred(tag);
          if (!event || !isBefore(event, death)) continue;
          report({
            at: onPayload(event.date),
            message: `${current(file)} was ${verb} ${written(event)}, before dying ${written(death)}`,
            help: CHECK_BOTH,
          });
        }
      },
    };
  },
};

const eventOutsideLife: Rule = {
  name: "event-outside-life",
  severity: "error",
  summary: "An event of someone's life lies before their birth or after their death.",
  why: "A couple's engagement, banns and divorce count for both. Burial, cremation and probate may follow death. LDS ordinances, general events and facts, and attributes such as a title may have any date.",
  example: pair((census) => ada(dated("DEAT", "1903"), dated("CENS", census)), "1911", "1901"),
  create(file, report) {
    const { lives } = file;
    const shared: { family: number; tag: string; date: number }[] = [];
    const say = (event: DatedEvent, side: string, limit: DatedEvent): void =>
      report({
        at: onPayload(event.date),
        message: `the ${tagName(event.structure.tag)} of ${current(file)} is dated ${written(event)}, ${side} (${written(limit)})`,
        help: CHECK_BOTH,
      });
    return {
      life(root, family) {
        for (const event of root.tag === "FAM" ? lives.events : []) {
          const { tag } = event.structure;
          if (event.isPreferred && OF_BOTH.has(tag)) shared.push({ family, tag, date: lives.keep(event, family) });
        }
        if (root.tag !== "INDI" || lives.events.length < 2) return;
        const [birth, death] = [lives.preferred("BIRT"), lives.preferred("DEAT")];
        // With death before birth, every other event is outside the life too.
        if (isBefore(death, birth)) return;
        const burial = death ? undefined : lives.bound("BURI", "CREM");
        for (const event of lives.events) {
          const { tag } = event.structure;
          const mayFollow = AFTER_DEATH.has(tag);
          if (!OFTEN.has(tag) && !(event.isPreferred && (mayFollow || ONCE.has(tag)))) continue;
          const isSaid = mayFollow && tag !== "PROB" && isBefore(event, death);
          if (birth && isBefore(event, birth) && !isSaid) say(event, "before their birth", birth);
          else if (death && !mayFollow && isBefore(death, event)) say(event, "after their death", death);
          else if (burial && !mayFollow && isBefore(burial, event) && !isBefore(burial, birth))
            say(event, `after their ${tagName(burial.structure.tag)}`, burial);
        }
      },
      *finish() {
        for (const { family, tag, date } of shared) {
          for (const person of lives.partners(family)) {
            const [birth, death] = [lives.birth(person), lives.death(person)];
            const side = lives.isBefore(date, birth)
              ? `before their birth (${lives.text(birth)})`
              : lives.isBefore(death, date) && `after their death (${lives.text(death)})`;
            if (!side || lives.isBefore(death, birth)) continue;
            const message = `the ${tagName(tag)} of ${file.index.plainName(person)} is dated ${lives.text(date)}, ${side}`;
            yield { at: lives.locate(date, `FAM.${tag}.DATE`), message, help: CHECK_BOTH };
          }
        }
      },
    };
  },
};

const futureDate: Rule = {
  name: "future-date",
  severity: "error",
  summary: "A date lies in the future.",
  why: "It is usually a mistyped year, or a Hebrew year without its calendar. Sort dates are left alone, and one day is allowed for time zones.",
  example: pair((birth) => ada(dated("BIRT", birth)), "8171", "1871"),
  create: (file, report) => ({
    select: (type) => isDateType(type) && type.tag === "DATE",
    structure(date) {
      const value = file.meaningOf(date);
      if (!value?.first || (value.first.year < 2020 && !value.first.calendar)) return;
      if ((intervalOf(value, file.margin)?.earliest ?? 0) <= file.today + 1) return;
      report({ at: onPayload(date), message: `${quote(tidy(date.payload))} is in the future`, help: "check the year" });
    },
  }),
};

const longLife = defineRule<{ years: number }>({
  name: "long-life",
  severity: "warning",
  summary: "Someone lived for more than 120 years.",
  why: "Only one person is known to have. Two namesakes have usually been merged into one.",
  options: { years: { default: 120, description: "The longest life that passes." } },
  example: pair((death) => ada(dated("BIRT", "1771"), dated("DEAT", death)), "1903", "1853"),
  create(file, report, { years }) {
    const { lives } = file;
    return {
      life() {
        const [birth, death] = [lives.preferred("BIRT"), lives.preferred("DEAT")];
        if (!birth || !death || compareSpan(birth.latest, death.earliest, 12 * years) <= 0) return;
        const message = `${current(file)} was born ${written(birth)} and died ${written(death)}, more than ${years} years later`;
        report({
          at: onPayload(death.date),
          message,
          help: `${CHECK_BOTH}; if it is true, add an exception to the config`,
        });
      },
    };
  },
});

const ageMismatch = defineRule<{ years: number }>({
  name: "age-mismatch",
  severity: "warning",
  summary: "An AGE does not fit the dates of birth and of its event.",
  why: "Cultures count ages differently, and records round them, so a year's difference passes.",
  options: { years: { default: 1, description: "How far an age may be off." } },
  example: pair((age) => ada(dated("BIRT", "1871"), dated("DEAT", "1903"), `2 AGE ${age}`), "52y", "32y"),
  create(file, report, { years }) {
    const { lives, index } = file;
    const partners: { family: number; role: "HUSB" | "WIFE"; date: number; age: string; at: Problem["at"] }[] = [];
    const misfits = (text: string, birth: Interval, event: Interval): boolean => {
      const age = readAge(tidy(text));
      if (!age || isBefore(event, birth)) return false;
      const [fewest, most] = ageInDays(age);
      return (
        fewest > event.latest - birth.earliest + years * YEAR || most < event.earliest - birth.latest - years * YEAR
      );
    };
    const problem = (at: Problem["at"], name: string, age: string, born: string, then: string): Problem => ({
      at,
      message: `${name} was born ${born}, and so was not ${clip(age)} in ${then}`,
      help: "check the age and both dates; if a source gives this age, say so in a note",
    });
    const keepPartner = (
      event: DatedEvent,
      role: "HUSB" | "WIFE",
      age: Structure | undefined,
      family: number,
    ): void => {
      if (age)
        partners.push({
          family,
          role,
          date: lives.keep(event, family),
          age: detach(clip(age.payload)),
          at: { ...onPayload(age), record: family },
        });
    };
    return {
      life(root, position) {
        const birth = lives.preferred("BIRT");
        for (const event of lives.events) {
          const { structure } = event;
          if (root.tag === "FAM")
            for (const role of ["HUSB", "WIFE"] as const)
              keepPartner(event, role, structure.first(role)?.first("AGE"), position);
          // The age at a burial or a probate is the age at death.
          const age =
            birth && !AFTER_DEATH.has(structure.tag) && (structure.tag !== "DEAT" || event.isPreferred)
              ? structure.first("AGE")
              : undefined;
          if (birth && age && misfits(age.payload, birth, event))
            report(problem(onPayload(age), current(file), age.payload, written(birth), written(event)));
        }
      },
      *finish() {
        const span = (date: number): Interval => ({ earliest: lives.earliest(date), latest: lives.latest(date) });
        for (const { family, role, date, age, at } of partners) {
          const person = lives.partner(family, role);
          const birth = lives.birth(person);
          if (birth && misfits(age, span(birth), span(date)))
            yield problem(at, index.plainName(person), age, lives.text(birth), lives.text(date));
        }
      },
    };
  },
});

export const LIFE_RULES: Rule[] = [
  deathBeforeBirth,
  burialBeforeDeath,
  eventOutsideLife,
  futureDate,
  longLife,
  ageMismatch,
];
