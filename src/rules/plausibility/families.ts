import { NONE } from "../../check/compact.js";
import type { FileContext } from "../../check/context.js";
import { partnerLink, repeatedLinks } from "../../check/family-links.js";
import { onPayload } from "../../check/finding.js";
import { type Checks, defineRule, type Rule } from "../../check/rule.js";
import { detach } from "../../encoding/strings.js";
import { ada, dated, pair, wifeIn } from "../examples.js";
import { CHECK_BOTH, compareSpan, written } from "./time.js";

/** Checks each dated marriage against each partner. `judge` says what is wrong with it, if anything. */
function eachPartner(
  { lives, index }: FileContext,
  help: string,
  judge: (marriage: number, person: number) => string | undefined,
): Checks {
  return {
    *finish() {
      for (let family = 0; family < index.recordCount; family++) {
        const marriage = lives.marriage(family);
        if (!marriage) continue;
        for (const person of lives.partners(family)) {
          const fault = judge(marriage, person);
          if (fault)
            yield {
              at: lives.locate(marriage, "FAM.MARR.DATE"),
              message: `${index.plainName(person)} married ${lives.text(marriage)}, ${fault}`,
              help,
            };
        }
      }
    },
  };
}

const marriageOutsideLife: Rule = {
  name: "marriage-outside-life",
  severity: "error",
  summary: "Someone married before they were born or after they died.",
  why: "A date is mistyped, or the marriage is a namesake's.",
  example: pair((date) => wifeIn([dated("DEAT", "1903")], dated("MARR", date)), "1905", "1895"),
  create: (file) =>
    eachPartner(file, CHECK_BOTH, (marriage, person) => {
      const { lives } = file;
      const [birth, death] = [lives.birth(person), lives.death(person)];
      if (lives.isBefore(death, birth)) return undefined;
      if (lives.isBefore(marriage, birth)) return `before being born ${lives.text(birth)}`;
      return lives.isBefore(death, marriage) ? `after dying ${lives.text(death)}` : undefined;
    }),
};

const childMarriage = defineRule<{ youngest: number }>({
  name: "child-marriage",
  severity: "warning",
  summary: "Someone married as a child.",
  why: "It did happen, above all in ruling houses, but more often the wrong baptism has been taken for the bride's or groom's.",
  options: { youngest: { default: 12, description: "The youngest age that passes." } },
  example: pair((date) => wifeIn([dated("BIRT", "1871")], dated("MARR", date)), "1879", "1895"),
  create: (file, _, { youngest }) =>
    eachPartner(file, `${CHECK_BOTH}; if it is true, add an exception to the config`, (marriage, person) => {
      const { lives } = file;
      const birth = lives.birth(person);
      const isYoung =
        birth &&
        !lives.isBefore(marriage, birth) &&
        compareSpan(lives.earliest(birth), lives.latest(marriage), 12 * youngest) < 0;
      return isYoung ? `when under ${youngest}, having been born ${lives.text(birth)}` : undefined;
    }),
});

const divorceBeforeMarriage: Rule = {
  name: "divorce-before-marriage",
  severity: "error",
  summary: "A couple divorced before they married.",
  why: "The divorce often belongs to an earlier marriage. A couple may marry twice, so it must precede every marriage of the family.",
  example: pair((date) => wifeIn([], dated("MARR", "1895"), dated("DIV", date)), "1890", "1899"),
  create({ lives, index }) {
    const found: { family: number; at: ReturnType<typeof onPayload>; dates: string }[] = [];
    return {
      life(root, family) {
        const divorce = lives.preferred("DIV") ?? lives.preferred("ANUL");
        const marriages = divorce ? lives.events.filter(({ structure }) => structure.tag === "MARR") : [];
        const [first] = marriages;
        if (
          !divorce ||
          !first ||
          marriages.length < root.all("MARR").length ||
          marriages.some(({ earliest }) => earliest <= divorce.latest)
        )
          return;
        const verb = divorce.structure.tag === "DIV" ? "divorced" : "had their marriage annulled";
        found.push({
          family,
          at: { ...onPayload(divorce.date), record: family },
          dates: detach(`${verb} ${written(divorce)}, before marrying ${written(first)}`),
        });
      },
      // The partners' names may come later in the file.
      *finish() {
        for (const { family, at, dates } of found) {
          const partners = lives.partners(family);
          yield {
            at,
            message: `${partners.map((person) => index.plainName(person)).join(" and ") || "the couple"} ${dates}`,
            help: CHECK_BOTH,
          };
        }
      },
    };
  },
};

const ownPartner: Rule = {
  name: "own-partner",
  severity: "warning",
  summary: "One person is both partners of a family.",
  why: "A couple was merged into one record, or one of the pointers is mistyped.",
  example: { bad: wifeIn([], "1 HUSB @I1@"), good: wifeIn([]) },
  create: ({ index, lives }) => ({
    *finish() {
      for (let family = 0; family < index.recordCount; family++) {
        const husband = index.tag(family) === "FAM" ? lives.partner(family, "HUSB") : NONE;
        if (husband === NONE || husband !== lives.partner(family, "WIFE")) continue;
        const link = Math.max(partnerLink(index, family, "HUSB"), partnerLink(index, family, "WIFE"));
        yield {
          at: index.locateLink(link),
          message: `${index.plainName(husband)} is both partners of this family`,
          help: "correct or delete one of the pointers",
        };
      }
    },
  }),
};

const childOfTwo = (pedigree: string): string =>
  `${ada("1 FAMC @F1@", "1 FAMC @F2@", `2 PEDI ${pedigree}`)}\n0 @F1@ FAM\n1 CHIL @I1@\n0 @F2@ FAM\n1 CHIL @I1@`;

const repeatedChild: Rule = {
  name: "repeated-child",
  severity: "warning",
  summary: "A child is listed twice in a family, or is born into two families.",
  why: "Two records of one couple have often not been merged, or an adoption is not marked. A father's and a mother's separate families pass. In 7.0 a child listed twice is reported by repeated-link.",
  example: pair(childOfTwo, "BIRTH", "ADOPTED"),
  create(file) {
    const { index, spec } = file;
    return {
      *finish() {
        for (const link of spec.severities["repeated-link"] === "off" ? repeatedLinks(index, "CHIL") : []) {
          yield {
            at: index.locateLink(link),
            message: `${index.plainName(index.to(link))} is listed twice as a child of this family`,
            help: "delete this line",
          };
        }
        const { childhoods } = file;
        const firsts = new Int32Array(index.recordCount).fill(NONE);
        for (const [at, { child, family, link, father, mother, isByBirth }] of childhoods.entries()) {
          if (!isByBirth) continue;
          const first = childhoods[firsts[child] ?? NONE];
          if (!first) firsts[child] = at;
          const isHalf =
            first &&
            (father === NONE) !== (mother === NONE) &&
            (father === NONE) === (first.mother === NONE) &&
            (mother === NONE) === (first.father === NONE);
          if (!first || isHalf) continue;
          const message = `${index.plainName(child)} is born into two families, ${index.xref(first.family)} and ${index.xref(family)}`;
          yield {
            at: index.locateLink(link),
            message,
            help: "merge the families if they are one couple, or mark one link with PEDI as adopted or foster",
          };
        }
      },
    };
  },
};

export const FAMILY_RULES: Rule[] = [
  marriageOutsideLife,
  divorceBeforeMarriage,
  childMarriage,
  ownPartner,
  repeatedChild,
];
