import { isBare } from "../../../dialects/bookkeeping.js";
import { saysOtherwise } from "../../../dialects/life.js";
import { isAffirmed, isDenied, namesOpposite } from "../../../grammar/events.js";
import { childType, isFlag } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import type { Provenance } from "../../provenance.js";
import type { Step } from "../../step.js";
import { isLeaf } from "../../structures.js";

const EVENTS =
  "ADOP ANUL BAPM BARM BASM BIRT BLES BURI CENS CHR CHRA CONF CREM DEAT DIV DIVF EMIG ENGA FCOM GRAD IMMI MARB MARC MARL MARR MARS NATU ORDN PROB RETI WILL";

/** `1 DIV N` says that there was no divorce, and `2 DATE NOT MARRIED` that there was no marriage. */
export const deniedEvents: Step = {
  tags: EVENTS,
  apply(event, { log, provenance }, parent) {
    const { payload, tag } = event;
    const date = provenance.cameFrom7 || (payload !== "" && isAffirmed(event)) ? undefined : event.first("DATE");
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

/** In 7.0 an event with a UID and no Y is legal, and is research on an event that may not have happened. */
function leavesOpen(line: Structure, { says7, cameFrom7 }: Provenance): boolean {
  return cameFrom7 ? line.isExtension || line.tag === "UID" : says7 && line.tag === "UID";
}

/** An event with nothing under it but bookkeeping says that it happened, unless its program writes it for everyone. */
export const bareEvents: Step = {
  tags: EVENTS,
  apply(event, { log, plan, provenance }, parent) {
    if (!isBare(event) || (event.children.length > 0 && event.children.every((line) => leavesOpen(line, provenance))))
      return;
    const record = event.parent;
    const type = childType(parent, event);
    if (
      record &&
      !record.parent &&
      (plan.placeholders.isPlaceholder(record.tag, event.tag) || saysOtherwise(record, event.tag))
    ) {
      log.note("blank-form", event);
      event.remove();
    } else if (type && isFlag(type) && (event.children.length > 0 || event.xref !== undefined)) {
      log.note("bare-event", event);
      event.payload = "Y";
    }
  },
};
