import { defineRule } from "../../check/rule.js";
import { tagName } from "../../syntax/tag-names.js";
import { ada, dated, pair } from "../shared/examples.js";
import { compareSpan, UNLESS_TRUE } from "../shared/spans.js";

const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;

export const longLife = defineRule<{ years: number }>({
  name: "long-life",
  severity: "warning",
  summary: "Someone lived for more than 120 years.",
  why: "Only one person is known to have. Two namesakes have usually been merged into one. Any two events of a life count, such as a baptism and a census, or two weddings. A burial counts only where the death has no date, since people are sometimes buried again.",
  options: { years: { default: 120, description: "The longest life that passes." } },
  example: pair((death) => ada(dated("BIRT", "1771"), dated("DEAT", death)), "1903", "1853"),
  create(file, _, { years }) {
    const { lives, index } = file;
    const said = (date: number, tag: string, verb: string): string =>
      `${lives.tag(date) === tag ? verb : `has ${withArticle(tagName(lives.tag(date)))} dated`} ${lives.written(date)}`;
    const earlier = (a: number, b: number): number => (!a || (b && lives.latest(b) < lives.latest(a)) ? b : a);
    const later = (a: number, b: number): number => (!a || (b && lives.earliest(b) > lives.earliest(a)) ? b : a);
    const isTooLong = (first: number, last: number): boolean =>
      first !== 0 && last !== 0 && compareSpan(lives.latest(first), lives.earliest(last), 12 * years) > 0;

    /** The first and last date of a life that is too long. A person's own dates are tried before their families'. */
    function endsOf(person: number): [number, number] | undefined {
      let first = lives.firstSign(person);
      let last = lives.lastSign(person);
      if (isTooLong(first, last)) return [first, last];
      const birth = lives.birth(person);
      const death = lives.death(person);
      last = later(last, lives.burial(person));
      for (const family of file.linked(person, "FAMS")) {
        // Other rules report what lies outside the life.
        if (lives.isBefore(lives.firstSign(family), birth) || lives.isBefore(death, lives.lastSign(family))) continue;
        first = earlier(first, lives.firstSign(family));
        last = later(last, lives.lastSign(family));
      }
      return isTooLong(first, last) ? [first, last] : undefined;
    }

    return {
      *finish() {
        for (const person of file.all("INDI")) {
          const [first, last] = endsOf(person) ?? [];
          if (!first || !last) continue;
          const message = `${index.plainName(person)} ${said(first, "BIRT", "was born")} and ${said(last, "DEAT", "died")}, more than ${years} years later`;
          yield { at: lives.locate(last), message, dates: [first, last], help: UNLESS_TRUE };
        }
      },
    };
  },
});
