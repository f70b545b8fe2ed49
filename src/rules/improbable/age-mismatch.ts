import { onPayload } from "../../check/finding.js";
import { defineRule } from "../../check/rule.js";
import { detach } from "../../encoding/strings.js";
import { AFTER_DEATH } from "../../grammar/event-kinds.js";
import type { Location } from "../../syntax/location.js";
import { tagName } from "../../syntax/tag-names.js";
import type { EventDate, Family, Person } from "../../tree/model/model.js";
import { ageInDays, readAge } from "../../values/age.js";
import { YEAR } from "../../values/dates/interval.js";
import { clip, tidy } from "../../values/text.js";
import { ada, dated, pair } from "../shared/examples.js";

const ROLES = [
  ["HUSB", "husband"],
  ["WIFE", "wife"],
] as const;

function misfits(text: string, birth: EventDate, event: EventDate, years: number): boolean {
  const age = readAge(tidy(text));
  if (!age || event.isBefore(birth)) return false;
  const [fewest, most] = ageInDays(age);
  return fewest > event.latest - birth.earliest + years * YEAR || most < event.earliest - birth.latest - years * YEAR;
}

export const ageMismatch = defineRule<{ years: number }>({
  name: "age-mismatch",
  severity: "warning",
  effect: "mistake",
  counted: "age{s} that {does|do} not fit the dates",
  summary: "An AGE does not fit the dates of birth and of its event.",
  why: "Cultures count ages differently, and records round them, so a year's difference passes.",
  options: { years: { default: 1, description: "How far an age may be off." } },
  example: pair((age) => ada(dated("BIRT", "1871"), dated("DEAT", "1903"), `2 AGE ${age}`), "52y", "32y"),
  create(_, report, { years }) {
    const partnersAges: { family: Family; role: "husband" | "wife"; event: EventDate; age: string; at: Location }[] =
      [];
    function check(person: Person, birth: EventDate, event: EventDate, age: string, at: Location): void {
      if (!misfits(age, birth, event, years)) return;
      report({
        at,
        message: `${person.name} was born ${birth.text}, and so was not ${clip(age)} at their ${tagName(event.tag)} (${event.written})`,
        help: `check the age, and the ${tagName(birth.tag)} and ${tagName(event.tag)} of ${person.name}; if a source gives this age, say so in a note`,
        dates: [birth, event],
      });
    }
    return {
      personEvents(person, events) {
        const birth = events.preferred("BIRT");
        if (!birth) return;
        for (const event of events.all) {
          // The age at a burial or a probate is the age at death.
          if (AFTER_DEATH.has(event.tag) || (event.tag === "DEAT" && !event.isPreferred)) continue;
          const age = event.structure.first("AGE");
          if (age) check(person, birth, event, age.payload, onPayload(age));
        }
      },
      familyEvents(family, events) {
        for (const event of events.all) {
          for (const [tag, role] of ROLES) {
            const age = event.structure.first(tag)?.first("AGE");
            if (!age) continue;
            const at = { ...onPayload(age), record: family.position };
            partnersAges.push({ family, role, event: event.keep(), age: detach(clip(age.payload)), at });
          }
        }
      },
      tree() {
        for (const { family, role, event, age, at } of partnersAges) {
          const person = family[role];
          if (person?.birth) check(person, person.birth, event, age, at);
        }
      },
    };
  },
});
