import { isBare } from "../../../dialects/bookkeeping.js";
import { saysOtherwise } from "../../../dialects/marks.js";
import { tagSet } from "../../../dialects/tag-set.js";
import { isAffirmed, isDenied, namesOpposite } from "../../../grammar/events.js";
import { childType, isFlag } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import { bareEventCode } from "../../log/changes.js";
import type { Route } from "../../route.js";
import type { Step } from "../../step.js";
import { isLeaf } from "../../structures.js";

const EVENTS =
  "ADOP ANUL BAPM BARM BASM BIRT BLES BURI CENS CHR CHRA CONF CREM DEAT DIV DIVF EMIG ENGA FCOM GRAD IMMI MARB MARC MARL MARR MARS NATU ORDN PROB RETI WILL";

/** `1 DIV N` says that there was no divorce, and `2 DATE NOT MARRIED` that there was no marriage. */
export const deniedEvents: Step = {
  tags: EVENTS,
  apply(event, { log, route }, parent) {
    const { payload, tag } = event;
    const date = route.isOwnCopy || (payload !== "" && isAffirmed(event)) ? undefined : event.first("DATE");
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
function leavesOpen(line: Structure, { readsAs7, isOwnCopy }: Route): boolean {
  return isOwnCopy ? line.isExtension || line.tag === "UID" : readsAs7 && line.tag === "UID";
}

const isEvent = tagSet(EVENTS);

function isLeftBare(event: Structure, route: Route): boolean {
  return isBare(event) && (event.children.length === 0 || !event.children.every((line) => leavesOpen(line, route)));
}

/** A bare event is a form left blank if its program writes it for everyone, or if another line of the record denies it. */
export const blankForms: Step = {
  tags: "INDI FAM",
  apply(record, { log, plan, route }) {
    for (const event of record.parent ? [] : record.children) {
      if (event.payload !== "" && !event.isBlank) continue;
      if (!isLeftBare(event, route) || !isEvent.has(event.tag)) continue;
      if (!plan.placeholders.isPlaceholder(record.tag, event.tag) && !saysOtherwise(record, event.tag)) continue;
      log.note("blank-form", event);
      event.remove();
    }
  },
};

/** Any other event with nothing under it but bookkeeping says that it happened. */
export const bareEvents: Step = {
  tags: EVENTS,
  apply(event, { log, route }, parent) {
    const type = isLeftBare(event, route) && childType(parent, event);
    if (!type || !isFlag(type) || (event.children.length === 0 && event.xref === undefined)) return;
    log.note(bareEventCode(event.tag), event);
    event.payload = "Y";
  },
};

/** "RESN none" restricts nothing, and no version has such a value. */
export const noRestriction: Step = {
  tags: "RESN",
  apply(line, conversion) {
    if (!/^none$/i.test(line.payload.trim())) return;
    conversion.log.note("bookkeeping", line);
    line.rename(conversion.extensionTag(line.tag));
  },
};
