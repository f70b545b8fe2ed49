import { type CopyFacts, describeDateEvidence } from "../../report/changes/warnings.js";
import { plural } from "../../report/text.js";
import { MONTH_NAMES } from "../../values/dates/calendars.js";
import { readTypedDate } from "../../values/dates/typed/index.js";
import type { DateOrder } from "../../values/dates/typed/reading.js";
import { tidy } from "../../values/text.js";
import type { Doubt } from "../messages.js";

/** A date as it was typed, and what each order makes of it. */
export type DateExample = Record<DateOrder | "text", string>;

/** Each end of a date, in words. */
function endsOf(text: string, order: DateOrder): string[] {
  const { first, second } = readTypedDate(text, { order })?.value ?? {};
  return [first, second].map((date) => {
    const { day, month, year } = date ?? {};
    const name = month && MONTH_NAMES.find((each) => each.toUpperCase().startsWith(month));
    return day && name ? `${day} ${name} ${year}` : "";
  });
}

/** Of a range, only one end may have two readings. */
export function dateExampleIn(payload: string): DateExample | undefined {
  const text = tidy(payload);
  if (readTypedDate(text)?.order !== "open") return undefined;
  const [dayFirst, monthFirst] = [endsOf(text, "dmy"), endsOf(text, "mdy")];
  const at = dayFirst.findIndex((end, at) => end && monthFirst[at] && end !== monthFirst[at]);
  const [dmy, mdy] = [dayFirst[at], monthFirst[at]];
  return dmy && mdy ? { text, dmy, mdy } : undefined;
}

export function dateDoubt(orders: CopyFacts["dateOrders"], example?: DateExample): Doubt[] {
  if (orders.open === 0) return [];
  const suchAs = example ? `${orders.open > 1 ? ", such as" : ":"} “${example.text}”` : "";
  const choice = (value: DateOrder, words: string) => ({
    value,
    example: example ? `${words}: ${example[value]}` : words,
  });
  return [
    {
      topic: "dateOrder",
      explanation: `${plural(orders.open, "date")} can be read either way${suchAs}. ${describeDateEvidence(orders)} Your answer holds for the copies that you save after it.`,
      choices: [
        { value: "", example: "Not sure: keep the year, and the text as typed" },
        choice("dmy", "Day first"),
        choice("mdy", "Month first"),
      ],
    },
  ];
}
