import { onPayload, type Stake } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import type { Citation } from "../../grammar/clauses.js";
import { payloadFault } from "../../grammar/payloads.js";
import { isLoneAdar } from "../../grammar/respell-date.js";
import { isDateType, isOrdinance } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import {
  type CalendarDate,
  calendarOf,
  type DateGrammar,
  describeMonthLength,
  isPeriod,
  monthLength,
} from "../../values/dates/date-value.js";
import { formatDate } from "../../values/dates/format-date.js";
import { hasBlankCalendar, isMisleading, readTypedDate } from "../../values/dates/typed/index.js";
import { quote } from "../../values/text.js";
import { ValueFault } from "../../values/value-fault.js";
import { NO_SUCH_DAY } from "../shared/payload-rule.js";

const ODD_ORDINANCE: Stake = {
  effect: "mistake",
  counted: "temple ordinance{s} dated before 1830, or in another calendar",
};
const ODD_FORM: Stake = { effect: "harmless", counted: "date{s} in a form that the standard advises against" };

const isAbsurd = ({ year, calendar, epoch }: CalendarDate): boolean => year > 9999 && !calendar && !epoch;

/** Whether a year is written with fewer than three digits, or more than four. */
function isOutOfSize({ year, calendar, epoch }: CalendarDate, text: string, grammar: DateGrammar): boolean {
  if ((year >= 100 && year <= 9999) || epoch || calendar.startsWith("_")) return false;
  if (calendar === "FRENCH_R" && grammar.shortFrenchYears) return false;
  return year > 9999 || !text.includes(String(year).padStart(3, "0"));
}

export const doubtfulDate: Rule = {
  name: "doubtful-date",
  severity: "warning",
  effect: "loses",
  counted: "date{s} that programs may take for another year",
  summary: "A date is in a legal form that the specification advises against, or that is seldom meant.",
  why: "It covers a year of five digits or more, a year such as 05, in 5.x any year of one or two digits, a range whose first day or short last year reads as an ancient year, a blank such as __ that 7.0 reads as a calendar, a time on a period, ADR in a Hebrew year with one Adar, a French complementary day past the fifth or sixth, and an LDS ordinance before 1830 or in another calendar.",
  example: { bad: "0 @I1@ INDI\n1 BAPL\n2 DATE 3 MAY 1790", good: "0 @I1@ INDI\n1 BAPL\n2 DATE 3 MAY 1890" },
  create(file, report) {
    const say = (date: Structure, message: string, help: string, cites: Citation, stake?: Stake): void =>
      report({ at: onPayload(date), about: date, message, help, cites, ...stake });
    const doubtYear = (date: Structure, message: string, help: string): void =>
      report({ at: onPayload(date), about: date, message, help, onYear: "doubts" });
    const checkOrdinance = (structure: Structure): void => {
      const date = structure.first("DATE");
      const value = date && file.dates.parse(date);
      if (!value || value instanceof ValueFault || !value.first || value.flaw) return;
      const last = value.second ?? value.first;
      const isEarly = file.spec.dates.ordered && (last.year < 1830 || last.epoch !== "") && value.keyword !== "AFT";
      if ([value.first, last].some((each) => calendarOf(each)?.name !== "GREGORIAN") || isEarly)
        say(
          date,
          "an LDS ordinance should have a Gregorian date, from 1830 on",
          "check the date",
          "ordinance-date",
          ODD_ORDINANCE,
        );
    };
    return {
      select: (type) => isDateType(type) || isOrdinance(type),
      structure(structure, type) {
        if (!isDateType(type)) return checkOrdinance(structure);
        const value = file.dates.parse(structure);
        if (
          value instanceof ValueFault ||
          (type.payload !== "date" || value.flaw || type.entry.dateForms ? file.faultOf(structure, type) : false)
        )
          return;
        if (isPeriod(value) && type.slots.has("TIME") && structure.first("TIME"))
          say(structure, "a period should not have a TIME", "move the time to a PHRASE", "structure", ODD_FORM);
        if (hasBlankCalendar(value))
          say(
            structure,
            `programs read the blank in ${quote(structure.payload)} as the name of a calendar`,
            "leave out the parts that are not known",
            "value",
          );
        else if (isMisleading(structure.payload, value) || (value.first && isAbsurd(value.first))) {
          const meant = readTypedDate(structure.payload, file.dateHints)?.value;
          const year = [value.first, value.second].find((date) => date && (date.year < 100 || isAbsurd(date)))?.year;
          const spelling = meant?.first && !isAbsurd(meant.first) && formatDate(meant, file.spec.dates);
          const written = spelling && !payloadFault(spelling, type, file) && spelling;
          const remedy = Number(year) > 9999 ? "correct the year, which has too many digits" : "write the year in full";
          doubtYear(
            structure,
            `programs read ${quote(structure.payload)} as naming the year ${year}`,
            written ? `write ${quote(written)} if that is what is meant` : remedy,
          );
        } else if (file.spec.dates.padsYears) {
          for (const date of [value.first, value.second]) {
            if (!date || !isOutOfSize(date, structure.payload, file.spec.dates)) continue;
            doubtYear(
              structure,
              `${quote(structure.payload)} names the year ${date.year}, but in ${file.spec.version} a year has three or four digits`,
              date.year < 100
                ? `write the year in full, or as ${String(date.year).padStart(3, "0")} if that is the year`
                : "correct the year",
            );
            break;
          }
        }
        if (!value.first?.calendar && !value.second?.calendar) return;
        for (const date of [value.first, value.second]) {
          const calendar = date && calendarOf(date);
          if (!date || !calendar) continue;
          if (date.month === "COMP" && date.day > monthLength(date, calendar))
            say(structure, describeMonthLength(date, calendar), "correct the day", "FRENCH_R", NO_SUCH_DAY);
          if (file.spec.dates.adarSheni && isLoneAdar(date))
            say(structure, `the Hebrew year ${date.year} has only one Adar`, "write ADS for it", "HEBREW", ODD_FORM);
        }
      },
    };
  },
};
