import { detach } from "../../encoding/strings.js";
import type { Structure } from "../../syntax/structure.js";
import { fold } from "../../values/name.js";
import type { HiddenPerson } from "./hidden-names.js";
import { DETAIL_MASK } from "./masks.js";
import { isMonth } from "./search.js";
import { BORN, CENSUS, STREET_ENDINGS, STREET_OPENERS, STREETS } from "./words.js";

// What goes from a text that stands beside a hidden person's name.

// A program that loses line breaks runs one line into the next, so no detail needs a space before or after it.

/** Digits in groups, outside a web address or a code such as T627-1006. */
const NUMBER = /(?<![\d/=#_-]|\d,|(?<!\p{L})\p{L})(?:\+|\()?\d{1,12}(?:[ ./)-]{1,2}\(?\d{1,8}){0,5}(?!\d)/gu;
const LOCAL_NUMBER = /^\d{3}[ .-]\d{4}$/;
const YEAR = /^(1\d|20)\d\d$/;
/** The digits of a telephone number after a word such as "tel.", and with no such word. */
const FEWEST_DIGITS = { announced: 5, alone: 9 };

function isTelephone(text: string, before: string): boolean {
  const groups = text.match(/\d+/g) ?? [];
  const isYear = (group: string): boolean => YEAR.test(group);
  // Years, with days, months or the numbers of a list between them.
  if (!text.startsWith("+") && groups.some(isYear) && groups.every((group) => group.length <= 2 || isYear(group)))
    return false;
  const isAnnounced = /(tel|phone|fax|mobile|cell|call)\p{L}{0,6}\W{1,3}$/iu.test(before);
  return groups.join("").length >= FEWEST_DIGITS[isAnnounced ? "announced" : "alone"] || LOCAL_NUMBER.test(text);
}

const HOUSE = String.raw`\d{1,5}[a-z]?(?:[-/]\d{1,4})?`;
const NAME = String.raw`[\p{Lu}\d][\p{L}\d'.-]{0,30}`;
const anyCase = (words: string): string => words.replace(/\p{Ll}/gu, (letter) => `[${letter}${letter.toUpperCase()}]`);
const ADDRESS = new RegExp(
  [
    String.raw`(?<!\d)${HOUSE},? (?:${NAME} ){1,4}(?:${anyCase(STREETS)})(?!\p{Ll}|(?<=\p{Lu})\p{Lu}{2})`,
    String.raw`(?<!\d)(?:${HOUSE},? )(?:${anyCase(STREET_OPENERS)})\.? (?:\p{Ll}{1,3}[ ']){0,2}${NAME}(?: ${NAME}){0,2}`,
    String.raw`(?<!\p{L})(?:${anyCase(STREET_OPENERS)})\.? (?:\p{Ll}{1,3} ){0,2}(?:\p{Lu}[\p{L}'-]{1,30},? ){1,3}\d{1,3}[a-z]?(?!\d)`,
    String.raw`(?<!\p{Lu})\p{Lu}[\p{L}-]{1,30}(?:${STREET_ENDINGS}) ?\d{1,3}[a-z]?(?!\d)`,
    String.raw`\b(?:P\.? ?O\.? )?(?:Box|BOX|Postfach|Postbus) \d{1,6}`,
    // Postal codes: British, Canadian, and American after a state.
    String.raw`\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b|\b[A-Z]\d[A-Z] \d[A-Z]\d\b|(?<=\b[A-Z]{2},? )\d{5}(?:-\d{4})?\b`,
  ].join("|"),
  "gu",
);

/** A year with the day and month that stand before or after it. The first group is the word that may be a month. */
const DATE =
  /(?:(?:\d\d?(?:st|nd|rd|th|\.)? ?(?:of |de )?)?(\p{L}{3,12})\.? (?:\d\d?(?:st|nd|rd|th)?,? |de )?|\d\d?[./-] ?(?:\d\d?[./-] ?)?)?(?<!\d)((?:1\d|20)\d\d)(?:[./-]\d\d?[./-]\d\d?)?(?!\d)/gu;
const SHORT_DATE = /(?<![\d./-])\d\d?[./-]\d\d?[./-](\d\d)(?![\d./-]\d|\d)/g;
/** What stands between a masked name and a date that must be of their birth: "[living] (", "[living], born on". */
const SAYS_BIRTH = new RegExp(
  String.raw`\[living\](?: ?\(\*? ?|[^.\n]{0,30}(?:(?<!\p{L})(?:${BORN})\.?:?|\*) ?(?:on |in |am |le |op )?)$`,
  "iu",
);

function withoutBirths(text: string, people: HiddenPerson[]): string {
  const years = people.flatMap(({ birthYears }) => birthYears);
  const bornFrom = Math.min(...people.map((person) => person.bornFrom));
  const saysBirth = (at: number): boolean => SAYS_BIRTH.test(text.slice(Math.max(0, at - 60), at));
  const long = text.replace(DATE, (date, word: string | undefined, year: string, at: number) => {
    // After a word that is no month, only the year is part of a date.
    const lead = word && !isMonth(fold(word)) ? date.slice(0, date.lastIndexOf(year)) : "";
    const isBirth = years.includes(Number(year)) || (Number(year) >= bornFrom && saysBirth(at + lead.length));
    return isBirth ? lead + DETAIL_MASK : date;
  });
  return long.replace(SHORT_DATE, (date, year: string) =>
    years.some((each) => each % 100 === Number(year)) ? DETAIL_MASK : date,
  );
}

/** Takes out telephone numbers, street addresses, and the dates of birth of some hidden people. */
export function withoutDetails(text: string, people: HiddenPerson[]): string {
  // Text from the web or a word processor has no-break spaces in just such places.
  const spaced = text.replace(/[\t\p{Zs}]/gu, " ");
  const masked = maskDetails(spaced, people);
  return masked === spaced ? text : masked;
}

function maskDetails(text: string, people: HiddenPerson[]): string {
  let rest = text;
  for (const address of new Set(people.flatMap(({ addresses }) => addresses)))
    rest = rest.replace(new RegExp(address.replace(/[^\p{L}\d]+/gu, "[^\\p{L}\\d]{1,3}"), "giu"), DETAIL_MASK);
  if (!/\d/.test(rest)) return rest;
  return withoutBirths(rest, people)
    .replace(NUMBER, (number, at: number, all: string) =>
      isTelephone(number, all.slice(Math.max(0, at - 15), at)) ? DETAIL_MASK : number,
    )
    .replace(ADDRESS, (address) => (CENSUS.test(address) ? address : DETAIL_MASK));
}

/** Each is a pattern to try on every text that names the person. */
const MOST_ADDRESSES = 10;

/** The street lines of a person's addresses. A town's name alone is none. */
export function addressesOf(person: Structure): string[] | undefined {
  const lines: string[] = [];
  for (const event of person.children) {
    const address = event.tag === "ADDR" ? event : event.children.length > 0 ? event.first("ADDR") : undefined;
    if (address) lines.push(address.payload, address.text("ADR1"));
    if (event.tag === "RESI")
      lines.push(...[event.payload, event.text("PLAC")].filter((text) => /^[^,]*\d/.test(text)));
  }
  const streets = lines.map(
    (text) => /[\p{L}\d][^,\n]{4,80}[\p{L}\d]/u.exec(text.split(/[,\n]/, 1)[0] ?? "")?.[0] ?? "",
  );
  const found = streets.filter((street) => /\d| /.test(street));
  return found.length > 0 ? found.slice(0, MOST_ADDRESSES).map(detach) : undefined;
}
