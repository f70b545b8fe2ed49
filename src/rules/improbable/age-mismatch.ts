import { onPayload, type Problem } from "../../check/finding.js";
import { defineRule } from "../../check/rule.js";
import { detach } from "../../encoding/strings.js";
import type { Structure } from "../../syntax/structure.js";
import type { DatedEvent } from "../../tree/dated-events.js";
import { ageInDays, readAge } from "../../values/age.js";
import { type Interval, YEAR } from "../../values/interval.js";
import { clip, tidy } from "../../values/value-fault.js";
import { ada, dated, pair } from "../shared/examples.js";
import { AFTER_DEATH, isBefore } from "../shared/life-events.js";
import { current, written } from "../shared/spans.js";

export const ageMismatch = defineRule<{ years: number }>({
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
            report({
              ...problem(onPayload(age), current(file), age.payload, written(birth), written(event)),
              dates: [lives.birth(position), lives.keep(event, position)],
            });
        }
      },
      *finish() {
        const span = (date: number): Interval => ({ earliest: lives.earliest(date), latest: lives.latest(date) });
        for (const { family, role, date, age, at } of partners) {
          const person = lives.partner(family, role);
          const birth = lives.birth(person);
          if (birth && misfits(age, span(birth), span(date)))
            yield {
              ...problem(at, index.plainName(person), age, lives.text(birth), lives.text(date)),
              dates: [birth, date],
            };
        }
      },
    };
  },
});
