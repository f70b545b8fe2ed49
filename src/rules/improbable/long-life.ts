import type { Problem } from "../../check/finding.js";
import { defineRule } from "../../check/rule.js";
import { tagName } from "../../syntax/tag-names.js";
import { ada, dated, pair } from "../shared/examples.js";
import { problemsIn } from "../shared/problems-in.js";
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

    /** For each person, the first and the last event of their families. Other rules report those outside the life. */
    function familySigns(): { firsts: Int32Array; lasts: Int32Array } {
      const [firsts, lasts] = [new Int32Array(index.recordCount), new Int32Array(index.recordCount)];
      file.all("FAM").forEach((family) => {
        const first = lives.firstSign(family);
        const last = lives.lastSign(family);
        for (const person of first || last ? lives.partners(family) : []) {
          if (lives.isBefore(first, lives.birth(person)) || lives.isBefore(lives.death(person), last)) continue;
          firsts[person] = earlier(firsts[person] as number, first);
          lasts[person] = later(lasts[person] as number, last);
        }
      });
      return { firsts, lasts };
    }

    function problemWith(person: number, first: number, last: number): Problem | undefined {
      if (!first || !last || compareSpan(lives.latest(first), lives.earliest(last), 12 * years) <= 0) return undefined;
      const message = `${index.plainName(person)} ${said(first, "BIRT", "was born")} and ${said(last, "DEAT", "died")}, more than ${years} years later`;
      return { at: lives.locate(last), message, dates: [first, last], help: UNLESS_TRUE };
    }

    return {
      finish() {
        const { firsts, lasts } = familySigns();
        return problemsIn(file.all("INDI"), (person) => {
          const first = lives.firstSign(person);
          const last = lives.lastSign(person);
          const latest = later(later(last, lives.burial(person)), lasts[person] as number);
          return (
            problemWith(person, first, last) ?? problemWith(person, earlier(first, firsts[person] as number), latest)
          );
        });
      },
    };
  },
});
