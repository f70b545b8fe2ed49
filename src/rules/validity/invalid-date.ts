import type { Rule } from "../../check/rule.js";
import { respell } from "../../grammar/respell.js";
import { takesPhrase } from "../../grammar/spec.js";
import { GREGORIAN } from "../../values/dates/calendars.js";
import { clip, quote, tidy } from "../../values/text.js";
import { inDeath, pair } from "../shared/examples.js";
import { explainLeapDay } from "../shared/old-style.js";
import { type Advice, payloadRule } from "../shared/payload-rule.js";

const adviseDate: Advice = ({ payload }, type, file, fault) => {
  const text = clip(tidy(payload));
  if (type.payload === "date-exact") return 'write a day, month and year, as in "3 FEB 1900"';
  if (type.entry.dateForms === "plain") return 'write it like "3 FEB 1900" or "1900", and put the rest in a NOTE';
  if (text === "()") return "fill it in, or delete the line";
  const words = text.replace(/^\((.*)\)$/, "$1").replaceAll("@", "@@");
  const inFive = takesPhrase(type) ? `keep the text as a phrase: (${words})` : "move the text to a NOTE";
  const asPhrase = file.spec.dates.phrases ? inFive : "move the text to a PHRASE under the date";
  if (/has \d+ days$/.test(fault.message)) return explainLeapDay(text, file.spec) ?? `correct the day, or ${asPhrase}`;
  const [, a = 0, b = 0, year] = /^(\d\d?)[./-](\d\d?)[./-](\d{4})$/.exec(text)?.map(Number) ?? [];
  const [monthA, monthB] = [GREGORIAN.months[a - 1], GREGORIAN.months[b - 1]];
  if (monthA && monthB && a !== b && type.payload === "date")
    return `write "${a} ${monthB} ${year}" or "${b} ${monthA} ${year}", whichever is meant`;
  const date = respell(payload, type, file)
    ?.text.replace(/^INT (.*?) \(.*/s, "$1")
    .replace(/^\(.*/s, "");
  const example = type.payload === "date" ? '"3 FEB 1900", "ABT 1900" or "BET 1900 AND 1905"' : '"FROM 1900 TO 1905"';
  return date
    ? `write ${quote(date)} if that is what is meant, or ${asPhrase}`
    : `write it like ${example}, or ${asPhrase}`;
};

export const invalidDate: Rule = payloadRule(["date", "date-exact", "date-period"], adviseDate, {
  name: "invalid-date",
  isFixable: true,
  effect: "loses",
  counted: "date{s} that {is|are} not in GEDCOM's form",
  summary: "A date is not in GEDCOM's form, or names a day that does not exist.",
  why: "Programs drop such a date, or keep it as text that they cannot sort or compare. Each calendar has its own months and their true lengths. --fix mends case, spacing and English spellings only.",
  example: pair((date) => inDeath(`2 DATE ${date}`), "31 APR 1903", "30 APR 1903"),
});
