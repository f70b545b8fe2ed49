import { Structure } from "../../../syntax/structure.js";
import { LONGEST_DATE } from "../../../values/dates/date.js";
import { tidy } from "../../../values/text.js";
import type { Step } from "../../step.js";
import { isHollow, linkToFamily, retag } from "../../structures.js";

/** Old files put the temple's code after an ordinance's date, its status in TYPE, and call INIL WAC. */
export const ordinanceDates: Step = {
  tags: "BAPL CONL ENDL SLGC SLGS WAC",
  apply(ordinance, { log }) {
    if (!ordinance.first("STAT")) retag(ordinance.first("TYPE"), "STAT", log);
    if (ordinance.tag === "WAC") retag(ordinance, "INIL", log);
    const date = ordinance.first("DATE");
    const [, day, temple] =
      /^(\d{1,2} [A-Za-z]{3} \d{4}) ([A-Z]{1,5})$/.exec(tidy(date?.payload.slice(0, LONGEST_DATE) ?? "")) ?? [];
    if (!date || !day || !temple || ordinance.first("TEMP") || /^(BCE?|AD|CE|[ON]S|ABT|EST|CAL|BEF|AFT)$/.test(temple))
      return;
    log.note("relocated", date);
    log.became(ordinance);
    date.payload = day;
    ordinance.add("TEMP", temple);
  },
};

/** Before 5.4, a sealing or an adoption stood under the link between child and family. */
export const childEvents: Step = {
  tags: "SLGC ADOP",
  apply(event, { log, plan }) {
    const link = event.parent;
    // The child gets the event. The family keeps it as an extension, so that its record still says all that it said.
    if (link?.tag === "CHIL" && plan.families.movedEvents.has(event.line)) {
      log.note("relocated", event);
      event.rename(`_${event.tag}_MOVED`);
    }
    if (link?.tag !== "FAMC" || link.parent?.tag !== "INDI" || !link.isPointer) return;
    log.note("relocated", event);
    const moved = event.moveTo(link.parent);
    linkToFamily(
      moved,
      Object.assign(new Structure("FAMC", link.payload, event.line), { isPointer: true, flags: link.flags }),
    );
    log.became(moved);
  },
};

/** Searching a longer record for each of its sealings would take quadratic time. */
const MOST_LINES = 500;

/** A sealing to parents that names no family is to the child's only one. */
export const sealings: Step = {
  tags: "SLGC",
  apply(sealing, { log }) {
    const person = sealing.parent;
    if (person?.tag !== "INDI" || sealing.first("FAMC") || isHollow(sealing) || person.children.length > MOST_LINES)
      return;
    const [link, other] = person.all("FAMC");
    if (!link?.isPointer || other) return;
    const family = Object.assign(sealing.add("FAMC", link.payload), { isPointer: true, flags: link.flags });
    log.noteAdded("sealing-family", family);
  },
};
