// Writes the names of months and weekdays from Intl into a table, so that results do not vary with Node's ICU.
import { writeFileSync } from "node:fs";
import { GREGORIAN } from "../src/values/dates/calendars.js";
import * as languages from "../src/values/words/index.js";

function names(tag: string, part: "month" | "weekday", days: Date[], styles: Intl.DateTimeFormatOptions[]): string {
  const found = styles.flatMap((style) => {
    const format = new Intl.DateTimeFormat(tag, { ...style, calendar: "gregory", timeZone: "UTC" });
    return days.map((day) => format.formatToParts(day).find(({ type }) => type === part)?.value ?? "");
  });
  const words = found.filter((name) => /^\D+$/.test(name)).map((name) => name.toLowerCase().replace(/[.׳]$/, ""));
  return [...new Set(words)].join(", ");
}

// Beside a day, a month takes its inflected form.
const MONTH_STYLES = (["long", "short"] as const).flatMap((month): Intl.DateTimeFormatOptions[] => [
  { month },
  { month, day: "numeric", year: "numeric" },
]);
const WEEK = Array.from({ length: 7 }, (_, day) => new Date(Date.UTC(2001, 0, 1 + day)));

const tags = Object.values(languages).flatMap(({ tag }) => (tag ? Intl.DateTimeFormat.supportedLocalesOf(tag) : []));
const table = tags.sort().map((tag) => {
  const months = GREGORIAN.months.map((month, at) => [
    month,
    names(tag, "month", [new Date(Date.UTC(2001, at, 15))], MONTH_STYLES),
  ]);
  const weekdays = names(tag, "weekday", WEEK, [{ weekday: "long" }]);
  return [tag, { months: Object.fromEntries(months.filter(([, words]) => words)), weekdays }];
});
writeFileSync("src/values/words/months.json", `${JSON.stringify(Object.fromEntries(table), null, 2)}\n`);
