import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { tagName } from "../../syntax/tag-names.js";
import type { DatedEvent } from "../../tree/dated-events.js";
import { OF_BOTH, OFTEN, ONCE } from "../../tree/dated-events.js";
import { conflict } from "../shared/conflict.js";
import { ada, dated, pair } from "../shared/examples.js";
import { AFTER_DEATH, isBefore } from "../shared/life-events.js";
import { current, written } from "../shared/spans.js";

/** An index gives the quarter in which a birth was registered, which may be some weeks after the baptism. */
function isRegisteredLater({ earliest, latest }: DatedEvent, event: DatedEvent): boolean {
  return latest - earliest > 85 && latest - earliest < 95 && event.latest > earliest - 45;
}

export const eventOutsideLife: Rule = {
  name: "event-outside-life",
  severity: "error",
  summary: "An event of someone's life lies before their birth or after their death.",
  why: "A couple's engagement, banns and divorce count for both. Burial, cremation and probate may follow death. LDS ordinances, general events and facts, and attributes such as a title may have any date.",
  example: pair((census) => ada(dated("DEAT", "1903"), dated("CENS", census)), "1911", "1901"),
  create(file, report) {
    const { lives } = file;
    const shared: { family: number; tag: string; date: number }[] = [];
    const kept = (event: DatedEvent): number => lives.keep(event, file.index.recordCount - 1);
    const say = (event: DatedEvent, side: string, limit: DatedEvent): void =>
      report({
        at: onPayload(event.date),
        message: `the ${tagName(event.structure.tag)} of ${current(file)} is dated ${written(event)}, ${side} (${written(limit)})`,
        ...(isBefore(event, limit)
          ? conflict(lives, kept(event), kept(limit))
          : conflict(lives, kept(limit), kept(event))),
      });
    return {
      life(root, family) {
        for (const event of root.tag === "FAM" ? lives.events : []) {
          const { tag } = event.structure;
          if (event.isPreferred && OF_BOTH.has(tag)) shared.push({ family, tag, date: lives.keep(event, family) });
        }
        if (root.tag !== "INDI" || lives.events.length < 2) return;
        const [birth, death] = [lives.preferred("BIRT"), lives.preferred("DEAT")];
        // With death before birth, every other event is outside the life too.
        if (isBefore(death, birth)) return;
        const burial = death ? undefined : lives.bound("BURI", "CREM");
        for (const event of lives.events) {
          const { tag } = event.structure;
          const mayFollow = AFTER_DEATH.has(tag);
          if (!OFTEN.has(tag) && !(event.isPreferred && (mayFollow || ONCE.has(tag)))) continue;
          const isSaid = mayFollow && tag !== "PROB" && isBefore(event, death);
          if (birth && isBefore(event, birth) && !isSaid && !isRegisteredLater(birth, event))
            say(event, "before their birth", birth);
          else if (death && !mayFollow && isBefore(death, event)) say(event, "after their death", death);
          else if (burial && !mayFollow && isBefore(burial, event) && !isBefore(burial, birth))
            say(event, `after their ${tagName(burial.structure.tag)}`, burial);
        }
      },
      *finish() {
        for (const { family, tag, date } of shared) {
          for (const person of lives.partners(family)) {
            const [birth, death] = [lives.birth(person), lives.death(person)];
            const side = lives.isBefore(date, birth)
              ? `before their birth (${lives.text(birth)})`
              : lives.isBefore(death, date) && `after their death (${lives.text(death)})`;
            if (!side || lives.isBefore(death, birth)) continue;
            const message = `the ${tagName(tag)} of ${file.index.plainName(person)} is dated ${lives.text(date)}, ${side}`;
            yield {
              at: lives.locate(date),
              message,
              ...(lives.isBefore(date, birth) ? conflict(lives, date, birth) : conflict(lives, death, date)),
            };
          }
        }
      },
    };
  },
};
