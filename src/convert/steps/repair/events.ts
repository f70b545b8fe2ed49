import { saysOtherwise } from "../../../dialects/life.js";
import { isAffirmed, isDenied, namesOpposite } from "../../../grammar/events.js";
import { childType, isFlag } from "../../../grammar/spec.js";
import type { Step } from "../../step.js";
import { isLeaf } from "../../structures.js";

const EVENTS =
  "ADOP ANUL BAPM BARM BASM BIRT BLES BURI CENS CHR CHRA CONF CREM DEAT DIV DIVF EMIG ENGA FCOM GRAD IMMI MARB MARC MARL MARR MARS NATU ORDN PROB RETI WILL";

/** `1 DIV N` says that there was no divorce, and `2 DATE NOT MARRIED` that there was no marriage. */
export const deniedEvents: Step = {
  tags: EVENTS,
  apply(event, { log, isFrom7 }, parent) {
    const { payload, tag } = event;
    const date = isFrom7 || (payload !== "" && isAffirmed(event)) ? undefined : event.first("DATE");
    // A bare "no" there may mean only that there is no date.
    const denial = date && namesOpposite(tag, date.payload) && isLeaf(date) && !event.first("PLAC") ? date : undefined;
    const type = (denial || isDenied(event)) && childType(parent, event);
    if (!type || !isFlag(type)) return;
    log.note("non-event", event);
    const words = [payload.trim(), denial?.payload.trim()].filter(Boolean).join("; ");
    denial?.remove();
    event.rename("NO");
    event.payload = tag;
    if (words !== "N") event.add("NOTE", `As written: ${words}`);
  },
};

/** An event with nothing under it says that it happened, unless its program writes it for everyone. */
export const placeholderEvents: Step = {
  tags: EVENTS,
  apply(event, { log, plan }) {
    const record = event.parent;
    if (event.children.length > 0 || !event.isBlank || !record || record.parent) return;
    if (!plan.placeholders.isPlaceholder(record.tag, event.tag) && !saysOtherwise(record, event.tag)) return;
    log.note("blank-form", event);
    event.remove();
  },
};
